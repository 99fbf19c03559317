import { structuredPatch } from 'diff';
import { align, hunksOf } from '../../model/text/align.js';
import { unixLines } from '../../model/value/lines.js';

// The shortest diff takes time by the square of its edits. Past this many,
// lines that occur once show the way instead.
const MOST_EDITS = 2000;

/**
 * The last line of a diff in which some unchanged lines may be shown as removed
 * and added.
 */
export const INEXACT =
  '\\ Too many edits to line up: some of these lines may be unchanged';

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

function alignedDiff(earlier: string[], later: string[]): string {
  const hunks = hunksOf(align(earlier, later), later.length);
  const lines: string[][] = [];
  let isInexact = false;
  for (const { from, to, otherFrom, otherTo } of hunks) {
    const [removed, added] = [
      earlier.slice(from, to),
      later.slice(otherFrom, otherTo),
    ];
    const known = new Set(removed);
    isInexact ||= added.some((line) => known.has(line));
    lines.push(
      [
        `@@ -${from + 1},${removed.length} +${otherFrom + 1},${added.length} @@`,
      ],
      removed.map((line) => `-${line}`),
      added.map((line) => `+${line}`),
    );
  }
  return [...lines.flat(), ...(isInexact ? [INEXACT] : [])].join('\n');
}

/** The hunks of a unified diff. */
export function diffLines(before: string, after: string): string {
  const [earlier, later] = [unixLines(before), unixLines(after)];
  const patch = structuredPatch('', '', earlier, later, '', '', {
    context: 2,
    maxEditLength: MOST_EDITS,
  });
  if (!patch) return alignedDiff(linesOf(earlier), linesOf(later));
  return patch.hunks
    .flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ])
    .join('\n');
}

/** The first line that differs, counted in the later text. */
export function firstDifferentLine(before: string, after: string): number {
  const [earlier, later] = [
    before.split(/\r?\n/),
    after.replace(/\r?\n$/, '').split(/\r?\n/),
  ];
  const at = later.findIndex((line, index) => line !== earlier[index]);
  return at < 0 ? later.length : at + 1;
}
