// A declaration's reach is the versions that it applies to. These are always
// consecutive, except that isolated prereleases leave gaps.

import type { Settings } from '../../model/config/settings.js';
import { firstIndex } from '../../model/order.js';
import {
  contains,
  isPrerelease,
  type Level,
} from '../../model/version/level.js';
import { type Compare, compareNumbers } from '../../model/version/order.js';
import type { Span } from '../../model/version/spans.js';
import { firstVersion } from '../../model/version/versions.js';

/** What decides a declaration's reach, apart from its level. */
interface Traits {
  /** Whether it is a default or a group. */
  shared: boolean;
  /** Whether it has `$local: true`. */
  local: boolean;
}

export type Reach = (level: Level, traits: Traits) => Span[];

/** True for `2.0.0-rc.1` and `2.0.0-beta`, for example. */
function arePrereleasesOfSameVersion(one: Level, other: Level): boolean {
  return (
    isPrerelease(one) && isPrerelease(other) && compareNumbers(one, other) === 0
  );
}

/** Whether a declaration reaches a version that is not before its level. */
function reaches(
  level: Level,
  version: Level,
  { shared, local }: Traits,
  { inheritance, forwardPrereleases }: Settings,
): boolean {
  if (local || inheritance === 'implied') return contains(level, version);

  const stopsAtRelease = isPrerelease(level) && !forwardPrereleases;
  if (stopsAtRelease) return arePrereleasesOfSameVersion(version, level);
  if (inheritance === 'continuous') return true;

  // What remains is `lazy`, under which only attributes go on to the end of
  // their major.
  if (!shared) return version.numbers[0] === level.numbers[0];
  return isPrerelease(level)
    ? arePrereleasesOfSameVersion(version, level)
    : contains(level, version);
}

export function reachIn(
  versions: readonly Level[],
  settings: Settings,
  compare: Compare,
): Reach {
  const prereleases = versions
    .map((version, position) => ({ version, position }))
    .filter(({ version }) => isPrerelease(version));

  function firstPositionFrom(level: Level): number {
    return firstIndex(versions, (version) => compare(version, level) >= 0);
  }

  function spanOf(level: Level, traits: Traits): Span {
    if (settings.inheritance === 'none') {
      const first = firstVersion(level, settings.versions) ?? level;
      const from = firstPositionFrom(first);
      const exists = versions[from]?.key === first.key;
      return { from, to: exists ? from + 1 : from };
    }

    const isPastReach = (version: Level): boolean =>
      compare(version, level) >= 0 &&
      !reaches(level, version, traits, settings);
    return {
      from: firstPositionFrom(level),
      to: firstIndex(versions, isPastReach),
    };
  }

  /** Cuts out every prerelease, except those of the level's own version. */
  function withoutPrereleases(span: Span, level: Level): Span[] {
    const inSpan = prereleases.slice(
      firstIndex(prereleases, ({ position }) => position >= span.from),
      firstIndex(prereleases, ({ position }) => position >= span.to),
    );
    const spans: Span[] = [];
    let { from } = span;
    for (const { version, position } of inSpan) {
      if (arePrereleasesOfSameVersion(version, level)) continue;
      spans.push({ from, to: position });
      from = position + 1;
    }
    return [...spans, { from, to: span.to }];
  }

  function spansOf(level: Level, traits: Traits): Span[] {
    const isRoot = level.numbers.length === 0;
    if (isRoot) return [{ from: 0, to: versions.length }];
    const span = spanOf(level, traits);
    if (settings.prereleases !== 'isolated') return [span];
    return withoutPrereleases(span, level);
  }

  return (level, traits) =>
    spansOf(level, traits).filter(({ from, to }) => from < to);
}
