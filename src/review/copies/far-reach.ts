// What a change can affect beyond the versions that it touches: the copies that
// refer to a file which lost something, those that use an edited schema from
// outside the copies, and those that a changed schema validates.

import { liesIn } from '../../model/paths.js';
import { tryDecode } from '../../model/value/decode.js';
import { formatOf } from '../../model/value/parse.js';
import { entriesOf, isObject, type Value } from '../../model/value/value.js';
import { listOf, quote } from '../../model/words.js';
import type { Blobs } from '../../source/copies/blobs.js';
import { readingOf } from '../../source/copies/content.js';
import { type CopyFile, versionNames } from '../../source/copies/series.js';
import type { Content } from '../../source/declaration.js';
import { baseName, parentOf, pathFrom } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import { hasReferences } from '../verdict/languages/index.js';
import { isEditedSchema, readNeighbours } from './neighbours.js';
import type { SeriesPair } from './pairing.js';

// How deep a reference's target usually lies, as in
// `#/components/schemas/Order`.
const TARGET_DEPTH = 3;

const MOST_NAMED_FILES = 3;

/** A `$ref` in JSON or YAML. The group is its address, without the fragment. */
const REFERENCE = /\$ref["']?\s*:\s*["']?([^#"'\s]+)/g;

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

/** A change, as the files on both of its sides. */
interface FileChange {
  base: Store;
  head: Store;
  blobs: Blobs;
  pairs: readonly SeriesPair[];
  /** The paths that changed. It may hold others too. */
  paths: readonly string[];
  /** The search adds here what a reader should know about it. */
  notes: string[];
}

function contentOfCopy(blobs: Blobs, store: Store, file: CopyFile): Content {
  return blobs.contentOf(store, file, readingOf(file.path));
}

/**
 * The schemas and descriptions among the copies that are gone, or have lost a
 * key.
 */
function shrunkCopies({ pairs, blobs }: FileChange): string[] {
  const shrunk: string[] = [];
  for (const { base, head, isUntouched } of pairs) {
    if (isUntouched || !base) continue;
    const headFiles = new Map(
      head.series.files.map((file) => [file.path, file]),
    );
    const headVersions = versionNames(head.series);

    for (const file of base.series.files) {
      const headFile = headFiles.get(file.path);
      if (!formatOf(file.path) || headFile?.id === file.id) continue;
      // The files of a version that is removed as a whole need not be read.
      if (!headVersions.has(file.match.version)) {
        shrunk.push(file.path);
        continue;
      }

      const before = contentOfCopy(blobs, base.series.store, file).value;
      const after =
        headFile && contentOfCopy(blobs, head.series.store, headFile).value;
      if (hasReferences(before) && losesKey(before, after, TARGET_DEPTH)) {
        shrunk.push(file.path);
      }
    }
  }
  return shrunk;
}

/** The addresses that a copy refers to. It is searched, not parsed. */
function referredAddresses({ bytes }: Content): string[] {
  if (!bytes?.includes('$ref')) return [];
  const text = tryDecode(bytes)?.text ?? '';
  return [...text.matchAll(REFERENCE)].map(([, address = '']) => address);
}

/** The addresses that each copy of the head refers to, by the copy's path. */
function referencesOfCopies({
  pairs,
  blobs,
  head,
  notes,
}: FileChange): Map<string, string[]> {
  const dataFiles = pairs
    .flatMap((pair) => pair.head.series.files)
    .filter(({ path }) => formatOf(path));
  blobs.preload(head, dataFiles);

  const unreadable = dataFiles
    .filter((file) => !blobs.has(file))
    .map(({ path }) => quote(path));
  if (unreadable.length > 0) {
    notes.push(
      'These cannot be read, so a reference in them may have lost its ' +
        `target: ${listOf(unreadable, MOST_NAMED_FILES)}.`,
    );
  }

  const references = new Map<string, string[]>();
  for (const file of dataFiles) {
    if (!blobs.has(file)) continue;
    const content = contentOfCopy(blobs, head, file);
    references.set(file.path, referredAddresses(content));
  }
  return references;
}

/**
 * The copies that refer to a file with the name of one of the targets. With
 * `sharedSchemas`, also those that refer to any file outside the copies, since
 * that file may lead on to one of the schemas.
 */
function referrersOf(
  change: FileChange,
  targets: readonly string[],
  sharedSchemas: readonly string[],
): string[] {
  const names = new Set([...targets, ...sharedSchemas].map(baseName));
  if (names.size === 0) return [];
  const references = referencesOfCopies(change);

  function mayReach(path: string, address: string): boolean {
    if (names.has(baseName(address))) return true;
    if (sharedSchemas.length === 0 || address.includes('://')) return false;
    return !references.has(pathFrom(parentOf(path), address));
  }
  const referrers = [...references].filter(([path, addresses]) =>
    addresses.some((address) => mayReach(path, address)),
  );
  return referrers.map(([path]) => path);
}

/** The changed paths that are no copies on either side. */
function changedNeighbours({ pairs, paths }: FileChange): string[] {
  const neighbours = new Set(paths);
  for (const { head, base, isUntouched } of pairs) {
    // An untouched series has no changed file that could be taken out.
    if (isUntouched) continue;
    for (const { path } of head.series.files) neighbours.delete(path);
    for (const { path } of base?.series.files ?? []) neighbours.delete(path);
  }
  return [...neighbours];
}

/** What to check although no copy shows a change to it. */
export interface FarReach {
  /** The paths of the copies to check. */
  copies: ReadonlySet<string>;
  /** The paths of the edited schemas that lie outside the copies. */
  sharedSchemas: ReadonlySet<string>;
}

export const NO_FAR_REACH: FarReach = {
  copies: new Set(),
  sharedSchemas: new Set(),
};

/**
 * `schemaFolders` hold the files of the setting `schemas`, and `schemasDiffer`
 * says whether the change edits that setting.
 */
export function farReach(
  change: FileChange,
  schemaFolders: readonly string[],
  schemasDiffer: boolean,
): FarReach {
  const changedPaths = changedNeighbours(change);
  const neighbours = readNeighbours(change, changedPaths);
  const edited = neighbours.filter(isEditedSchema).map(({ path }) => path);
  const sharedSchemas = new Set(edited);

  const touchesSchema = changedPaths.some(
    (path) =>
      formatOf(path) && schemaFolders.some((folder) => liesIn(path, folder)),
  );
  if (schemasDiffer || touchesSchema) {
    const files = change.pairs.flatMap(({ head }) => head.series.files);
    const paths = files.map(({ path }) => path);
    const dataPaths = paths.filter((path) => readingOf(path) !== 'text');
    return { copies: new Set(dataPaths), sharedSchemas };
  }

  const shrunk = neighbours
    .filter(({ before, after }) => losesKey(before, after, TARGET_DEPTH))
    .map(({ path }) => path);
  const targets = [...shrunk, ...shrunkCopies(change)];
  const copies = new Set(referrersOf(change, targets, edited));
  return { copies, sharedSchemas };
}
