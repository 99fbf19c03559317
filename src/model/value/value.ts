/**
 * A number that a double cannot hold, kept as it was written (in JSON's
 * spelling).
 */
export class ExactNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

/**
 * A scalar of YAML that common readers tell from others of the same value:
 * `3.10`, `0644`, or an unquoted `yes`. Merging, comparing and writing keep it.
 * The values that a composition hands out have the plain scalar in its place.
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
 * A value of YAML with a tag of its own, such as `!Ref Bucket`. It is never
 * merged into, only replaced.
 */
export class Tagged {
  constructor(
    readonly tag: string,
    readonly value: Value,
  ) {}

  toJSON(): ValueObject {
    return { [this.tag]: this.value };
  }
}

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

// JavaScript moves keys like "404" to the front, so an object that has one gets
// its order kept here.
const orders = new WeakMap<ValueObject, string[]>();

export function startsWithDigit(key: string): boolean {
  const code = key.charCodeAt(0);
  return code >= 48 && code <= 57;
}

/** The keys in the order of their first appearance. */
export function keysOf(object: ValueObject): readonly string[] {
  return orders.get(object) ?? Object.keys(object);
}

export function get(object: ValueObject, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function set(object: ValueObject, key: string, value: Value): void {
  if (!Object.hasOwn(object, key)) {
    if (startsWithDigit(key) && !orders.has(object)) {
      orders.set(object, Object.keys(object));
    }
    orders.get(object)?.push(key);
  }
  if (key !== '__proto__') {
    object[key] = value;
  } else {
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
  const order = orders.get(object);
  if (order?.includes(key)) order.splice(order.indexOf(key), 1);
}

export function copyObject(object: ValueObject): ValueObject {
  const copy = { ...object };
  const order = orders.get(object);
  if (order) orders.set(copy, [...order]);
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
    return /^(0|[1-9]\d*)$/.test(String(step))
      ? value[Number(step)]
      : undefined;
  }
  return isObject(value) ? get(value, String(step)) : undefined;
}

export function valueAt(
  value: Value | undefined,
  path: Path,
): Value | undefined {
  return path.reduce(childOf, value);
}

/** The object at a path, made where there is none. */
export function objectAt(
  root: ValueObject,
  path: readonly string[],
): ValueObject {
  return path.reduce((outer, key) => {
    if (!isObject(get(outer, key))) set(outer, key, {});
    return outer[key] as ValueObject;
  }, root);
}

/**
 * The value with its scalars replaced. The parts in which none changes are
 * shared.
 */
export function mapScalars(
  value: Value,
  map: (scalar: Value, path: Path) => Value,
  path: Path = [],
): Value {
  if (Array.isArray(value)) {
    const items = value.map((item, at) => mapScalars(item, map, [...path, at]));
    return items.every((item, at) => Object.is(item, value[at]))
      ? value
      : items;
  }
  if (!isObject(value)) return map(value, path);
  const entries = entriesOf(value).map(
    ([key, part]) => [key, mapScalars(part, map, [...path, key])] as const,
  );
  return entries.every(([key, part]) => Object.is(part, value[key]))
    ? value
    : objectOf(entries);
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
