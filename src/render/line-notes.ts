// The review comments that the action puts on edited lines.

import { groupBy } from '../model/maps.js';
import { listOf } from '../model/words.js';
import type { Cause, Change } from '../review/diff/change.js';
import type { Report } from '../review/report.js';
import { code } from './markup.js';
import { type NameRanges, rangesIn } from './ranges.js';

export interface LineNote extends Cause {
  text: string;
}

const MOST_ATTRIBUTES = 5;
const MOST_CLAUSES = 5;

/** `changes` are all made by one line. */
function noteOn(changes: readonly Change[], nameRanges: NameRanges): LineNote {
  const byRange = groupBy(changes, ({ versions }) =>
    nameRanges(versions, code),
  );
  const clauses = [...byRange].map(([range, inRange]) => {
    const attributes = new Set(inRange.map(({ attribute }) => code(attribute)));
    return `${listOf([...attributes], MOST_ATTRIBUTES)} in ${range}`;
  });
  const shown = clauses.slice(0, MOST_CLAUSES);
  if (clauses.length > shown.length) shown.push('and more');

  const { file, line, inBase } = changes[0] as Change;
  return { file, line, inBase, text: `This also changes ${shown.join('; ')}.` };
}

/**
 * A note for each edited line that other versions inherit. The note names the
 * attributes and the versions that the line changes.
 */
export function lineNotes({ changes, versions, projects }: Report): LineNote[] {
  if (projects) return projects.flatMap(lineNotes);

  const changedVersions = new Set(versions.changed);
  const inherited = changes.filter(({ inheritedBy }) =>
    inheritedBy.some((version) => changedVersions.has(version)),
  );
  const byLine = groupBy(
    inherited,
    ({ file, line, inBase }) => `${file}:${line}:${inBase}`,
  );
  const nameRanges = rangesIn(versions.all);
  return [...byLine.values()].map((ofLine) => noteOn(ofLine, nameRanges));
}
