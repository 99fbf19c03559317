import { unixLines } from '../value/lines.js';
import type { OwnName } from '../version/own-name.js';

/**
 * The earlier text, with each line that only follows the version's name as the
 * later text has it.
 */
export function followedText(
  before: string,
  after: string,
  own: OwnName,
): string {
  if (own.replace(before) === before) return before;
  const laterLines = unixLines(after).split('\n');
  const kept = new Set(laterLines);
  const byName = new Map(laterLines.map((line) => [own.replace(line), line]));
  const follow = (line: string): string => {
    const later = kept.has(line) ? undefined : byName.get(own.replace(line));
    return later !== undefined && own.follows(line, later) ? later : line;
  };
  return unixLines(before).split('\n').map(follow).join('\n');
}
