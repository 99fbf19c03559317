// Values that cross the library's border: `adopt` takes a program's data in,
// and `sealed` hands ours out.

import { UsageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import {
  ExactNumber,
  isBytes,
  isObject,
  keysOf,
  objectOf,
  type Value,
  type ValueObject,
} from './value.js';

/**
 * Whether an object is plain data. Unlike `isObject`, this also accepts an
 * object of another realm, and an object that the `config` package has made.
 */
function isPlain(value: object): boolean {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const constructor: unknown = prototype?.constructor;
  if (typeof constructor !== 'function') return true;
  return constructor.name === 'Object' || constructor.name === 'Config';
}

/**
 * A copy of a program's data. What is not plain data, such as a function or a
 * Date, passes by reference.
 */
export function adopt(value: unknown, depth = 0): Value {
  if (typeof value !== 'object' || value === null) return value as Value;
  if (depth > LIMITS.nesting) {
    throw new UsageError(
      `The object holds itself, or is nested more than ${LIMITS.nesting} deep. Flatten it.`,
    );
  }
  if (Array.isArray(value)) {
    return Array.from(value, (item) => adopt(item ?? null, depth + 1));
  }
  if (!isPlain(value)) return value as Value;

  const object = value as ValueObject;
  const keys = keysOf(object).filter((key) => object[key] !== undefined);
  return objectOf(keys.map((key) => [key, adopt(object[key], depth + 1)]));
}

/**
 * Makes a shared value safe to hand out. Bytes cannot be frozen, so they are
 * copied.
 */
export function sealed(value: Value): Value {
  if (isBytes(value)) return Buffer.from(value);
  const canFreeze =
    Array.isArray(value) || isObject(value) || value instanceof ExactNumber;
  if (!canFreeze || Object.isFrozen(value)) return value;

  for (const item of Object.values(value)) sealed(item as Value);
  Object.freeze(value);
  return value;
}
