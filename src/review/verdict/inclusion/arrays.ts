// The keywords for arrays.

import { fingerprint } from '../../../model/value/equal.js';
import { plural } from '../../../model/words.js';
import { child, field, type Node } from '../node.js';
import { numberOf } from '../read-keywords.js';
import type { Check, Prover } from './check.js';
import {
  ANY_ITEM,
  asHardGaps,
  asUnsure,
  type Gap,
  inside,
  isProof,
  newGap,
  withRemark,
} from './gap.js';
import {
  countOfItems,
  demandOnItem,
  itemSchemasOf,
  positionsOf,
} from './items.js';
import { effectiveSchemas, fieldsOf, type Shape } from './shape.js';
import { checkSize, type Range } from './sizes.js';
import { atLeast, atMost } from './wording.js';

/** A `contains`, and how many items must match it. */
interface Contains extends Range {
  schema: Node;
}

function containsOf(holder: Node): Contains | undefined {
  const schema = child(holder, 'contains');
  if (!schema) return undefined;
  return {
    schema,
    least: numberOf(field(holder, 'minContains')) ?? 1,
    most: numberOf(field(holder, 'maxContains')) ?? Infinity,
  };
}

function innerContainsOf(shape: Shape): Contains[] {
  return effectiveSchemas(shape).flatMap((schema) => containsOf(schema) ?? []);
}

/** How many items of a shape are proved to match a schema. */
function countOfMatches(
  shape: Shape,
  outer: Node,
  schema: Node,
  prover: Prover,
): number {
  const matches = positionsOf(shape, outer).map(({ index }) =>
    isProof(prover.checkSchemas(itemSchemasOf(shape, index, outer), schema)),
  );
  if (shape.value !== undefined) return matches.filter(Boolean).length;
  return matches.every(Boolean) ? countOfItems(shape).least : 0;
}

function checkMinContains(
  shape: Shape,
  outer: Node,
  { schema, least }: Contains,
  prover: Prover,
): Gap[] {
  const mayHaveTooFew = countOfMatches(shape, outer, schema, prover) < least;
  if (!mayHaveTooFew) return [];

  const innerContains = innerContainsOf(shape);
  const withEnough = innerContains.filter((inner) => inner.least >= least);
  const gapsFrom = (inner: Contains): Gap[] =>
    prover.checkSchemas([inner.schema], schema);
  if (withEnough.some((inner) => isProof(gapsFrom(inner)))) return [];

  // If the count is high enough, the change is in what an item must match.
  const [changed] = withEnough;
  if (changed) {
    const gaps = asHardGaps(gapsFrom(changed));
    return inside(ANY_ITEM, withRemark('to count for `contains`', gaps));
  }

  const keyword = innerContains.length > 0 ? 'minContains' : 'contains';
  const wording = atLeast(plural(least, 'matching item'));
  return [newGap(shape, outer, { keyword, ...wording })];
}

function checkMaxContains(
  shape: Shape,
  outer: Node,
  { schema, most }: Contains,
  prover: Prover,
): Gap[] {
  const mayHaveTooMany = countOfItems(shape).most > most;
  if (!mayHaveTooMany) return [];

  const isLimitedAlready = innerContainsOf(shape).some(
    (inner) =>
      inner.most <= most &&
      isProof(prover.checkSchemas([schema], inner.schema)),
  );
  if (isLimitedAlready) return [];

  const wording = atMost(plural(most, 'matching item'));
  return [newGap(shape, outer, { keyword: 'maxContains', ...wording })];
}

const checkContains: Check = (shape, outer, prover) => {
  const contains = containsOf(outer);
  if (!contains) return [];
  const gaps = [
    ...checkMinContains(shape, outer, contains, prover),
    ...checkMaxContains(shape, outer, contains, prover),
  ];
  // In a single array, the matches that could not be proved may still be there.
  return shape.value === undefined ? gaps : asUnsure(gaps);
};

function hasUniqueItems(shape: Shape): boolean {
  if (Array.isArray(shape.value)) {
    return new Set(shape.value.map(fingerprint)).size === shape.value.length;
  }
  return (
    countOfItems(shape).most <= 1 ||
    fieldsOf(shape, 'uniqueItems').includes(true)
  );
}

const checkUniqueItems: Check = (shape, outer) => {
  if (field(outer, 'uniqueItems') !== true || hasUniqueItems(shape)) return [];
  return [
    newGap(shape, outer, {
      keyword: 'uniqueItems',
      tighter: 'must now have no item twice',
      looser: 'may now have an item twice',
    }),
  ];
};

const checkItems: Check = (shape, outer, prover) =>
  positionsOf(shape, outer).flatMap(({ index, step }) => {
    const demand = demandOnItem(outer, index, 'outer');
    if (!demand) return [];
    const innerSchemas = itemSchemasOf(shape, index, outer);
    return inside(step, prover.checkSchemas(innerSchemas, demand));
  });

export const checkArray: Check = (shape, outer, prover) => [
  ...checkSize(shape, outer, 'Items', () => countOfItems(shape)),
  ...checkItems(shape, outer, prover),
  ...checkUniqueItems(shape, outer, prover),
  ...checkContains(shape, outer, prover),
];
