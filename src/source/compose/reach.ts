import { firstIndex } from '../../model/order.js';
import type { Settings } from '../../model/config/settings.js';
import {
  contains,
  isPrerelease,
  type Level,
} from '../../model/version/level.js';
import { type Compare, compareNumbers } from '../../model/version/order.js';
import type { Span } from '../../model/version/spans.js';
import { firstVersion } from '../../model/version/versions.js';

export type Reach = (
  level: Level,
  kind: { shared: boolean; local?: boolean },
) => Span[];

/**
 * The versions that a declaration reaches are consecutive, less the prereleases
 * that are isolated from it.
 */
export function reachIn(
  versions: readonly Level[],
  settings: Settings,
  compare: Compare,
): Reach {
  const { inheritance, forwardPrereleases } = settings;
  const prereleases = versions.flatMap((version, at) =>
    isPrerelease(version) ? [at] : [],
  );

  function spanOf(level: Level, shared: boolean, local: boolean): Span {
    const from = firstIndex(
      versions,
      (version) => compare(version, level) >= 0,
    );
    const until = (holds: (version: Level) => boolean): Span => ({
      from,
      to: firstIndex(
        versions,
        (version) => compare(version, level) >= 0 && !holds(version),
      ),
    });
    if (inheritance === 'none') {
      const first = firstVersion(level, settings.versions) ?? level;
      const at = firstIndex(
        versions,
        (version) => compare(version, first) >= 0,
      );
      return { from: at, to: versions[at]?.key === first.key ? at + 1 : at };
    }
    if (local || inheritance === 'implied') {
      return until((version) => contains(level, version));
    }
    const passesRelease = !isPrerelease(level) || forwardPrereleases;
    if (passesRelease && inheritance === 'continuous') return until(() => true);
    if (passesRelease && !shared) {
      return until((version) => version.numbers[0] === level.numbers[0]);
    }
    if (!isPrerelease(level)) {
      return until((version) => contains(level, version));
    }
    return until(
      (version) =>
        isPrerelease(version) && compareNumbers(version, level) === 0,
    );
  }

  function isolate({ from, to }: Span, level: Level): Span[] {
    const spans: Span[] = [];
    for (
      let next = firstIndex(prereleases, (at) => at >= from);
      (prereleases[next] ?? to) < to;
      next++
    ) {
      const at = prereleases[next] as number;
      if (
        isPrerelease(level) &&
        compareNumbers(versions[at] as Level, level) === 0
      ) {
        continue;
      }
      spans.push({ from, to: at });
      from = at + 1;
    }
    return [...spans, { from, to }];
  }

  return (level, { shared, local = false }) => {
    const isRoot = level.numbers.length === 0;
    const span = isRoot
      ? { from: 0, to: versions.length }
      : spanOf(level, shared, local);
    const spans =
      settings.prereleases === 'isolated' && !isRoot
        ? isolate(span, level)
        : [span];
    return spans.filter(({ from, to }) => from < to);
  };
}
