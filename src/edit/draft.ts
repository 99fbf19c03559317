// Changes of a tree's files that are not written yet.

import { groupBy } from '../model/maps.js';
import { commentTexts } from '../model/text/comments.js';
import { withLineEnds } from '../model/text/line-ends.js';
import { rewrite } from '../model/text/rewrite.js';
import { readWritten, type Written } from '../model/text/syntax.js';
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

export type Operation =
  | { file: string; kind: 'write'; bytes: Buffer }
  | { file: string; kind: 'delete' }
  | { file: string; kind: 'remove'; path: readonly string[] }
  /**
   * `source` is a file that has the value at the same path, and so its
   * spelling.
   */
  | {
      file: string;
      kind: 'insert';
      path: readonly string[];
      value: Value;
      source?: Layer;
    };

/** For each file its new bytes, or nothing once it is deleted. */
export type Draft = ReadonlyMap<string, Buffer | undefined>;

export function readData(file: string, bytes: Buffer): Written {
  return readWritten(decode(bytes).text, formatOf(file) ?? 'yaml');
}

export function commentsOfFile(file: string, bytes: Buffer): string[] {
  return commentTexts(readData(file, bytes));
}

function applied(
  value: Value,
  operations: readonly Operation[],
): Value | undefined {
  if (!isObject(value)) return undefined;
  // Aliases share objects, so each one on the way is copied, once.
  const copies = new Set<Value | undefined>();
  const result = copyObject(value);
  for (const operation of operations) {
    if (operation.kind !== 'remove' && operation.kind !== 'insert') {
      return undefined;
    }
    let holder = result;
    for (const key of operation.path.slice(0, -1)) {
      const inner = get(holder, key) ?? {};
      if (!isObject(inner)) return undefined;
      const own = copies.has(inner) ? inner : copyObject(inner);
      copies.add(own);
      set(holder, key, own);
      holder = own;
    }
    const key = operation.path.at(-1) ?? '';
    if (operation.kind === 'insert') set(holder, key, operation.value);
    else remove(holder, key);
  }
  return result;
}

/**
 * All of a file's operations are one edit, so that the file is read and written
 * once.
 */
function edited(
  file: string,
  bytes: Buffer | undefined,
  operations: readonly Operation[],
): Buffer | undefined {
  const [first, ...others] = operations;
  if (first?.kind === 'write') {
    return bytes || others.length > 0 ? undefined : first.bytes;
  }
  if (!bytes) return undefined;
  const before = readData(file, bytes);
  const wanted = applied(before.value, operations);
  const layers = operations.flatMap((operation) =>
    operation.kind === 'insert' && operation.source ? [operation.source] : [],
  );
  const sources = [...new Set(layers)].flatMap((layer) =>
    layer.content.bytes ? [readData(layer.file, layer.content.bytes)] : [],
  );
  const after =
    wanted === undefined
      ? undefined
      : rewrite(before, wanted, sources, { keepsComments: true });
  if (!after || commentTexts(after).length < commentTexts(before).length) {
    return undefined;
  }
  const decoded = decode(bytes);
  return encode({ ...decoded, text: withLineEnds(after.text, decoded.text) });
}

/**
 * A draft with some more operations. Nothing when one cannot be done, would
 * lose a comment, or would edit through a link.
 */
export function drafted(
  store: Store,
  draft: Draft,
  operations: readonly Operation[],
): Draft | undefined {
  const result = new Map(draft);
  for (const [file, own] of groupBy(
    operations,
    (operation) => operation.file,
  )) {
    if (resolveInside(store, file) !== file) return undefined;
    if (own.every(({ kind }) => kind === 'delete')) {
      result.set(file, undefined);
      continue;
    }
    const next = edited(
      file,
      draft.has(file) ? draft.get(file) : readFile(store, file),
      own,
    );
    if (!next) return undefined;
    result.set(file, next);
  }
  return result;
}
