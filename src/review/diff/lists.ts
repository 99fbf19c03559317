// Tells which item of a later list is which of an earlier one. No budget ever
// makes a removal look like less.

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

export type ItemPair = [before: number | undefined, after: number | undefined];

export interface PairedLists {
  pairs: ItemPair[];
  /** Whether items that both lists have are in another order. */
  isReordered: boolean;
}

/** Whether two items differ in nothing but the one key that identifies them. */
function isRenamed(
  one: Value | undefined,
  other: Value | undefined,
  keys: readonly ItemKey[],
): boolean {
  const key = keys.find(
    (each) => identityBy(each, one) ?? identityBy(each, other),
  );
  return (
    typeof key === 'string' &&
    isObject(one) &&
    isObject(other) &&
    equal({ ...one, [key]: null }, { ...other, [key]: null })
  );
}

/**
 * The items' fingerprints. One that only follows the version's name gets the
 * fingerprint that it has later.
 */
function fingerprints(
  before: Value[],
  after: Value[],
  own?: OwnName,
): [string[], string[]] {
  const earlier = before.map(fingerprint);
  const later = after.map(fingerprint);
  if (!own) return [earlier, later];
  const known = new Set(later);
  return [
    earlier.map((print) => (known.has(print) ? print : own.replace(print))),
    later,
  ];
}

/**
 * Equal items are paired first, then those with the same identity wherever they
 * lie, and last the nameless ones by their place.
 */
export function pairLists(
  before: Value[],
  after: Value[],
  keys: readonly ItemKey[],
  own?: OwnName,
): PairedLists {
  const [earlier, later] = fingerprints(before, after, own);
  const aligned = align(later, earlier);
  const origins = aligned.slice();
  const taken = new Set(origins);
  const isNew = (at: number): boolean => origins[at] === -1;
  const isGone = (at: number): boolean => !taken.has(at);
  function pair(at: number, origin: number | undefined): void {
    if (origin === undefined) return;
    origins[at] = origin;
    taken.add(origin);
  }
  function pairBy(
    earlierKey: (at: number) => string | undefined,
    laterKey: (at: number) => string | undefined,
  ): void {
    const waiting = groupBy(
      [...before.keys()].filter(isGone).reverse(),
      earlierKey,
    );
    waiting.delete(undefined);
    for (const at of [...after.keys()].filter(isNew)) {
      pair(at, waiting.get(laterKey(at))?.pop());
    }
  }

  pairBy(
    (at) => earlier[at],
    (at) => later[at],
  );
  pairBy(
    (at) => itemIdentity(before[at], keys),
    (at) => itemIdentity(after[at], keys),
  );
  const isReordered = origins
    .filter((origin) => origin >= 0)
    .some((origin, at, all) => origin < (all[at - 1] ?? -1));
  const between = (from: number, to: number): number[] =>
    Array.from({ length: to - from }, (_, step) => from + step);
  for (const { from, to, otherFrom, otherTo } of hunksOf(
    aligned,
    before.length,
  )) {
    const [come, gone] = [
      between(from, to).filter(isNew),
      between(otherFrom, otherTo).filter(isGone),
    ];
    const [first = -1] = come;
    if (
      come.length === 1 &&
      gone.length === 1 &&
      isRenamed(before[gone[0] ?? -1], after[first], keys)
    ) {
      pair(first, gone[0]);
      continue;
    }
    const nameless = gone
      .filter((at) => itemIdentity(before[at], keys) === undefined)
      .reverse();
    for (const at of come) {
      if (itemIdentity(after[at], keys) === undefined) pair(at, nameless.pop());
    }
  }

  const removed = [...before.keys()]
    .filter(isGone)
    .map((at): ItemPair => [at, undefined]);
  return {
    isReordered,
    pairs: [
      ...removed,
      ...Array.from(origins, (origin, at): ItemPair => [
        origin < 0 ? undefined : origin,
        at,
      ]),
    ],
  };
}
