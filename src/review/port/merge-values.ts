// Makes the edit between two values in a third, path by path.

import { getOrCreate, groupBy } from '../../model/maps.js';
import { identityOfItem, pairItems } from '../../model/text/items.js';
import { equal, fingerprint } from '../../model/value/equal.js';
import {
  entriesOf,
  get,
  isObject,
  keysOf,
  objectOf,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import { mergeText } from './merge-text.js';
import { CONFLICT, fitting, HAS, type Merge } from './merge.js';

/** Ends a merge, from any depth, when the edit has no place in the target. */
class NoFit extends Error {}

/** The keys that only the first object has, grouped by their values. */
function keysOnlyIn(
  one: ValueObject,
  other: ValueObject,
): Map<string, string[]> {
  const keys = keysOf(one).filter((key) => !Object.hasOwn(other, key));
  return groupBy(keys, (key) => fingerprint(one[key]));
}

/**
 * The keys that an edit renames, from the old name to the new. A key counts as
 * renamed when it is the only removed key with its value, and exactly one added
 * key has that value.
 */
function renamedKeys(
  base: ValueObject,
  head: ValueObject,
): Map<string, string> {
  const added = keysOnlyIn(head, base);
  const renamed = new Map<string, string>();
  for (const [value, oldKeys] of keysOnlyIn(base, head)) {
    const newKeys = added.get(value) ?? [];
    if (oldKeys.length === 1 && newKeys.length === 1) {
      renamed.set(oldKeys[0] as string, newKeys[0] as string);
    }
  }
  return renamed;
}

/**
 * A renamed key keeps the value that it has in the target. A target that has
 * the key under neither name is a conflict.
 */
function mergeObjects(
  base: ValueObject,
  head: ValueObject,
  target: ValueObject,
): ValueObject {
  const renamed = renamedKeys(base, head);
  for (const [oldKey, newKey] of renamed) {
    if (Object.hasOwn(target, newKey)) renamed.delete(oldKey);
    else if (!Object.hasOwn(target, oldKey)) throw new NoFit();
  }

  const withNewNames = (object: ValueObject): ValueObject =>
    objectOf(
      entriesOf(object).map(([key, value]) => [renamed.get(key) ?? key, value]),
    );
  return mergeKeys(withNewNames(base), head, withNewNames(target));
}

/**
 * Puts each key that the edit adds after the nearest key before it that the
 * target has too.
 */
function mergeKeys(
  base: ValueObject,
  head: ValueObject,
  target: ValueObject,
): ValueObject {
  const keys = [...keysOf(target)];
  let next = 0;
  for (const key of keysOf(head)) {
    if (Object.hasOwn(target, key)) {
      next = keys.indexOf(key) + 1;
    } else if (!equal(get(base, key), head[key])) {
      keys.splice(next, 0, key);
      next++;
    }
  }

  const entries: [string, Value][] = [];
  for (const key of keys) {
    const value = mergePart(get(base, key), get(head, key), get(target, key));
    if (value !== undefined) entries.push([key, value]);
  }
  return objectOf(entries);
}

/** The origin of an item that the base does not have. */
const NOT_IN_BASE = -1;

/** Items that are added at the start of a list follow this position. */
const START = -1;

/** A list that descends from the base's list. */
interface PairedList {
  items: Value[];
  /** For each item, its position in the base, or `NOT_IN_BASE`. */
  origins: number[];
  /** For a position in the base, the position in this list. */
  positions: Map<number, number>;
}

interface Additions {
  /**
   * The items to add, by the position of the target's item that they follow.
   */
  after: Map<number, Value[]>;
  /** The positions of the target's items that equal an added item already. */
  present: Set<number>;
}

function pairedWith(base: Value[], items: Value[]): PairedList {
  const origins = pairItems(base, items);
  const positions = new Map(origins.map((origin, index) => [origin, index]));
  return { items, origins, positions };
}

function isReordered({ origins }: PairedList): boolean {
  let previous = -1;
  for (const origin of origins) {
    if (origin === NOT_IN_BASE) continue;
    if (origin < previous) return true;
    previous = origin;
  }
  return false;
}

/** Finds a place in the target for each item that the edit adds. */
function placeAdditions(
  base: Value[],
  head: PairedList,
  target: PairedList,
): Additions {
  const indexInTarget = (item: Value): number =>
    target.items.findIndex((other) => equal(other, item));
  const onlyInTarget = target.items.filter(
    (_, index) => target.origins[index] === NOT_IN_BASE,
  );

  const additions: Additions = { after: new Map(), present: new Set() };
  let previous = START;
  for (const [index, item] of head.items.entries()) {
    const origin = head.origins[index] as number;
    if (origin !== NOT_IN_BASE) {
      const position = target.positions.get(origin);
      if (position !== undefined) {
        previous = position;
      } else if (!equal(base[origin], item) && indexInTarget(item) < 0) {
        // The edit changes an item that the target does not have.
        throw new NoFit();
      }
      continue;
    }

    const position = indexInTarget(item);
    if (position >= 0) {
      previous = position;
      additions.present.add(position);
      continue;
    }

    // The target may have added another item with the same identity.
    const identity = identityOfItem(item);
    const clashes =
      identity !== undefined &&
      onlyInTarget.some((other) => identityOfItem(other) === identity);
    if (clashes) throw new NoFit();
    getOrCreate(additions.after, previous, () => []).push(item);
  }
  return additions;
}

function mergeLists(
  base: Value[],
  headItems: Value[],
  targetItems: Value[],
): Value[] {
  const head = pairedWith(base, headItems);
  if (isReordered(head)) throw new NoFit();
  const target = pairedWith(base, targetItems);
  const additions = placeAdditions(base, head, target);

  function mergeItem(item: Value, index: number): Value | undefined {
    const origin = target.origins[index] as number;
    if (origin === NOT_IN_BASE || additions.present.has(index)) return item;
    const position = head.positions.get(origin);
    const headItem = position === undefined ? undefined : headItems[position];
    return mergePart(base[origin], headItem, item);
  }

  const result = [...(additions.after.get(START) ?? [])];
  for (const [index, item] of targetItems.entries()) {
    const merged = mergeItem(item, index);
    if (merged !== undefined) result.push(merged);
    for (const added of additions.after.get(index) ?? []) result.push(added);
  }
  return result;
}

/** A part that a side does not have is `undefined`, in the result too. */
function mergePart(
  base: Value | undefined,
  head: Value | undefined,
  target: Value | undefined,
): Value | undefined {
  if (equal(base, head) || equal(head, target)) return target;
  if (isObject(base) && isObject(head) && isObject(target)) {
    return mergeObjects(base, head, target);
  }
  if (equal(base, target)) return head;
  if (Array.isArray(base) && Array.isArray(head) && Array.isArray(target)) {
    return mergeLists(base, head, target);
  }

  if (
    typeof base !== 'string' ||
    typeof head !== 'string' ||
    typeof target !== 'string'
  ) {
    throw new NoFit();
  }
  const merged = mergeText(base, head, target);
  if (merged.outcome === 'conflict') throw new NoFit();
  return merged.outcome === 'fits' ? merged.result : target;
}

export function mergeValues(
  base: Value,
  head: Value,
  target: Value,
): Merge<Value> {
  try {
    const result = mergePart(base, head, target) ?? null;
    return equal(result, target) ? HAS : fitting(result);
  } catch (error) {
    if (error instanceof NoFit) return CONFLICT;
    throw error;
  }
}
