// What OpenAPI's `discriminator` says: which schema each value of one property
// selects.

import { entryOf } from '../../model/maps.js';
import type { Value } from '../../model/value/value.js';
import { inPlace } from './inclusion/evaluated.js';
import { valuesOf } from './inclusion/narrow.js';
import {
  child,
  field,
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
function valuesFor(variant: Node, parent: Node): string[] {
  const listed = listedValues(variant, discriminatorOf(parent) ?? '', parent);
  if (listed) return listed.filter((value) => typeof value === 'string');
  const isNamed = /^(?:schemas|definitions)$/.test(String(variant.path.at(-2)));
  // A union within a union leaves the choice to its own alternatives.
  return isNamed && alternativesOf(variant).length === 0
    ? [String(variant.path.at(-1))]
    : [];
}

function gather(node: Node): Map<string, Node> {
  const root = rootOf(node.library, node.document, node.dialect);
  const [definitions, schemas] = [
    mapIn(root, 'definitions'),
    mapIn(child(root, 'components'), 'schemas'),
  ];
  const mapped = new Map<string, Node>();
  for (const [value, { value: target }] of mapIn(
    child(node, 'discriminator'),
    'mapping',
  )) {
    if (typeof target !== 'string') continue;
    mapped.set(
      value,
      schemas.get(target) ??
        definitions.get(target) ??
        follow(madeUp({ $ref: target }, node)),
    );
  }
  const listed = alternativesOf(node).map(follow);
  // Without a list, the variants are the schemas that build on this one.
  const buildsOnIt = (schema: Node): boolean =>
    listIn(schema, 'allOf').some((part) => follow(part) === node);
  const variants =
    listed.length > 0
      ? listed
      : [...definitions.values(), ...schemas.values()].filter(buildsOnIt);
  const targets = new Set(mapped.values());
  const unmapped = variants
    .filter((variant) => !targets.has(variant))
    .flatMap((variant) =>
      valuesFor(variant, node).map((value) => [value, variant] as const),
    );
  return new Map([...unmapped, ...mapped]);
}

/**
 * For a schema with a `discriminator`: the schema that each of its values
 * selects.
 */
export function variantsOf(node: Node): ReadonlyMap<string, Node> | undefined {
  return field(node, 'discriminator') === undefined
    ? undefined
    : entryOf(known, node, () => gather(node));
}
