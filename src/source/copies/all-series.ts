import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { liesIn } from '../../model/paths.js';
import { nearest } from '../../model/suggest.js';
import { listOf, plural, quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import { nearestPattern } from './discover.js';
import type { CopiesPattern } from './pattern.js';
import { type Listing, listingOf, type Series } from './series.js';

/**
 * Whether the patterns can have several series, which are then reported as a
 * monorepo's projects are.
 */
export function hasSeries(patterns: readonly CopiesPattern[]): boolean {
  return (
    patterns.length > 1 || patterns.some((pattern) => pattern.words.length > 0)
  );
}

/** The pattern with its words filled in. */
function filledText({ pattern, words }: Series): string {
  const values = words.split('/');
  return pattern.words.reduce(
    (text, word, at) => text.replaceAll(`{${word}}`, () => values[at] ?? ''),
    pattern.text,
  );
}

/**
 * Such as `deploy` for `deploy/v{version}/`, and `yaml/Orders` for
 * `yaml/{name}-v{version}.yaml`.
 */
function stemOf(series: Series): string {
  return (
    filledText(series).replace(
      /[-._/]?(?:v|version[-_]?)?\{version\}.*/i,
      '',
    ) || '.'
  );
}

/**
 * A series is named by its words. Where there are several patterns, it is named
 * by where it lies.
 */
export function nameSeries(
  all: readonly Series[],
  patternCount: number,
): Map<string, Series> {
  if (patternCount === 1) {
    return new Map(all.map((series) => [series.words || '.', series]));
  }
  const named = new Map<string, Series>();
  for (const [stem, alike] of groupBy(all, stemOf)) {
    for (const series of alike) {
      named.set(alike.length > 1 ? filledText(series) : stem, series);
    }
  }
  return named;
}

function whyNothingMatches(
  store: Store,
  pattern: CopiesPattern,
  config: Config,
): string {
  const isFiltered = config.include.length + config.ignore.length > 0;
  if (
    isFiltered &&
    listingOf(store, pattern, { ...config, include: [], ignore: [] }).series
      .size > 0
  ) {
    return `\`include\` and \`ignore\` leave nothing of ${quote(pattern.text)}. Correct them.`;
  }
  const likely = nearestPattern(store, pattern);
  const remedy =
    likely === undefined
      ? 'No versions were found anywhere else either. Check the path.'
      : `Did you mean ${quote(likely)}?`;
  return `The pattern ${quote(pattern.text)} matches no file. ${remedy}`;
}

export interface Unmatched {
  pattern: CopiesPattern;
  message: string;
}

/**
 * A configuration that is borrowed from a later state may have patterns that
 * came later.
 */
export function unmatchedPatterns(
  store: Store,
  listings: ReadonlyMap<CopiesPattern, Listing>,
  config: Config,
): Unmatched[] {
  const all = [...listings];
  if (config.isBorrowed && all.some(([, { series }]) => series.size > 0)) {
    return [];
  }
  return all.flatMap(([pattern, { series, paths }]) => {
    if (series.size === 0) {
      return [{ pattern, message: whyNothingMatches(store, pattern, config) }];
    }
    const empty = pattern.working.filter(
      ({ folder }) => !paths.some(({ path }) => liesIn(path, folder)),
    );
    return empty.map((working) => ({
      pattern: working,
      message: `The working copy ${quote(working.text)} has no file. Check its path.`,
    }));
  });
}

export function requireMatches(
  store: Store,
  listings: ReadonlyMap<CopiesPattern, Listing>,
  config: Config,
): void {
  const [first] = unmatchedPatterns(store, listings, config);
  if (first) throw new UsageError(first.message, first.pattern.place());
}

/** Every series of a store, by its name. */
export function allSeries(
  store: Store,
  patterns: readonly CopiesPattern[],
  config: Config,
): Map<string, Series> {
  const listings = new Map(
    patterns.map((pattern) => [pattern, listingOf(store, pattern, config)]),
  );
  requireMatches(store, listings, config);
  return nameSeries(
    [...listings.values()].flatMap(({ series }) => [...series.values()]),
    patterns.length,
  );
}

export class SeriesNotChosen extends UsageError {}

export function chooseSeries<T>(
  all: ReadonlyMap<string, T>,
  wanted: string | undefined,
): T {
  const [only, ...others] = all.values();
  if (wanted === undefined && only && others.length === 0) return only;
  if (wanted === undefined) {
    const names = listOf([...all.keys()].sort(compareText).map(quote), 5);
    throw new SeriesNotChosen(
      `The copies have ${plural(all.size, 'series', 'series')}: ${names}. Choose one with \`--series\`.`,
    );
  }
  const found = all.get(wanted);
  if (found) return found;
  throw new UsageError(
    `There is no series ${quote(wanted)}. Did you mean ${quote(nearest(wanted, all.keys()) ?? '')}?`,
  );
}
