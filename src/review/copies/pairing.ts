// Finds each series on both sides of a change, from the lists of their files
// alone.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { keysOfBoth } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { withinTime } from '../../model/patterns.js';
import {
  nameSeries,
  type Unmatched,
  unmatchedPatterns,
} from '../../source/copies/all-series.js';
import type { Side } from '../../source/copies/compose.js';
import type { ResolvedFile } from '../../source/copies/links.js';
import type { CopiesPattern } from '../../source/copies/pattern.js';
import {
  copyMatcher,
  emptySeries,
  filesNear,
  type Listing,
  listingOf,
} from '../../source/copies/series.js';
import type { Store } from '../../store/store.js';

export interface SeriesPair {
  name: string;
  head: Side;
  base?: Side;
  /** Set when both sides are known to have the same files. */
  isUntouched: boolean;
}

export interface Pairing {
  pairs: SeriesPair[];
  /**
   * The paths under the patterns' folders that were added, edited or removed,
   * matched or not.
   */
  changedPaths: string[];
  /** The base's patterns that the head no longer has. */
  dropped: CopiesPattern[];
  /** The head's patterns that only now watch files which the base has too. */
  adopted: CopiesPattern[];
  /** Those whose last files the change deletes or moves. */
  emptied: Unmatched[];
}

export interface Watched {
  store: Store;
  config: Config;
  patterns: CopiesPattern[];
}

const keyOf = ({ folder, tokens }: CopiesPattern): string =>
  JSON.stringify([folder, tokens]);

function selectionOf(
  { working }: CopiesPattern,
  { include, ignore, order }: Config,
): string {
  return JSON.stringify([
    working.map((part) => [keyOf(part), part.version]),
    include,
    ignore,
    order,
  ]);
}

function changedBetween(
  before: readonly ResolvedFile[],
  after: readonly ResolvedFile[],
): Set<string> {
  const earlier = new Map<string, ResolvedFile>();
  for (const file of before) earlier.set(file.path, file);
  const changed = new Set<string>();
  for (const { path, id, mode, real } of after) {
    const was = earlier.get(path);
    if (
      id === undefined ||
      was?.id !== id ||
      was.mode !== mode ||
      was.real !== real
    ) {
      changed.add(path);
    }
    earlier.delete(path);
  }
  for (const path of earlier.keys()) changed.add(path);
  return changed;
}

/**
 * The base's pattern with the head's working copies too, so that one which
 * joins is no new version.
 */
function withWorkingCopies(
  earlier: CopiesPattern,
  later: CopiesPattern,
): CopiesPattern {
  const known = new Set(earlier.working.map(({ version }) => version));
  return {
    ...earlier,
    working: [
      ...earlier.working,
      ...later.working.filter(({ version }) => !known.has(version)),
    ],
  };
}

/** One pattern on both sides. */
interface Compared {
  pattern: CopiesPattern;
  now: Listing;
  /** Without the series that are `untouched`. */
  was?: Listing;
  untouched: Set<string>;
  changed: Set<string>;
}

/**
 * Where both sides sort their files alike, only the base's series with a
 * changed file need be sorted at all.
 */
function compare(
  head: Watched,
  pattern: CopiesPattern,
  now: Listing,
  base: Watched,
  earlier: CopiesPattern,
): Compared {
  const { store, config } = base;
  const files = filesNear(store, earlier);
  const changed = changedBetween(files, now.paths);
  const isAlike =
    keyOf(pattern) === keyOf(earlier) &&
    selectionOf(pattern, head.config) === selectionOf(earlier, config);
  if (!isAlike) {
    return {
      pattern,
      now,
      was: listingOf(store, earlier, config, files),
      untouched: new Set(),
      changed,
    };
  }

  const matches = copyMatcher(pattern, config);
  const touched = new Set(
    withinTime({ text: pattern.text }, () =>
      [...changed].map((path) => matches(path)?.words),
    ),
  );
  const wanted = new Set(changed);
  for (const words of touched) {
    const series = words === undefined ? undefined : now.series.get(words);
    for (const path of [
      ...(series?.files.map((file) => file.path) ?? []),
      ...(series?.ignored ?? []),
    ]) {
      wanted.add(path);
    }
  }
  const was = listingOf(
    store,
    earlier,
    config,
    files.filter(({ path }) => wanted.has(path)),
  );
  return {
    pattern,
    now,
    was,
    untouched: new Set(
      [...now.series.keys()].filter((words) => !touched.has(words)),
    ),
    changed,
  };
}

