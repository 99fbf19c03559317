import { fingerprint } from './equal.js';
import { type Value, valueAt } from './value.js';

/**
 * What identifies an item of a list: one key, or several together. Among
 * several, `metadata.name` is a key within a key.
 */
export type ItemKey = string | string[];

// These identify a parameter of OpenAPI, and an object of Kubernetes.
const COMPOUND_KEYS: ItemKey[] = [
  ['name', 'in'],
  ['kind', 'metadata.name'],
];

/** A field by its name, or else by reading the name as a dotted path. */
function fieldOf(item: Value | undefined, name: string): Value | undefined {
  return valueAt(item, [name]) ?? valueAt(item, name.split('.'));
}

/**
 * A string that two items share when they agree on a key. It is undefined for
 * an item that lacks the key.
 */
export function identityBy(
  key: ItemKey,
  item: Value | undefined,
): string | undefined {
  if (Array.isArray(item)) return undefined;
  const fields =
    typeof key === 'string'
      ? [valueAt(item, [key])]
      : key.map((name) => fieldOf(item, name));
  if (fields.includes(undefined)) return undefined;
  return fingerprint([key, fields as Value[]]);
}

/**
 * What an item is known by when its other fields change: the first of `keys`
 * that it has. A `name` alone is tried after the well-known compound keys,
 * since a header and a query parameter may have the same name.
 */
export function itemIdentity(
  item: Value | undefined,
  keys: readonly ItemKey[],
): string | undefined {
  const keysButName = keys.filter((key) => key !== 'name');
  for (const key of [...keysButName, ...COMPOUND_KEYS, ...keys]) {
    const identity = identityBy(key, item);
    if (identity !== undefined) return identity;
  }
  return undefined;
}
