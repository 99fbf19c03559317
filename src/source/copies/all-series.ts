// The series of all of a project's patterns together: naming them, choosing
// one, and explaining a pattern that matches nothing.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { liesIn } from '../../model/paths.js';
import { nearestName } from '../../model/suggest.js';
import { listOf, plural, quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import { nearestPattern } from './discover.js';
import type { CopiesPattern } from './pattern.js';
import { type Listing, listingOf, type Series } from './series.js';

const FROM_VERSION_ON = /[-._/]?(?:v|version[-_]?)?\{version\}.*/i;
const MAX_NAMES_SHOWN = 5;

/**
 * Whether the patterns can have several series, which are then reported as a
 * monorepo's projects are.
 */
export function hasSeries(patterns: readonly CopiesPattern[]): boolean {
  return (
    patterns.length > 1 || patterns.some((pattern) => pattern.words.length > 0)
  );
}

/** The pattern with the series' own text in place of each word. */
function filledPattern({ pattern, words }: Series): string {
  const values = words.split('/');
  let { text } = pattern;
  for (const [index, word] of pattern.words.entries()) {
    // A function keeps a `$` in the value from being read as a reference.
    text = text.replaceAll(`{${word}}`, () => values[index] ?? '');
  }
  return text;
}

/**
 * The part of a series' path before the version, such as `deploy` for
 * `deploy/v{version}/`, and `yaml/Orders` for `yaml/{name}-v{version}.yaml`.
 */
function stemOf(series: Series): string {
  return filledPattern(series).replace(FROM_VERSION_ON, '') || '.';
}

/**
 * With one pattern, a series is named by what the pattern's words stand for.
 * With several patterns, a series is named by its path.
 */
export function nameSeries(
  all: readonly Series[],
  patternCount: number,
): Map<string, Series> {
  if (patternCount === 1) {
    return new Map(all.map((series) => [series.words || '.', series]));
  }
  const named = new Map<string, Series>();
  for (const [stem, withStem] of groupBy(all, stemOf)) {
    for (const series of withStem) {
      named.set(withStem.length > 1 ? filledPattern(series) : stem, series);
    }
  }
  return named;
}

function matchesOnlyIgnoredFiles(
  store: Store,
  pattern: CopiesPattern,
  config: Config,
): boolean {
  if (config.include.length === 0 && config.ignore.length === 0) return false;
  const unfiltered = { ...config, include: [], ignore: [] };
  return listingOf(store, pattern, unfiltered).series.size > 0;
}

function whyNothingMatches(
  store: Store,
  pattern: CopiesPattern,
  config: Config,
): string {
  if (matchesOnlyIgnoredFiles(store, pattern, config)) {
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

/** The patterns and the working copies that match no file. */
export function unmatchedPatterns(
  store: Store,
  listings: ReadonlyMap<CopiesPattern, Listing>,
  config: Config,
): Unmatched[] {
  // A configuration that is borrowed from a later commit may have patterns for
  // files that do not exist yet. It is enough that one pattern matches.
  const anyMatches = [...listings.values()].some(
    ({ series }) => series.size > 0,
  );
  if (config.isFromWorkingTree && anyMatches) return [];

  const unmatched: Unmatched[] = [];
  for (const [pattern, { series, paths }] of listings) {
    if (series.size === 0) {
      const message = whyNothingMatches(store, pattern, config);
      unmatched.push({ pattern, message });
      continue;
    }
    for (const working of pattern.working) {
      if (paths.some(({ path }) => liesIn(path, working.folder))) continue;
      const message = `The working copy ${quote(working.text)} has no file. Check its path.`;
      unmatched.push({ pattern: working, message });
    }
  }
  return unmatched;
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
  const all = [...listings.values()].flatMap(({ series }) => [
    ...series.values(),
  ]);
  return nameSeries(all, patterns.length);
}

export class SeriesNotChosen extends UsageError {}

export function chooseSeries<T>(
  all: ReadonlyMap<string, T>,
  wanted: string | undefined,
): T {
  if (wanted !== undefined) {
    const found = all.get(wanted);
    if (found) return found;
    const likely = nearestName(wanted, all.keys()) ?? '';
    throw new UsageError(
      `There is no series ${quote(wanted)}. Did you mean ${quote(likely)}?`,
    );
  }

  const [first] = all.values();
  if (first && all.size === 1) return first;
  const count = plural(all.size, 'series', 'series');
  const names = [...all.keys()].sort(compareText).map(quote);
  throw new SeriesNotChosen(
    `The copies have ${count}: ${listOf(names, MAX_NAMES_SHOWN)}. Choose one with \`--series\`.`,
  );
}
