// Works out which item of an earlier list each item of a later list was.

import { groupBy } from '../maps.js';
import { fingerprint } from '../value/equal.js';
import { itemIdentity } from '../value/item-keys.js';
import type { Value } from '../value/value.js';
import { align, type Hunk, hunksOf, UNMATCHED } from './align.js';

const IDENTITY_KEYS = ['id', 'name'];
const WEAKER_KEYS = ['$ref', 'key', 'url'];

interface Pairing {
  earlier: readonly Value[];
  later: readonly Value[];
  /** For each later item, the position of its earlier item so far. */
  positions: number[];
  /** The positions of the earlier items that are paired. */
  taken: Set<number>;
}

/** Undefined for an item that has no field to be known by. */
export function identityOfItem(item: Value | undefined): string | undefined {
  return itemIdentity(item, IDENTITY_KEYS) ?? itemIdentity(item, WEAKER_KEYS);
}

/** Pairs two items, unless either of them is paired already. */
function pair(
  pairing: Pairing,
  laterIndex: number,
  earlierIndex: number,
): void {
  const { positions, taken } = pairing;
  if (positions[laterIndex] !== UNMATCHED || taken.has(earlierIndex)) return;
  positions[laterIndex] = earlierIndex;
  taken.add(earlierIndex);
}

/** Pairs the remaining items that have the same key, in their order. */
function pairByKey(
  pairing: Pairing,
  keyOf: (item: Value | undefined) => string | undefined,
): void {
  const { earlier, later, positions, taken } = pairing;
  const free = [...earlier.keys()].filter((index) => !taken.has(index));
  // In reverse, `pop` gives the first free item with a key.
  const freeByKey = groupBy(free.reverse(), (index) => keyOf(earlier[index]));
  freeByKey.delete(undefined);

  for (const [laterIndex, item] of later.entries()) {
    if (positions[laterIndex] !== UNMATCHED) continue;
    const earlierIndex = freeByKey.get(keyOf(item))?.pop();
    if (earlierIndex !== undefined) pair(pairing, laterIndex, earlierIndex);
  }
}

/**
 * Where some items were replaced by as many others, pairs those without an
 * identity by their place.
 */
function pairByPlace(pairing: Pairing, hunk: Hunk): void {
  const length = hunk.to - hunk.from;
  if (length !== hunk.otherTo - hunk.otherFrom) return;

  for (let offset = 0; offset < length; offset++) {
    const laterIndex = hunk.from + offset;
    const earlierIndex = hunk.otherFrom + offset;
    const areNameless =
      identityOfItem(pairing.later[laterIndex]) === undefined &&
      identityOfItem(pairing.earlier[earlierIndex]) === undefined;
    if (areNameless) pair(pairing, laterIndex, earlierIndex);
  }
}

/**
 * For each item of `later`, the position that it had in `earlier`, or -1 for a
 * new item. Equal items are paired first, then items with the same identity,
 * and then items that lie in the same place.
 */
export function pairItems(
  earlier: readonly Value[],
  later: readonly Value[],
): number[] {
  const aligned = align(later.map(fingerprint), earlier.map(fingerprint));
  const positions = [...aligned];
  const pairing = { earlier, later, positions, taken: new Set(positions) };

  // `align` keeps the order, so it leaves out the equal items that have moved.
  pairByKey(pairing, fingerprint);
  pairByKey(pairing, identityOfItem);
  for (const hunk of hunksOf(aligned, earlier.length)) {
    pairByPlace(pairing, hunk);
  }
  return positions;
}
