// What OpenAPI's `discriminator` says: which schema each value of one property
// selects. Those schemas are the variants, and the schema that has the
// discriminator is their parent.

import { getOrCreate } from '../../model/maps.js';
import type { Value } from '../../model/value/value.js';
import { isOpenApi } from './dialect.js';
import { alwaysApplied } from './in-place.js';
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
import { listedValuesOf } from './read-keywords.js';
import { follow, referenceOf } from './references.js';

const descriptionsByLibrary = new WeakMap<Library, Set<Node>>();
const namedSchemasCache = new WeakMap<Node, Map<string, Node>>();
const namesCache = new WeakMap<Map<string, Node>, Map<Node, string>>();
const variantsCache = new WeakMap<Node, ReadonlyMap<string, Node>>();

/** The name of the property. OpenAPI 2.0 has it as a plain string. */
export function discriminatorOf(schema: Node): string | undefined {
  return (
    textField(schema, 'discriminator') ??
    textField(child(schema, 'discriminator'), 'propertyName')
  );
}

export function alternativesOf(schema: Node): Node[] {
  return [...listIn(schema, 'oneOf'), ...listIn(schema, 'anyOf')];
}

/**
 * The values that a schema allows for a property, if it lists them. A list that
 * the schema only inherits from `parent` does not count.
 */
export function valuesOfProperty(
  schema: Node,
  property: string,
  parent?: Node,
): Value[] | undefined {
  const declarations = alwaysApplied(schema)
    .filter((part) => part !== parent)
    .flatMap((part) => child(part, 'properties', property) ?? []);
  const lists = declarations
    .flatMap(alwaysApplied)
    .flatMap((part) => listedValuesOf(part) ?? []);
  const [shortest] = lists.sort((one, other) => one.size - other.size);
  return shortest && [...shortest.values()];
}

/**
 * The values that select a variant which `mapping` does not mention. The
 * variant's name is such a value only if the variant states no value itself.
 */
function valuesSelecting(
  variant: Node,
  name: string | undefined,
  parent: Node,
): string[] {
  const declared =
    textField(variant, 'x-ms-discriminator-value') ??
    textField(variant, 'x-discriminator-value');
  if (declared !== undefined) return [declared];

  const property = discriminatorOf(parent) ?? '';
  const listed = valuesOfProperty(variant, property, parent);
  if (listed) return listed.filter((value) => typeof value === 'string');

  // A union within a union leaves the choice to its own alternatives.
  const isUnion = alternativesOf(variant).length > 0;
  return name === undefined || isUnion ? [] : [name];
}

/**
 * Makes a description known to the parents that lie in other files. Such a
 * parent does not name its variants, and only the description lists them.
 */
export function lookForVariantsIn(description: Node): void {
  const descriptions = getOrCreate(
    descriptionsByLibrary,
    description.library,
    () => new Set<Node>(),
  );
  descriptions.add(description);
}

/**
 * A component that is only a reference stands for its target. In OpenAPI 3.1, a
 * reference with properties beside it is a schema in its own right.
 */
function schemaOfComponent(component: Node): Node {
  if (component.dialect.ignoresKeysBesideRef) return follow(component);
  const addition =
    field(component, 'properties') ?? field(component, 'required');
  return addition === undefined ? follow(component) : component;
}

function namedSchemasIn(root: Node): Map<string, Node> {
  return getOrCreate(namedSchemasCache, root, () => {
    const components = [
      ...mapIn(root, 'definitions'),
      ...mapIn(child(root, 'components'), 'schemas'),
    ];
    return new Map(
      components.map(([name, node]) => [name, schemaOfComponent(node)]),
    );
  });
}

/** The schemas that may be a parent's variants, by their names. */
function namedSchemasAround(parent: Node): Map<string, Node> {
  const root = rootOf(parent.library, parent.document, parent.dialect);
  if (isOpenApi(root.value)) return namedSchemasIn(root);

  const descriptions = descriptionsByLibrary.get(parent.library) ?? [];
  const roots = [...descriptions, root];
  return new Map(roots.flatMap((top) => [...namedSchemasIn(top)]));
}

/** A target in `mapping` is the name of a component, or else a reference. */
function mappedVariants(
  parent: Node,
  named: Map<string, Node>,
): Map<string, Node> {
  const mapping = mapIn(child(parent, 'discriminator'), 'mapping');
  const variants = new Map<string, Node>();
  for (const [value, { value: target }] of mapping) {
    if (typeof target !== 'string') continue;
    const variant =
      named.get(target) ?? follow(madeUp({ $ref: target }, parent));
    variants.set(value, variant);
  }
  return variants;
}

function buildsOn(schema: Node, parent: Node): boolean {
  const appliesOthers =
    field(schema, 'allOf') !== undefined || referenceOf(schema) !== undefined;
  return appliesOthers && alwaysApplied(schema).includes(parent);
}

/** A parent's alternatives, or else the schemas that build on the parent. */
function childrenOf(parent: Node, named: Map<string, Node>): Node[] {
  const alternatives = alternativesOf(parent);
  if (alternatives.length > 0) return alternatives.map(follow);
  return [...named.values()].filter(
    (schema) => schema !== parent && buildsOn(schema, parent),
  );
}

function namesOfSchemas(named: Map<string, Node>): Map<Node, string> {
  return new Map([...named].map(([name, schema]) => [schema, name]));
}

function findVariants(parent: Node): Map<string, Node> {
  const named = namedSchemasAround(parent);
  const names = getOrCreate(namesCache, named, namesOfSchemas);
  const mapped = mappedVariants(parent, named);
  const mappedSchemas = new Set(mapped.values());

  const unmapped = new Map<string, Node>();
  for (const variant of childrenOf(parent, named)) {
    if (mappedSchemas.has(variant)) continue;
    const values = valuesSelecting(variant, names.get(variant), parent);
    for (const value of values) unmapped.set(value, variant);
  }
  return new Map([...unmapped, ...mapped]);
}

/** For a schema with a `discriminator`: the variant that each value selects. */
export function variantsOf(node: Node): ReadonlyMap<string, Node> | undefined {
  if (field(node, 'discriminator') === undefined) return undefined;
  return getOrCreate(variantsCache, node, findVariants);
}
