import { canonicalNumber } from './numbers.js';
import {
  childOf,
  ExactNumber,
  get,
  isBytes,
  isObject,
  keysOf,
  Spelled,
  Tagged,
  type Value,
} from './value.js';

/**
 * Equality of values: the order of keys and the spelling of numbers play no
 * part, unless it is kept as `Spelled`.
 */
export function equal(
  one: Value | undefined,
  other: Value | undefined,
): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object') {
    return Object.is(one, other);
  }
  if (Array.isArray(one)) {
    return (
      Array.isArray(other) &&
      one.length === other.length &&
      one.every((item, at) => equal(item, other[at]))
    );
  }
  if (isObject(one)) {
    if (!isObject(other)) return false;
    const keys = Object.keys(one);
    return (
      keys.length === Object.keys(other).length &&
      keys.every((key) => equal(one[key], get(other, key)))
    );
  }
  if (one instanceof Tagged) {
    return (
      other instanceof Tagged &&
      one.tag === other.tag &&
      equal(one.value, other.value)
    );
  }
  if (one instanceof Spelled || other instanceof Spelled) {
    return (
      one instanceof Spelled &&
      other instanceof Spelled &&
      one.text === other.text
    );
  }
  if (one instanceof ExactNumber) {
    return (
      other instanceof ExactNumber &&
      canonicalNumber(one.text) === canonicalNumber(other.text)
    );
  }
  return isBytes(one) && isBytes(other) && Buffer.compare(one, other) === 0;
}

function printOf(value: Value | undefined, keepsSpelling: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) {
    return `[${value.map((item) => printOf(item, keepsSpelling)).join()}]`;
  }
  if (isObject(value)) {
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${printOf(value[key], keepsSpelling)}`).join()}}`;
  }
  if (value instanceof Tagged) {
    return `${value.tag} ${printOf(value.value, keepsSpelling)}`;
  }
  if (value instanceof Spelled) {
    return keepsSpelling ? `(${value.text})` : printOf(value.scalar, false);
  }
  if (value instanceof ExactNumber) return canonicalNumber(value.text);
  return isBytes(value)
    ? `<${Buffer.from(value).toString('base64')}>`
    : String(value);
}

/**
 * A string that equal values share and no others do, so that values can be keys
 * of a map. Spellings play no part in it.
 */
export function fingerprint(value: Value | undefined): string {
  return printOf(value, false);
}

/** Like `fingerprint`, but `3.1` and `3.10` differ. */
export function spelledFingerprint(value: Value | undefined): string {
  return printOf(value, true);
}

function hasSameOrder(
  one: Value | undefined,
  other: Value | undefined,
): boolean {
  if (one === other) return true;
  if (Array.isArray(one)) {
    return one.every((item, at) => hasSameOrder(item, childOf(other, at)));
  }
  if (!isObject(one) || !isObject(other)) return true;
  const otherKeys = keysOf(other);
  return keysOf(one).every(
    (key, at) => key === otherKeys[at] && hasSameOrder(one[key], other[key]),
  );
}

/** Equal, and with the keys in the same order. */
export function isExactly(
  one: Value | undefined,
  other: Value | undefined,
): boolean {
  return equal(one, other) && hasSameOrder(one, other);
}
