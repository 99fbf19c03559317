// Plans the merge of two lists. Merging and finding origins both follow the
// plan, so they cannot disagree about where an item came from.

import type { Settings } from '../../model/config/settings.js';
import { getOrCreate } from '../../model/maps.js';
import { spelledFingerprint } from '../../model/value/equal.js';
import { identityBy, type ItemKey } from '../../model/value/item-keys.js';
import { childOf, type Value } from '../../model/value/value.js';

/**
 * Where an item of the result comes from: an index in the earlier list, an
 * index in the later list, or both when two items are merged.
 */
export interface Slot {
  earlier?: number;
  later?: number;
}

export interface ArrayPlan {
  slots: Slot[];
  /** The later items marked `$delete`, each with the item that it removes. */
  deletes: Slot[];
  /** The indexes of the later items that match several earlier items. */
  ambiguous: number[];
}

export type ArraySettings = Pick<Settings, 'arrays' | 'arrayKeys'>;

/** An item's identity under each of `arrayKeys`, where it has that key. */
type Identities = (string | undefined)[];

function hasNoKeys(items: readonly Identities[]): boolean {
  return items.length > 0 && items.flat().every((id) => id === undefined);
}

function firstSharedKey(one: Identities, other: Identities): number {
  return one.findIndex(
    (identity, key) => identity !== undefined && other[key] !== undefined,
  );
}

/**
 * Returns a search for the indexes of the earlier items that match an item. Two
 * items match when they agree on the first key that both have.
 */
function matchFinder(
  earlier: readonly Identities[],
): (item: Identities) => number[] {
  const indexesByIdentity = new Map<string, number[]>();
  for (const [index, identities] of earlier.entries()) {
    for (const identity of identities) {
      if (identity === undefined) continue;
      getOrCreate(indexesByIdentity, identity, () => []).push(index);
    }
  }

  return (item) =>
    item.flatMap((identity, key) => {
      if (identity === undefined) return [];
      const candidates = indexesByIdentity.get(identity) ?? [];
      return candidates.filter(
        (index) => firstSharedKey(item, earlier[index] ?? []) === key,
      );
    });
}

function earlierSlots(items: readonly unknown[]): Slot[] {
  return items.map((_, index) => ({ earlier: index }));
}

function laterSlots(items: readonly unknown[]): Slot[] {
  return items.map((_, index) => ({ later: index }));
}

function planKeyed(
  earlier: Value[],
  later: Value[],
  keys: readonly ItemKey[],
): ArrayPlan {
  const identitiesOf = (item: Value): Identities =>
    keys.map((key) => identityBy(key, item));
  const earlierItems = earlier.map(identitiesOf);
  const laterItems = later.map(identitiesOf);

  // When either list has no keys at all, the later list replaces the earlier.
  const replaces = hasNoKeys(earlierItems) || hasNoKeys(laterItems);
  const keptItems = replaces ? [] : earlierItems;
  const findMatches = matchFinder(keptItems);
  const slots = earlierSlots(keptItems);

  const deletes = new Set<Slot>();
  const ambiguous: number[] = [];
  for (const [index, item] of laterItems.entries()) {
    const matches = findMatches(item).map((match) => slots[match] as Slot);
    if (matches.length > 1) ambiguous.push(index);

    let slot = matches.find((match) => match.later === undefined);
    if (!slot) {
      slot = {};
      slots.push(slot);
    }
    slot.later = index;
    if (childOf(later[index], '$delete') === true) deletes.add(slot);
  }

  return {
    slots: slots.filter((slot) => !deletes.has(slot)),
    deletes: [...deletes],
    ambiguous,
  };
}

function slotsByIndex(earlier: Value[], later: Value[]): Slot[] {
  const slots = earlierSlots(earlier);
  for (const index of later.keys()) {
    slots[index] = { ...slots[index], later: index };
  }
  return slots;
}

function slotsOfUnion(earlier: Value[], later: Value[]): Slot[] {
  const slots = earlierSlots(earlier);
  const seen = new Set(earlier.map(spelledFingerprint));
  for (const [index, item] of later.entries()) {
    const fingerprint = spelledFingerprint(item);
    if (seen.has(fingerprint)) continue;
    seen.add(fingerprint);
    slots.push({ later: index });
  }
  return slots;
}

function planOf(slots: Slot[]): ArrayPlan {
  return { slots, deletes: [], ambiguous: [] };
}

export function planArray(
  earlier: Value[],
  later: Value[],
  { arrays, arrayKeys }: ArraySettings,
): ArrayPlan {
  switch (arrays) {
    case 'replace':
      return planOf(laterSlots(later));
    case 'append':
      return planOf([...earlierSlots(earlier), ...laterSlots(later)]);
    case 'union':
      return planOf(slotsOfUnion(earlier, later));
    case 'index':
      return planOf(slotsByIndex(earlier, later));
    case 'keyed':
      return planKeyed(earlier, later, arrayKeys);
  }
}
