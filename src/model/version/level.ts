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
  prerelease: readonly string[];
  build?: string;
}

export const ROOT: Level = { key: '', numbers: [], prerelease: [] };

export function makeLevel(
  numbers: readonly number[],
  prerelease: readonly string[] = [],
  build?: string,
): Level {
  const key =
    numbers.join('.') +
    (prerelease.length > 0 ? `-${prerelease.join('.')}` : '');
  return { key, numbers, prerelease, build };
}

export function nameOf(level: Level): string {
  return level.build ? `${level.key}+${level.build}` : level.key;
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
 * Whether a level lies at or within another: a release level holds only itself.
 */
export function contains(outer: Level, inner: Level): boolean {
  if (!outer.numbers.every((number, at) => number === inner.numbers[at])) {
    return false;
  }
  if (outer.numbers.length < 3) return true;
  if (!isPrerelease(outer)) return !isPrerelease(inner);
  return outer.prerelease.every(
    (identifier, at) => identifier === inner.prerelease[at],
  );
}
