// What a change can affect beyond the versions that it touches: the copies that
// refer to a file which lost something, and those that a changed schema
// validates.

import { liesIn } from '../../model/paths.js';
import { tryDecode } from '../../model/value/decode.js';
import { formatOf } from '../../model/value/parse.js';
import { entriesOf, isObject, type Value } from '../../model/value/value.js';
import { listOf, quote } from '../../model/words.js';
import type { Blobs } from '../../source/copies/blobs.js';
import { readingOf } from '../../source/copies/content.js';
import { type CopyFile, versionNames } from '../../source/copies/series.js';
import { parentOf, splitsOf } from '../../store/paths.js';
import { MODES, type Store } from '../../store/store.js';
import { hasReferences } from '../verdict/languages/index.js';
import type { SeriesPair } from './pairing.js';

// How deep a reference's target usually lies, as in
// `#/components/schemas/Order`.
const TARGET_DEPTH = 3;
const FEW_FOLDERS = 4;
const NO_TARGETS =
  /(?:^|\/)(?:\.[^/]+\/|(?:package|composer|[jt]sconfig)[^/]*\.json$|[^/]*[-.]lock\.[a-z]+$)/;

function losesKey(
  before: Value | undefined,
  after: Value | undefined,
  depth: number,
): boolean {
  if (!isObject(before) || depth === 0) return false;
  if (!isObject(after)) return true;
  return entriesOf(before).some(
    ([key, part]) =>
      !Object.hasOwn(after, key) || losesKey(part, after[key], depth - 1),
  );
}

export interface FileChange {
  base: Store;
  head: Store;
  blobs: Blobs;
  pairs: readonly SeriesPair[];
  /** May hold paths that did not change. */
  paths: readonly string[];
  /** Takes what a reader should know of the search. */
  notes: string[];
}

function valuesBeside(
  store: Store,
  blobs: Blobs,
  paths: readonly string[],
): Map<string, Value | undefined> {
  // A commit would otherwise ask git for each folder in turn.
  const folders = new Set(paths.map(parentOf));
  if (folders.size > FEW_FOLDERS) {
    for (const top of new Set(
      [...folders].map((folder) => folder.split('/')[0] ?? ''),
    )) {
      if (top !== '') store.expect?.(top);
    }
  }
  const isFile = (path: string): boolean =>
    splitsOf(path).every(
      ({ above }) => above === '' || store.kind(above) === 'folder',
    ) && store.kind(path) === 'file';
  const files = paths
    .filter(isFile)
    .map((path) => ({ path, real: path, mode: MODES.file }));
  blobs.preload(store, files);
  const atHand = files.filter((file) => blobs.has(file));
  return new Map(
    atHand.map((file) => [
      file.path,
      blobs.contentOf(store, file, readingOf(file.path)).value,
    ]),
  );
}

/** The data files beside the copies that are gone, or have lost a key. */
function lostBeside(
  { base, head, blobs }: FileChange,
  beside: readonly string[],
): string[] {
  const paths = beside.filter(
    (path) => formatOf(path) && !NO_TARGETS.test(path),
  );
  const after = valuesBeside(head, blobs, paths);
  return [...valuesBeside(base, blobs, paths)]
    .filter(([path, value]) => losesKey(value, after.get(path), TARGET_DEPTH))
    .map(([path]) => path);
}

/**
 * The schemas and descriptions among the copies that are gone, or have lost a
 * key.
 */
function lostAmong({ pairs, blobs }: FileChange): string[] {
  const lost: string[] = [];
  for (const { base, head } of pairs.filter((pair) => !pair.isUntouched)) {
    const later = new Map(head.series.files.map((file) => [file.path, file]));
    const kept = versionNames(head.series);
    for (const file of base?.series.files ?? []) {
      const now = later.get(file.path);
      if (!base || !formatOf(file.path) || now?.id === file.id) continue;
      // A version that goes whole is not read.
      if (!kept.has(file.match.version)) {
        lost.push(file.path);
        continue;
      }
      const { value } = blobs.contentOf(
        base.series.store,
        file,
        readingOf(file.path),
      );
      const after =
        now &&
        blobs.contentOf(head.series.store, now, readingOf(now.path)).value;
      if (hasReferences(value) && losesKey(value, after, TARGET_DEPTH)) {
        lost.push(file.path);
      }
    }
  }
  return lost;
}

function referrersOf(
  { pairs, blobs, head, notes }: FileChange,
  targets: readonly string[],
): string[] {
  if (targets.length === 0) return [];
  const names = new Set(
    targets.map((path) => path.slice(path.lastIndexOf('/') + 1)),
  );
  const data = pairs
    .flatMap((pair) => pair.head.series.files)
    .filter(({ path }) => formatOf(path));
  blobs.preload(head, data);
  const refers = (file: CopyFile): boolean => {
    const { bytes } = blobs.contentOf(head, file, readingOf(file.path));
    const text = bytes?.includes('$ref') ? (tryDecode(bytes)?.text ?? '') : '';
    const addresses = Array.from(
      text.matchAll(/\$ref["']?\s*:\s*["']?([^#"'\s]+)/g),
      ([, address = '']) => address,
    );
    return addresses.some((address) =>
      names.has(address.slice(address.lastIndexOf('/') + 1)),
    );
  };
  const lacking = data
    .filter((file) => !blobs.has(file))
    .map(({ path }) => quote(path));
  if (lacking.length > 0) {
    notes.push(
      `These cannot be read, so a reference in them may have lost its target: ${listOf(lacking, 3)}.`,
    );
  }
  return data
    .filter((file) => blobs.has(file) && refers(file))
    .map(({ path }) => path);
}

/**
 * The paths of the copies to check although they did not change.
 * `schemaFolders` hold the files of `schemas`.
 */
export function farReach(
  change: FileChange,
  schemaFolders: readonly string[],
  schemasDiffer: boolean,
): Set<string> {
  // A series that has a changed file is never untouched.
  const touched = change.pairs.filter(({ isUntouched }) => !isUntouched);
  const sides = touched.flatMap(({ head, base }) =>
    base ? [head, base] : [head],
  );
  const changed = new Set(change.paths);
  for (const { series } of sides) {
    for (const { path } of series.files) changed.delete(path);
  }
  const beside = [...changed];
  const touchesSchema = beside.some(
    (path) =>
      formatOf(path) && schemaFolders.some((folder) => liesIn(path, folder)),
  );
  if (schemasDiffer || touchesSchema) {
    const all = change.pairs.flatMap(({ head }) => head.series.files);
    return new Set(
      all.map(({ path }) => path).filter((path) => readingOf(path) !== 'text'),
    );
  }
  return new Set(
    referrersOf(change, [...lostBeside(change, beside), ...lostAmong(change)]),
  );
}
