// Checks the properties that one of the two schemas names: whether they are
// required, and what their values must be.

import { toPointer } from '../../../model/value/pointer.js';
import { quote } from '../../../model/words.js';
import { alwaysApplied } from '../in-place.js';
import { child, field, type Node, rootOf, stringsIn } from '../node.js';
import type { Check, Prover } from './check.js';
import { type Gap, inside, isAboutDefault, isProof, newGap } from './gap.js';
import { isPlainlyRefused } from './plain-refusal.js';
import {
  demandsOnProperty,
  isNamedIn,
  isUnsent,
  isUnsentEverywhere,
  propertySchemasOf,
  requiredNamesOf,
} from './properties.js';
import { everyShape, type Shape } from './shape.js';

/** One property, as the outer schema has it. */
interface Property {
  name: string;
  outer: Node;
  /** Its entry in `properties`, if it has one. */
  declaration?: Node;
  isRequired: boolean;
}

type DeclaredProperty = Required<Property>;

/**
 * A schema, and its parent too if it is a part of an `allOf`. One part may
 * require a property that another part marks as `readOnly`.
 */
function withAllOfParent(schema: Node): Node[] {
  const { library, document, dialect, path } = schema;
  if (path.at(-2) !== 'allOf') return [schema];
  const root = rootOf(library, document, dialect);
  return [schema, child(root, ...path.slice(0, -2)) ?? schema];
}

/**
 * The properties that must be sent. Kubernetes fills in defaults before it
 * validates, so there a required field with a default may be left out.
 */
function demandedNamesOf(outer: Node, prover: Prover): string[] {
  const required = stringsIn(field(outer, 'required'));
  if (!prover.isKubernetes) return required;
  return required.filter(
    (name) => field(child(outer, 'properties', name), 'default') === undefined,
  );
}

function plainlyRefusedShape(schema: Node, prover: Prover): Shape | undefined {
  return everyShape().find((shape) => isPlainlyRefused(shape, schema, prover));
}

/**
 * Some demand of a schema, if it has any. One kind of value is enough to show a
 * demand, and is far less work than all kinds.
 */
function someDemandOf(schema: Node, prover: Prover): Gap[] {
  const refused = plainlyRefusedShape(schema, prover);
  return refused
    ? prover.checkShape(refused, schema)
    : prover.checkSchemas([], schema);
}

function allowsEverything(schema: Node, prover: Prover): boolean {
  if (plainlyRefusedShape(schema, prover)) return false;
  return isProof(prover.checkSchemas([], schema));
}

function optionalPropertyGap(
  shape: Shape,
  { name, outer, declaration }: DeclaredProperty,
  prover: Prover,
): Gap {
  return newGap(shape, outer, {
    keyword: ['properties', name],
    tighter: `has the new optional property ${quote(name)}`,
    looser: `no longer has the optional property ${quote(name)}`,
    demand: 'property',
    soft: allowsEverything(declaration, prover) ? 'harmless' : 'optional',
    findDemands: () => inside(name, someDemandOf(declaration, prover)),
    declaration,
    about: name,
    sure: true,
  });
}

function forbiddenPropertyGap(
  shape: Shape,
  { name, outer }: Property,
  innerDeclaration: Node | undefined,
): Gap {
  return newGap(shape, outer, {
    keyword: ['properties', name],
    tighter: `no longer has the property ${quote(name)}, and allows no others`,
    looser: `has the new property ${quote(name)}, where it allowed no others`,
    demand: 'closedProperty',
    declaration: innerDeclaration,
    about: name,
  });
}

/**
 * When an object of an API is split into alternatives, it has not lost a
 * property that one of those alternatives keeps.
 */
function isInOtherAlternative(
  shape: Shape,
  { name, outer }: Property,
  prover: Prover,
): boolean {
  if (!prover.namedAlternatives) return false;
  const place = toPointer(outer.path);
  return shape.choices
    .flatMap(({ alternatives }) => alternatives)
    .filter(({ path }) => toPointer(path.slice(0, -2)) === place)
    .flatMap(alwaysApplied)
    .some((schema) => child(schema, 'properties', name));
}

function isDeclared(property: Property): property is DeclaredProperty {
  return property.declaration !== undefined;
}

