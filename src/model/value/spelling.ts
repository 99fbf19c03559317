import {
  entriesOf,
  isObject,
  objectOf,
  Spelled,
  Tagged,
  type Value,
} from './value.js';

const cache = new WeakMap<object, Value>();

function withPlainParts(value: Value): Value {
  if (value instanceof Tagged) {
    return new Tagged(value.tag, unspelled(value.value));
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => unspelled(item));
    const isSame = items.every((item, index) => Object.is(item, value[index]));
    return isSame ? value : items;
  }
  if (!isObject(value)) return value;

  const isPlain = Object.values(value).every((part) =>
    Object.is(unspelled(part), part),
  );
  if (isPlain) return value;
  return objectOf(
    entriesOf(value).map(([key, part]) => [key, unspelled(part)]),
  );
}

/**
 * A value with a plain scalar in place of each `Spelled`. A part without any is
 * shared with the given value, and a second call gives the same object.
 */
export function unspelled(value: Value): Value;
export function unspelled(value: Value | undefined): Value | undefined;
export function unspelled(value: Value | undefined): Value | undefined {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Spelled) return value.scalar;

  const known = cache.get(value);
  if (known !== undefined) return known;

  const plain = withPlainParts(value);
  // Most parts have no spelling, and caching them too would double the memory.
  if (plain !== value) cache.set(value, plain);
  return plain;
}
