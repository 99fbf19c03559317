import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { align, hunksOf } from '../../model/text/align.js';
import { unixLines } from '../../model/value/lines.js';

// The time to find the shortest diff grows with the square of its edits. With
// more edits than this, the texts are lined up by their unique lines instead.
const MOST_EDITS = 2000;

const CONTEXT_LINES = 2;

/**
 * The last line of a diff in which some unchanged lines may be shown as removed
 * and added.
 */
export const INEXACT_DIFF_NOTE =
  '\\ Too many edits to line up: some of these lines may be unchanged';

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

function hunkHeader(hunk: Omit<StructuredPatchHunk, 'lines'>): string {
  const { oldStart, oldLines, newStart, newLines } = hunk;
  return `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`;
}

function alignedDiff(earlier: string[], later: string[]): string {
  const hunks = hunksOf(align(earlier, later), later.length);
  const lines: string[] = [];
  let isInexact = false;
  for (const { from, to, otherFrom, otherTo } of hunks) {
    const removed = earlier.slice(from, to);
    const added = later.slice(otherFrom, otherTo);
    lines.push(
      hunkHeader({
        oldStart: from + 1,
        oldLines: removed.length,
        newStart: otherFrom + 1,
        newLines: added.length,
      }),
    );
    for (const line of removed) lines.push(`-${line}`);
    for (const line of added) lines.push(`+${line}`);

    const removedLines = new Set(removed);
    if (added.some((line) => removedLines.has(line))) isInexact = true;
  }

  if (isInexact) lines.push(INEXACT_DIFF_NOTE);
  return lines.join('\n');
}

/** The hunks of a unified diff. */
export function diffLines(before: string, after: string): string {
  const earlier = unixLines(before);
  const later = unixLines(after);
  const patch = structuredPatch('', '', earlier, later, '', '', {
    context: CONTEXT_LINES,
    maxEditLength: MOST_EDITS,
  });
  if (!patch) return alignedDiff(linesOf(earlier), linesOf(later));
  return patch.hunks
    .flatMap((hunk) => [hunkHeader(hunk), ...hunk.lines])
    .join('\n');
}

/** The first line that differs, counted in the later text. */
export function firstDifferentLine(before: string, after: string): number {
  const earlier = before.split(/\r?\n/);
  const later = after.replace(/\r?\n$/, '').split(/\r?\n/);
  const first = later.findIndex((line, index) => line !== earlier[index]);
  return first < 0 ? later.length : first + 1;
}
