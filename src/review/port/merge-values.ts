// Makes the edit between two values in a third, path by path.

import { entryOf, groupBy } from '../../model/maps.js';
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
import { CONFLICT, HAS, type Merge, mergeText } from './merge-text.js';

class NoFit extends Error {}

/**
 * The keys that an edit renames, by their old names: each is gone, and one new
 * key has its value.
 */
function renamedKeys(
  base: ValueObject,
  head: ValueObject,
): Map<string, string> {
  const onlyIn = (
    one: ValueObject,
    other: ValueObject,
  ): Map<string, string[]> =>
    groupBy(
      keysOf(one).filter((key) => !Object.hasOwn(other, key)),
      (key) => fingerprint(one[key]),
    );
  const added = onlyIn(head, base);
  const renamed = new Map<string, string>();
  for (const [value, [oldKey, ...otherOldKeys]] of onlyIn(base, head)) {
    const [newKey, ...otherNewKeys] = added.get(value) ?? [];
    const isOnlyPair = otherOldKeys.length + otherNewKeys.length === 0;
    if (oldKey !== undefined && newKey !== undefined && isOnlyPair) {
      renamed.set(oldKey, newKey);
    }
  }
  return renamed;
}

/**
 * A renamed key keeps the target's own value, and is not made where the target
 * never had it.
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
  const merged = keys.map(
    (key) =>
      [
        key,
        mergePart(get(base, key), get(head, key), get(target, key)),
      ] as const,
  );
  return objectOf(
    merged.flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value] as const],
    ),
  );
}

function mergeLists(base: Value[], head: Value[], target: Value[]): Value[] {
  const headOrigins = pairItems(base, head);
  const kept = headOrigins.filter((at) => at >= 0);
  if (kept.some((at, index) => at < (kept[index - 1] ?? -1))) throw new NoFit();
  const targetOrigins = pairItems(base, target);
  const inHead = new Map(headOrigins.map((origin, at) => [origin, at]));
  const inTarget = new Map(targetOrigins.map((origin, at) => [origin, at]));
  const added = new Map<number, Value[]>();
  const ownItems = target.filter((_, at) => targetOrigins[at] === -1);
  const replaced = new Set<number>();
  let after = -1;
  head.forEach((item, at) => {
    const origin = headOrigins[at] as number;
    if (origin >= 0) {
      const position = inTarget.get(origin);
      if (
        position === undefined &&
        !equal(base[origin], item) &&
        !target.some((each) => equal(each, item))
      ) {
        throw new NoFit();
      }
      after = position ?? after;
      return;
    }
    const present = target.findIndex((each) => equal(each, item));
    if (present >= 0) {
      after = present;
      replaced.add(present);
      return;
    }
    const identity = identityOfItem(item);
    if (
      identity !== undefined &&
      ownItems.some((each) => identityOfItem(each) === identity)
    ) {
      throw new NoFit();
    }
    entryOf(added, after, () => []).push(item);
  });
  const items = target.flatMap((item, at) => {
    const origin = targetOrigins[at] as number;
    const isOwn = origin < 0 || replaced.has(at);
    const merged = isOwn
      ? item
      : mergePart(base[origin], head[inHead.get(origin) ?? -1], item);
    return [
      ...(merged === undefined ? [] : [merged]),
      ...(added.get(at) ?? []),
    ];
  });
  return [...(added.get(-1) ?? []), ...items];
}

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
    return equal(result, target) ? HAS : { outcome: 'fits', result };
  } catch (error) {
    if (error instanceof NoFit) return CONFLICT;
    throw error;
  }
}
