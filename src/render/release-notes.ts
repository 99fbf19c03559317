import { listOf, plural } from '../model/words.js';
import type { Report } from '../review/report.js';
import { code, prose } from './markup.js';
import { rangesIn } from './ranges.js';
import { sectionsOf, summary } from './rows.js';

const MOST_ITEMS = 100;

function changeItems(report: Report): string[] {
  const { all, added, removed } = report.versions;
  const ranges = rangesIn(all);
  const rows = sectionsOf(report).flatMap(({ groups }) => groups.flat());
  return [
    ...(added.length > 0 ? [`Added ${ranges(added, code)}`] : []),
    ...(removed.length > 0 ? [`**Removed** ${listOf(removed.map(code), 12)}`] : []),
    ...rows.map(({ attributes, change }) => {
      const mark = change.impact === 'major' ? ' (**major**)' : '';
      return `${listOf(attributes.map(code), 6)} in ${ranges(change.versions, code)}: ${change.verdict === undefined ? summary(change, code) : prose(change.verdict)}${mark}`;
    }),
  ];
}

/** A Markdown list for a changelog or a release: the changes, or else the subjects of the commits. */
export function releaseNotes(report: Report | undefined, subjects: readonly string[] = []): string {
  const changes = report ? changeItems(report) : [];
  const items = changes.length > 0 ? changes : subjects.map(code);
  if (items.length > MOST_ITEMS) items.push(`and ${plural(items.splice(MOST_ITEMS).length, 'more change')}`);
  return items.map((item) => `- ${item}`).join('\n');
}
