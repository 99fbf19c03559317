import { entryOf } from '../../model/maps.js';
import type { Settings } from '../../model/config/settings.js';
import { fingerprint } from '../../model/value/equal.js';
import { get, isObject, type Value, type ValueObject } from '../../model/value/value.js';

/** Where an item of the result comes from: a position in the earlier list, the later one, or both. */
export interface Slot {
  under?: number;
  over?: number;
}

export interface ArrayPlan {
  slots: Slot[];
  /** The later items marked `$delete`, each with the earlier one that it removes. */
  deletes: Slot[];
}

export type ArraySettings = Pick<Settings, 'arrays' | 'arrayKeys'>;

function planKeyed(under: Value[], over: Value[], keys: readonly string[]): ArrayPlan {
  const keysOn = (item: Value): string[] =>
    isObject(item) ? keys.filter((key) => Object.hasOwn(item, key)) : [];
  const idOf = (item: Value, key: string): string => fingerprint([key, (item as ValueObject)[key] as Value]);
  const keyless = (items: Value[]): boolean =>
    items.length > 0 && items.every((item) => keysOn(item).length === 0);
  const earlier = keyless(under) || keyless(over) ? [] : under;
  const slots: Slot[] = earlier.map((_, at) => ({ under: at }));
  const index = new Map<string, Slot[]>();
  earlier.forEach((item, at) => {
    for (const key of keysOn(item)) entryOf(index, idOf(item, key), () => []).push(slots[at] as Slot);
  });
  const deletes = new Set<Slot>();
  over.forEach((item, at) => {
    const own = keysOn(item);
    const firstShared = (slot: Slot): string | undefined =>
      keysOn(earlier[slot.under as number] as Value).find((key) => own.includes(key));
    let slot: Slot | undefined;
    for (const key of own) {
      slot ??= index
        .get(idOf(item, key))
        ?.find((each) => each.over === undefined && firstShared(each) === key);
    }
    if (slot) slot.over = at;
    else slots.push((slot = { over: at }));
    if (isObject(item) && get(item, '$delete') === true) deletes.add(slot);
  });
  return { slots: slots.filter((slot) => !deletes.has(slot)), deletes: [...deletes] };
}

/** Merging and finding origins both follow this plan, so they cannot disagree. */
export function planArray(under: Value[], over: Value[], { arrays, arrayKeys }: ArraySettings): ArrayPlan {
  if (arrays === 'keyed') return planKeyed(under, over, arrayKeys);
  const slots: Slot[] = arrays === 'replace' ? [] : under.map((_, at) => ({ under: at }));
  const present = new Set(arrays === 'union' ? under.map(fingerprint) : []);
  over.forEach((item, at) => {
    if (arrays === 'index') slots[at] = { ...slots[at], over: at };
    else if (arrays !== 'union' || present.size < present.add(fingerprint(item)).size)
      slots.push({ over: at });
  });
  return { slots, deletes: [] };
}
