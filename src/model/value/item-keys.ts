import { fingerprint } from './equal.js';
import { type Value, valueAt } from './value.js';

/**
 * What identifies an item of a list: one key, or several together. Among
 * several, `metadata.name` is a key within a key.
 */
export type ItemKey = string | string[];

/** Nothing for an item that lacks the key. */
export function identityBy(
  key: ItemKey,
  item: Value | undefined,
): string | undefined {
  if (Array.isArray(item)) return undefined;
  const parts =
    typeof key === 'string'
      ? [valueAt(item, [key])]
      : key.map(
          (each) => valueAt(item, [each]) ?? valueAt(item, each.split('.')),
        );
  return parts.includes(undefined)
    ? undefined
    : fingerprint([key, parts as Value[]]);
}

const COMPOUND_KEYS: ItemKey[] = [
  ['name', 'in'],
  ['kind', 'metadata.name'],
];

/**
 * What an item is known by when its other fields change. Well-known pairs of
 * keys go before a `name` alone.
 */
export function itemIdentity(
  item: Value | undefined,
  keys: readonly ItemKey[],
): string | undefined {
  for (const key of [
    ...keys.filter((each) => each !== 'name'),
    ...COMPOUND_KEYS,
    ...keys,
  ]) {
    const identity = identityBy(key, item);
    if (identity !== undefined) return identity;
  }
  return undefined;
}
