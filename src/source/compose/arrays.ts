import type { Settings } from '../../model/config/settings.js';
import { entryOf } from '../../model/maps.js';
import { spelledFingerprint } from '../../model/value/equal.js';
import { identityBy, type ItemKey } from '../../model/value/item-keys.js';
import { childOf, type Value } from '../../model/value/value.js';

/**
 * Where an item of the result comes from: a position in the earlier list, the
 * later one, or both.
 */
export interface Slot {
  under?: number;
  over?: number;
}

export interface ArrayPlan {
  slots: Slot[];
  /**
   * The later items marked `$delete`, each with the earlier one that it
   * removes.
   */
  deletes: Slot[];
  /** The later items whose key matches several earlier ones. */
  ambiguous: number[];
}

export type ArraySettings = Pick<Settings, 'arrays' | 'arrayKeys'>;

function planKeyed(
  under: Value[],
  over: Value[],
  keys: readonly ItemKey[],
): ArrayPlan {
  // For each item and each key, what that key makes of it.
  const identitiesOf = (item: Value): (string | undefined)[] =>
    keys.map((key) => identityBy(key, item));
  const [earlier, later] = [under.map(identitiesOf), over.map(identitiesOf)];
  const isKeyless = (items: (string | undefined)[][]): boolean =>
    items.length > 0 && items.flat().every((each) => each === undefined);
  const slots: Slot[] =
    isKeyless(earlier) || isKeyless(later)
      ? []
      : under.map((_, at) => ({ under: at }));
  const index = new Map<string | undefined, Slot[]>();
  for (const [at, slot] of slots.entries()) {
    for (const identity of earlier[at] ?? []) {
      if (identity !== undefined) entryOf(index, identity, () => []).push(slot);
    }
  }

  const deletes = new Set<Slot>();
  const ambiguous: number[] = [];
  for (const [at, own] of later.entries()) {
    const firstShared = (slot: Slot): number =>
      own.findIndex(
        (each, key) =>
          each !== undefined && earlier[slot.under ?? -1]?.[key] !== undefined,
      );
    const matches = own.flatMap(
      (identity, key) =>
        index.get(identity)?.filter((slot) => firstShared(slot) === key) ?? [],
    );
    const match = matches.find((slot) => slot.over === undefined);
    if (matches.length > 1) ambiguous.push(at);
    const slot = match ?? {};
    slot.over = at;
    if (!match) slots.push(slot);
    if (childOf(over[at], '$delete') === true) deletes.add(slot);
  }
  return {
    slots: slots.filter((slot) => !deletes.has(slot)),
    deletes: [...deletes],
    ambiguous,
  };
}

/**
 * Merging and finding origins both follow this plan, so they cannot disagree.
 */
export function planArray(
  under: Value[],
  over: Value[],
  { arrays, arrayKeys }: ArraySettings,
): ArrayPlan {
  if (arrays === 'keyed') return planKeyed(under, over, arrayKeys);
  const slots: Slot[] =
    arrays === 'replace' ? [] : under.map((_, at) => ({ under: at }));
  const present = new Set(
    arrays === 'union' ? under.map(spelledFingerprint) : [],
  );
  for (const [at, item] of over.entries()) {
    if (arrays === 'index') {
      slots[at] = { ...slots[at], over: at };
      continue;
    }
    if (arrays === 'union') {
      const print = spelledFingerprint(item);
      if (present.has(print)) continue;
      present.add(print);
    }
    slots.push({ over: at });
  }
  return { slots, deletes: [], ambiguous: [] };
}