function pairsOf(
  { pattern, now, was, untouched }: Compared,
  head: Watched,
  base?: Watched,
): Omit<SeriesPair, 'name'>[] {
  return keysOfBoth(now.series, was?.series ?? now.series)
    .sort(compareText)
    .map((words) => {
      const series =
        now.series.get(words) ?? emptySeries(head.store, pattern, words);
      const isUntouched = untouched.has(words);
      const later = { head: { series, config: head.config }, isUntouched };
      if (!base) return later;
      const earlier = isUntouched
        ? { ...series, store: base.store }
        : was?.series.get(words);
      return {
        ...later,
        base: {
          series: earlier ?? emptySeries(base.store, pattern, words),
          config: base.config,
        },
      };
    });
}

export function pairSeries(head: Watched, base?: Watched): Pairing {
  const listings = new Map(
    head.patterns.map((pattern) => [
      pattern,
      listingOf(head.store, pattern, head.config),
    ]),
  );
  const kept = new Set(head.patterns.map(keyOf));
  const left =
    base?.patterns.filter((pattern) => !kept.has(keyOf(pattern))) ?? [];
  const adopted: CopiesPattern[] = [];

  function compareWithBase(pattern: CopiesPattern, now: Listing): Compared {
    if (!base) {
      return {
        pattern,
        now,
        untouched: new Set(),
        changed: new Set(now.paths.map(({ path }) => path)),
      };
    }
    const same = base.patterns.find((each) => keyOf(each) === keyOf(pattern));
    const compared = compare(
      head,
      pattern,
      now,
      base,
      same ? withWorkingCopies(same, pattern) : pattern,
    );
    if (same) return compared;
    if (compared.untouched.size > 0 || compared.was?.series.size !== 0) {
      adopted.push(pattern);
      return compared;
    }
    // Where the base has nothing under a new pattern, the copies may have been
    // moved there.
    const at = left.findIndex(
      (old) => listingOf(head.store, old, base.config).series.size === 0,
    );
    const [moved] = at < 0 ? [] : left.splice(at, 1);
    return moved ? compare(head, pattern, now, base, moved) : compared;
  }

  const all = [...listings].map(([pattern, now]) =>
    compareWithBase(pattern, now),
  );
  const emptied = unmatchedPatterns(head.store, listings, head.config);
  // Copies that the change deletes are reported as gone. A pattern that never
  // matched is wrong use.
  const wrong = emptied.find(
    ({ pattern }) =>
      !all.find((each) => each.pattern === pattern)?.was?.series.size,
  );
  if (wrong) throw new UsageError(wrong.message, wrong.pattern.place());
  const pairs = all.flatMap((compared) => pairsOf(compared, head, base));
  const watched = new Set(
    left.length > 0
      ? pairs.flatMap(
          (pair) => pair.base?.series.files.map(({ path }) => path) ?? [],
        )
      : [],
  );
  const dropped: CopiesPattern[] = [];
  // What is no longer watched gets one last review, or taking a pattern off the
  // list would unfreeze it.
  for (const pattern of left) {
    const earlier = base as Watched;
    const was = [
      ...listingOf(earlier.store, pattern, earlier.config).series.values(),
    ];
    if (
      was.every(({ files }) => files.every(({ path }) => watched.has(path)))
    ) {
      continue;
    }
    dropped.push(pattern);
    const compared = compare(
      head,
      pattern,
      listingOf(head.store, pattern, head.config),
      earlier,
      pattern,
    );
    pairs.push(...pairsOf(compared, head, base));
  }

  const bySeries = new Map(pairs.map((pair) => [pair.head.series, pair]));
  const names = nameSeries(
    [...bySeries.keys()],
    head.patterns.length + dropped.length,
  );
  return {
    pairs: [...names].map(([name, series]) => ({
      name,
      ...(bySeries.get(series) as Omit<SeriesPair, 'name'>),
    })),
    changedPaths: [...new Set(all.flatMap(({ changed }) => [...changed]))],
    dropped,
    adopted,
    emptied,
  };
}
