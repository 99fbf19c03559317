// A node is a place in a schema or an API description: its value, with all that
// is needed to follow a reference from there. These functions move among nodes.

import { getOrCreate } from '../../model/maps.js';
import {
  childOf,
  get,
  isObject,
  keysOf,
  type Path,
  type Value,
} from '../../model/value/value.js';
import { type Dialect, dialectOf } from './dialect.js';

export interface Document {
  name: string;
  /** Where it lies, or would be written. */
  uri: string;
  /**
   * Absent when it is not parsed, so that nothing is known of what it holds.
   */
  value?: Value;
  /** For a file that is judged by itself, and not as a part of a diff. */
  lineOf?: (path: Path) => number;
}

/**
 * The documents that references can lead to: one version's, or those around a
 * file.
 */
export interface Library {
  at(uri: string): Document | undefined;
  /** Those that are searched for `$id`s. */
  identified(): Document[];
}

/** A place in a document. Each has one object, so nodes can be keys. */
export interface Node {
  id: number;
  value: Value;
  path: Path;
  /** What a relative reference here starts from. */
  base: string;
  dialect: Dialect;
  document: Document;
  library: Library;
  children?: Map<string, Node>;
}

let lastId = 0;

function nextId(): number {
  lastId += 1;
  return lastId;
}

const roots = new WeakMap<Library, Map<string, Node>>();

export function resolveUri(
  reference: string,
  base: string,
): string | undefined {
  // URL cannot add a fragment to a base such as `urn:x`.
  if (reference === '' || reference.startsWith('#')) return base + reference;
  return URL.canParse(reference, base)
    ? new URL(reference, base).href
    : undefined;
}

export function idOf(value: Value, dialect: Dialect): string | undefined {
  if (!isObject(value)) return undefined;
  const id = dialect.name === 'draft-4' ? (value.$id ?? value.id) : value.$id;
  return typeof id === 'string' ? id : undefined;
}

function baseOf(value: Value, outerBase: string, dialect: Dialect): string {
  const id = idOf(value, dialect);
  if (id === undefined) return outerBase;
  return resolveUri(id, outerBase)?.replace(/#.*/s, '') ?? outerBase;
}

/** A document that names no dialect is read in that of whoever refers to it. */
export function rootOf(
  library: Library,
  document: Document,
  fallback: Dialect,
): Node {
  const { value = null, uri } = document;
  const dialect = dialectOf(value) ?? fallback;
  const known = getOrCreate(roots, library, () => new Map<string, Node>());
  return getOrCreate(known, `${dialect.name} ${uri}`, () => ({
    id: nextId(),
    value,
    path: [],
    base: baseOf(value, uri, dialect),
    dialect,
    document,
    library,
    children: undefined,
  }));
}

function childAt(parent: Node, step: string | number): Node | undefined {
  const known = parent.children?.get(String(step));
  if (known) return known;
  const value = childOf(parent.value, step);
  if (value === undefined) return undefined;

  const { dialect, document, library } = parent;
  const node: Node = {
    id: nextId(),
    value,
    path: [...parent.path, Array.isArray(parent.value) ? Number(step) : step],
    base: baseOf(value, parent.base, dialect),
    dialect,
    document,
    library,
    children: undefined,
  };
  parent.children ??= new Map();
  parent.children.set(String(step), node);
  return node;
}

/** The node at a path below another, such as `child(node, 'items', 0)`. */
export function child(
  node: Node | undefined,
  ...steps: Path
): Node | undefined {
  let found = node;
  for (const step of steps) {
    if (!found) return undefined;
    found = childAt(found, step);
  }
  return found;
}

/**
 * A schema that is not written anywhere, and stands in for something at a
 * place.
 */
export function madeUp(value: Value, place: Node): Node {
  return { ...place, id: nextId(), value, children: undefined };
}

export function field(node: Node | undefined, key: string): Value | undefined {
  return isObject(node?.value) ? get(node.value, key) : undefined;
}

export function textField(
  node: Node | undefined,
  key: string,
): string | undefined {
  const value = field(node, key);
  return typeof value === 'string' ? value : undefined;
}

export function stringsIn(value: Value | undefined): string[] {
  return Array.isArray(value)
    ? value.filter((item) => typeof item === 'string')
    : [];
}

const lists = new WeakMap<Node, readonly Node[]>();

/** The items of the list under a key. */
export function listIn(node: Node | undefined, key: string): readonly Node[] {
  const list = field(node, key);
  if (!Array.isArray(list)) return [];
  return getOrCreate(lists, child(node, key) as Node, (holder) =>
    list.map((_, index) => child(holder, index) as Node),
  );
}

const NO_ENTRIES: ReadonlyMap<string, Node> = new Map();
const maps = new WeakMap<Node, ReadonlyMap<string, Node>>();

/** The entries of the object under a key, or without a key the node's own. */
export function mapIn(
  node: Node | undefined,
  key?: string,
): ReadonlyMap<string, Node> {
  if (key !== undefined) {
    return field(node, key) === undefined
      ? NO_ENTRIES
      : mapIn(child(node, key));
  }
  if (!node || !isObject(node.value)) return NO_ENTRIES;

  const { value } = node;
  return getOrCreate(maps, node, () => {
    const names = keysOf(value);
    return new Map(names.map((name) => [name, child(node, name) as Node]));
  });
}
