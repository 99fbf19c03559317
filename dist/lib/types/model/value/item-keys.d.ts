import { type Value } from './value.js';
/**
 * What identifies an item of a list: one key, or several together. Among
 * several, `metadata.name` is a key within a key.
 */
export type ItemKey = string | string[];
/** Nothing for an item that lacks the key. */
export declare function identityBy(key: ItemKey, item: Value | undefined): string | undefined;
/**
 * What an item is known by when its other fields change. Well-known pairs of
 * keys go before a `name` alone.
 */
export declare function itemIdentity(item: Value | undefined, keys: readonly ItemKey[]): string | undefined;
