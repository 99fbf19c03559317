import { unixLines } from '../value/lines.js';
import type { OwnName } from '../version/own-name.js';

/**
 * The earlier text, with the later text's form of each line that differs only
 * in the version's own name. If `image: api:1.2` became `image: api:1.3` in
 * version 1.3, a diff of the result against `after` does not show that line.
 */
export function followedText(
  before: string,
  after: string,
  ownName: OwnName,
): string {
  if (ownName.replace(before) === before) return before;

  const laterLines = unixLines(after).split('\n');
  const laterLineSet = new Set(laterLines);
  const laterByRenamed = new Map(
    laterLines.map((line) => [ownName.replace(line), line]),
  );

  function followedLine(line: string): string {
    if (laterLineSet.has(line)) return line;
    const later = laterByRenamed.get(ownName.replace(line));
    return later !== undefined && ownName.follows(line, later) ? later : line;
  }
  return unixLines(before).split('\n').map(followedLine).join('\n');
}
