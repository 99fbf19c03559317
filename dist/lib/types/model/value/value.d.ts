/**
 * A number that a double cannot hold, kept as it was written.
 *
 * @example
 * // A file has `id: 9007199254740993`, which a double would round.
 * const id = new ExactNumber('9007199254740993');
 * BigInt(id.text); // → 9007199254740993n
 */
export declare class ExactNumber {
    /** All the digits, in JSON's spelling of a number. */
    readonly text: string;
    constructor(
    /** All the digits, in JSON's spelling of a number. */
    text: string);
    /** The same as `text`. */
    toString(): string;
    /** Makes `JSON.stringify` write a string, so that no digit is lost. */
    toJSON(): string;
}
/**
 * A YAML scalar whose spelling matters, because common parsers read it in
 * different ways: `3.10`, `0644`, or an unquoted `yes`. Merging, comparing and
 * writing keep the spelling. The values that a composition hands out have the
 * plain scalar in its place.
 */
export declare class Spelled extends ExactNumber {
    readonly scalar: Value;
    constructor(text: string, scalar: Value);
}
/**
 * A YAML value with a custom tag, such as `!Ref Bucket`. It is never merged
 * into, only replaced.
 *
 * @example
 * const bucket = new Tagged('!Ref', 'Bucket');
 * JSON.stringify(bucket); // → '{"!Ref":"Bucket"}'
 */
export declare class Tagged {
    /** The tag, with its `!`. */
    readonly tag: string;
    /** The string, list or object that follows the tag. */
    readonly value: Value;
    constructor(
    /** The tag, with its `!`. */
    tag: string, 
    /** The string, list or object that follows the tag. */
    value: Value);
    /** JSON has no tags, so the tag becomes the only key of an object. */
    toJSON(): ValueObject;
}
/**
 * The content of a file, or a part of it. A text file is a string, and a file
 * that is neither data nor text is a `Uint8Array`.
 */
export type Value = null | boolean | number | string | ExactNumber | Tagged | Uint8Array | Value[] | ValueObject;
/** A JSON object or a YAML mapping. */
export interface ValueObject {
    [key: string]: Value;
}
/** Keys and list positions that lead into a value. */
export type Path = readonly (string | number)[];
export declare function isObject(value: unknown): value is ValueObject;
export declare function isBytes(value: unknown): value is Uint8Array;
export declare function startsWithDigit(key: string): boolean;
/** The keys in the order of their first appearance. */
export declare function keysOf(object: ValueObject): readonly string[];
/** Unlike `object[key]`, this finds nothing inherited, such as `toString`. */
export declare function get(object: ValueObject, key: string): Value | undefined;
export declare function set(object: ValueObject, key: string, value: Value): void;
export declare function remove(object: ValueObject, key: string): void;
export declare function copyObject(object: ValueObject): ValueObject;
export declare function objectOf(entries: Iterable<readonly [string, Value]>): ValueObject;
export declare function entriesOf(object: ValueObject): [string, Value][];
export declare function childOf(value: Value | undefined, step: string | number): Value | undefined;
export declare function valueAt(value: Value | undefined, path: Path): Value | undefined;
/** The object at a path. Objects that are missing on the way are made. */
export declare function objectAt(root: ValueObject, path: readonly string[]): ValueObject;
/**
 * The value with its scalars replaced. A part in which no scalar changes is
 * shared with the given value.
 */
export declare function mapScalars(value: Value, map: (scalar: Value, path: Path) => Value, path?: Path): Value;
export type TypeName = 'null' | 'boolean' | 'number' | 'string' | 'bytes' | 'list' | 'object' | 'tag';
export declare function typeOf(value: Value): TypeName;