/** Whether a shape says nothing at all about a property. */
function isUnknownTo(
  shape: Shape,
  name: string,
  innerSchemas: readonly Node[],
  prover: Prover,
): boolean {
  return (
    shape.value === undefined &&
    !isNamedIn(shape, name, prover) &&
    !requiredNamesOf(shape, prover).has(name) &&
    innerSchemas.every((schema) => allowsEverything(schema, prover))
  );
}

/** Turns the gaps of a property's value into gaps of the object. */
function asGapsOfObject(
  gaps: readonly Gap[],
  { name, isRequired }: Property,
  innerSchemas: readonly Node[],
): Gap[] {
  // The default of a required property is never used.
  const isUnusedDefault = (gap: Gap): boolean =>
    isRequired &&
    isAboutDefault(gap) &&
    gap.path.length === 0 &&
    gap.component === undefined;
  const kept = gaps
    .filter((gap) => !isUnusedDefault(gap))
    .map((gap) =>
      gap.inner.length > 0 ? gap : { ...gap, inner: innerSchemas },
    );
  return inside(name, kept);
}

function checkValue(shape: Shape, property: Property, prover: Prover): Gap[] {
  const { name, outer, declaration, isRequired } = property;
  const demands = demandsOnProperty(outer, name, 'outer', prover);
  if (demands.length === 0) return [];

  const innerSchemas = propertySchemasOf(shape, name, outer, prover);
  const isNew =
    isDeclared(property) &&
    property.declaration.value !== false &&
    isUnknownTo(shape, name, innerSchemas, prover);

  return demands.flatMap((demand) => {
    if (isNew && demand === declaration) {
      // `checkRequired` reports a new property that is required.
      if (isRequired) return [];
      if (isInOtherAlternative(shape, property, prover)) return [];
      return [optionalPropertyGap(shape, property, prover)];
    }
    // A property that the inner schema forbids has no value to check.
    if (innerSchemas.some(({ value }) => value === false)) return [];

    const gaps = prover.checkSchemas(innerSchemas, demand);
    const isGoneFromClosedObject =
      demand.value === false &&
      demand !== declaration &&
      isNamedIn(shape, name, prover);
    if (isGoneFromClosedObject && gaps.length > 0) {
      return [forbiddenPropertyGap(shape, property, innerSchemas[0])];
    }
    return asGapsOfObject(gaps, property, innerSchemas);
  });
}

export function checkProperty(
  shape: Shape,
  outer: Node,
  name: string,
  prover: Prover,
): Gap[] {
  if (isUnsent(withAllOfParent(outer), name, prover)) return [];
  const property: Property = {
    name,
    outer,
    declaration: child(outer, 'properties', name),
    isRequired: demandedNamesOf(outer, prover).includes(name),
  };

  if (!isUnsent(shape.schemas, name, prover)) {
    return checkValue(shape, property, prover);
  }

  // A property that has lost its `readOnly` is new to those who write requests.
  const isNew =
    isUnsentEverywhere(shape.schemas, name, prover) &&
    isDeclared(property) &&
    !property.isRequired;
  return isNew ? [optionalPropertyGap(shape, property, prover)] : [];
}

function requiredPropertyGap(
  shape: Shape,
  outer: Node,
  name: string,
  prover: Prover,
): Gap {
  const tighter = `now requires ${quote(name)}`;
  const declaration = child(outer, 'properties', name);
  if (!declaration || isNamedIn(shape, name, prover)) {
    return newGap(shape, outer, {
      keyword: 'required',
      tighter,
      looser: `may now lack ${quote(name)}`,
      demand: 'required',
      about: name,
    });
  }
  return newGap(shape, outer, {
    keyword: 'required',
    tighter,
    looser: `no longer has the required property ${quote(name)}`,
    demand: 'requiredProperty',
    about: name,
    declaration,
  });
}

export const checkRequired: Check = (shape, outer, prover) => {
  const present = requiredNamesOf(shape, prover);
  const outerSchemas = withAllOfParent(outer);
  return demandedNamesOf(outer, prover)
    .filter((name) => !present.has(name))
    .filter((name) => !isUnsent(outerSchemas, name, prover))
    .map((name) => requiredPropertyGap(shape, outer, name, prover));
};
