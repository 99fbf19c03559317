// The settings that `init` writes for a tree, for full copies and for a
// monorepo.

import { resolveConfig } from '../../model/config/resolve.js';
import type { CopiesEntry } from '../../model/config/settings.js';
import { objectOf } from '../../model/value/value.js';
import { listOf, plural, quote } from '../../model/words.js';
import { describeSeries } from '../../review/copies/notes.js';
import {
  allSeries,
  hasSeries,
  requireMatches,
} from '../../source/copies/all-series.js';
import { pathsUnder } from '../../source/copies/discover.js';
import { type CopiesPattern, patternsOf } from '../../source/copies/pattern.js';
import { type Listing, listingOf } from '../../source/copies/series.js';
import type { Store } from '../../store/store.js';
import type { Setting } from '../config-text.js';
import { orderSetting } from './order.js';
import { findWorkingCopy } from './working-copy.js';

export interface Setup {
  settings: Setting[];
  /** Tells the user what was found. */
  found: string;
}

function sourceSetting(source: string): Setting {
  return {
    key: 'source',
    value: source,
    reason: 'The folder that holds the tree.',
  };
}

export function treeSetup(source: string): Setup {
  return {
    settings: [sourceSetting(source)],
    found: `Found a tree in ${quote(source)}.`,
  };
}

/** Copies in folders like `1/2/3/` are read as a tree without inheritance. */
export function nestedCopiesSetup(source: string): Setup {
  return {
    settings: [
      sourceSetting(source),
      {
        key: 'inheritance',
        value: 'none',
        reason:
          'Each version is a full copy. ' +
          '`semverist import` turns them into a tree.',
      },
      {
        key: 'defaultName',
        value: false,
        reason: 'A file named `default` is an ordinary one here.',
      },
    ],
    found: `Found full copies in ${quote(source)}.`,
  };
}

export function projectsSetup(folders: string[]): Setup {
  const reason =
    'The folders that each have versions, ' +
    'and may have a configuration, of their own.';
  const listed = listOf(folders.map(quote), 5);
  return {
    settings: [{ key: 'projects', value: folders, reason }],
    found: `Found ${plural(folders.length, 'project')}: ${listed}.`,
  };
}

function copiesSetting(entries: CopiesEntry[]): Setting {
  return {
    key: 'copies',
    value: entries.length === 1 ? (entries[0] as string) : entries,
    reason: 'Where the full copies lie.',
  };
}

/** Describes the copies as a run with some settings will find them. */
function describeCopies(
  store: Store,
  directory: string,
  settings: readonly Setting[],
): string {
  const config = resolveConfig(
    objectOf(settings.map(({ key, value }) => [key, value])),
  );
  const series = allSeries(store, patternsOf(config, directory), config);
  return describeSeries([...series.values()], config);
}

/**
 * When the first entry has several series, `seriesPatterns` has a pattern for
 * each of them, the largest series first.
 */
export function copiesSetup(
  store: Store,
  directory: string,
  entries: CopiesEntry[],
  seriesPatterns: readonly string[] = [],
): Setup {
  const config = resolveConfig({ copies: entries });
  const patterns = patternsOf(config, directory);
  const listings = new Map(
    patterns.map((pattern) => [pattern, listingOf(store, pattern, config)]),
  );
  requireMatches(store, listings, config);
  const [pattern, listing] = [...listings][0] as [CopiesPattern, Listing];
  const order = orderSetting(store, pattern, listing, config);

  // One order cannot serve several series.
  const [largest, ...smaller] = seriesPatterns;
  if (order && largest !== undefined) {
    const { settings, found } = copiesSetup(store, directory, [largest]);
    const leftOut = listOf(smaller.map(quote), 3);
    return {
      settings,
      found:
        `${found} Its versions need an \`order\` of their own, ` +
        `so this leaves out ${leftOut}.`,
    };
  }

  const allEntries = [...entries];
  let where = listOf(patterns.map(({ text }) => quote(text)));
  const [series] = listing.series.values();
  if (series && entries.length === 1 && !hasSeries(patterns)) {
    const path = findWorkingCopy(series, config, pathsUnder(store, directory));
    if (path !== undefined) {
      allEntries.push({ path, version: 'next' });
      where += `, with ${quote(path)} as \`next\``;
    }
  }

  const settings = [copiesSetting(allEntries)];
  if (order) settings.push(order);
  const description = describeCopies(store, directory, settings);
  return { settings, found: `Found full copies in ${where}: ${description}.` };
}
