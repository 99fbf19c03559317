// Tells which item of a later list is which item of an earlier list. Aligning
// long lists has a budget, but a removed item is never overlooked because of
// it.

import { groupBy } from '../../model/maps.js';
import { align, hunksOf } from '../../model/text/align.js';
import { equal, fingerprint } from '../../model/value/equal.js';
import {
  identityBy,
  itemIdentity,
  type ItemKey,
} from '../../model/value/item-keys.js';
import { isObject, type Value } from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';

/** An item's index in each list. An added or removed item has only one. */
type ItemPair = [before: number | undefined, after: number | undefined];

interface PairedLists {
  pairs: ItemPair[];
  /** Whether items that both lists have are in another order. */
  isReordered: boolean;
}

/** What `align` gives for an item that the other list does not have. */
const UNPAIRED = -1;

/** The pairs that have been found so far. */
interface Pairing {
  before: Value[];
  after: Value[];
  keys: readonly ItemKey[];
  /** For each item of `after`, its index in `before`, or `UNPAIRED`. */
  origins: number[];
  /** The indexes in `before` that are paired. */
  taken: Set<number>;
}

function pair(pairing: Pairing, index: number, origin?: number): void {
  if (origin === undefined) return;
  pairing.origins[index] = origin;
  pairing.taken.add(origin);
}

function indexesBetween(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, offset) => from + offset);
}

/** The indexes in `before` that are not paired yet. */
function unpairedBefore(
  { before, taken }: Pairing,
  from = 0,
  to = before.length,
): number[] {
  return indexesBetween(from, to).filter((index) => !taken.has(index));
}

/** The indexes in `after` that are not paired yet. */
function unpairedAfter(
  { after, origins }: Pairing,
  from = 0,
  to = after.length,
): number[] {
  return indexesBetween(from, to).filter(
    (index) => origins[index] === UNPAIRED,
  );
}

/** Pairs the items that have the same key, wherever they lie. */
function pairByKey(
  pairing: Pairing,
  keyBefore: (index: number) => string | undefined,
  keyAfter: (index: number) => string | undefined,
): void {
  // Reversed, so that `pop` gives the first item that has a key.
  const waiting = groupBy(unpairedBefore(pairing).reverse(), keyBefore);
  waiting.delete(undefined);
  for (const index of unpairedAfter(pairing)) {
    pair(pairing, index, waiting.get(keyAfter(index))?.pop());
  }
}

/** Whether two items differ in nothing but the one key that identifies them. */
function isRenamed(
  one: Value | undefined,
  other: Value | undefined,
  keys: readonly ItemKey[],
): boolean {
  const identifying = keys.find(
    (key) => identityBy(key, one) ?? identityBy(key, other),
  );
  if (typeof identifying !== 'string') return false;
  if (!isObject(one) || !isObject(other)) return false;

  const blank = { [identifying]: null };
  return equal({ ...one, ...blank }, { ...other, ...blank });
}

/**
 * Pairs the items that stand in the same place: a single item that was renamed,
 * or else the items without an identity, in their order.
 */
function pairByPlace(pairing: Pairing, gone: number[], come: number[]): void {
  const { before, after, keys } = pairing;
  if (gone.length === 1 && come.length === 1) {
    const origin = gone[0] as number;
    const index = come[0] as number;
    if (isRenamed(before[origin], after[index], keys)) {
      pair(pairing, index, origin);
      return;
    }
  }

  const isNameless = (item: Value | undefined): boolean =>
    itemIdentity(item, keys) === undefined;
  const waiting = gone.filter((origin) => isNameless(before[origin])).reverse();
  for (const index of come) {
    if (isNameless(after[index])) pair(pairing, index, waiting.pop());
  }
}

/**
 * The items' fingerprints. An earlier item that differs from a later item only
 * in the version's name gets the later item's fingerprint.
 */
function fingerprints(
  before: Value[],
  after: Value[],
  own?: OwnName,
): { earlier: string[]; later: string[] } {
  const earlier = before.map(fingerprint);
  const later = after.map(fingerprint);
  if (!own) return { earlier, later };

  const known = new Set(later);
  const followed = earlier.map((print) =>
    known.has(print) ? print : own.replace(print),
  );
  return { earlier: followed, later };
}

function isOutOfOrder(origins: readonly number[]): boolean {
  let previous = -1;
  for (const origin of origins) {
    if (origin === UNPAIRED) continue;
    if (origin < previous) return true;
    previous = origin;
  }
  return false;
}

/**
 * Equal items are paired first, then items with the same identity wherever they
 * lie, and last the items that stand in the same place.
 */
export function pairLists(
  before: Value[],
  after: Value[],
  keys: readonly ItemKey[],
  own?: OwnName,
): PairedLists {
  const { earlier, later } = fingerprints(before, after, own);
  const aligned = align(later, earlier);
  const origins = Array.from(aligned);
  const pairing = { before, after, keys, origins, taken: new Set(origins) };

  pairByKey(
    pairing,
    (index) => earlier[index],
    (index) => later[index],
  );
  pairByKey(
    pairing,
    (index) => itemIdentity(before[index], keys),
    (index) => itemIdentity(after[index], keys),
  );
  const isReordered = isOutOfOrder(origins);

  for (const hunk of hunksOf(aligned, before.length)) {
    const gone = unpairedBefore(pairing, hunk.otherFrom, hunk.otherTo);
    const come = unpairedAfter(pairing, hunk.from, hunk.to);
    pairByPlace(pairing, gone, come);
  }

  const pairs: ItemPair[] = [];
  for (const origin of unpairedBefore(pairing)) pairs.push([origin, undefined]);
  for (const [index, origin] of origins.entries()) {
    pairs.push([origin === UNPAIRED ? undefined : origin, index]);
  }
  return { isReordered, pairs };
}
