// Follows `$ref` and its dynamic kinds, within a document and to the others of
// its library. Nothing is ever fetched.

import { getOrCreate } from '../../model/maps.js';
import { fromPointer, toPointer } from '../../model/value/pointer.js';
import {
  isObject,
  type Path,
  type Value,
  valueAt,
  type ValueObject,
} from '../../model/value/value.js';
import { type Part, partsIn, pathTo } from './grammar.js';
import {
  child,
  type Document,
  field,
  idOf,
  type Library,
  type Node,
  resolveUri,
  rootOf,
  textField,
} from './node.js';
import { dialectOf, isOpenApi, MODERN } from './dialect.js';

export type Resolution =
  | { kind: 'found'; node: Node }
  /** Remote, or inside a file that is not parsed. */
  | { kind: 'unknown' }
  | { kind: 'missing'; uri: string; document?: Document; path: Path };

function partOf(value: Value | undefined): Part {
  return isOpenApi(value) ? 'openapi' : 'schema';
}

interface Contents {
  /** The parts that have a `$ref`. */
  referrers: [Path, Part][];
  /** The parts that have an id or an anchor. */
  named: Path[];
}

const NAMING_KEYWORDS = ['$id', 'id', '$anchor', '$dynamicAnchor'];

function hasName(schema: ValueObject): boolean {
  return (
    schema.$recursiveAnchor === true ||
    NAMING_KEYWORDS.some((keyword) => typeof schema[keyword] === 'string')
  );
}

function scan(start: ValueObject, startPart: Part): Contents {
  const contents: Contents = { referrers: [], named: [] };

  function visit(value: ValueObject, path: Path, part: Part): void {
    if (typeof value.$ref === 'string') contents.referrers.push([path, part]);
    if (hasName(value)) contents.named.push(path);
    for (const inner of partsIn(value, part)) {
      visit(inner.value, pathTo(inner, path), inner.part);
    }
  }

  visit(start, [], startPart);
  return contents;
}

const scanned = new WeakMap<object, Map<Part, Contents>>();

/** Versions share values, so each value is scanned once. */
function contentsOf(start: Value | undefined, part: Part): Contents {
  if (!isObject(start)) return { referrers: [], named: [] };
  const byPart = getOrCreate(scanned, start, () => new Map<Part, Contents>());
  return getOrCreate(byPart, part, () => scan(start, part));
}

/** For an `$id` or an anchor, as a whole URI: the schema that has it. */
type Names = Map<string, { document: Document; path: Path }>;

function collectNames(library: Library, document: Document): Names {
  const names: Names = new Map();
  const dialect = dialectOf(document.value) ?? MODERN;
  const { named } = contentsOf(document.value, partOf(document.value));
  for (const path of named) {
    const node = child(rootOf(library, document, dialect), ...path) as Node;
    const id = idOf(node.value, dialect);
    if (id && !id.startsWith('#')) names.set(node.base, { document, path });

    const anchors = [
      textField(node, '$anchor'),
      textField(node, '$dynamicAnchor'),
      id?.split('#')[1],
    ];
    for (const anchor of anchors) {
      if (anchor) names.set(`${node.base}#${anchor}`, { document, path });
    }
  }
  return names;
}

const documentNames = new WeakMap<Document, Names>();
const libraryNames = new WeakMap<Library, Names>();

function namesIn(library: Library, document: Document): Names {
  return getOrCreate(documentNames, document, () =>
    collectNames(library, document),
  );
}

function allNamesIn(library: Library): Names {
  return getOrCreate(libraryNames, library, () => {
    const entries = library
      .identified()
      .flatMap((document) => [...namesIn(library, document)]);
    return new Map(entries);
  });
}

