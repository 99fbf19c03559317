import { equal } from '../../../model/value/equal.js';
import { printJson } from '../../../model/value/print.js';
import type { Value } from '../../../model/value/value.js';
import { field, type Node } from '../node.js';
import { type Check, type Gap, gap, type Shape } from './gap.js';
import { atomsOf, fieldsOf, numberOf } from './narrow.js';

/**
 * A lower bound. An upper one is kept as the lower bound of the negated
 * numbers.
 */
interface Bound {
  at: number;
  open: boolean;
  keyword: string;
  written?: Value;
}

const SIDES = [
  {
    sign: 1,
    plain: 'minimum',
    exclusive: 'exclusiveMinimum',
    within: ['at least', 'above'],
    beyond: ['below', 'at or below'],
  },
  {
    sign: -1,
    plain: 'maximum',
    exclusive: 'exclusiveMaximum',
    within: ['at most', 'below'],
    beyond: ['above', 'at or above'],
  },
] as const;

type Side = (typeof SIDES)[number];

function boundsIn(node: Node, { sign, plain, exclusive }: Side): Bound[] {
  return [plain, exclusive].flatMap((keyword) => {
    const written = field(node, keyword);
    const at = numberOf(written);
    // In draft 4 and OpenAPI 3.0, the exclusive keyword is a flag on the plain
    // one.
    return at === undefined
      ? []
      : [
          {
            at: at * sign,
            open: keyword === exclusive || field(node, exclusive) === true,
            keyword,
            written,
          },
        ];
  });
}

function boundOf(shape: Shape, side: Side): Bound {
  const known = numberOf(shape.value);
  if (known !== undefined) {
    return {
      at: known * side.sign,
      open: false,
      keyword: '',
      written: shape.value,
    };
  }
  const bounds = atomsOf(shape).flatMap((atom) => boundsIn(atom, side));
  const none: Bound = { at: -Infinity, open: true, keyword: '' };
  const bound = bounds.reduce(
    (best, each) =>
      each.at > best.at || (each.at === best.at && each.open) ? each : best,
    none,
  );
  if (shape.kind === 'fraction') {
    return { ...bound, open: bound.open || Number.isInteger(bound.at) };
  }
  const first = bound.open ? Math.floor(bound.at) + 1 : Math.ceil(bound.at);
  return Number.isSafeInteger(first)
    ? { ...bound, at: first, open: false }
    : bound;
}

export function rangeOf(shape: Shape): [least: number, most: number] {
  return [boundOf(shape, SIDES[0]).at, -boundOf(shape, SIDES[1]).at];
}

export function hasNoNumber(shape: Shape): boolean {
  const [low, high] = [boundOf(shape, SIDES[0]), boundOf(shape, SIDES[1])];
  if (low.at > -high.at || (low.at === -high.at && (low.open || high.open))) {
    return true;
  }
  return (
    shape.kind === 'fraction' &&
    fieldsOf(shape, 'multipleOf').some((step) =>
      Number.isInteger(numberOf(step)),
    )
  );
}

function isMultiple(number: number, step: number): boolean {
  const times = number / step;
  // 0.3 / 0.1 is not quite 3.
  return (
    Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON
  );
}

function leastCommonMultiple(one: number, other: number): number {
  let [divisor, rest] = [one, other];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  return (one / divisor) * other;
}

function checkMultiple(shape: Shape, outer: Node): Gap[] {
  const step = numberOf(field(outer, 'multipleOf'));
  if (step === undefined) return [];
  const steps =
    shape.value === undefined
      ? [
          ...fieldsOf(shape, 'multipleOf'),
          ...(shape.kind === 'integer' ? [1] : []),
        ]
      : [shape.value];
  const numbers = steps.flatMap((own) => numberOf(own) ?? []);
  // A multiple of 2 and of 7 is one of 14.
  const joint = numbers
    .filter(Number.isSafeInteger)
    .reduce(leastCommonMultiple, 1);
  const known =
    numbers.some(Number.isSafeInteger) && Number.isSafeInteger(joint)
      ? [...numbers, joint]
      : numbers;
  if (known.some((own) => isMultiple(own, step))) return [];
  return [
    gap(shape, outer, 'multipleOf', [
      `must now be a multiple of ${step}`,
      `need no longer be a multiple of ${step}`,
    ]),
  ];
}

export const checkNumber: Check = (shape, outer) => [
  ...SIDES.flatMap((side) => {
    const own = boundOf(shape, side);
    return boundsIn(outer, side).flatMap(({ at, open, keyword, written }) => {
      // Past 2^53, two bounds can differ and be one double.
      const blurred =
        own.at === at &&
        Math.abs(at) > Number.MAX_SAFE_INTEGER &&
        !equal(own.written, written);
      if (!blurred && (own.at > at || (own.at === at && (own.open || !open)))) {
        return [];
      }
      const limit = printJson(written);
      const words: [string, string] = [
        `must now be ${side.within[open ? 1 : 0]} ${limit}`,
        `may now be ${side.beyond[open ? 1 : 0]} ${limit}`,
      ];
      return [
        gap(shape, outer, keyword, words, blurred ? { sure: false } : {}),
      ];
    });
  }),
  ...checkMultiple(shape, outer),
];
