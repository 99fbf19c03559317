// The keywords for numbers: the bounds, and `multipleOf`.

import { equal } from '../../../model/value/equal.js';
import { printJson } from '../../../model/value/print.js';
import type { Value } from '../../../model/value/value.js';
import { field, type Node } from '../node.js';
import { numberOf } from '../read-keywords.js';
import type { Check } from './check.js';
import { asUnsure, type Gap, newGap } from './gap.js';
import { effectiveSchemas, numbersOf, type Shape } from './shape.js';
import type { Range } from './sizes.js';
import { mustNow } from './wording.js';

/**
 * A lower bound. An upper bound is kept negated, so that the same code serves
 * both: `maximum: 5` has the limit -5. A higher limit is always the tighter.
 */
interface Bound {
  limit: number;
  isExclusive: boolean;
  /** The number as it is written, with all its digits. */
  written?: Value;
}

interface WrittenBound extends Bound {
  keyword: string;
}

/** The lower or the upper end of a range. */
interface End {
  sign: 1 | -1;
  keyword: string;
  exclusiveKeyword: string;
  /** The words for the numbers on either side of the bound. */
  inclusiveWords: { allowed: string; refused: string };
  exclusiveWords: { allowed: string; refused: string };
}

const LOWER: End = {
  sign: 1,
  keyword: 'minimum',
  exclusiveKeyword: 'exclusiveMinimum',
  inclusiveWords: { allowed: 'at least', refused: 'below' },
  exclusiveWords: { allowed: 'above', refused: 'at or below' },
};

const UPPER: End = {
  sign: -1,
  keyword: 'maximum',
  exclusiveKeyword: 'exclusiveMaximum',
  inclusiveWords: { allowed: 'at most', refused: 'above' },
  exclusiveWords: { allowed: 'below', refused: 'at or above' },
};

const UNBOUNDED: Bound = { limit: -Infinity, isExclusive: true };

// 0.3 / 0.1 is not quite 3.
const DIVISION_TOLERANCE = 4 * Number.EPSILON;

function boundsIn(schema: Node, end: End): WrittenBound[] {
  return [end.keyword, end.exclusiveKeyword].flatMap((keyword) => {
    const written = field(schema, keyword);
    const number = numberOf(written);
    if (number === undefined) return [];

    // In draft 4 and OpenAPI 3.0, `exclusiveMinimum` is a flag on `minimum`.
    const isExclusive =
      keyword === end.exclusiveKeyword ||
      field(schema, end.exclusiveKeyword) === true;
    return [{ limit: number * end.sign, isExclusive, keyword, written }];
  });
}

function tightestWrittenBound(shape: Shape, end: End): Bound {
  let tightest = UNBOUNDED;
  for (const schema of effectiveSchemas(shape)) {
    for (const bound of boundsIn(schema, end)) {
      const isTighter =
        bound.limit > tightest.limit ||
        (bound.limit === tightest.limit && bound.isExclusive);
      if (isTighter) tightest = bound;
    }
  }
  return tightest;
}

/** The bound of a shape's values. For integers, "above 1.5" is "at least 2". */
function boundOf(shape: Shape, end: End): Bound {
  const number = numberOf(shape.value);
  if (number !== undefined) {
    const limit = number * end.sign;
    return { limit, isExclusive: false, written: shape.value };
  }

  const bound = tightestWrittenBound(shape, end);
  const { limit, isExclusive } = bound;
  if (shape.kind === 'fraction') {
    return { ...bound, isExclusive: isExclusive || Number.isInteger(limit) };
  }
  const firstInteger = isExclusive ? Math.floor(limit) + 1 : Math.ceil(limit);
  if (!Number.isSafeInteger(firstInteger)) return bound;
  return { ...bound, limit: firstInteger, isExclusive: false };
}

export function rangeOf(shape: Shape): Range {
  return {
    least: boundOf(shape, LOWER).limit,
    most: -boundOf(shape, UPPER).limit,
  };
}

/** Whether a shape's bounds or its `multipleOf` leave it no value. */
export function hasNoNumber(shape: Shape): boolean {
  const lower = boundOf(shape, LOWER);
  const upper = boundOf(shape, UPPER);
  const least = lower.limit;
  const most = -upper.limit;
  if (least > most) return true;
  if (least === most && (lower.isExclusive || upper.isExclusive)) return true;

  return (
    shape.kind === 'fraction' &&
    numbersOf(shape, 'multipleOf').some(Number.isInteger)
  );
}

function isWithin(inner: Bound, outer: Bound): boolean {
  if (inner.limit !== outer.limit) return inner.limit > outer.limit;
  return inner.isExclusive || !outer.isExclusive;
}

/** Beyond 2^53, two different numbers can be rounded to the same double. */
function areTooCloseToTell(inner: Bound, outer: Bound): boolean {
  return (
    inner.limit === outer.limit &&
    Math.abs(outer.limit) > Number.MAX_SAFE_INTEGER &&
    !equal(inner.written, outer.written)
  );
}

function checkBounds(shape: Shape, outer: Node, end: End): Gap[] {
  const innerBound = boundOf(shape, end);
  return boundsIn(outer, end).flatMap((bound) => {
    const isInDoubt = areTooCloseToTell(innerBound, bound);
    if (!isInDoubt && isWithin(innerBound, bound)) return [];

    const words = bound.isExclusive ? end.exclusiveWords : end.inclusiveWords;
    const number = printJson(bound.written);
    const gap = newGap(shape, outer, {
      keyword: bound.keyword,
      tighter: `must now be ${words.allowed} ${number}`,
      looser: `may now be ${words.refused} ${number}`,
    });
    return isInDoubt ? asUnsure([gap]) : [gap];
  });
}

function isMultiple(number: number, divisor: number): boolean {
  const quotient = number / divisor;
  const error = Math.abs(quotient - Math.round(quotient));
  return error <= Math.abs(quotient) * DIVISION_TOLERANCE;
}

function greatestCommonDivisor(one: number, other: number): number {
  let divisor = one;
  let remainder = other;
  // Not `!== 0`: after an overflow or a `multipleOf: 0`, the remainder is NaN.
  while (remainder > 0) {
    const next = divisor % remainder;
    divisor = remainder;
    remainder = next;
  }
  return divisor;
}

function leastCommonMultiple(one: number, other: number): number {
  return (one / greatestCommonDivisor(one, other)) * other;
}

/** The numbers that every value of a shape is known to be a multiple of. */
function divisorsOf(shape: Shape): number[] {
  const number = numberOf(shape.value);
  if (number !== undefined) return [number];

  const divisors = numbersOf(shape, 'multipleOf');
  if (shape.kind === 'integer') divisors.push(1);

  // A multiple of both 2 and 7 is also a multiple of 14.
  const integers = divisors.filter(Number.isSafeInteger);
  const common = integers.reduce(leastCommonMultiple, 1);
  if (integers.length > 0 && Number.isSafeInteger(common)) {
    divisors.push(common);
  }
  return divisors;
}

function checkMultipleOf(shape: Shape, outer: Node): Gap[] {
  const demanded = numberOf(field(outer, 'multipleOf'));
  if (demanded === undefined) return [];
  if (divisorsOf(shape).some((divisor) => isMultiple(divisor, demanded))) {
    return [];
  }
  const wording = mustNow(`be a multiple of ${demanded}`);
  return [newGap(shape, outer, { keyword: 'multipleOf', ...wording })];
}

export const checkNumber: Check = (shape, outer) => [
  ...checkBounds(shape, outer, LOWER),
  ...checkBounds(shape, outer, UPPER),
  ...checkMultipleOf(shape, outer),
];
