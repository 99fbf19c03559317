// A fragment ties one part of a file's value to the text that states it, so
// that the value and the syntax can be walked together.

import {
  childOf,
  isObject,
  keysOf,
  type Value,
  type ValueObject,
} from '../value/value.js';
import { pairItems } from './items.js';
import { lineEnd } from './offsets.js';
import type { Syntax, SyntaxEntry } from './syntax-tree.js';
import type { DataText } from './data-text.js';

/** A whole file, or one value in it at any depth. */
export interface Fragment {
  file: DataText;
  value: Value;
  node: Syntax;
  /** The key or list item whose value this is. A whole file has no entry. */
  entry?: SyntaxEntry;
  /** The mapping or list that holds the entry. */
  parent?: Syntax;
  /**
   * In `a: {$replace: [1]}`, the fragment of `a` can stand for the `[1]`. This
   * is then the `$replace` entry, which lies between `entry` and `node`.
   */
  replaceEntry?: SyntaxEntry;
  /**
   * Where the text above the entry starts, which may hold its comments. That
   * is the end of the previous entry, if there is one.
   */
  previousEnd: number;
  options: RewriteOptions;
}

export interface RewriteOptions {
  /**
   * Whether the sources are declarations of a tree. A declaration's comments
   * then come along, and its text for a list or a `$replace` is taken whole.
   */
  sourcesAreLayers?: boolean;
  /** Whether the comments of a removed entry stay in the file. */
  keepsComments?: boolean;
}

export function rootFragment(
  file: DataText,
  options: RewriteOptions = {},
): Fragment {
  return {
    file,
    value: file.value,
    node: file.syntax,
    previousEnd: 0,
    options,
  };
}

/** Whether a node and a value are both mappings, or both lists. */
export function isSameCollection(node: Syntax, value: Value): boolean {
  if (node.kind === 'leaf') return false;
  return node.kind === 'map' ? isObject(value) : Array.isArray(value);
}

/** Whether a node is a YAML mapping or list without brackets. */
export function isBlock(node: Syntax): boolean {
  return node.kind !== 'leaf' && !node.isFlow;
}

export function textOf({ file, node }: Fragment): string {
  return file.text.slice(node.start, node.end);
}

/** A block goes on to the end of its last line, with any comment there. */
export function endOf({ file, node }: Fragment): number {
  return isBlock(node) ? lineEnd(file.text, node.end) : node.end;
}

/** The fragment of a collection's entry, by the entry's position. */
export function childAt(
  { file, node, value, options }: Fragment,
  index: number,
): Fragment | undefined {
  const entry = node.entries[index];
  if (!entry) return undefined;
  const child = childOf(value, entry.key ?? index);
  if (child === undefined) return undefined;

  const previous = node.entries[index - 1];
  const contentStart = node.isFlow ? node.start + 1 : entry.start;
  return {
    file,
    value: child,
    node: entry.node,
    entry,
    parent: node,
    previousEnd: previous ? previous.node.end : contentStart,
    options,
  };
}

/** Turns `{$replace: X}` into `X`. Any other fragment stays as it is. */
export function withoutReplaceMarker(fragment: Fragment): Fragment {
  const [first, second] = fragment.node.entries;
  if (first?.key !== '$replace' || second) return fragment;
  const inner = childAt(fragment, 0);
  if (!inner) return fragment;
  return {
    ...fragment,
    value: inner.value,
    node: inner.node,
    replaceEntry: first,
  };
}

export function fragmentAt(
  root: Fragment,
  path: readonly string[],
): Fragment | undefined {
  let fragment = root;
  for (const key of path) {
    const index = fragment.node.entries.findIndex((entry) => entry.key === key);
    const child = childAt(fragment, index);
    if (!child) return undefined;
    fragment = child;
  }
  return fragment;
}

/**
 * For each key or item of `wanted`, in its order, the fragment's child that
 * corresponds to it, or undefined where there is no such child.
 */
export function matchingChildren(
  fragment: Fragment,
  wanted: Value,
): (Fragment | undefined)[] {
  const { node, value } = fragment;
  if (!isSameCollection(node, wanted) || !isSameCollection(node, value)) {
    return [];
  }
  if (Array.isArray(wanted)) {
    const positions = pairItems(value as Value[], wanted);
    return positions.map((position) => childAt(fragment, position));
  }
  const positions = new Map(node.entries.map(({ key }, index) => [key, index]));
  return keysOf(wanted as ValueObject).map((key) =>
    childAt(fragment, positions.get(key) ?? -1),
  );
}
