import { canonicalNumber } from './numbers.js';
import { ExactNumber, get, isBytes, isObject, Spelled, type Value } from './value.js';

/** Equality of values: the order of keys and the spelling of numbers play no part, unless it is kept as `Spelled`. */
export function equal(one: Value | undefined, other: Value | undefined): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object') return Object.is(one, other);
  if (Array.isArray(one)) {
    return (
      Array.isArray(other) && one.length === other.length && one.every((item, at) => equal(item, other[at]))
    );
  }
  if (isObject(one)) {
    if (!isObject(other)) return false;
    const keys = Object.keys(one);
    return keys.length === Object.keys(other).length && keys.every((key) => equal(one[key], get(other, key)));
  }
  if (one instanceof Spelled || other instanceof Spelled)
    return one instanceof Spelled && other instanceof Spelled && one.text === other.text;
  if (one instanceof ExactNumber) {
    return other instanceof ExactNumber && canonicalNumber(one.text) === canonicalNumber(other.text);
  }
  return isBytes(one) && isBytes(other) && Buffer.compare(one, other) === 0;
}

/** A string that equal values share and no others do, so that values can be keys of a map. */
export function fingerprint(value: Value | undefined): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`;
  if (isObject(value)) {
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`).join()}}`;
  }
  // A list's items must meet in the same way with their spellings as without.
  if (value instanceof Spelled) return fingerprint(value.scalar);
  if (value instanceof ExactNumber) return canonicalNumber(value.text);
  return isBytes(value) ? `<${Buffer.from(value).toString('base64')}>` : String(value);
}
