import { groupBy } from '../model/maps.js';
import { listOf } from '../model/words.js';
import type { Cause, Change } from '../review/diff/change.js';
import type { Report } from '../review/report.js';
import { code } from './markup.js';
import { rangesIn } from './ranges.js';

export interface LineNote extends Cause {
  text: string;
}

/**
 * For each edited line that reaches further than its own level's first version:
 * what else it changes.
 */
export function lineNotes({ changes, versions, projects }: Report): LineNote[] {
  if (projects) return projects.flatMap(lineNotes);
  const ranges = rangesIn(versions.all);
  const changed = new Set(versions.changed);
  const spreading = changes.filter(({ inheritedBy }) =>
    inheritedBy.some((version) => changed.has(version)),
  );
  return [
    ...groupBy(
      spreading,
      ({ file, line, inBase }) => `${file}:${line}:${inBase}`,
    ).values(),
  ].map((group) => {
    const { file, line, inBase } = group[0] as Change;
    const parts = [
      ...groupBy(group, (change) => ranges(change.versions, code)),
    ].map(
      ([range, alike]) =>
        `${listOf([...new Set(alike.map(({ attribute }) => code(attribute)))], 5)} in ${range}`,
    );
    return {
      file,
      line,
      inBase,
      text: `This also changes ${parts.slice(0, 5).join('; ')}${parts.length > 5 ? '; and more' : ''}.`,
    };
  });
}
