/**
 * A place in the tree. The root has no numbers; a version is a level with all
 * three.
 */
export interface Level {
  /**
   * The one spelling that all of the level's spellings share: '', '1', '1.2',
   * '2.0.0-rc.1'.
   */
  key: string;
  numbers: readonly number[];
  /** The identifiers after the dash: `['rc', '1']` for 2.0.0-rc.1. */
  prerelease: readonly string[];
  /** What follows a `+`. It is a part of the name, but not of the key. */
  build?: string;
}

export const ROOT: Level = { key: '', numbers: [], prerelease: [] };

export function makeLevel(
  numbers: readonly number[],
  prerelease: readonly string[] = [],
  build?: string,
): Level {
  const suffix = prerelease.length > 0 ? `-${prerelease.join('.')}` : '';
  const key = numbers.join('.') + suffix;
  return { key, numbers, prerelease, build };
}

export function nameOf(level: Level): string {
  return level.build ? `${level.key}+${level.build}` : level.key;
}

/** True for `1.2.3` and `2.0.0-rc`, and false for the root, `1` and `1.2`. */
export function hasAllNumbers(level: Level): boolean {
  return level.numbers.length >= 3;
}

export function isPrerelease(level: Level): boolean {
  return level.prerelease.length > 0;
}

/** The release of a level's numbers, with 0 for a missing one. */
export function releaseOf({
  numbers: [major = 0, minor = 0, patch = 0],
}: Level): Level {
  return makeLevel([major, minor, patch]);
}

/**
 * Whether `inner` is `outer` or lies within it. `1.2` contains every 1.2.x,
 * `2.0.0-rc` contains 2.0.0-rc.1, and the release `1.2.3` contains only itself.
 */
export function contains(outer: Level, inner: Level): boolean {
  if (!startsWith(inner.numbers, outer.numbers)) return false;
  if (!hasAllNumbers(outer)) return true;
  if (!isPrerelease(outer)) return !isPrerelease(inner);
  return startsWith(inner.prerelease, outer.prerelease);
}

function startsWith<T>(items: readonly T[], start: readonly T[]): boolean {
  return start.every((item, index) => item === items[index]);
}
