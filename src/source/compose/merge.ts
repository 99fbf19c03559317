// Merges the value of a later layer into the value of the earlier layers.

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
import { planArray, type Slot } from './arrays.js';

export type MergeSettings = Pick<Settings, 'merge' | 'arrays' | 'arrayKeys'>;

/**
 * Is told what a merge does. Each path leads into the later layer. The merge
 * goes on changing that array, so a watcher must copy a path to keep it.
 */
export interface MergeWatcher {
  /** The later layer has changed the value. */
  changed(): void;
  /** An object meets a value that is no object. */
  conflict(path: Path, earlier: Value, later: Value): void;
  /** A `$delete` was applied. `found` says if there was anything to remove. */
  deleted(path: Path, found: boolean): void;
  /** The merge is valid here, but may not be what the author meant. */
  doubtful(path: Path, doubt: Doubt): void;
}

/**
 * `wipes`: a `null` replaces a whole object. `ambiguous`: a list item's key
 * matches several earlier items.
 */
export type Doubt = 'wipes' | 'ambiguous';

interface MergeContext {
  settings: MergeSettings;
  /**
   * Objects that this series of merges has made itself. Nothing else refers to
   * them yet, so they are changed in place instead of being copied.
   */
  owned: Set<ValueObject>;
  /**
   * Whether the later layer may hold `$delete` or `$replace`. If it does not,
   * the result can share its parts as they are.
   */
  marked: boolean;
  /** The place in the later layer that is being merged. */
  path: (string | number)[];
  watcher?: MergeWatcher;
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

function reportIfChanged(
  earlier: Value | undefined,
  result: Value,
  { watcher }: MergeContext,
): void {
  if (watcher && !equal(earlier, result)) watcher.changed();
}

function mergeObjects(
  earlier: ValueObject,
  later: ValueObject,
  context: MergeContext,
): ValueObject {
  const { owned, path, watcher, settings } = context;
  const mergeChild = settings.merge === 'lastIn' ? replaceValue : mergeValue;
  const result = owned.has(earlier) ? earlier : copyObject(earlier);
  owned.add(result);

  for (const key of keysOf(later)) {
    const earlierChild = get(result, key);
    const laterChild = later[key] as Value;
    path.push(key);
    if (laterChild === '$delete') {
      const found = earlierChild !== undefined;
      watcher?.deleted(path, found);
      if (found) watcher?.changed();
      remove(result, key);
    } else {
      set(result, key, mergeChild(earlierChild, laterChild, context));
    }
    path.pop();
  }
  return result;
}

function mergeArrays(
  earlier: Value[],
  later: Value[],
  context: MergeContext,
): Value[] {
  const { path, watcher, settings } = context;
  const { slots, deletes, ambiguous } = planArray(earlier, later, settings);
  for (const index of ambiguous) {
    watcher?.doubtful([...path, index], 'ambiguous');
  }
  for (const slot of deletes) {
    const found = slot.earlier !== undefined;
    watcher?.deleted([...path, slot.later as number, '$delete'], found);
  }

  function itemFor(slot: Slot): Value {
    if (slot.later === undefined) {
      return earlier[slot.earlier as number] as Value;
    }
    const laterItem = later[slot.later] as Value;
    if (slot.earlier === undefined) return laterItem;

    path.push(slot.later);
    const merged = mergeValue(earlier[slot.earlier], laterItem, context);
    path.pop();
    return merged;
  }

  const result = slots.map(itemFor);
  reportIfChanged(earlier, result, context);
  return result;
}

/** Applies the markers in a value that has nothing to be merged with. */
function withoutMarkers(value: Value, context: MergeContext): Value {
  if (!context.marked) return value;
  if (isReplace(value)) return value.$replace;

  // The caller compares the finished value with the earlier one, so the steps
  // of building that value must not be reported as changes.
  const { watcher, settings } = context;
  const quiet = {
    ...context,
    watcher: watcher && { ...watcher, changed: () => undefined },
  };
  if (isObject(value)) return mergeObjects({}, value, quiet);
  if (Array.isArray(value) && settings.arrays === 'keyed') {
    return mergeArrays([], value, quiet);
  }
  return value;
}

export function replaceValue(
  earlier: Value | undefined,
  later: Value,
  context: MergeContext,
): Value {
  const result = withoutMarkers(later, context);
  reportIfChanged(earlier, result, context);
  return result;
}

/** `null` and YAML's tagged values replace, and are replaced, as a whole. */
function isNeverMerged(value: Value): boolean {
  return value === null || value instanceof Tagged;
}

export function mergeValue(
  earlier: Value | undefined,
  later: Value,
  context: MergeContext,
): Value {
  const { path, watcher, settings } = context;
  if (later === null && isObject(earlier)) watcher?.doubtful(path, 'wipes');
  if (
    earlier === undefined ||
    isNeverMerged(earlier) ||
    isNeverMerged(later) ||
    isReplace(later)
  ) {
    return replaceValue(earlier, later, context);
  }

  if (isObject(earlier) && isObject(later)) {
    return mergeObjects(earlier, later, context);
  }
  const mergesLists =
    settings.arrays !== 'replace' && settings.merge !== 'lastIn';
  if (mergesLists && Array.isArray(earlier) && Array.isArray(later)) {
    return mergeArrays(earlier, later, context);
  }

  if (isObject(earlier) || isObject(later)) {
    watcher?.conflict(path, earlier, later);
  }
  return replaceValue(earlier, later, context);
}
