import { createHash } from 'node:crypto';
import type { Report } from '../review/report.js';
import { printJson } from '../model/value/print.js';
import { isBytes, type Value } from '../model/value/value.js';

function summed(value: Value | undefined): Value | undefined {
  return isBytes(value)
    ? {
        $bytes: value.length,
        sha256: createHash('sha256').update(value).digest('hex'),
      }
    : value;
}

/**
 * Any result as JSON for a terminal. The escape keeps the value, and hides
 * `##[command]` from a runner.
 */
export function jsonText(result: unknown): string {
  return `${printJson(result).replaceAll('##[', '##\\u005b')}\n`;
}

function withoutBytes(report: Report): Report {
  const changes = report.changes.map((change) =>
    isBytes(change.before) || isBytes(change.after)
      ? {
          ...change,
          before: summed(change.before),
          after: summed(change.after),
        }
      : change,
  );
  return {
    ...report,
    changes,
    projects: report.projects?.map(withoutBytes) as Report['projects'],
  };
}

export function renderJson(report: Report): string {
  return jsonText(withoutBytes(report));
}
