// Reads what a schema or a shape says about the properties of an object. The
// checks that use this are in objects.ts.

import { getOrCreate } from '../../../model/maps.js';
import { childOf, isObject, keysOf } from '../../../model/value/value.js';
import { alwaysApplied } from '../in-place.js';
import { child, field, madeUp, mapIn, type Node, stringsIn } from '../node.js';
import {
  evaluatingSchemas,
  type ProofSide,
  type Prover,
  type UnsentFlag,
} from './check.js';
import { effectiveSchemas, type Shape } from './shape.js';
import { type Range, sizeRangeOf } from './sizes.js';

/** What a schema demands of the properties that it does not name. */
interface Rest {
  /** The value of `additionalProperties` or `unevaluatedProperties`. */
  schema: Node;
  /** A property is exempt if one of these schemas names or matches it. */
  declarers: Node[];
}

export function namesIn(schema: Node): string[] {
  return [...mapIn(schema, 'properties').keys()];
}

export function patternsIn(schema: Node): string[] {
  return [...mapIn(schema, 'patternProperties').keys()];
}

export function hasPatterns(schema: Node): boolean {
  return mapIn(schema, 'patternProperties').size > 0;
}

/** What `properties` and `patternProperties` demand of one property. */
function matchingSchemas(
  schema: Node,
  name: string,
  side: ProofSide,
  prover: Prover,
): Node[] {
  const declaration = mapIn(schema, 'properties').get(name);
  const matching = declaration ? [declaration] : [];
  // A pattern that cannot be run counts against the proof, on either side.
  const matchesInDoubt = side === 'outer';
  for (const [pattern, demand] of mapIn(schema, 'patternProperties')) {
    if (prover.matches(pattern, name) ?? matchesInDoubt) matching.push(demand);
  }
  return matching;
}

/** Whether a shape names a property, or matches it by a pattern. */
export function isNamedIn(shape: Shape, name: string, prover: Prover): boolean {
  return effectiveSchemas(shape).some(
    (schema) => matchingSchemas(schema, name, 'inner', prover).length > 0,
  );
}

function evaluatesEveryProperty(schema: Node): boolean {
  return (
    child(schema, 'additionalProperties') !== undefined ||
    child(schema, 'unevaluatedProperties') !== undefined
  );
}

export function restOf(schema: Node, side: ProofSide): Rest | undefined {
  const additional = child(schema, 'additionalProperties');
  if (additional) return { schema: additional, declarers: [schema] };

  const unevaluated = child(schema, 'unevaluatedProperties');
  if (!unevaluated) return undefined;
  const declarers = evaluatingSchemas(schema, side);
  if (!declarers) return undefined;
  const isNothingLeft = declarers.some(
    (declarer) => declarer !== schema && evaluatesEveryProperty(declarer),
  );
  return isNothingLeft ? undefined : { schema: unevaluated, declarers };
}

/** Whether a schema demands anything of properties that it does not name. */
export function limitsUnnamed(schema: Node, side: ProofSide): boolean {
  return restOf(schema, side) !== undefined || hasPatterns(schema);
}

/** Everything that a schema demands of one property, named or not. */
export function demandsOnProperty(
  schema: Node,
  name: string,
  side: ProofSide,
  prover: Prover,
): Node[] {
  const matching = matchingSchemas(schema, name, side, prover);
  if (matching.length > 0) return matching;

  const rest = restOf(schema, side);
  if (!rest) return [];
  // Here a match lifts a demand, so a doubt has to fall the other way.
  const otherSide = side === 'outer' ? 'inner' : 'outer';
  const isExempt = rest.declarers.some(
    (declarer) => matchingSchemas(declarer, name, otherSide, prover).length > 0,
  );
  return isExempt ? [] : [rest.schema];
}

