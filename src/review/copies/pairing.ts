// Finds each series on both sides of a change, from the lists of their files alone.

import type { Config } from '../../model/config/settings.js';
import { keysOfBoth } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { nameSeries, requireMatches } from '../../source/copies/all-series.js';
import type { Side } from '../../source/copies/compose.js';
import type { ResolvedFile } from '../../source/copies/links.js';
import type { CopiesPattern } from '../../source/copies/pattern.js';
import { emptySeries, type Listing, listingOf, type Series } from '../../source/copies/series.js';
import type { Store } from '../../store/store.js';

export interface SeriesPair {
  name: string;
  head: Side;
  base?: Side;
}

export interface Pairing {
  pairs: SeriesPair[];
  /** The paths under the patterns' folders that were added, edited or removed, matched or not. */
  changedPaths: string[];
  /** The base's patterns that the head no longer has. */
  dropped: CopiesPattern[];
  /** The head's patterns that only now watch files which the base has too. */
  adopted: CopiesPattern[];
}

export interface Watched {
  store: Store;
  config: Config;
  patterns: CopiesPattern[];
}

const keyOf = ({ folder, tokens }: CopiesPattern): string => JSON.stringify([folder, tokens]);

function changedBetween(before: readonly ResolvedFile[], after: readonly ResolvedFile[]): string[] {
  const ids = new Map(before.map(({ path, id }) => [path, id]));
  const changed: string[] = [];
  for (const { path, id } of after) {
    if (id === undefined || ids.get(path) !== id) changed.push(path);
    ids.delete(path);
  }
  return [...changed, ...ids.keys()];
}

/** The base's pattern with the head's working copies too, so that one which joins is no new version. */
function withWorkingCopies(earlier: CopiesPattern, later: CopiesPattern): CopiesPattern {
  const known = new Set(earlier.working.map(({ version }) => version));
  return {
    ...earlier,
    working: [...earlier.working, ...later.working.filter(({ version }) => !known.has(version))],
  };
}

export function pairSeries(head: Watched, base?: Watched): Pairing {
  const listings = new Map(
    head.patterns.map((pattern) => [pattern, listingOf(head.store, pattern, head.config)]),
  );
  requireMatches(head.store, listings, head.config);
  const kept = new Set(head.patterns.map(keyOf));
  const dropped = base?.patterns.filter((pattern) => !kept.has(keyOf(pattern))) ?? [];
  const adopted: CopiesPattern[] = [];

  function listBase({ store, config, patterns }: Watched, pattern: CopiesPattern): Listing {
    const same = patterns.find((each) => keyOf(each) === keyOf(pattern));
    const listing = listingOf(store, same ? withWorkingCopies(same, pattern) : pattern, config);
    if (same) return listing;
    if (listing.series.size > 0) {
      adopted.push(pattern);
      return listing;
    }
    // Where the base has nothing under a new pattern, the copies may have been moved there.
    const at = dropped.findIndex((old) => listingOf(head.store, old, config).series.size === 0);
    const [moved] = at < 0 ? [] : dropped.splice(at, 1);
    return moved ? listingOf(store, moved, config) : listing;
  }

  const earlier = new Map<Series, Series>();
  const later: Series[] = [];
  const changedPaths: string[][] = [];
  const pair = (pattern: CopiesPattern, now: Listing, was?: Listing): void => {
    for (const words of keysOfBoth(now.series, was?.series ?? now.series).sort(compareText)) {
      const series = now.series.get(words) ?? emptySeries(head.store, pattern, words);
      later.push(series);
      if (base) earlier.set(series, was?.series.get(words) ?? emptySeries(base.store, pattern, words));
    }
    changedPaths.push(changedBetween(was?.paths ?? [], now.paths));
  };
  for (const [pattern, listing] of listings) pair(pattern, listing, base && listBase(base, pattern));
  const covered = new Set<CopiesPattern>();
  // What is no longer watched gets one last review, or taking a pattern off the list would unfreeze it.
  for (const pattern of dropped) {
    const { store, config } = base as Watched;
    const was = listingOf(store, pattern, config);
    const watched = new Set([...earlier.values()].flatMap(({ files }) => files.map(({ path }) => path)));
    if ([...was.series.values()].every(({ files }) => files.every(({ path }) => watched.has(path))))
      covered.add(pattern);
    else pair(pattern, listingOf(head.store, pattern, config), was);
  }

  const lost = dropped.filter((pattern) => !covered.has(pattern));
  const pairs = [...nameSeries(later, head.patterns.length + lost.length)].map(([name, series]) => ({
    name,
    head: { series, config: head.config },
    base: base && { series: earlier.get(series) as Series, config: base.config },
  }));
  return { pairs, changedPaths: [...new Set(changedPaths.flat())], dropped: lost, adopted };
}

/** Whether both sides have the same files. Their ids must be known. */
export function hasSameFiles({ head, base }: SeriesPair): boolean {
  if (base?.series.files.length !== head.series.files.length) return false;
  const earlier = new Map(base.series.files.map((file) => [file.path, file]));
  return head.series.files.every(
    ({ path, id, mode }) => earlier.get(path)?.id === id && earlier.get(path)?.mode === mode,
  );
}
