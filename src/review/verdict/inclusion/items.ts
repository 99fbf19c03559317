// Reads what a schema or a shape says about the items of an array. The checks
// that use this are in arrays.ts.

import { possiblyApplied } from '../in-place.js';
import { child, field, listIn, madeUp, type Node } from '../node.js';
import { evaluatingSchemas, type ProofSide } from './check.js';
import { ANY_ITEM } from './gap.js';
import { effectiveSchemas, type Shape } from './shape.js';
import { type Range, sizeRangeOf } from './sizes.js';

interface Position {
  index: number;
  /** The step in a gap's path. */
  step: string;
}

/** Older drafts write a tuple as a list under `items`. */
function hasOlderTuple(schema: Node): boolean {
  return Array.isArray(field(schema, 'items'));
}

function tupleOf(schema: Node): readonly Node[] {
  return listIn(schema, hasOlderTuple(schema) ? 'items' : 'prefixItems');
}

function declaredItem(schema: Node, index: number): Node | undefined {
  const inTuple = tupleOf(schema)[index];
  if (inTuple) return inTuple;
  return child(schema, hasOlderTuple(schema) ? 'additionalItems' : 'items');
}

/** What a schema demands of the item at an index. */
export function demandOnItem(
  schema: Node,
  index: number,
  side: ProofSide,
): Node | undefined {
  const declared = declaredItem(schema, index);
  if (declared) return declared;

  const unevaluated = child(schema, 'unevaluatedItems');
  if (!unevaluated) return undefined;
  const parts = evaluatingSchemas(schema, side);
  if (!parts) return undefined;
  const isEvaluated = parts.some((part) => {
    if (declaredItem(part, index)) return true;
    if (part !== schema && child(part, 'unevaluatedItems')) return true;
    // `contains` evaluates only the items that happen to match it.
    return side === 'inner' && child(part, 'contains') !== undefined;
  });
  return isEvaluated ? undefined : unevaluated;
}

/**
 * The schemas that a shape's item passes. For a shape that is a single array, a
 * schema is made up, and stands at `place`.
 */
export function itemSchemasOf(
  shape: Shape,
  index: number,
  place: Node,
): Node[] {
  if (Array.isArray(shape.value)) {
    return [madeUp({ const: shape.value[index] ?? null }, place)];
  }
  return effectiveSchemas(shape).flatMap(
    (schema) => demandOnItem(schema, index, 'inner') ?? [],
  );
}

/** From this index on, some schemas treat all items alike. */
function longestTuple(schemas: readonly Node[]): number {
  const lengths = schemas
    .flatMap((schema) => possiblyApplied(schema) ?? [schema])
    .map((schema) => tupleOf(schema).length);
  return Math.max(0, ...lengths);
}

/** The first index at which a shape allows no item. */
function firstForbiddenIndex(shape: Shape): number {
  const schemas = effectiveSchemas(shape);
  const lastIndex = longestTuple(schemas);
  for (let index = 0; index <= lastIndex; index++) {
    const isForbidden = schemas.some(
      (schema) => demandOnItem(schema, index, 'inner')?.value === false,
    );
    if (isForbidden) return index;
  }
  return Infinity;
}

export function countOfItems(shape: Shape): Range {
  if (Array.isArray(shape.value)) {
    return { least: shape.value.length, most: shape.value.length };
  }
  const { least, most } = sizeRangeOf(shape, 'Items');
  return { least, most: Math.min(most, firstForbiddenIndex(shape)) };
}

/**
 * The positions that need a check: each one of a tuple, and one more that
 * stands for all the items after the tuple.
 */
export function positionsOf(shape: Shape, outer: Node): Position[] {
  const tupleLength = Array.isArray(shape.value)
    ? shape.value.length
    : longestTuple([...effectiveSchemas(shape), outer]);
  const length = Math.min(tupleLength + 1, countOfItems(shape).most);
  return Array.from({ length }, (_, index) => ({
    index,
    step: index < tupleLength ? String(index) : ANY_ITEM,
  }));
}
