/**
 * A number that a double cannot hold, kept as it was written (in JSON's
 * spelling).
 */
export declare class ExactNumber {
    readonly text: string;
    constructor(text: string);
    toString(): string;
    toJSON(): string;
}
/**
 * A scalar of YAML that common readers tell from others of the same value:
 * `3.10`, `0644`, or an unquoted `yes`. Merging, comparing and writing keep it.
 * The values that a composition hands out have the plain scalar in its place.
 */
export declare class Spelled extends ExactNumber {
    readonly scalar: Value;
    constructor(text: string, scalar: Value);
}
/**
 * A value of YAML with a tag of its own, such as `!Ref Bucket`. It is never
 * merged into, only replaced.
 */
export declare class Tagged {
    readonly tag: string;
    readonly value: Value;
    constructor(tag: string, value: Value);
    toJSON(): ValueObject;
}
export type Value = null | boolean | number | string | ExactNumber | Tagged | Uint8Array | Value[] | ValueObject;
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
export declare function get(object: ValueObject, key: string): Value | undefined;
export declare function set(object: ValueObject, key: string, value: Value): void;
export declare function remove(object: ValueObject, key: string): void;
export declare function copyObject(object: ValueObject): ValueObject;
export declare function objectOf(entries: Iterable<readonly [string, Value]>): ValueObject;
export declare function entriesOf(object: ValueObject): [string, Value][];
export declare function childOf(value: Value | undefined, step: string | number): Value | undefined;
export declare function valueAt(value: Value | undefined, path: Path): Value | undefined;
/** The object at a path, made where there is none. */
export declare function objectAt(root: ValueObject, path: readonly string[]): ValueObject;
/**
 * The value with its scalars replaced. The parts in which none changes are
 * shared.
 */
export declare function mapScalars(value: Value, map: (scalar: Value, path: Path) => Value, path?: Path): Value;
export type TypeName = 'null' | 'boolean' | 'number' | 'string' | 'bytes' | 'list' | 'object' | 'tag';
export declare function typeOf(value: Value): TypeName;
