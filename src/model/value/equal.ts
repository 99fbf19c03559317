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
 * Whether two values are equal. The order of keys plays no part, and neither
 * does the spelling of a scalar, unless the scalar is a `Spelled`.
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
      one.every((item, index) => equal(item, other[index]))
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

function canonicalText(
  value: Value | undefined,
  keepsSpelling: boolean,
): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => canonicalText(item, keepsSpelling));
    return `[${items.join()}]`;
  }
  if (isObject(value)) {
    const members = Object.keys(value)
      .sort()
      .map((key) => {
        const member = canonicalText(value[key], keepsSpelling);
        return `${JSON.stringify(key)}:${member}`;
      });
    return `{${members.join()}}`;
  }
  if (value instanceof Tagged) {
    return `${value.tag} ${canonicalText(value.value, keepsSpelling)}`;
  }
  if (value instanceof Spelled) {
    return keepsSpelling
      ? `(${value.text})`
      : canonicalText(value.scalar, false);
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
  return canonicalText(value, false);
}

/** Like `fingerprint`, but `3.1` and `3.10` differ. */
export function spelledFingerprint(value: Value | undefined): string {
  return canonicalText(value, true);
}

/** Whether two equal values have their keys in the same order, at any depth. */
function hasSameOrder(
  one: Value | undefined,
  other: Value | undefined,
): boolean {
  if (one === other) return true;
  if (Array.isArray(one)) {
    return one.every((item, index) =>
      hasSameOrder(item, childOf(other, index)),
    );
  }
  if (!isObject(one) || !isObject(other)) return true;
  const otherKeys = keysOf(other);
  return keysOf(one).every(
    (key, index) =>
      key === otherKeys[index] && hasSameOrder(one[key], other[key]),
  );
}

/** Equal, and with the keys in the same order. */
export function equalWithKeyOrder(
  one: Value | undefined,
  other: Value | undefined,
): boolean {
  return equal(one, other) && hasSameOrder(one, other);
}
