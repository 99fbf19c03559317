// The `order` that some copies need, where their spelling does not give it.

import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { compareText } from '../../model/order.js';
import { formatOf } from '../../model/value/parse.js';
import { isMovingName, readCopyName } from '../../model/version/copy-name.js';
import { copyOrder, OTHERS } from '../../model/version/copy-order.js';
import { printable } from '../../model/words.js';
import { strayVersions } from '../../review/copies/notes.js';
import { parseFile } from '../../source/content.js';
import type { CopiesPattern } from '../../source/copies/pattern.js';
import { type Listing, versionNames } from '../../source/copies/series.js';
import { readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import type { Setting } from '../config-text.js';

const LISTS_VERSIONS = /(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i;
// Fewer odd names than this are exceptions, and are only named.
const STRAY_SHARE = 0.05;

function listIn(store: Store, path: string): string[] {
  try {
    const bytes = readFile(store, path);
    const value = bytes && parseFile(bytes, formatOf(path) ?? 'json').value;
    return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
  } catch (error) {
    if (error instanceof ContentError) return [];
    throw error;
  }
}

/** The repository's own list of its versions, oldest first, if one has all the odd names. */
function listedOrder(
  store: Store,
  { paths }: Listing,
  names: ReadonlySet<string>,
  strays: readonly string[],
): { file: string; order: string[] } | undefined {
  for (const { path } of paths.filter((file) => LISTS_VERSIONS.test(file.path))) {
    const order = listIn(store, path).filter((name) => names.has(name) || strays.includes(name));
    if (!strays.every((name) => order.includes(name))) continue;
    const spelled = order.filter((name) => names.has(name) && !isMovingName(name));
    const isFalling = copyOrder([], readCopyName)(spelled[0] ?? '', spelled.at(-1) ?? '') > 0;
    return { file: path, order: isFalling ? order.reverse() : order };
  }
  return undefined;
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
    if (listed)
      return [
        'order',
        listed.order,
        `As in ${printable(listed.file)}. A version that is not listed takes its place by its number.`,
      ];
    return [
      'order',
      [OTHERS, ...strays.sort(compareText)],
      `Names whose spelling gives no order. \`${OTHERS}\` stands for all the others.`,
    ];
  }
  // Beside 2.7 and 2.8, a bare 0 is no release, but the name of the work in progress.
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
