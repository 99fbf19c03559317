import {
  childOf,
  isObject,
  keysOf,
  type Value,
  type ValueObject,
} from '../value/value.js';
import { pairItems } from './items.js';
import type { Syntax, SyntaxEntry, Written } from './syntax.js';

/** A part of a written file. */
export interface Spot {
  file: Written;
  value: Value;
  node: Syntax;
  /** Absent at the top. */
  entry?: SyntaxEntry;
  parent?: Syntax;
  /**
   * The entry `$replace`, when the node lies inside one that is passed over.
   */
  wrapper?: SyntaxEntry;
  /**
   * Where the entry before it ends, or else its parent's first entry starts.
   */
  previousEnd: number;
  options: RewriteOptions;
}

export interface RewriteOptions {
  /**
   * The sources are declarations of a tree: one that states a list or a
   * `$replace` gives its whole text, and its comments come along.
   */
  areLayers?: boolean;
  /** The comments of an entry that is removed stay. */
  keepsComments?: boolean;
}

export function topOf(file: Written, options: RewriteOptions = {}): Spot {
  return {
    file,
    value: file.value,
    node: file.syntax,
    previousEnd: 0,
    options,
  };
}

export function isCollection(node: Syntax, value: Value): boolean {
  return node.kind === 'map'
    ? isObject(value)
    : node.kind !== 'leaf' && Array.isArray(value);
}

export function spotAt(
  { file, node, value, options }: Spot,
  at: number,
): Spot | undefined {
  const entry = node.entries[at];
  const part = entry && childOf(value, entry.key ?? at);
  if (!entry || part === undefined) return undefined;
  const previousEnd =
    node.entries[at - 1]?.node.end ??
    (node.isFlow ? node.start + 1 : entry.start);
  return {
    file,
    value: part,
    node: entry.node,
    entry,
    parent: node,
    previousEnd,
    options,
  };
}

/**
 * What a `$replace` holds, in the place of the `$replace`. Nothing for any
 * other spot.
 */
export function replacementAt(spot: Spot): Spot | undefined {
  const [only, other] = spot.node.entries;
  const inner =
    only?.key === '$replace' && !other ? spotAt(spot, 0) : undefined;
  return (
    inner && { ...spot, value: inner.value, node: inner.node, wrapper: only }
  );
}

export function spotAlong(
  spot: Spot | undefined,
  path: readonly string[],
): Spot | undefined {
  return path.reduce(
    (outer, key) =>
      outer &&
      spotAt(
        outer,
        outer.node.entries.findIndex((entry) => entry.key === key),
      ),
    spot,
  );
}

/**
 * For each part of the wanted value, in its order, the part of a spot that
 * stands for it.
 */
export function spotsWithin(spot: Spot, wanted: Value): (Spot | undefined)[] {
  if (
    !isCollection(spot.node, wanted) ||
    !isCollection(spot.node, spot.value)
  ) {
    return [];
  }
  if (Array.isArray(wanted)) {
    return pairItems(spot.value as Value[], wanted).map((at) =>
      spotAt(spot, at),
    );
  }
  const positions = new Map(spot.node.entries.map(({ key }, at) => [key, at]));
  return keysOf(wanted as ValueObject).map((key) =>
    spotAt(spot, positions.get(key) ?? -1),
  );
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

/** The blanks that start the line of an offset. */
export function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** One step of a file's indentation. */
export function indentOf({ text }: Written): string {
  return /^[ \t]+(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
}
