// The keywords for objects. The values of properties are checked in
// named-properties.ts and unnamed-properties.ts.

import { quote } from '../../../model/words.js';
import { possiblyApplied } from '../in-place.js';
import { child, madeUp, mapIn, type Node } from '../node.js';
import type { Check, Prover } from './check.js';
import { asHardGaps, withCondition, withRemark } from './gap.js';
import { keepsOtherFields } from './kubernetes-keywords.js';
import { checkProperty, checkRequired } from './named-properties.js';
import { narrowByAll } from './narrow.js';
import {
  countOfProperties,
  hasPatterns,
  limitsUnnamed,
  namesIn,
  possibleNamesOf,
} from './properties.js';
import { effectiveSchemas, type Shape } from './shape.js';
import { checkSize } from './sizes.js';
import { checkUnnamedProperties } from './unnamed-properties.js';

/** What a schema demands of an object that has the property `trigger`. */
interface Dependency {
  trigger: string;
  demand: Node;
}

/**
 * The names that only the inner schema has matter only if the outer schema
 * demands something of properties that it does not name.
 */
function namesToCheck(shape: Shape, outer: Node): string[] {
  if (!limitsUnnamed(outer, 'outer')) return namesIn(outer);
  // No other property of the inner schema can occur.
  const possibleNames = possibleNamesOf(shape);
  if (possibleNames) return [...possibleNames, ...namesIn(outer)];

  const innerSchemas = effectiveSchemas(shape).flatMap(
    (schema) => possiblyApplied(schema) ?? [schema],
  );
  return [...innerSchemas, outer].flatMap(namesIn);
}

/**
 * The properties that the outer schema declares just as the shape does. In a
 * large object that is nearly all of them, and they need no check.
 */
function unchangedNames(shape: Shape, outer: Node, prover: Prover): string[] {
  // A pattern may demand more of a property than its declaration does.
  if (shape.value !== undefined || hasPatterns(outer)) return [];

  const declarations = mapIn(outer, 'properties');
  const names: string[] = [];
  for (const schema of effectiveSchemas(shape)) {
    for (const [name, inner] of mapIn(schema, 'properties')) {
      const declaration = declarations.get(name);
      if (declaration && prover.identical(inner, declaration)) names.push(name);
    }
  }
  return names;
}

const checkProperties: Check = (shape, outer, prover) => {
  const names = new Set(namesToCheck(shape, outer));
  for (const name of unchangedNames(shape, outer, prover)) names.delete(name);
  const gaps = [...names].flatMap((name) =>
    checkProperty(shape, outer, name, prover),
  );

  // Kubernetes drops the fields that a schema does not name, so none are left
  // to check.
  const isPruned =
    prover.isKubernetes && !effectiveSchemas(shape).some(keepsOtherFields);
  if (isPruned || possibleNamesOf(shape)) return gaps;
  return [...gaps, ...checkUnnamedProperties(shape, outer, prover)];
};

function dependenciesOf(schema: Node): Dependency[] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas']
    .flatMap((keyword) => [...mapIn(schema, keyword)])
    .map(([trigger, entry]) => {
      const demand = Array.isArray(entry.value)
        ? madeUp({ required: entry.value }, entry)
        : entry;
      return { trigger, demand };
    });
}

const checkDependencies: Check = (shape, outer, prover) =>
  dependenciesOf(outer).flatMap(({ trigger, demand }) => {
    const hasTrigger = madeUp({ required: [trigger] }, outer);
    if (prover.isDisjoint(shape, hasTrigger)) return [];

    const innerDemands = effectiveSchemas(shape)
      .flatMap(dependenciesOf)
      .filter((dependency) => dependency.trigger === trigger)
      .map((dependency) => dependency.demand);
    const triggered = narrowByAll([shape], [hasTrigger, ...innerDemands]);
    const gaps = triggered.flatMap((part) => prover.checkShape(part, demand));

    const isNew = innerDemands.length === 0;
    return withCondition(
      { conjunction: 'when', words: `has ${quote(trigger)}` },
      isNew ? asHardGaps(gaps) : gaps,
    );
  });

/** The schemas that the names of a shape's properties pass. */
function nameSchemasOf(shape: Shape, place: Node): Node[] {
  const names = possibleNamesOf(shape);
  const known = madeUp(
    names ? { enum: [...names] } : { type: 'string' },
    place,
  );
  if (shape.value !== undefined) return [known];

  const declared = effectiveSchemas(shape).flatMap(
    (schema) => child(schema, 'propertyNames') ?? [],
  );
  return [known, ...declared];
}

const checkPropertyNames: Check = (shape, outer, prover) => {
  const demand = child(outer, 'propertyNames');
  if (!demand) return [];
  const gaps = prover.checkSchemas(nameSchemasOf(shape, outer), demand);
  return withRemark("in its properties' names", gaps);
};

export const checkObject: Check = (shape, outer, prover) => [
  ...checkRequired(shape, outer, prover),
  ...checkProperties(shape, outer, prover),
  ...checkSize(shape, outer, 'Properties', () =>
    countOfProperties(shape, prover),
  ),
  ...checkPropertyNames(shape, outer, prover),
  ...checkDependencies(shape, outer, prover),
];
