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
  filesInPatternFolders,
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
  /** The patterns whose last files the change deletes or moves. */
  emptied: Unmatched[];
}

/** The base or the head, with the patterns that it watches. */
export interface WatchedSide {
  store: Store;
  config: Config;
  patterns: CopiesPattern[];
}

type UnnamedPair = Omit<SeriesPair, 'name'>;

/** One pattern on both sides. Each series is known by its `words`. */
interface Comparison {
  pattern: CopiesPattern;
  inHead: Listing;
  /** Without the untouched series. */
  inBase?: Listing;
  untouchedSeries: Set<string>;
  changedPaths: Set<string>;
}

/** Equal for two patterns that match the same paths. */
function keyOf({ folder, tokens }: CopiesPattern): string {
  return JSON.stringify([folder, tokens]);
}

/** All else that decides which series and version a file belongs to. */
function selectionOf(
  { working }: CopiesPattern,
  { include, ignore, order }: Config,
): string {
  const workingCopies = working.map((copy) => [keyOf(copy), copy.version]);
  return JSON.stringify([workingCopies, include, ignore, order]);
}

function isSameFile(
  before: ResolvedFile | undefined,
  after: ResolvedFile,
): boolean {
  return (
    after.id !== undefined &&
    before?.id === after.id &&
    before.mode === after.mode &&
    before.real === after.real
  );
}

/** The paths that were added, edited or removed. */
function changedBetween(
  before: readonly ResolvedFile[],
  after: readonly ResolvedFile[],
): Set<string> {
  const remaining = new Map<string, ResolvedFile>();
  for (const file of before) remaining.set(file.path, file);

  const changed = new Set<string>();
  for (const file of after) {
    if (!isSameFile(remaining.get(file.path), file)) changed.add(file.path);
    remaining.delete(file.path);
  }
  for (const path of remaining.keys()) changed.add(path);
  return changed;
}

/**
 * The base's pattern with the head's working copies too. A working copy that
 * the change only starts to watch is then not taken for a new version.
 */
function withWorkingCopies(
  earlier: CopiesPattern,
  later: CopiesPattern,
): CopiesPattern {
  const known = new Set(earlier.working.map(({ version }) => version));
  const added = later.working.filter(({ version }) => !known.has(version));
  return { ...earlier, working: [...earlier.working, ...added] };
}

/** A pattern of the head, with the files that it matches there. */
interface ListedPattern {
  pattern: CopiesPattern;
  listing: Listing;
}

function compare(
  head: WatchedSide,
  { pattern, listing: inHead }: ListedPattern,
  base: WatchedSide,
  basePattern: CopiesPattern,
): Comparison {
  const { store, config } = base;
  let baseFiles = filesInPatternFolders(store, basePattern);
  const changedPaths = changedBetween(baseFiles, inHead.paths);
  const untouchedSeries = new Set<string>();

  // When both sides sort files into series in the same way, the base needs to
  // be listed only for the series that have a changed file.
  const sortsAlike =
    keyOf(pattern) === keyOf(basePattern) &&
    selectionOf(pattern, head.config) === selectionOf(basePattern, config);
  if (sortsAlike) {
    const matches = copyMatcher(pattern, config);
    const touchedSeries = withinTime(
      { text: pattern.text },
      () => new Set([...changedPaths].map((path) => matches(path)?.words)),
    );

    const wanted = new Set(changedPaths);
    for (const [words, series] of inHead.series) {
      if (touchedSeries.has(words)) {
        for (const { path } of series.files) wanted.add(path);
        for (const path of series.ignored) wanted.add(path);
      } else {
        untouchedSeries.add(words);
      }
    }
    baseFiles = baseFiles.filter(({ path }) => wanted.has(path));
  }

  const inBase = listingOf(store, basePattern, config, baseFiles);
  return { pattern, inHead, inBase, untouchedSeries, changedPaths };
}

function withoutBase({ pattern, listing }: ListedPattern): Comparison {
  return {
    pattern,
    inHead: listing,
    untouchedSeries: new Set(),
    changedPaths: new Set(listing.paths.map(({ path }) => path)),
  };
}

interface Comparisons {
  /** One for each of the head's patterns. */
  comparisons: Comparison[];
  adopted: CopiesPattern[];
  /** The base's patterns that no pattern of the head was compared with. */
  leftOver: CopiesPattern[];
}

