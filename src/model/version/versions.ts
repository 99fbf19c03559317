// Which versions a tree has, given the levels that are written in it.

import {
  hasAllNumbers,
  isPrerelease,
  type Level,
  makeLevel,
  releaseOf,
} from './level.js';
import type { Compare } from './order.js';

/** The setting `versions`. docs/tree-format.md explains each mode. */
export type VersionsMode = 'auto' | 'declared' | 'implied';

/**
 * The version that a level starts with, whether or not the tree produces it:
 * 1.2.0 for the level `1.2`. The root has no first version.
 */
export function firstVersion(
  level: Level,
  mode: VersionsMode,
): Level | undefined {
  if (level.numbers.length === 0) return undefined;
  if (!hasAllNumbers(level)) return releaseOf(level);
  // In this mode, the level `2.0.0-rc` starts with 2.0.0-rc.0.
  if (mode === 'implied' && level.prerelease.length === 1) {
    return makeLevel(level.numbers, [...level.prerelease, '0'], level.build);
  }
  return level;
}

/** The keys of the levels that have one of these levels inside them. */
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
 * The versions that the written levels produce, in order. `filled` has the keys
 * of the levels that hold a declaration.
 */
export function versionsOf(
  levels: readonly Level[],
  filled: ReadonlySet<string>,
  mode: VersionsMode,
  compare: Compare,
): Level[] {
  const outer = outerKeys(levels);
  const withPrereleases = new Set(
    levels.filter(isPrerelease).map((level) => releaseOf(level).key),
  );

  function producesVersion(level: Level): boolean {
    if (mode === 'implied') return true;
    if (mode === 'declared') return hasAllNumbers(level);

    const isInnermost = !outer.has(level.key);
    if (hasAllNumbers(level)) return isInnermost;
    // Beside 2.0.0-rc, the level `2` does not mean that 2.0.0 is released.
    if (withPrereleases.has(releaseOf(level).key)) return false;
    return isInnermost || filled.has(level.key);
  }

  const versions = new Map<string, Level>();
  for (const level of levels.filter(producesVersion)) {
    const version = firstVersion(level, mode);
    if (!version) continue;
    // The level `1.0.0+linux` wins over the level `1`, since it names a build.
    if (version === level || !versions.has(version.key)) {
      versions.set(version.key, version);
    }
  }
  return [...versions.values()].sort(compare);
}