/** The schema that has an `$id` or an anchor. `within` is searched first. */
function schemaNamed(
  from: Node,
  uri: string,
  within = from.document,
): Node | undefined {
  const { library } = from;
  const found =
    namesIn(library, within).get(uri) ?? allNamesIn(library).get(uri);
  if (!found) return undefined;
  return child(rootOf(library, found.document, from.dialect), ...found.path);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

// A document's URI starts with `file:///` and one folder for its library.
const STEPS_BEFORE_NAME = 4;
const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/**
 * Whether a relative reference under a remote `$id` means a file that is
 * published along with this one.
 */
function isSibling(uri: string, { base, document }: Node): boolean {
  if (base.startsWith('file:')) return true;
  const name = document.uri.split('/').slice(STEPS_BEFORE_NAME).join('/');
  const folder = base.endsWith(`/${name}`)
    ? base.slice(0, -name.length)
    : base.replace(/[^/]*$/, '');
  return uri.startsWith(folder);
}

/** A relative address as the file beside a node's own, whatever its `$id`. */
function fileBeside(from: Node, address: string): string {
  if (ABSOLUTE.test(address)) return '';
  return resolveUri(address, from.document.uri) ?? '';
}

function findDocument(
  from: Node,
  address: string,
  uri: string,
): Document | undefined {
  const { library, base } = from;
  const file = fileBeside(from, address);
  const found = library.at(uri) ?? library.at(file);
  if (found || ABSOLUTE.test(address) || base.startsWith('file:')) return found;
  // A site that publishes schemas often serves `base.json` as `base` too.
  return library.at(`${file}.json`);
}

/** Follows the part of a reference after `#`: a pointer or an anchor. */
function resolveFragment(start: Node, fragment: string): Resolution {
  const { document } = start;
  const isPointer = fragment === '' || fragment.startsWith('/');
  // Many write `#/` for the whole document, and validators take it so.
  const path = isPointer && fragment !== '/' ? fromPointer(fragment) : [];
  const node = isPointer
    ? child(start, ...path)
    : schemaNamed(start, `${start.base}#${fragment}`, document);
  if (node) return { kind: 'found', node };
  return {
    kind: 'missing',
    uri: document.uri,
    document,
    path: [...start.path, ...path],
  };
}

/** Where a reference would lead if it stood at a node. */
export function resolveFrom(from: Node, reference: string): Resolution {
  const [, address = '', fragment = ''] =
    /^([^#]*)#?(.*)$/s.exec(reference) ?? [];
  const uri = resolveUri(address, from.base) ?? '';
  const identified =
    uri === from.document.uri ? undefined : schemaNamed(from, uri);
  const document = identified?.document ?? findDocument(from, address, uri);
  if (!document) {
    const isOurs =
      !ABSOLUTE.test(address) && (uri === '' || isSibling(uri, from));
    if (!isOurs) return { kind: 'unknown' };
    return { kind: 'missing', uri: fileBeside(from, address), path: [] };
  }
  if (document.value === undefined) return { kind: 'unknown' };

  const start = identified ?? rootOf(from.library, document, from.dialect);
  return resolveFragment(start, decoded(fragment));
}

const resolvedIn = new WeakMap<Library, Map<string, Resolution>>();
const resolved = new WeakMap<Node, Resolution>();

export function referenceOf(node: Node): string | undefined {
  // The dynamic kinds lead where a plain reference would, unless another schema
  // extends this one.
  return (
    textField(node, '$ref') ??
    textField(node, '$dynamicRef') ??
    textField(node, '$recursiveRef')
  );
}

/**
 * The top of an OpenAPI description is no schema, so there `#` can only mean
 * the schema that has the anchor.
 */
function recursiveAnchorAbove({
  library,
  document,
  dialect,
  path,
}: Node): Node | undefined {
  const root = rootOf(library, document, dialect);
  const holders = path.map((_, depth) => child(root, ...path.slice(0, depth)));
  return holders.findLast(
    (holder) => field(holder, '$recursiveAnchor') === true,
  );
}

/**
 * `resolveFrom`, remembered: a large description makes the same few references
 * thousands of times.
 */
export function resolveAt(node: Node, reference: string): Resolution {
  const { library, dialect, document, base } = node;
  const known = getOrCreate(
    resolvedIn,
    library,
    () => new Map<string, Resolution>(),
  );
  const key = `${dialect.name} ${document.uri} ${base} ${reference}`;
  return getOrCreate(known, key, () => resolveFrom(node, reference));
}

/** Where a node's reference leads, if it has one. */
export function resolve(node: Node): Resolution | undefined {
  const reference = referenceOf(node);
  if (reference === undefined) return undefined;
  return getOrCreate(resolved, node, () => {
    if (
      field(node, '$recursiveRef') === '#' &&
      isOpenApi(node.document.value)
    ) {
      const anchor = recursiveAnchorAbove(node);
      if (anchor) return { kind: 'found', node: anchor };
    }
    return resolveAt(node, reference);
  });
}

/** The end of a chain of references, or the last link that can be followed. */
export function follow(start: Node): Node {
  if (!resolve(start)) return start;

  const seen = new Set<Node>();
  let node = start;
  while (!seen.has(node)) {
    const next = resolve(node);
    if (next?.kind !== 'found') break;
    seen.add(node);
    node = next.node;
  }
  return node;
}

/** Every reference that some documents have or lead to, each once. */
export function* referencesFrom(
  starts: readonly Node[],
): Generator<[Node, Resolution]> {
  const pending = new Map(starts.map((node) => [node, partOf(node.value)]));
  const seen = new Set<Node>();
  for (const [start, part] of pending) {
    for (const [path, inner] of contentsOf(start.value, part).referrers) {
      const node = child(start, ...path) as Node;
      if (seen.has(node)) continue;
      seen.add(node);
      const resolution = resolve(node) as Resolution;
      if (resolution.kind === 'found' && !pending.has(resolution.node)) {
        pending.set(resolution.node, inner);
      }
      yield [node, resolution];
    }
  }
}

/**
 * The schemas that have a dynamic anchor, in a document and in those that it
 * leads to: by the anchor, then by their place.
 */
export function dynamicAnchorsFrom(root: Node): Map<string, Map<string, Node>> {
  const anchors = new Map<string, Map<string, Node>>();
  const tops = new Set([root]);
  for (const top of tops) {
    const { referrers, named } = contentsOf(top.value, 'schema');
    for (const node of named.flatMap((path) => child(top, ...path) ?? [])) {
      const anchor =
        field(node, '$recursiveAnchor') === true
          ? '#'
          : textField(node, '$dynamicAnchor');
      const file = top === root ? '' : top.document.uri.replace(/.*\//, '');
      if (anchor !== undefined) {
        getOrCreate(anchors, anchor, () => new Map<string, Node>()).set(
          `${file}#${toPointer(node.path)}`,
          node,
        );
      }
    }
    for (const [path] of referrers) {
      const reference = valueAt(top.value, [...path, '$ref']);
      const isOutward =
        typeof reference === 'string' && !reference.startsWith('#');
      const target = isOutward
        ? resolve(child(top, ...path) as Node)
        : undefined;
      if (target?.kind === 'found') {
        tops.add(rootOf(top.library, target.node.document, top.dialect));
      }
    }
  }
  return anchors;
}