function compareWithBase(
  head: WatchedSide,
  listed: readonly ListedPattern[],
  base: WatchedSide,
): Comparisons {
  const headKeys = new Set(head.patterns.map(keyOf));
  const leftOver = base.patterns.filter((old) => !headKeys.has(keyOf(old)));
  const adopted: CopiesPattern[] = [];

  function compareNewPattern(entry: ListedPattern): Comparison {
    const comparison = compare(head, entry, base, entry.pattern);
    const baseHasCopies =
      comparison.untouchedSeries.size > 0 || hasTouchedBaseSeries(comparison);
    if (baseHasCopies) {
      adopted.push(entry.pattern);
      return comparison;
    }

    // The copies may have been moved here, from a pattern that is now empty.
    const movedFrom = leftOver.find(
      (old) => listingOf(head.store, old, base.config).series.size === 0,
    );
    if (!movedFrom) return comparison;
    leftOver.splice(leftOver.indexOf(movedFrom), 1);
    return compare(head, entry, base, movedFrom);
  }

  const comparisons: Comparison[] = [];
  for (const entry of listed) {
    const key = keyOf(entry.pattern);
    const same = base.patterns.find((old) => keyOf(old) === key);
    if (same) {
      const basePattern = withWorkingCopies(same, entry.pattern);
      comparisons.push(compare(head, entry, base, basePattern));
    } else {
      comparisons.push(compareNewPattern(entry));
    }
  }
  return { comparisons, adopted, leftOver };
}

/** Whether the base has a series that the change touches. */
function hasTouchedBaseSeries({ inBase }: Comparison): boolean {
  return inBase !== undefined && inBase.series.size > 0;
}

function pairsOf(
  { pattern, inHead, inBase, untouchedSeries }: Comparison,
  head: WatchedSide,
  base?: WatchedSide,
): UnnamedPair[] {
  const allWords = keysOfBoth(inHead.series, (inBase ?? inHead).series);
  return allWords.sort(compareText).map((words) => {
    const series =
      inHead.series.get(words) ?? emptySeries(head.store, pattern, words);
    const isUntouched = untouchedSeries.has(words);
    const pair: UnnamedPair = {
      head: { series, config: head.config },
      isUntouched,
    };
    if (!base) return pair;

    const baseSeries = isUntouched
      ? { ...series, store: base.store }
      : inBase?.series.get(words);
    pair.base = {
      series: baseSeries ?? emptySeries(base.store, pattern, words),
      config: base.config,
    };
    return pair;
  });
}

/** The base's patterns that have files which none of the pairs has. */
function droppedAmong(
  leftOver: readonly CopiesPattern[],
  pairs: readonly UnnamedPair[],
  base: WatchedSide,
): CopiesPattern[] {
  if (leftOver.length === 0) return [];
  const pairedFiles = pairs.flatMap((pair) => pair.base?.series.files ?? []);
  const stillWatched = new Set(pairedFiles.map(({ path }) => path));

  return leftOver.filter((pattern) => {
    const { series } = listingOf(base.store, pattern, base.config);
    const files = [...series.values()].flatMap((one) => one.files);
    return files.some(({ path }) => !stillWatched.has(path));
  });
}

/**
 * Copies that the change deletes are reported as gone. But a pattern that
 * matches nothing on either side is wrong use.
 */
function refuseNeverMatched(
  unmatched: readonly Unmatched[],
  comparisons: readonly Comparison[],
): void {
  for (const { pattern, message } of unmatched) {
    const comparison = comparisons.find((one) => one.pattern === pattern);
    if (!comparison || !hasTouchedBaseSeries(comparison)) {
      throw new UsageError(message, pattern.place());
    }
  }
}

function withNames(
  pairs: readonly UnnamedPair[],
  patternCount: number,
): SeriesPair[] {
  const bySeries = new Map(pairs.map((pair) => [pair.head.series, pair]));
  const named = nameSeries([...bySeries.keys()], patternCount);
  return [...named].map(([name, series]) => ({
    name,
    ...(bySeries.get(series) as UnnamedPair),
  }));
}

export function pairSeries(head: WatchedSide, base?: WatchedSide): Pairing {
  const listInHead = (pattern: CopiesPattern): ListedPattern => ({
    pattern,
    listing: listingOf(head.store, pattern, head.config),
  });
  const listed = head.patterns.map(listInHead);
  const { comparisons, adopted, leftOver }: Comparisons = base
    ? compareWithBase(head, listed, base)
    : { comparisons: listed.map(withoutBase), adopted: [], leftOver: [] };

  const listings = new Map(
    listed.map(({ pattern, listing }) => [pattern, listing]),
  );
  const emptied = unmatchedPatterns(head.store, listings, head.config);
  refuseNeverMatched(emptied, comparisons);

  const pairs = comparisons.flatMap((one) => pairsOf(one, head, base));
  let dropped: CopiesPattern[] = [];
  if (base) {
    // What is no longer watched gets one last review. Otherwise, taking a
    // pattern off the list would unfreeze its versions.
    dropped = droppedAmong(leftOver, pairs, base);
    for (const pattern of dropped) {
      const comparison = compare(head, listInHead(pattern), base, pattern);
      pairs.push(...pairsOf(comparison, head, base));
    }
  }

  const changedPaths = comparisons.flatMap((one) => [...one.changedPaths]);
  return {
    pairs: withNames(pairs, head.patterns.length + dropped.length),
    changedPaths: [...new Set(changedPaths)],
    dropped,
    adopted,
    emptied,
  };
}
