import { createHash } from 'node:crypto';
import { printJson } from '../model/value/print.js';
import { isBytes, type Value } from '../model/value/value.js';
import type { Change } from '../review/diff/change.js';
import type { Report } from '../review/report.js';

/**
 * Any result as JSON for a terminal. A runner would obey `##[command]` in its
 * log, so the bracket is escaped, which leaves the parsed value as it is.
 */
export function jsonText(result: unknown): string {
  return `${printJson(result).replaceAll('##[', '##\\u005b')}\n`;
}

/** A binary file is reported by its size and its hash. */
function valueWithoutBytes(value: Value | undefined): Value | undefined {
  if (!isBytes(value)) return value;
  const sha256 = createHash('sha256').update(value).digest('hex');
  return { $bytes: value.length, sha256 };
}

function changeWithoutBytes(change: Change): Change {
  if (!isBytes(change.before) && !isBytes(change.after)) return change;
  return {
    ...change,
    before: valueWithoutBytes(change.before),
    after: valueWithoutBytes(change.after),
  };
}

function reportWithoutBytes<T extends Report>(report: T): T {
  return {
    ...report,
    changes: report.changes.map(changeWithoutBytes),
    projects: report.projects?.map(reportWithoutBytes),
  };
}

export function renderJson(report: Report): string {
  return jsonText(reportWithoutBytes(report));
}
