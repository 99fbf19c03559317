import { listOf, plural } from '../model/words.js';
import type { Report } from '../review/report.js';
import { describeRow } from './digest/describe.js';
import { type Digest, digestOf } from './digest/digest.js';
import { breaksOrMayBreak } from './digest/ranks.js';
import type { Row } from './digest/rows.js';
import { versionsListed } from './digest/version-names.js';
import { code, prose } from './markup.js';

const MOST_ITEMS = 100;
const MOST_ATTRIBUTES = 6;

function rowItem(row: Row, { nameVersions, areCopies }: Digest): string {
  const attributes = listOf(row.attributes.map(code), MOST_ATTRIBUTES);
  const versions = nameVersions(row.changes, code);
  const description =
    row.verdict === undefined
      ? describeRow(row, code, areCopies).text
      : prose(row.verdict);
  const flag = breaksOrMayBreak(row) ? ' (**major**)' : '';
  return `${attributes} in ${versions}: ${description}${flag}`;
}

function changeItems(report: Report): string[] {
  const digest = digestOf(report);
  const items: string[] = [];

  const added = versionsListed(report, 'added');
  if (added.length > 0) {
    items.push(`Added ${digest.nameVersions(added, code)}`);
  }
  const removed = versionsListed(report, 'removed');
  if (removed.length > 0) {
    items.push(`**Removed** ${digest.nameVersions(removed, code)}`);
  }
  for (const row of digest.rows) items.push(rowItem(row, digest));
  return items;
}

/**
 * A Markdown list for a changelog or a release. It has the report's changes or,
 * when there are none, the subjects of the commits.
 */
export function releaseNotes(
  report: Report | undefined,
  subjects: readonly string[],
): string {
  const changes = report ? changeItems(report) : [];
  const items = changes.length > 0 ? changes : subjects.map(code);
  const shown = items.slice(0, MOST_ITEMS);
  if (items.length > MOST_ITEMS) {
    shown.push(`and ${plural(items.length - MOST_ITEMS, 'more change')}`);
  }
  return shown.map((item) => `- ${item}`).join('\n');
}
