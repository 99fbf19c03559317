// A draft holds the changes of a tree's files that are not written yet, so that
// `tidy` and `new` can check their effect first.

import { groupBy } from '../model/maps.js';
import { commentTexts } from '../model/text/comments.js';
import { withLineEnds } from '../model/text/line-ends.js';
import { rewrite } from '../model/text/rewrite.js';
import { readDataText, type DataText } from '../model/text/data-text.js';
import { decode, encode } from '../model/value/decode.js';
import { formatOf } from '../model/value/parse.js';
import {
  copyObject,
  get,
  isObject,
  remove,
  set,
  type Value,
} from '../model/value/value.js';
import type { Layer } from '../source/compose/layer.js';
import { resolveInside } from '../store/links.js';
import { readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';

interface Removal {
  file: string;
  kind: 'remove';
  path: readonly string[];
}

interface Insertion {
  file: string;
  kind: 'insert';
  path: readonly string[];
  value: Value;
  /** A layer that has the value at the same path, and lends its spelling. */
  source?: Layer;
}

/** Makes or deletes a whole file, or removes or inserts one key in a file. */
export type Operation =
  | { file: string; kind: 'write'; bytes: Buffer }
  | { file: string; kind: 'delete' }
  | Removal
  | Insertion;

/** The new bytes of each file. A file that is deleted has none. */
export type Draft = ReadonlyMap<string, Buffer | undefined>;

export function readData(file: string, bytes: Buffer): DataText {
  return readDataText(decode(bytes).text, formatOf(file) ?? 'yaml');
}

export function commentsOfFile(file: string, bytes: Buffer): string[] {
  return commentTexts(readData(file, bytes));
}

/** A file's value after some operations, unless one of them does not fit. */
function valueAfter(
  value: Value,
  operations: readonly Operation[],
): Value | undefined {
  if (!isObject(value)) return undefined;

  // YAML's aliases share objects, so each object on a path is copied before it
  // is changed.
  const copies = new Set<Value>();
  const result = copyObject(value);
  for (const operation of operations) {
    if (operation.kind !== 'remove' && operation.kind !== 'insert') {
      return undefined;
    }

    let holder = result;
    for (const key of operation.path.slice(0, -1)) {
      const child = get(holder, key) ?? {};
      if (!isObject(child)) return undefined;
      const copy = copies.has(child) ? child : copyObject(child);
      copies.add(copy);
      set(holder, key, copy);
      holder = copy;
    }

    const lastKey = operation.path.at(-1) ?? '';
    if (operation.kind === 'insert') set(holder, lastKey, operation.value);
    else remove(holder, lastKey);
  }
  return result;
}

/** The texts from which the inserted values take their spelling. */
function sourcesOf(operations: readonly Operation[]): DataText[] {
  const layers = new Set<Layer>();
  for (const operation of operations) {
    if (operation.kind === 'insert' && operation.source) {
      layers.add(operation.source);
    }
  }
  return [...layers].flatMap(({ file, content }) =>
    content.bytes ? [readData(file, content.bytes)] : [],
  );
}

/**
 * A file's bytes after all its operations, unless they cannot be done. They are
 * made as one edit, so that the file is parsed and printed only once.
 */
function bytesAfter(
  file: string,
  bytes: Buffer | undefined,
  operations: readonly Operation[],
): Buffer | undefined {
  const [first] = operations;
  if (first?.kind === 'write') {
    const isNewFile = !bytes && operations.length === 1;
    return isNewFile ? first.bytes : undefined;
  }
  if (!bytes) return undefined;

  const before = readData(file, bytes);
  const wanted = valueAfter(before.value, operations);
  if (wanted === undefined) return undefined;

  const after = rewrite(before, wanted, sourcesOf(operations), {
    keepsComments: true,
  });
  if (!after) return undefined;
  const losesComments =
    commentTexts(after).length < commentTexts(before).length;
  if (losesComments) return undefined;

  const decoded = decode(bytes);
  return encode({ ...decoded, text: withLineEnds(after.text, decoded.text) });
}

/**
 * A draft with some more operations. Gives nothing when an operation cannot be
 * done, would lose a comment, or would edit through a link.
 */
export function withOperations(
  store: Store,
  draft: Draft,
  operations: readonly Operation[],
): Draft | undefined {
  const result = new Map(draft);
  const byFile = groupBy(operations, ({ file }) => file);
  for (const [file, fileOperations] of byFile) {
    if (resolveInside(store, file) !== file) return undefined;
    if (fileOperations.every(({ kind }) => kind === 'delete')) {
      result.set(file, undefined);
      continue;
    }

    const before = draft.has(file) ? draft.get(file) : readFile(store, file);
    const after = bytesAfter(file, before, fileOperations);
    if (!after) return undefined;
    result.set(file, after);
  }
  return result;
}
