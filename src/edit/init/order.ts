// The `order` that some copies need, where their spelling does not give it.

import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { formatOf } from '../../model/value/parse.js';
import { isMovingName, readCopyName } from '../../model/version/copy-name.js';
import { copyOrder, OTHERS } from '../../model/version/copy-order.js';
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

const LISTS_VERSIONS = /(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i;
// Fewer odd names than this are exceptions, and are only named.
const STRAY_SHARE = 0.05;
const SHARED_FILES = 0.8;
const NAME_OF_A_COPY =
  /^(?:stable|current|edge|nightly|canary|beta|alpha|lts|innovation|head|tip|trunk|develop|devel|development|experimental|mainline|upcoming|unreleased|rolling|vnext)$/i;

function listIn(store: Store, path: string): string[] {
  try {
    const bytes = readFile(store, path);
    const value = bytes && parseFile(bytes, formatOf(path) ?? 'json').value;
    return Array.isArray(value)
      ? value.filter((item) => typeof item === 'string')
      : [];
  } catch (error) {
    if (error instanceof ContentError) return [];
    throw error;
  }
}

/**
 * The repository's own list of its versions, oldest first, if one has all the
 * odd names.
 */
function listedOrder(
  store: Store,
  { paths }: Listing,
  names: ReadonlySet<string>,
  strays: readonly string[],
): { file: string; order: string[] } | undefined {
  for (const { path } of paths.filter((file) =>
    LISTS_VERSIONS.test(file.path),
  )) {
    const order = listIn(store, path).filter(
      (name) => names.has(name) || strays.includes(name),
    );
    if (!strays.every((name) => order.includes(name))) continue;
    const spelled = order.filter(
      (name) => names.has(name) && !isMovingName(name),
    );
    const isFalling =
      copyOrder([], readCopyName)(spelled[0] ?? '', spelled.at(-1) ?? '') > 0;
    return { file: path, order: isFalling ? order.reverse() : order };
  }
  return undefined;
}

/**
 * The folders beside the versions, such as `stable`, that have mostly the same
 * files as they.
 */
function namedCopies(
  pattern: CopiesPattern,
  { series, paths }: Listing,
  names: ReadonlySet<string>,
): string[] {
  if (!takesFolders(pattern)) return [];
  const usual = new Set(
    [...series.values()].flatMap(({ files }) =>
      files.map(({ match }) => innerPath(match)),
    ),
  );
  const matches = matcherOf(pattern, () => true);
  const others = paths
    .flatMap(({ path, link }) => (link ? [] : (matches(path) ?? [])))
    .filter(({ version }) => !names.has(version));
  const isCopy = (files: Match[]): boolean =>
    files.filter((match) => usual.has(innerPath(match))).length >=
    files.length * SHARED_FILES;
  const least = (usual.size / names.size) * SHARED_FILES;
  return [...groupBy(others, ({ version }) => version)]
    .filter(
      ([name, files]) =>
        NAME_OF_A_COPY.test(name) && files.length >= least && isCopy(files),
    )
    .map(([name]) => name)
    .sort(compareText);
}

export function orderSetting(
  store: Store,
  pattern: CopiesPattern,
  listing: Listing,
  config: Config,
): Setting | undefined {
  const all = [...listing.series.values()];
  const names = new Set(all.flatMap((series) => [...versionNames(series)]));
  const strays = strayVersions(
    pattern,
    listing.paths.map(({ path }) => path),
    config,
  );
  if (strays.length > 0 && strays.length >= names.size * STRAY_SHARE) {
    const listed = listedOrder(store, listing, names, strays);
    if (listed) {
      return [
        'order',
        listed.order,
        `As in ${printable(listed.file)}. A version that is not listed takes its place by its number.`,
      ];
    }
    return [
      'order',
      [OTHERS, ...strays.sort(compareText)],
      `Names whose spelling gives no order. \`${OTHERS}\` stands for all the others.`,
    ];
  }
  const named = all.length === 1 ? namedCopies(pattern, listing, names) : [];
  if (named.length > 0) {
    return [
      'order',
      [OTHERS, ...named],
      `Copies whose names are no numbers. \`${OTHERS}\` stands for all the others.`,
    ];
  }
  // Beside 2.7 and 2.8, a bare 0 is no release, but the name of the work in
  // progress.
  const others = [...names].filter((name) => name !== '0');
  const isPreview =
    all.length === 1 &&
    names.has('0') &&
    others.length > 0 &&
    others.every((name) => /^[1-9]\d*\./.test(name));
  return isPreview
    ? [
        'order',
        [OTHERS, '0'],
        `0 is taken for the preview, so it comes last. \`${OTHERS}\` stands for all the others.`,
      ]
    : undefined;
}
