// Reads the changed data files that lie outside the copies, and tells which of
// them are schemas.

import { equal } from '../../model/value/equal.js';
import { formatOf } from '../../model/value/parse.js';
import { entriesOf, isObject, type Value } from '../../model/value/value.js';
import type { Blobs } from '../../source/copies/blobs.js';
import { readingOf } from '../../source/copies/content.js';
import { parentOf, splitsOf } from '../../store/paths.js';
import { MODES, type Store } from '../../store/store.js';
import { hasReferences } from '../verdict/languages/index.js';

/** Up to this many folders are listed one by one. */
const FEW_FOLDERS = 4;

/** No schema refers to hidden folders, tools' manifests or lock files. */
const NEVER_A_TARGET =
  /(?:^|\/)(?:\.[^/]+\/|(?:package|composer|[jt]sconfig)[^/]*\.json$|[^/]*[-.]lock\.[a-z]+$)/;

const SCHEMA_KEYWORDS = new Set(['$ref', 'properties', 'enum', 'schema']);
const SCHEMA_TYPES = new Set<Value>([
  'object',
  'array',
  'string',
  'number',
  'integer',
  'boolean',
]);

/** Deep enough for `components/schemas/Order/type`. */
const KEYWORD_DEPTH = 4;

function isPlainFile(store: Store, path: string): boolean {
  const liesInFolders = splitsOf(path).every(
    ({ above }) => above === '' || store.kind(above) === 'folder',
  );
  return liesInFolders && store.kind(path) === 'file';
}

/** The values of those paths that are files which can be read. */
function valuesAt(
  store: Store,
  blobs: Blobs,
  paths: readonly string[],
): Map<string, Value | undefined> {
  // A commit would otherwise ask git for each folder in turn.
  const folders = [...new Set(paths.map(parentOf))];
  if (folders.length > FEW_FOLDERS) {
    const tops = new Set(folders.map((folder) => folder.split('/')[0]));
    for (const top of tops) {
      if (top) store.expect?.(top);
    }
  }

  const files = paths
    .filter((path) => isPlainFile(store, path))
    .map((path) => ({ path, real: path, mode: MODES.file }));
  blobs.preload(store, files);

  const values = new Map<string, Value | undefined>();
  for (const file of files) {
    if (!blobs.has(file)) continue;
    const { value } = blobs.contentOf(store, file, readingOf(file.path));
    values.set(file.path, value);
  }
  return values;
}

/** A file that the base has, with its value on each side. */
interface Neighbour {
  path: string;
  before: Value | undefined;
  after: Value | undefined;
}

export function readNeighbours(
  { base, head, blobs }: { base: Store; head: Store; blobs: Blobs },
  changedPaths: readonly string[],
): Neighbour[] {
  const paths = changedPaths.filter(
    (path) => formatOf(path) && !NEVER_A_TARGET.test(path),
  );
  const inHead = valuesAt(head, blobs, paths);
  const inBase = valuesAt(base, blobs, paths);
  return [...inBase].map(([path, before]) => ({
    path,
    before,
    after: inHead.get(path),
  }));
}

/** A part of a description has no `$schema`, so its keywords must tell. */
function looksLikeSchema(value: Value | undefined, depth: number): boolean {
  if (!isObject(value) || depth === 0) return false;
  return entriesOf(value).some(
    ([key, part]) =>
      SCHEMA_KEYWORDS.has(key) ||
      (key === 'type' && SCHEMA_TYPES.has(part)) ||
      looksLikeSchema(part, depth - 1),
  );
}

export function isEditedSchema({ before, after }: Neighbour): boolean {
  if (after === undefined || equal(before, after)) return false;
  return hasReferences(before) || looksLikeSchema(before, KEYWORD_DEPTH);
}
