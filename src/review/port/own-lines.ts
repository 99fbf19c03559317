// An edit may name its own version, as in a link to `/docs/2.18/`. This file
// rewrites the edit so that it names the target's version instead.

import { align, hunksOf } from '../../model/text/align.js';
import { type OwnName, tellsHistory } from '../../model/version/own-name.js';

/**
 * Whether an edit only moves a version on within itself, as from `2.18.0` to
 * `2.18.2` in the copy `2.18`.
 */
function isOwnRelease(
  removed: readonly string[],
  added: readonly string[],
  own: OwnName,
): boolean {
  if (removed.length !== added.length) return false;
  const masked = (line: string): string =>
    line.replace(/\d+(?:\.\d+)+/g, (number) =>
      own.replace(number) === number ? number : '{own}',
    );
  return removed.every(
    (line, index) => masked(line) === masked(added[index] ?? ''),
  );
}

function overwrite(
  lines: string[],
  from: number,
  replacement: readonly string[],
): void {
  for (const [offset, line] of replacement.entries()) {
    lines[from + offset] = line;
  }
}

/**
 * The lines of an edit's two sides as the target would have them. They get the
 * target's name wherever a name follows the version.
 */
export function underTargetName(
  baseLines: string[],
  headLines: string[],
  target: readonly string[],
  own: OwnName,
): { base: string[]; head: string[] } {
  const hasName = (line: string): boolean => own.replace(line) !== line;
  if (!baseLines.some(hasName) && !headLines.some(hasName)) {
    return { base: baseLines, head: headLines };
  }

  const targetLines = new Set(target);
  function rename(line: string): string {
    const renamed = own.replace(line);
    if (renamed === line || targetLines.has(line)) return line;
    // A line such as "added in 2.18" says the same in every version.
    if (tellsHistory(line) && !targetLines.has(renamed)) return line;
    return renamed;
  }
  const keepsName = (line: string): boolean =>
    hasName(line) && rename(line) === line;

  const renamedBase = baseLines.map(rename);
  const renamedHead = headLines.map(rename);

  const hunks = hunksOf(align(baseLines, headLines), headLines.length);
  for (const { from, to, otherFrom, otherTo } of hunks) {
    const removed = baseLines.slice(from, to);
    const added = headLines.slice(otherFrom, otherTo);
    if (isOwnRelease(removed, added, own)) {
      // Such an edit means nothing in another version, so it is taken out.
      overwrite(renamedHead, otherFrom, renamedBase.slice(from, to));
      continue;
    }

    // Where both versions say the same number, the edit is about that number
    // and not about its own version. So the hunk stays as it was written.
    const isAboutNumber =
      removed.some(keepsName) ||
      added.some((line) => keepsName(line) && targetLines.has(line));
    if (isAboutNumber) {
      overwrite(renamedBase, from, removed);
      overwrite(renamedHead, otherFrom, added);
    }
  }
  return { base: renamedBase, head: renamedHead };
}
