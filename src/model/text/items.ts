import { groupBy } from '../maps.js';
import { fingerprint } from '../value/equal.js';
import { itemIdentity } from '../value/item-keys.js';
import type { Value } from '../value/value.js';
import { align, hunksOf } from './align.js';

const IDENTITY_KEYS = ['id', 'name'];
const WEAKER_KEYS = ['$ref', 'key', 'url'];

/** Nothing for an item that has no field to be known by. */
export function identityOfItem(item: Value | undefined): string | undefined {
  return itemIdentity(item, IDENTITY_KEYS) ?? itemIdentity(item, WEAKER_KEYS);
}

/**
 * For each item of `later`, the position of the item of `earlier` that it is or
 * has become, or -1. Equal items come first, then those with the same identity,
 * then those that lie in the same place.
 */
export function pairItems(
  earlier: readonly Value[],
  later: readonly Value[],
): number[] {
  const aligned = align(later.map(fingerprint), earlier.map(fingerprint));
  const positions = [...aligned];
  const taken = new Set(positions);
  const take = (at: number, position: number | undefined): void => {
    if (position === undefined || positions[at] !== -1 || taken.has(position)) {
      return;
    }
    positions[at] = position;
    taken.add(position);
  };
  for (const keyOf of [fingerprint, identityOfItem]) {
    const free = groupBy(
      [...earlier.keys()].filter((at) => !taken.has(at)).reverse(),
      (at) => keyOf(earlier[at]),
    );
    free.delete(undefined);
    later.forEach(
      (item, at) =>
        positions[at] === -1 && take(at, free.get(keyOf(item))?.pop()),
    );
  }
  for (const { from, to, otherFrom, otherTo } of hunksOf(
    aligned,
    earlier.length,
  )) {
    for (
      let step = 0;
      to - from === otherTo - otherFrom && from + step < to;
      step++
    ) {
      const isNameless =
        identityOfItem(later[from + step]) === undefined &&
        identityOfItem(earlier[otherFrom + step]) === undefined;
      if (isNameless) take(from + step, otherFrom + step);
    }
  }
  return positions;
}
