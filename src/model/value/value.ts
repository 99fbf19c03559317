// This folder is about values: what a JSON or YAML file holds once it is
// parsed. Start with the `Value` type below. parse.ts reads values, print.ts
// writes them and equal.ts compares them. Nothing is lost on the way: neither
// the order of keys, nor a digit, nor a YAML tag.

/**
 * A number that a double cannot hold, kept as it was written.
 *
 * @example
 * // A file has `id: 9007199254740993`, which a double would round.
 * const id = new ExactNumber('9007199254740993');
 * BigInt(id.text); // → 9007199254740993n
 */
export class ExactNumber {
  constructor(
    /** All the digits, in JSON's spelling of a number. */
    readonly text: string,
  ) {}

  /** The same as `text`. */
  toString(): string {
    return this.text;
  }

  /** Makes `JSON.stringify` write a string, so that no digit is lost. */
  toJSON(): string {
    return this.text;
  }
}

/**
 * A YAML scalar whose spelling matters, because common parsers read it in
 * different ways: `3.10`, `0644`, or an unquoted `yes`. Merging, comparing and
 * writing keep the spelling. The values that a composition hands out have the
 * plain scalar in its place.
 */
export class Spelled extends ExactNumber {
  constructor(
    text: string,
    readonly scalar: Value,
  ) {
    super(text);
  }
}

/**
 * A YAML value with a custom tag, such as `!Ref Bucket`. It is never merged
 * into, only replaced.
 *
 * @example
 * const bucket = new Tagged('!Ref', 'Bucket');
 * JSON.stringify(bucket); // → '{"!Ref":"Bucket"}'
 */
export class Tagged {
  constructor(
    /** The tag, with its `!`. */
    readonly tag: string,
    /** The string, list or object that follows the tag. */
    readonly value: Value,
  ) {}

  /** JSON has no tags, so the tag becomes the only key of an object. */
  toJSON(): ValueObject {
    return { [this.tag]: this.value };
  }
}

/**
 * The content of a file, or a part of it. A text file is a string, and a file
 * that is neither data nor text is a `Uint8Array`.
 */
export type Value =
  | null
  | boolean
  | number
  | string
  | ExactNumber
  | Tagged
  | Uint8Array
  | Value[]
  | ValueObject;

/** A JSON object or a YAML mapping. */
export interface ValueObject {
  [key: string]: Value;
}

/** Keys and list positions that lead into a value. */
export type Path = readonly (string | number)[];

export function isObject(value: unknown): value is ValueObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value);
}

// JavaScript moves keys like "404" to the front of an object, so the order of
// an object with such a key is kept here. That is why keys must be added and
// removed with `set` and `remove`, and listed with `keysOf`.
const keyOrders = new WeakMap<ValueObject, string[]>();

export function startsWithDigit(key: string): boolean {
  const first = key.charAt(0);
  return first >= '0' && first <= '9';
}

/** The keys in the order of their first appearance. */
export function keysOf(object: ValueObject): readonly string[] {
  return keyOrders.get(object) ?? Object.keys(object);
}

/** Unlike `object[key]`, this finds nothing inherited, such as `toString`. */
export function get(object: ValueObject, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function set(object: ValueObject, key: string, value: Value): void {
  if (!Object.hasOwn(object, key)) {
    if (startsWithDigit(key) && !keyOrders.has(object)) {
      keyOrders.set(object, Object.keys(object));
    }
    keyOrders.get(object)?.push(key);
  }

  if (key !== '__proto__') {
    object[key] = value;
  } else {
    // An assignment would change the object's prototype.
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

export function remove(object: ValueObject, key: string): void {
  delete object[key];
  const order = keyOrders.get(object);
  if (order?.includes(key)) order.splice(order.indexOf(key), 1);
}

export function copyObject(object: ValueObject): ValueObject {
  const copy = { ...object };
  const order = keyOrders.get(object);
  if (order) keyOrders.set(copy, [...order]);
  return copy;
}

export function objectOf(
  entries: Iterable<readonly [string, Value]>,
): ValueObject {
  const object: ValueObject = {};
  for (const [key, value] of entries) set(object, key, value);
  return object;
}

export function entriesOf(object: ValueObject): [string, Value][] {
  return keysOf(object).map((key) => [key, object[key] as Value]);
}

export function childOf(
  value: Value | undefined,
  step: string | number,
): Value | undefined {
  if (Array.isArray(value)) {
    const isIndex = typeof step === 'number' || /^(0|[1-9]\d*)$/.test(step);
    return isIndex ? value[Number(step)] : undefined;
  }
  return isObject(value) ? get(value, String(step)) : undefined;
}

export function valueAt(
  value: Value | undefined,
  path: Path,
): Value | undefined {
  let found = value;
  for (const step of path) found = childOf(found, step);
  return found;
}

/** The object at a path. Objects that are missing on the way are made. */
export function objectAt(
  root: ValueObject,
  path: readonly string[],
): ValueObject {
  let object = root;
  for (const key of path) {
    if (!isObject(get(object, key))) set(object, key, {});
    object = object[key] as ValueObject;
  }
  return object;
}

/**
 * The value with its scalars replaced. A part in which no scalar changes is
 * shared with the given value.
 */
export function mapScalars(
  value: Value,
  map: (scalar: Value, path: Path) => Value,
  path: Path = [],
): Value {
  if (Array.isArray(value)) {
    const items = value.map((item, index) =>
      mapScalars(item, map, [...path, index]),
    );
    const isSame = items.every((item, index) => Object.is(item, value[index]));
    return isSame ? value : items;
  }
  if (!isObject(value)) return map(value, path);

  const entries = entriesOf(value).map(
    ([key, part]) => [key, mapScalars(part, map, [...path, key])] as const,
  );
  const isSame = entries.every(([key, part]) => Object.is(part, value[key]));
  return isSame ? value : objectOf(entries);
}

export type TypeName =
  | 'null'
  | 'boolean'
  | 'number'
  | 'string'
  | 'bytes'
  | 'list'
  | 'object'
  | 'tag';

export function typeOf(value: Value): TypeName {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'list';
  if (value instanceof Spelled) return typeOf(value.scalar);
  if (value instanceof Tagged) return 'tag';
  if (value instanceof ExactNumber) return 'number';
  if (isBytes(value)) return 'bytes';
  const type = typeof value;
  return type === 'boolean' || type === 'number' || type === 'string'
    ? type
    : 'object';
}
