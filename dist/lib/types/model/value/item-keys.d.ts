import { type Value } from './value.js';
/**
 * What identifies an item of a list: one key, or several together. Among
 * several, `metadata.name` is a key within a key.
 */
export type ItemKey = string | string[];
/**
 * A string that two items share when they agree on a key. It is undefined for
 * an item that lacks the key.
 */
export declare function identityBy(key: ItemKey, item: Value | undefined): string | undefined;
/**
 * What an item is known by when its other fields change: the first of `keys`
 * that it has. A `name` alone is tried after the well-known compound keys,
 * since a header and a query parameter may have the same name.
 */
export declare function itemIdentity(item: Value | undefined, keys: readonly ItemKey[]): string | undefined;
