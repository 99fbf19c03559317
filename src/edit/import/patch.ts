import { equal, isExactly } from '../../model/value/equal.js';
import { printJson } from '../../model/value/print.js';
import {
  entriesOf,
  get,
  isObject,
  keysOf,
  objectOf,
  type Value,
} from '../../model/value/value.js';
import { hasMarkers } from '../../source/tree/markers.js';

const hasKey = (value: Value, ...keys: string[]): boolean =>
  isObject(value) && keys.some((key) => Object.hasOwn(value, key));

/** Whether a file with this value would be read as saying something else. */
export function needsEscape(value: Value): boolean {
  return hasMarkers(value) || hasKey(value, '$local', '$members');
}

const size = (value: Value): number => printJson(value, '').length;

function difference(before: Value | undefined, after: Value): Value {
  const replacement = { $replace: after };
  if (!isObject(before) || !isObject(after)) {
    const conflicts =
      before !== undefined &&
      before !== null &&
      after !== null &&
      isObject(before) !== isObject(after);
    return conflicts || hasMarkers(after) ? replacement : after;
  }
  // A merge keeps the keys that it inherits in their order, and puts the new
  // ones after them.
  const merged = [
    ...keysOf(before).filter((key) => Object.hasOwn(after, key)),
    ...keysOf(after).filter((key) => !Object.hasOwn(before, key)),
  ];
  if (!equal(merged, [...keysOf(after)])) return replacement;
  const changed = entriesOf(after).filter(
    ([key, value]) => !isExactly(get(before, key), value),
  );
  const gone = keysOf(before).filter((key) => !Object.hasOwn(after, key));
  const patch = objectOf([
    ...changed.map(([key, value]): [string, Value] => [
      key,
      difference(get(before, key), value),
    ]),
    ...gone.map((key): [string, Value] => [key, '$delete']),
  ]);
  return hasKey(patch, '$replace') ||
    (gone.length > 0 && size(replacement) < size(patch))
    ? replacement
    : patch;
}

/**
 * The declaration that makes `after` out of an inherited `before`. It is
 * `after` itself when that says it all.
 */
export function patchOf(before: Value | undefined, after: Value): Value {
  const patch = difference(before, after);
  return hasKey(patch, '$local', '$members') ? { $replace: after } : patch;
}
