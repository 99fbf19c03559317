// What OpenAPI's `discriminator` says: which schema each value of one property
// selects.

import { entryOf } from '../../model/maps.js';
import type { Value } from '../../model/value/value.js';
import { isOpenApi } from './dialect.js';
import { inPlace } from './inclusion/evaluated.js';
import { valuesOf } from './inclusion/narrow.js';
import {
  child,
  field,
  type Library,
  listIn,
  madeUp,
  mapIn,
  type Node,
  rootOf,
  textField,
} from './node.js';
import { follow } from './references.js';

const known = new WeakMap<Node, ReadonlyMap<string, Node>>();

export function discriminatorOf(node: Node): string | undefined {
  return (
    textField(node, 'discriminator') ??
    textField(child(node, 'discriminator'), 'propertyName')
  );
}

export function alternativesOf(node: Node): Node[] {
  return [...listIn(node, 'oneOf'), ...listIn(node, 'anyOf')];
}

/**
 * The values that a schema allows for a property, when it lists them. What it
 * only inherits from `parent` does not count.
 */
export function listedValues(
  schema: Node,
  property: string,
  parent?: Node,
): Value[] | undefined {
  const declarations = (inPlace(schema, true) ?? [])
    .filter((holder) => holder !== parent)
    .flatMap((holder) => child(holder, 'properties', property) ?? []);
  const lists = declarations
    .flatMap((declared) => inPlace(declared, true) ?? [])
    .flatMap((each) => valuesOf(each) ?? []);
  const [shortest] = lists.sort((one, other) => one.size - other.size);
  return shortest && [...shortest.values()];
}

/**
 * The values that select a variant which no `mapping` names. Its name is such a
 * value only when it has none of its own.
 */
function valuesFor(
  variant: Node,
  name: string | undefined,
  parent: Node,
): string[] {
  const declared =
    textField(variant, 'x-ms-discriminator-value') ??
    textField(variant, 'x-discriminator-value');
  if (declared !== undefined) return [declared];
  const listed = listedValues(variant, discriminatorOf(parent) ?? '', parent);
  if (listed) return listed.filter((value) => typeof value === 'string');
  // A union within a union leaves the choice to its own alternatives.
  return name !== undefined && alternativesOf(variant).length === 0
    ? [name]
    : [];
}

const descriptions = new WeakMap<Library, Set<Node>>();

/**
 * A parent in a file of its own does not know its children. Only the
 * description that lists them all does.
 */
export function lookForVariantsIn(description: Node): void {
  entryOf(descriptions, description.library, () => new Set<Node>()).add(
    description,
  );
}

/**
 * An entry that is only a reference stands for its target. In 3.1, one with
 * more keywords is a schema itself.
 */
function schemaOfEntry(entry: Node): Node {
  const isExtended =
    !entry.dialect.bareRefs &&
    (field(entry, 'properties') ?? field(entry, 'required')) !== undefined;
  return isExtended ? entry : follow(entry);
}

const namedIn = new WeakMap<Node, Map<string, Node>>();

function namedSchemas(root: Node): Map<string, Node> {
  return entryOf(namedIn, root, () => {
    const entries = [
      ...mapIn(root, 'definitions'),
      ...mapIn(child(root, 'components'), 'schemas'),
    ];
    return new Map(
      entries.map(([name, entry]) => [name, schemaOfEntry(entry)]),
    );
  });
}

function gather(parent: Node): Map<string, Node> {
  const ownRoot = rootOf(parent.library, parent.document, parent.dialect);
  const roots = isOpenApi(ownRoot.value)
    ? [ownRoot]
    : [...(descriptions.get(parent.library) ?? []), ownRoot];
  const named = new Map(roots.flatMap((root) => [...namedSchemas(root)]));
  const mapped = new Map<string, Node>();
  for (const [value, { value: target }] of mapIn(
    child(parent, 'discriminator'),
    'mapping',
  )) {
    if (typeof target !== 'string') continue;
    mapped.set(
      value,
      named.get(target) ?? follow(madeUp({ $ref: target }, parent)),
    );
  }
  const listed = alternativesOf(parent).map(follow);
  // Without a list, the variants are the schemas that build on the parent,
  // directly or not.
  const buildsOnParent = (schema: Node): boolean =>
    schema !== parent && (inPlace(schema, true) ?? []).includes(parent);
  const variants =
    listed.length > 0 ? listed : [...named.values()].filter(buildsOnParent);
  const names = new Map([...named].map(([name, schema]) => [schema, name]));
  const targets = new Set(mapped.values());
  const unmapped = variants
    .filter((variant) => !targets.has(variant))
    .flatMap((variant) =>
      valuesFor(variant, names.get(variant), parent).map(
        (value) => [value, variant] as const,
      ),
    );
  return new Map([...unmapped, ...mapped]);
}

/**
 * For a schema with a `discriminator`: the schema that each of its values
 * selects.
 */
export function variantsOf(node: Node): ReadonlyMap<string, Node> | undefined {
  if (field(node, 'discriminator') === undefined) return undefined;
  return entryOf(known, node, gather);
}
