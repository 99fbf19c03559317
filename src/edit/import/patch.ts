// Works out the value that a version must declare, given what it inherits.

import { equal, equalWithKeyOrder } from '../../model/value/equal.js';
import { printJson } from '../../model/value/print.js';
import {
  entriesOf,
  get,
  isObject,
  keysOf,
  objectOf,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import { hasMarkers } from '../../source/tree/markers.js';

function hasKey(value: Value, key: string): boolean {
  return isObject(value) && Object.hasOwn(value, key);
}

/** At the top of a file, these keys are instructions and not data. */
function hasReservedKey(value: Value): boolean {
  return hasKey(value, '$local') || hasKey(value, '$members');
}

/** Whether a file with this value would be read as saying something else. */
export function needsEscape(value: Value): boolean {
  return hasMarkers(value) || hasReservedKey(value);
}

function sizeOf(value: Value): number {
  return printJson(value, '').length;
}

/** Merging an object with anything but an object or null is an error. */
function wouldConflict(before: Value | undefined, after: Value): boolean {
  if (before === undefined || before === null || after === null) return false;
  return isObject(before) !== isObject(after);
}

/** A merge keeps the inherited keys in their order, and adds new keys last. */
function mergeKeepsOrder(before: ValueObject, after: ValueObject): boolean {
  const inherited = keysOf(before).filter((key) => Object.hasOwn(after, key));
  const added = keysOf(after).filter((key) => !Object.hasOwn(before, key));
  return equal([...inherited, ...added], [...keysOf(after)]);
}

function difference(before: Value | undefined, after: Value): Value {
  const replacement = { $replace: after };
  if (!isObject(before) || !isObject(after)) {
    const needsReplace = wouldConflict(before, after) || hasMarkers(after);
    return needsReplace ? replacement : after;
  }
  if (!mergeKeepsOrder(before, after)) return replacement;

  const entries: [string, Value][] = [];
  for (const [key, value] of entriesOf(after)) {
    const inherited = get(before, key);
    if (!equalWithKeyOrder(inherited, value)) {
      entries.push([key, difference(inherited, value)]);
    }
  }
  const removed = keysOf(before).filter((key) => !Object.hasOwn(after, key));
  for (const key of removed) entries.push([key, '$delete']);
  const patch = objectOf(entries);

  // A key of the data that is named `$replace` would be read as the marker.
  if (hasKey(patch, '$replace')) return replacement;
  const isShorterToReplace =
    removed.length > 0 && sizeOf(replacement) < sizeOf(patch);
  return isShorterToReplace ? replacement : patch;
}

/**
 * The value to declare so that an inherited `before` becomes `after`. It equals
 * `after` when nothing of `before` is kept or needs deleting.
 */
export function patchOf(before: Value | undefined, after: Value): Value {
  const patch = difference(before, after);
  return hasReservedKey(patch) ? { $replace: after } : patch;
}