/** What the schemas of a shape demand of one property. */
export function declaredSchemasOf(
  shape: Shape,
  name: string,
  prover: Prover,
): Node[] {
  return effectiveSchemas(shape).flatMap((schema) =>
    demandsOnProperty(schema, name, 'inner', prover),
  );
}

/**
 * The schemas that a shape's property passes. For a shape that is a single
 * object, a schema is made up, and stands at `place`.
 */
export function propertySchemasOf(
  shape: Shape,
  name: string,
  place: Node,
  prover: Prover,
): Node[] {
  if (!isObject(shape.value)) return declaredSchemasOf(shape, name, prover);
  const value = childOf(shape.value, name);
  return [madeUp(value === undefined ? false : { const: value }, place)];
}

function isMarked(declaration: Node, flag: UnsentFlag): boolean {
  return alwaysApplied(declaration).some((part) => field(part, flag) === true);
}

const markedNames: Record<UnsentFlag, WeakMap<Node, Set<string>>> = {
  readOnly: new WeakMap(),
  writeOnly: new WeakMap(),
};

function markedNamesOf(schema: Node, flag: UnsentFlag): Set<string> {
  return getOrCreate(markedNames[flag], schema, () => {
    const names = new Set<string>();
    for (const part of alwaysApplied(schema)) {
      for (const [name, declaration] of mapIn(part, 'properties')) {
        if (isMarked(declaration, flag)) names.add(name);
      }
    }
    return names;
  });
}

/**
 * Whether some schemas mark a property as not sent: as `readOnly` in a request,
 * or as `writeOnly` in a response.
 */
export function isUnsent(
  schemas: readonly Node[],
  name: string,
  { unsentFlag }: Prover,
): boolean {
  if (!unsentFlag) return false;
  return schemas.some((schema) => markedNamesOf(schema, unsentFlag).has(name));
}

/** For a property that `isUnsent`: whether all its declarations mark it so. */
export function isUnsentEverywhere(
  schemas: readonly Node[],
  name: string,
  { unsentFlag }: Prover,
): boolean {
  if (!unsentFlag) return false;
  return schemas
    .flatMap(alwaysApplied)
    .flatMap((schema) => child(schema, 'properties', name) ?? [])
    .every((declaration) => isMarked(declaration, unsentFlag));
}

/** The properties that every value of a shape has. */
export function requiredNamesOf(shape: Shape, prover: Prover): Set<string> {
  if (isObject(shape.value)) return new Set(keysOf(shape.value));
  const names = new Set<string>();
  for (const schema of effectiveSchemas(shape)) {
    for (const name of stringsIn(field(schema, 'required'))) {
      if (!isUnsent(shape.schemas, name, prover)) names.add(name);
    }
  }
  return names;
}

const allowedNames = new WeakMap<Node, readonly string[] | undefined>();

/** The properties that a schema names, if it allows no others. */
function allowedNamesOf(schema: Node): readonly string[] | undefined {
  const rest = restOf(schema, 'inner');
  if (rest?.schema.value !== false) return undefined;
  if (rest.declarers.some(hasPatterns)) return undefined;
  return [...new Set(rest.declarers.flatMap(namesIn))];
}

/**
 * The only properties that the values of a shape can have. Returns nothing when
 * the shape allows names that it does not list.
 */
export function possibleNamesOf(shape: Shape): readonly string[] | undefined {
  if (isObject(shape.value)) return keysOf(shape.value);
  for (const schema of effectiveSchemas(shape)) {
    const names = getOrCreate(allowedNames, schema, allowedNamesOf);
    if (names) return names;
  }
  return undefined;
}

export function countOfProperties(shape: Shape, prover: Prover): Range {
  const required = requiredNamesOf(shape, prover).size;
  const possible = possibleNamesOf(shape)?.length ?? Infinity;
  if (isObject(shape.value)) return { least: required, most: possible };

  const { least, most } = sizeRangeOf(shape, 'Properties');
  return { least: Math.max(least, required), most: Math.min(most, possible) };
}
