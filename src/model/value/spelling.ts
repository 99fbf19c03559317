import {
  entriesOf,
  isObject,
  objectOf,
  Spelled,
  Tagged,
  type Value,
} from './value.js';

const plainParts = new WeakMap<object, Value>();

function withPlainParts(value: Value): Value {
  if (value instanceof Tagged) {
    return new Tagged(value.tag, unspelled(value.value));
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => unspelled(item));
    return items.every((item, at) => Object.is(item, value[at]))
      ? value
      : items;
  }
  if (
    !isObject(value) ||
    Object.values(value).every((part) => Object.is(unspelled(part), part))
  ) {
    return value;
  }
  return objectOf(
    entriesOf(value).map(([key, part]) => [key, unspelled(part)]),
  );
}

/**
 * A value with plain scalars in place of the `Spelled` ones. The parts that
 * have none are shared, and so are the results.
 */
export function unspelled(value: Value): Value;
export function unspelled(value: Value | undefined): Value | undefined;
export function unspelled(value: Value | undefined): Value | undefined {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Spelled) return value.scalar;
  const known = plainParts.get(value);
  if (known !== undefined) return known;
  const plain = withPlainParts(value);
  // Most parts have no spelling, and a note on each of them would double the
  // memory.
  if (plain !== value) plainParts.set(value, plain);
  return plain;
}
