// What a release did to one file: which of its lines followed the version.

import { align, hunksOf } from '../../model/text/align.js';
import { type Spot, textOf } from './editors/editor.js';
import { anyVersions } from './editors/free-text.js';
import { isAbove, isSameVersion, isUnfinished } from './spelling.js';
import { withVersion } from './version-text.js';

/**
 * A place that followed the version: a line, and which of that line's versions.
 */
export interface FollowedPlace {
  line: number;
  nth: number;
  /** Set where only the first two numbers stand. */
  isShort: boolean;
}

/** What one release did to one file. */
export interface Lesson {
  file: string;
  commit: string;
  /** The version that the release made. */
  version: string;
  /** The file as the release left it. */
  lines: string[];
  places: FollowedPlace[];
  /**
   * The lines that got the version in place of something other than the version
   * before. That may be chance.
   */
  doubtful: number[];
  /** The new lines that name the version. */
  added: number[];
}

export const versionsOf = (line: string, current?: string): Spot[] =>
  anyVersions({ path: '', text: line, current });
export const shortOf = (version: string): string =>
  version.split('.', 2).join('.');
export const masked = (line: string): string =>
  withVersion(line, versionsOf(line), () => '\0');

/**
 * `earlier` is the version before the release. After a prerelease, a place may
 * have said the stable version before that.
 */
function placesIn(
  removed: string,
  added: string,
  line: number,
  earlier: string,
  version: string,
): FollowedPlace[] {
  const [was, is] = [versionsOf(removed, earlier), versionsOf(added, version)];
  if (was.length !== is.length) return [];
  return is.flatMap((spot, nth) => {
    const [old, now] = [textOf(removed, was[nth] as Spot), textOf(added, spot)];
    const hasFollowed =
      isSameVersion(now, version) &&
      (isSameVersion(old, earlier) ||
        (isUnfinished(earlier) && isAbove(now, old)));
    const isShort =
      now === shortOf(version) && old === shortOf(earlier) && old !== now;
    return hasFollowed || isShort ? [{ line, nth, isShort }] : [];
  });
}

export function lessonOf(
  file: string,
  texts: [before: string, after: string],
  release: { commit: string; earlier: string; version: string },
): Lesson {
  const { commit, earlier, version } = release;
  const [before = [], lines = []] = texts.map((text) => text.split('\n'));
  const origins = align(lines.map(masked), before.map(masked));
  const places: FollowedPlace[] = [];
  const doubtful: number[] = [];
  for (const { from, to, otherFrom, otherTo } of hunksOf(
    origins,
    before.length,
  )) {
    if (to - from !== otherTo - otherFrom) continue;
    for (let at = from; at < to; at++) origins[at] = otherFrom + at - from;
  }
  for (const [at, line] of lines.entries()) {
    const old = before[origins[at] ?? -1];
    if (old === undefined || old === line) continue;
    const found = placesIn(old, line, at, earlier, version);
    places.push(...found);
    if (
      found.length === 0 &&
      line.includes(version) &&
      !old.includes(version)
    ) {
      doubtful.push(at);
    }
  }
  return {
    file,
    commit,
    version,
    lines,
    places,
    doubtful,
    added: [...lines.keys()].filter(
      (at) => origins[at] === -1 && lines[at]?.includes(version),
    ),
  };
}
