import type { Settings } from '../../model/config/settings.js';
import { equal } from '../../model/value/equal.js';
import {
  copyObject,
  get,
  isObject,
  keysOf,
  type Path,
  remove,
  set,
  Tagged,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import { planArray } from './arrays.js';

export type MergeSettings = Pick<Settings, 'merge' | 'arrays' | 'arrayKeys'>;

/**
 * Hears what a merge does. Paths lead into the later layer, and are valid only
 * during the call.
 */
export interface Watcher {
  changed(): void;
  conflict(path: Path, under: Value, over: Value): void;
  deleted(path: Path, found: boolean): void;
  /** What merges without a fault, but may not be meant. */
  doubtful(path: Path, doubt: Doubt): void;
}

/** A `null` drops an object, or a list item's key matches several. */
export type Doubt = 'wipes' | 'ambiguous';

export interface Merging {
  settings: MergeSettings;
  /**
   * Objects that this fold made and nobody else has seen, which it may change
   * instead of copying.
   */
  owned: Set<ValueObject>;
  /**
   * Whether the layer may hold markers. Without any, its parts can be shared as
   * they are.
   */
  marked: boolean;
  path: (string | number)[];
  watcher?: Watcher;
}

export function isReplace(
  value: Value | undefined,
): value is { $replace: Value } {
  return (
    isObject(value) &&
    Object.hasOwn(value, '$replace') &&
    Object.keys(value).length === 1
  );
}

function replacing(
  under: Value | undefined,
  result: Value,
  { watcher }: Merging,
): Value {
  if (watcher && !equal(under, result)) watcher.changed();
  return result;
}

function mergeObjects(
  under: ValueObject,
  over: ValueObject,
  merging: Merging,
): ValueObject {
  const { owned, path, watcher, settings } = merging;
  const result = owned.has(under) ? under : copyObject(under);
  owned.add(result);
  for (const key of keysOf(over)) {
    const earlier = get(result, key);
    const later = over[key] as Value;
    path.push(key);
    if (later !== '$delete') {
      const merge = settings.merge === 'lastIn' ? replaceValue : mergeValue;
      set(result, key, merge(earlier, later, merging));
    } else {
      watcher?.deleted(path, earlier !== undefined);
      if (earlier !== undefined) watcher?.changed();
      remove(result, key);
    }
    path.pop();
  }
  return result;
}

function mergeArrays(under: Value[], over: Value[], merging: Merging): Value[] {
  const { path, watcher } = merging;
  const { slots, deletes, ambiguous } = planArray(
    under,
    over,
    merging.settings,
  );
  for (const at of ambiguous) watcher?.doubtful([...path, at], 'ambiguous');
  for (const slot of deletes) {
    watcher?.deleted(
      [...path, slot.over as number, '$delete'],
      slot.under !== undefined,
    );
  }
  const result = slots.map((slot) => {
    if (slot.over === undefined) return under[slot.under as number] as Value;
    if (slot.under === undefined) return over[slot.over] as Value;
    path.push(slot.over);
    const item = mergeValue(
      under[slot.under],
      over[slot.over] as Value,
      merging,
    );
    path.pop();
    return item;
  });
  return replacing(under, result, merging) as Value[];
}

/** A value that has nothing under it, with its markers taken out. */
function unmarked(over: Value, merging: Merging): Value {
  if (!merging.marked) return over;
  if (isReplace(over)) return over.$replace;
  const { watcher } = merging;
  // The caller compares the whole result, so the changes on the way to it are
  // none.
  const quiet = {
    ...merging,
    watcher: watcher && { ...watcher, changed: () => undefined },
  };
  if (isObject(over)) return mergeObjects({}, over, quiet);
  return Array.isArray(over) && merging.settings.arrays === 'keyed'
    ? mergeArrays([], over, quiet)
    : over;
}

export function replaceValue(
  under: Value | undefined,
  over: Value,
  merging: Merging,
): Value {
  return replacing(under, unmarked(over, merging), merging);
}

export function mergeValue(
  under: Value | undefined,
  over: Value,
  merging: Merging,
): Value {
  if (over === null && isObject(under)) {
    merging.watcher?.doubtful(merging.path, 'wipes');
  }
  const isOpaque = under instanceof Tagged || over instanceof Tagged;
  if (
    under === undefined ||
    under === null ||
    over === null ||
    isOpaque ||
    isReplace(over)
  ) {
    return replaceValue(under, over, merging);
  }
  if (isObject(under) && isObject(over)) {
    return mergeObjects(under, over, merging);
  }
  if (isObject(under) || isObject(over)) {
    merging.watcher?.conflict(merging.path, under, over);
  }
  const { arrays, merge } = merging.settings;
  const joins =
    Array.isArray(under) &&
    Array.isArray(over) &&
    arrays !== 'replace' &&
    merge !== 'lastIn';
  return joins
    ? mergeArrays(under, over, merging)
    : replaceValue(under, over, merging);
}
