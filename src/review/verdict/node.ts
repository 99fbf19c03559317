import { entryOf } from '../../model/maps.js';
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
  children?: Map<string, Node | undefined>;
}

let made = 0;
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

export function idOf(value: Value, { name }: Dialect): string | undefined {
  const id = isObject(value)
    ? (value.$id ?? (name === 'draft-4' ? value.id : undefined))
    : undefined;
  return typeof id === 'string' ? id : undefined;
}

function baseOf(value: Value, outer: string, dialect: Dialect): string {
  const id = idOf(value, dialect);
  return (
    (id === undefined
      ? undefined
      : resolveUri(id, outer)?.replace(/#.*/s, '')) ?? outer
  );
}

/** A document that names no dialect is read in that of whoever refers to it. */
export function rootOf(
  library: Library,
  document: Document,
  fallback: Dialect,
): Node {
  const { value = null, uri } = document;
  const dialect = dialectOf(value) ?? fallback;
  return entryOf(
    entryOf(roots, library, () => new Map<string, Node>()),
    `${dialect.name} ${uri}`,
    () => ({
      id: ++made,
      value,
      path: [],
      base: baseOf(value, uri, dialect),
      dialect,
      document,
      library,
    }),
  );
}

export function child(
  node: Node | undefined,
  ...steps: Path
): Node | undefined {
  return steps.reduce((parent: Node | undefined, step) => {
    const value = childOf(parent?.value, step);
    if (!parent || value === undefined) return undefined;
    return entryOf(
      (parent.children ??= new Map<string, Node | undefined>()),
      String(step),
      () => {
        const path = [
          ...parent.path,
          Array.isArray(parent.value) ? Number(step) : step,
        ];
        return {
          ...parent,
          id: ++made,
          value,
          path,
          base: baseOf(value, parent.base, parent.dialect),
          children: undefined,
        };
      },
    );
  }, node);
}

/**
 * A schema that is not written anywhere, and stands in for something at a
 * place.
 */
export function madeUp(value: Value, place: Node): Node {
  return { ...place, id: ++made, value, children: undefined };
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

export function listIn(node: Node | undefined, key: string): Node[] {
  const list = field(node, key);
  return Array.isArray(list)
    ? list.map((_, at) => child(node, key, at) as Node)
    : [];
}

const NO_ENTRIES: ReadonlyMap<string, Node> = new Map();
const maps = new WeakMap<Node, ReadonlyMap<string, Node>>();

export function mapIn(
  node: Node | undefined,
  key?: string,
): ReadonlyMap<string, Node> {
  const map =
    key === undefined
      ? node
      : field(node, key) === undefined
        ? undefined
        : child(node, key);
  if (!map || !isObject(map.value)) return NO_ENTRIES;
  const { value } = map;
  return entryOf(
    maps,
    map,
    () =>
      new Map(keysOf(value).map((name) => [name, child(map, name) as Node])),
  );
}
