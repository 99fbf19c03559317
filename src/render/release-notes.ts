import { listOf, plural } from '../model/words.js';
import type { Report } from '../review/report.js';
import { describeRow } from './digest/describe.js';
import { digestOf, versionsListed } from './digest/digest.js';
import { RANKS } from './digest/rows.js';
import { code, prose } from './markup.js';

const MOST_ITEMS = 100;

function changeItems(report: Report): string[] {
  const { rows, reach, areCopies } = digestOf(report);
  const [added, removed] = [
    versionsListed(report, 'added'),
    versionsListed(report, 'removed'),
  ];
  return [
    ...(added.length > 0 ? [`Added ${reach(added, code)}`] : []),
    ...(removed.length > 0 ? [`**Removed** ${reach(removed, code)}`] : []),
    ...rows.map((row) => {
      const mark = row.rank <= RANKS.mayBreak ? ' (**major**)' : '';
      const what =
        row.verdict === undefined
          ? describeRow(row, code, areCopies).text
          : prose(row.verdict);
      return `${listOf(row.attributes.map(code), 6)} in ${reach(row.changes, code)}: ${what}${mark}`;
    }),
  ];
}

/**
 * A Markdown list for a changelog or a release: the changes, or else the
 * subjects of the commits.
 */
export function releaseNotes(
  report: Report | undefined,
  subjects: readonly string[] = [],
): string {
  const changes = report ? changeItems(report) : [];
  const items = changes.length > 0 ? changes : subjects.map(code);
  if (items.length > MOST_ITEMS) {
    items.push(`and ${plural(items.splice(MOST_ITEMS).length, 'more change')}`);
  }
  return items.map((item) => `- ${item}`).join('\n');
}
