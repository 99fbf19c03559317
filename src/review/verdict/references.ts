import { entryOf } from '../../model/maps.js';
import { fromPointer, toPointer } from '../../model/value/pointer.js';
import {
  isObject,
  type Path,
  type Value,
  valueAt,
} from '../../model/value/value.js';
import { type Part, partsIn } from './grammar.js';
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
import { type Dialect, dialectOf, isOpenApi, MODERN } from './dialect.js';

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
  /** Those that have an id or an anchor. */
  named: Path[];
}

const scanned = new WeakMap<object, Map<Part, Contents>>();

/** Versions share values, so each is walked once. */
function contentsOf(start: Value | undefined, startPart: Part): Contents {
  if (!isObject(start)) return { referrers: [], named: [] };
  return entryOf(
    entryOf(scanned, start, () => new Map<Part, Contents>()),
    startPart,
    () => {
      const contents: Contents = { referrers: [], named: [] };
      const visit = (
        value: Value | undefined,
        path: Path,
        part: Part,
      ): void => {
        if (!isObject(value)) return;
        if (typeof value.$ref === 'string') {
          contents.referrers.push([path, part]);
        }
        const names = [
          value.$id,
          value.id,
          value.$anchor,
          value.$dynamicAnchor,
        ];
        if (
          names.some((name) => typeof name === 'string') ||
          value.$recursiveAnchor === true
        ) {
          contents.named.push(path);
        }
        for (const [steps, inner] of partsIn(value, part)) {
          visit(valueAt(value, steps), [...path, ...steps], inner);
        }
      };
      visit(start, [], startPart);
      return contents;
    },
  );
}

type Names = Map<string, { document: Document; path: Path }>;

const documentNames = new WeakMap<Document, Names>();
const libraryNames = new WeakMap<Library, Names>();

/** A document's `$id`s and anchors, as whole URIs. */
function namesIn(library: Library, document: Document): Names {
  return entryOf(documentNames, document, () => {
    const names: Names = new Map();
    const dialect: Dialect = dialectOf(document.value) ?? MODERN;
    for (const path of contentsOf(document.value, partOf(document.value))
      .named) {
      const node = child(rootOf(library, document, dialect), ...path) as Node;
      const id = idOf(node.value, dialect);
      const anchors = [
        textField(node, '$anchor'),
        textField(node, '$dynamicAnchor'),
        id?.split('#')[1],
      ];
      if (id !== undefined && /^[^#]/.test(id)) {
        names.set(node.base, { document, path });
      }
      for (const anchor of anchors) {
        if (anchor) names.set(`${node.base}#${anchor}`, { document, path });
      }
    }
    return names;
  });
}

function named(
  from: Node,
  uri: string,
  within = from.document,
): Node | undefined {
  const { library } = from;
  const all = (): Names =>
    entryOf(
      libraryNames,
      library,
      () =>
        new Map(
          library.identified().flatMap((each) => [...namesIn(library, each)]),
        ),
    );
  const found = namesIn(library, within).get(uri) ?? all().get(uri);
  return (
    found && child(rootOf(library, found.document, from.dialect), ...found.path)
  );
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Whether a relative reference under a remote `$id` means a file that is
 * published along with this one.
 */
function isSibling(uri: string, { base, document }: Node): boolean {
  if (base.startsWith('file:')) return true;
  const own = document.uri.split('/').slice(4).join('/');
  return uri.startsWith(
    base.endsWith(`/${own}`)
      ? base.slice(0, -own.length)
      : base.replace(/[^/]*$/, ''),
  );
}

/** Where a reference would lead if it stood at a node. */
export function resolveFrom(from: Node, reference: string): Resolution {
  const [, address = '', fragment = ''] =
    /^([^#]*)#?(.*)$/s.exec(reference) ?? [];
  const uri = resolveUri(address, from.base) ?? '';
  const isRelative = !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
  const asFile = isRelative
    ? (resolveUri(address, from.document.uri) ?? '')
    : '';
  const identified = uri === from.document.uri ? undefined : named(from, uri);
  // A site that publishes schemas often serves `base.json` as `base` too.
  const asServed =
    isRelative && !from.base.startsWith('file:') ? `${asFile}.json` : '';
  const document =
    identified?.document ??
    from.library.at(uri) ??
    from.library.at(asFile) ??
    from.library.at(asServed);
  if (!document) {
    return isRelative && (uri === '' || isSibling(uri, from))
      ? { kind: 'missing', uri: asFile, path: [] }
      : { kind: 'unknown' };
  }
  if (document.value === undefined) return { kind: 'unknown' };

  const start = identified ?? rootOf(from.library, document, from.dialect);
  const target = decoded(fragment);
  const isPointer = target === '' || target.startsWith('/');
  // Many write `#/` for the whole document, and validators take it so.
  const path = isPointer && target !== '/' ? fromPointer(target) : [];
  const node = isPointer
    ? child(start, ...path)
    : named(start, `${start.base}#${target}`, document);
  return node
    ? { kind: 'found', node }
    : {
        kind: 'missing',
        uri: document.uri,
        document,
        path: [...start.path, ...path],
      };
}

const resolvedIn = new WeakMap<Library, Map<string, Resolution>>();
const resolved = new WeakMap<Node, Resolution | undefined>();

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

/** Where a node's reference leads, if it has one. Nothing is ever fetched. */
export function resolve(node: Node): Resolution | undefined {
  return entryOf(resolved, node, () => {
    const reference = referenceOf(node);
    if (reference === undefined) return undefined;
    const anchor =
      field(node, '$recursiveRef') === '#' &&
      isOpenApi(node.document.value) &&
      recursiveAnchorAbove(node);
    if (anchor) return { kind: 'found', node: anchor };
    // A large description makes the same few references thousands of times.
    const known = entryOf(
      resolvedIn,
      node.library,
      () => new Map<string, Resolution>(),
    );
    const key = `${node.dialect.name} ${node.document.uri} ${node.base} ${reference}`;
    return entryOf(known, key, () => resolveFrom(node, reference));
  });
}

/** The end of a chain of references, or the last link that can be followed. */
export function follow(start: Node): Node {
  const seen = new Set<Node>();
  let node = start;
  for (
    let next = resolve(node);
    next?.kind === 'found' && !seen.has(node);
    next = resolve(node)
  ) {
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
    const { referrers, named: withNames } = contentsOf(top.value, 'schema');
    for (const node of withNames.flatMap((path) => child(top, ...path) ?? [])) {
      const anchor =
        field(node, '$recursiveAnchor') === true
          ? '#'
          : textField(node, '$dynamicAnchor');
      const file = top === root ? '' : top.document.uri.replace(/.*\//, '');
      if (anchor !== undefined) {
        entryOf(anchors, anchor, () => new Map<string, Node>()).set(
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
