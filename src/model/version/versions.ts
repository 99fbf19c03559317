import { isPrerelease, type Level, makeLevel, releaseOf } from './level.js';
import type { Compare } from './order.js';

export type VersionsMode = 'auto' | 'declared' | 'implied';

/**
 * The version that a level starts with, whether or not the tree produces it.
 * The root has none.
 */
export function firstVersion(
  level: Level,
  mode: VersionsMode,
): Level | undefined {
  if (level.numbers.length < 3) {
    return level.numbers.length > 0 ? releaseOf(level) : undefined;
  }
  const open = mode === 'implied' && level.prerelease.length === 1;
  return open
    ? makeLevel(level.numbers, [...level.prerelease, '0'], level.build)
    : level;
}

/** The keys of the levels that hold another written one. */
function outerKeys(levels: readonly Level[]): Set<string> {
  const keys = new Set<string>();
  for (const { numbers, prerelease } of levels) {
    for (let size = 1; size < numbers.length; size++) {
      keys.add(numbers.slice(0, size).join('.'));
    }
    for (let size = 1; size < prerelease.length; size++) {
      keys.add(makeLevel(numbers, prerelease.slice(0, size)).key);
    }
  }
  return keys;
}

/**
 * The versions that the written levels produce, in order. `filled` has the
 * levels that hold a declaration.
 */
export function versionsOf(
  levels: readonly Level[],
  filled: ReadonlySet<string>,
  mode: VersionsMode,
  compare: Compare,
): Level[] {
  const outer = outerKeys(levels);
  const unreleased = new Set(
    levels.filter(isPrerelease).map((level) => releaseOf(level).key),
  );
  const produces = (level: Level): boolean => {
    if (mode !== 'auto') {
      return mode === 'implied' || level.numbers.length === 3;
    }
    if (level.numbers.length === 3) return !outer.has(level.key);
    return (
      (filled.has(level.key) || !outer.has(level.key)) &&
      !unreleased.has(releaseOf(level).key)
    );
  };
  const versions = new Map<string, Level>();
  for (const level of levels.filter(produces)) {
    const version = firstVersion(level, mode);
    // A version's own level has the last word, since only it can name a build.
    if (version && (version === level || !versions.has(version.key))) {
      versions.set(version.key, version);
    }
  }
  return [...versions.values()].sort(compare);
}
