import {
  copyObject,
  isObject,
  set,
  Spelled,
  Tagged,
  type Value,
  type ValueObject,
} from './value.js';

/** Says false for a list or a mapping that is sure to hold no `Spelled`. */
type MayHoldSpelled = (value: object) => boolean;

const cache = new WeakMap<object, Value>();

function withPlainParts(value: Value, mayHold: MayHoldSpelled): Value {
  if (value instanceof Tagged) {
    return new Tagged(value.tag, unspelled(value.value));
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => plainOf(item, mayHold));
    const isSame = items.every((item, index) => Object.is(item, value[index]));
    return isSame ? value : items;
  }
  if (!isObject(value)) return value;

  let copy: ValueObject | undefined;
  for (const key of Object.keys(value)) {
    const plain = plainOf(value[key] as Value, mayHold);
    if (Object.is(plain, value[key])) continue;
    copy ??= copyObject(value);
    set(copy, key, plain);
  }
  return copy ?? value;
}

function plainOf(value: Value, mayHold: MayHoldSpelled): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Spelled) return value.scalar;
  if (!mayHold(value)) return value;

  const known = cache.get(value);
  if (known !== undefined) return known;

  const plain = withPlainParts(value, mayHold);
  // Most parts have no spelling, and caching them too would double the memory.
  if (plain !== value) cache.set(value, plain);
  return plain;
}

/**
 * A value with a plain scalar in place of each `Spelled`. A part without any is
 * shared with the given value, and a second call gives the same object.
 */
export function unspelled(value: Value): Value;
export function unspelled(value: Value | undefined): Value | undefined;
export function unspelled(value: Value | undefined): Value | undefined {
  return value === undefined ? undefined : plainOf(value, () => true);
}

/** What the reader of YAML has built with a `Spelled` in it, at any depth. */
const holders = new WeakSet<object>();

/** The reader of YAML calls this for each part that it adds to a value. */
export function noteSpellings(whole: object, part: Value): void {
  if (typeof part !== 'object' || part === null) return;
  if (part instanceof Spelled || holders.has(part)) holders.add(whole);
}

/**
 * Like `unspelled`, for a value that comes straight from the reader of YAML.
 * Its notes lead to the few spellings, so the rest is not searched.
 */
export function unspelledAsRead(value: Value): Value {
  return plainOf(value, (part) => holders.has(part));
}
