// A second, costlier look at a shape that has gaps. The shape may turn out to
// have no values, or to split into smaller shapes that have no gaps.

import { getOrCreate } from '../../../model/maps.js';
import { child, type Node } from '../node.js';
import type { Prover } from './check.js';
import { isDisproof, isProof } from './gap.js';
import { countOfItems } from './items.js';
import { narrowByAll } from './narrow.js';
import { hasNoNumber, rangeOf } from './numbers.js';
import {
  countOfProperties,
  declaredSchemasOf,
  requiredNamesOf,
} from './properties.js';
import { effectiveSchemas, everyShape, newShape, type Shape } from './shape.js';
import type { Range } from './sizes.js';
import { lengthOf } from './strings.js';

/** A range of up to this many integers is checked integer by integer. */
const MOST_INTEGERS = 64;
/** How deep required properties are searched for a contradiction. */
const MOST_LEVELS = 4;

function isEmptyRange({ least, most }: Range): boolean {
  return least > most;
}

const possibleSchemas = new WeakMap<Prover, Set<string>>();

/**
 * Whether it is proved that no value passes all of some schemas. The same few
 * properties come up in thousands of shapes, so a "no" is remembered. A "yes"
 * is not, because it may rest on what the proof under way assumes.
 */
function isImpossible(schemas: Node[], prover: Prover, depth: number): boolean {
  const possible = getOrCreate(
    possibleSchemas,
    prover,
    () => new Set<string>(),
  );
  const question = `${depth} ${schemas.map(({ id }) => id).join()}`;
  if (possible.has(question)) return false;

  const isEmptyPart = (part: Shape): boolean =>
    depth < MOST_LEVELS && isEmpty(part, prover, depth + 1);
  const failLastSchema = (shapes: Shape[]): boolean =>
    narrowByAll(shapes, schemas.slice(-1), prover).every(isEmptyPart);

  // Two unions have very many shapes together, and one that has a value is
  // enough for a "no". The first shape nearly always gives it, so that shape is
  // tried by itself.
  const shapes = narrowByAll(everyShape(), schemas.slice(0, -1), prover);
  const isProved =
    failLastSchema(shapes.slice(0, 1)) && failLastSchema(shapes.slice(1));
  if (!isProved) possible.add(question);
  return isProved;
}

function requiresImpossibleProperty(
  shape: Shape,
  prover: Prover,
  depth: number,
): boolean {
  return [...requiredNamesOf(shape, prover)].some((name) =>
    isImpossible(declaredSchemasOf(shape, name, prover), prover, depth),
  );
}

function isContradictory(shape: Shape, prover: Prover, depth: number): boolean {
  const { kind, value, schemas } = shape;
  if (value !== undefined) {
    return schemas.some((schema) =>
      isDisproof(prover.checkShape(newShape(kind, value), schema)),
    );
  }

  switch (kind) {
    case 'integer':
    case 'fraction':
      return hasNoNumber(shape);
    case 'string':
      return isEmptyRange(lengthOf(shape));
    case 'array':
      return isEmptyRange(countOfItems(shape));
    case 'object':
      return (
        isEmptyRange(countOfProperties(shape, prover)) ||
        requiresImpossibleProperty(shape, prover, depth)
      );
    default:
      return false;
  }
}

/** Whether it is proved that a shape has no value. */
export function isEmpty(shape: Shape, prover: Prover, depth = 0): boolean {
  if (isContradictory(shape, prover, depth)) return true;

  const withoutExclusions = { ...shape, excluded: [], isBeingRefined: true };
  return shape.excluded.some((excluded) =>
    isProof(prover.checkShape(withoutExclusions, excluded)),
  );
}

/** A schema's `then` or `else`, unless that tells nothing new about a shape. */
function unappliedBranch(
  shape: Shape,
  schema: Node,
  keyword: 'then' | 'else',
): Node | undefined {
  const branch = child(schema, keyword);
  if (!branch || branch.value === true) return undefined;
  return shape.schemas.includes(branch) ? undefined : branch;
}

/** The branch of a schema's `if` that all values of a shape take, if any. */
function decidedBranch(
  shape: Shape,
  schema: Node,
  prover: Prover,
): Node | undefined {
  const condition = child(schema, 'if');
  const then = unappliedBranch(shape, schema, 'then');
  const otherwise = unappliedBranch(shape, schema, 'else');
  if (!condition || (!then && !otherwise)) return undefined;

  const beingRefined = { ...shape, isBeingRefined: true };
  if (isProof(prover.checkShape(beingRefined, condition))) return then;
  if (otherwise && prover.isDisjoint(beingRefined, condition)) return otherwise;
  return undefined;
}

function splitIntoIntegers(shape: Shape): Shape[] | undefined {
  if (shape.kind !== 'integer' || shape.value !== undefined) return undefined;
  const { least, most } = rangeOf(shape);
  const count = most - least + 1;
  if (!Number.isSafeInteger(least) || count > MOST_INTEGERS) return undefined;
  return Array.from({ length: count }, (_, offset) => ({
    ...shape,
    value: least + offset,
  }));
}

/**
 * Smaller shapes that together hold all the values of a shape. Returns nothing
 * when no more can be learnt about it.
 */
export function refine(shape: Shape, prover: Prover): Shape[] | undefined {
  if (isEmpty(shape, prover)) return [];

  const branches = effectiveSchemas(shape).flatMap(
    (schema) => decidedBranch(shape, schema, prover) ?? [],
  );
  if (branches.length > 0) return narrowByAll([shape], branches, prover);
  return splitIntoIntegers(shape);
}
