// Works out the `order` setting for copies whose names do not give their order.

import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { formatOf } from '../../model/value/parse.js';
import { isMovingName, readCopyName } from '../../model/version/copy-name.js';
import {
  copyOrder,
  UNLISTED_VERSIONS,
} from '../../model/version/copy-order.js';
import { printable } from '../../model/words.js';
import { strayVersions } from '../../review/copies/notes.js';
import { parseFile } from '../../source/content.js';
import { type Match, matcherOf } from '../../source/copies/match.js';
import { innerPath } from '../../source/copies/names.js';
import {
  type CopiesPattern,
  takesFolders,
} from '../../source/copies/pattern.js';
import { type Listing, versionNames } from '../../source/copies/series.js';
import { readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import type { Setting } from '../config-text.js';

// Matches `versions.json` and `data/api-releases.yml`.
const VERSION_LIST_FILE =
  /(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i;
// The names that a copy without a number is known to have.
const COPY_NAMES = [
  'stable',
  'current',
  'edge',
  'nightly',
  'canary',
  'beta',
  'alpha',
  'lts',
  'innovation',
  'head',
  'tip',
  'trunk',
  'develop',
  'devel',
  'development',
  'experimental',
  'mainline',
  'upcoming',
  'unreleased',
  'rolling',
  'vnext',
];
// A stray is a name that starts like a version but cannot be read as one. Below
// this share of the versions, strays are exceptions that get no `order`.
const STRAY_SHARE = 0.05;
// A copy has at least this share of its files in common with the versions.
const SHARED_FILES = 0.8;

function orderOf(names: string[], reason: string): Setting {
  return { key: 'order', value: names, reason };
}

/** An order that puts some names after all the other versions. */
function orderEndingIn(names: readonly string[], reason: string): Setting {
  return orderOf(
    [UNLISTED_VERSIONS, ...names],
    `${reason} \`${UNLISTED_VERSIONS}\` stands for all the others.`,
  );
}

function listIn(store: Store, path: string): string[] {
  try {
    const bytes = readFile(store, path);
    if (!bytes) return [];
    const { value } = parseFile(bytes, formatOf(path) ?? 'json');
    if (!Array.isArray(value)) return [];
    return value.filter((item) => typeof item === 'string');
  } catch (error) {
    if (error instanceof ContentError) return [];
    throw error;
  }
}

/** The order in a file that lists the versions, if it has every stray. */
function listedOrder(
  store: Store,
  paths: readonly string[],
  names: ReadonlySet<string>,
  strays: readonly string[],
): Setting | undefined {
  const compare = copyOrder([], readCopyName);
  for (const path of paths) {
    if (!VERSION_LIST_FILE.test(path)) continue;
    const order = listIn(store, path).filter(
      (name) => names.has(name) || strays.includes(name),
    );
    if (!strays.every((name) => order.includes(name))) continue;

    const numbered = order.filter(
      (name) => names.has(name) && !isMovingName(name),
    );
    const isNewestFirst = compare(numbered[0] ?? '', numbered.at(-1) ?? '') > 0;
    return orderOf(
      isNewestFirst ? order.toReversed() : order,
      `As in ${printable(path)}. ` +
        'A version that is not listed takes its place by its number.',
    );
  }
  return undefined;
}

/**
 * The folders beside the versions, such as `stable`, that have mostly the same
 * files as the versions.
 */
function namedCopies(
  pattern: CopiesPattern,
  { series, paths }: Listing,
  names: ReadonlySet<string>,
): string[] {
  if (!takesFolders(pattern)) return [];

  const versionFiles = [...series.values()].flatMap(({ files }) => files);
  const usualPaths = new Set(versionFiles.map(({ match }) => innerPath(match)));
  const fewestFiles = (usualPaths.size / names.size) * SHARED_FILES;
  const isCopy = (files: Match[]): boolean => {
    const shared = files.filter((match) => usualPaths.has(innerPath(match)));
    return (
      files.length >= fewestFiles &&
      shared.length >= files.length * SHARED_FILES
    );
  };

  const matchAnyName = matcherOf(pattern, () => true);
  const otherFiles = paths
    .filter(({ link }) => !link)
    .flatMap(({ path }) => matchAnyName(path) ?? [])
    .filter(({ version }) => !names.has(version));
  return [...groupBy(otherFiles, ({ version }) => version)]
    .filter(
      ([name, files]) =>
        COPY_NAMES.includes(name.toLowerCase()) && isCopy(files),
    )
    .map(([name]) => name)
    .sort(compareText);
}

/** Beside 2.7 and 2.8, a bare 0 is not a release, but the work in progress. */
function isZeroPreview(names: ReadonlySet<string>): boolean {
  const others = [...names].filter((name) => name !== '0');
  return (
    names.has('0') &&
    others.length > 0 &&
    others.every((name) => /^[1-9]\d*\./.test(name))
  );
}

export function orderSetting(
  store: Store,
  pattern: CopiesPattern,
  listing: Listing,
  config: Config,
): Setting | undefined {
  const allSeries = [...listing.series.values()];
  const names = new Set(
    allSeries.flatMap((series) => [...versionNames(series)]),
  );
  const paths = listing.paths.map(({ path }) => path);

  const strays = strayVersions(pattern, paths, config);
  if (strays.length > 0 && strays.length >= names.size * STRAY_SHARE) {
    const listed = listedOrder(store, paths, names, strays);
    if (listed) return listed;
    const sorted = strays.toSorted(compareText);
    return orderEndingIn(sorted, 'Names whose spelling gives no order.');
  }
  if (allSeries.length !== 1) return undefined;

  const named = namedCopies(pattern, listing, names);
  if (named.length > 0) {
    return orderEndingIn(named, 'Copies whose names are not numbers.');
  }
  if (isZeroPreview(names)) {
    return orderEndingIn(
      ['0'],
      '0 is taken for the preview, so it comes last.',
    );
  }
  return undefined;
}
