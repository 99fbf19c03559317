import { resolveInside } from '../store/links.js';
import { readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import { decode, encode } from '../model/value/decode.js';
import { formatOf } from '../model/value/parse.js';
import type { Value } from '../model/value/value.js';
import { jsonEditing } from './text/edit-json.js';
import { yamlEditing } from './text/edit-yaml.js';
import type { Editing } from './text/editing.js';

export type Operation =
  | { file: string; kind: 'write'; bytes: Buffer }
  | { file: string; kind: 'delete' }
  | { file: string; kind: 'remove'; path: readonly string[] }
  | { file: string; kind: 'insert'; path: readonly string[]; value: Value };

/** Changes that are not written yet: for each file its new bytes, or nothing once it is deleted. */
export type Draft = ReadonlyMap<string, Buffer | undefined>;

const editingOf = (file: string): Editing => (formatOf(file) === 'json' ? jsonEditing : yamlEditing);

export function commentsIn(file: string, bytes: Buffer): string[] {
  return editingOf(file).comments(decode(bytes).text);
}

function edited(bytes: Buffer, operation: Extract<Operation, { path: unknown }>): Buffer | undefined {
  const decoded = decode(bytes);
  const { remove, insert, comments } = editingOf(operation.file);
  const text =
    operation.kind === 'remove'
      ? remove(decoded.text, operation.path)
      : insert(decoded.text, operation.path, operation.value);
  return text !== undefined && comments(text).length >= comments(decoded.text).length
    ? encode({ ...decoded, text })
    : undefined;
}

/** What some operations add to a draft. Nothing when one cannot be done, would lose a comment, or would edit through a link. */
export function drafted(store: Store, draft: Draft, operations: readonly Operation[]): Draft | undefined {
  const changes = new Map<string, Buffer | undefined>();
  for (const operation of operations) {
    const { file } = operation;
    if (resolveInside(store, file) !== file) return undefined;
    const bytes = changes.has(file)
      ? changes.get(file)
      : draft.has(file)
        ? draft.get(file)
        : readFile(store, file);
    if (operation.kind === 'delete') {
      changes.set(file, undefined);
      continue;
    }
    const next =
      operation.kind === 'write' ? (bytes ? undefined : operation.bytes) : bytes && edited(bytes, operation);
    if (!next) return undefined;
    changes.set(file, next);
  }
  return changes;
}
