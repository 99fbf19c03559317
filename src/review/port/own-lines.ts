// An edit may name its own version. This says it as another version would.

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
  const masked = (line: string): string =>
    line.replace(/\d+(?:\.\d+)+/g, (number) =>
      own.replace(number) === number ? number : '{own}',
    );
  return (
    removed.length === added.length &&
    removed.every((line, at) => masked(line) === masked(added[at] ?? ''))
  );
}

/**
 * The edited version's texts as the target would have them: under its name,
 * wherever that follows the version.
 */
export function underTargetName(
  base: string,
  head: string,
  target: string,
  own: OwnName,
): [base: string, head: string] {
  const targetLines = new Set(target.split('\n'));
  const rename = (line: string): string => {
    const renamed = own.replace(line);
    if (renamed === line || targetLines.has(line)) return line;
    return tellsHistory(line) && !targetLines.has(renamed) ? line : renamed;
  };
  const keepsName = (line: string): boolean =>
    own.replace(line) !== line && rename(line) === line;
  const baseLines = base.split('\n');
  const headLines = head.split('\n');
  const renamedBase = baseLines.map(rename);
  const renamedHead = headLines.map(rename);

  for (const { from, to, otherFrom, otherTo } of hunksOf(
    align(baseLines, headLines),
    headLines.length,
  )) {
    const removed = baseLines.slice(from, to);
    const added = headLines.slice(otherFrom, otherTo);
    if (isOwnRelease(removed, added, own)) {
      for (const at of added.keys()) {
        renamedHead[otherFrom + at] = renamedBase[from + at] as string;
      }
    } else if (
      removed.some(keepsName) ||
      added.some((line) => keepsName(line) && targetLines.has(line))
    ) {
      // Both versions say the same number here, so the edit is about that
      // number and not about its own version.
      for (const [at, line] of removed.entries()) renamedBase[from + at] = line;
      for (const [at, line] of added.entries()) {
        renamedHead[otherFrom + at] = line;
      }
    }
  }
  return [renamedBase.join('\n'), renamedHead.join('\n')];
}
