// What OpenAPI adds to JSON Schema.

import { equal } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { field, type Node } from '../node.js';
import { numberOf, openEnumOf, typesOf } from '../read-keywords.js';
import type { Check } from './check.js';
import { checkDiscriminator } from './discriminators.js';
import { type Gap, newGap } from './gap.js';
import { effectiveSchemas, fieldsOf, isListed, type Shape } from './shape.js';

/** The bounds, and the types that they have an effect on. */
const BOUNDS = [
  { keywords: ['minimum', 'maximum'], types: /integer|number/ },
  { keywords: ['minLength', 'maxLength'], types: /string/ },
  { keywords: ['minItems', 'maxItems'], types: /array/ },
  { keywords: ['minProperties', 'maxProperties'], types: /object/ },
];

/** The values that a shape lists, in an enum that is open or closed. */
function namedValuesOf(shape: Shape): Value[] {
  if (shape.value !== undefined && isListed(shape)) return [shape.value];
  return effectiveSchemas(shape).map(openEnumOf).find(Boolean) ?? [];
}

/**
 * A server may add values to an open enum, but a client may send only the
 * values that are listed.
 */
const checkOpenEnum: Check = (shape, outer, prover) => {
  const listed = openEnumOf(outer);
  if (!listed) return [];

  const hasEnum = Array.isArray(field(outer, 'enum'));
  const isResponse = prover.unsentFlag === 'writeOnly';
  return namedValuesOf(shape)
    .filter((value) => !listed.some((other) => equal(other, value)))
    .map((value) =>
      newGap(shape, outer, {
        keyword: hasEnum ? 'enum' : 'x-extensible-enum',
        tighter: 'no longer lists',
        looser: 'now also lists',
        demand: 'openEnumValue',
        about: value,
        soft: isResponse ? 'harmless' : undefined,
      }),
    );
};

function checkStrayBound(shape: Shape, outer: Node, keyword: string): Gap[] {
  const outerBound = numberOf(field(outer, keyword));
  const innerBound = numberOf(fieldsOf(shape, keyword)[0]);
  if (outerBound === undefined || innerBound === undefined) return [];
  const isWithin = keyword.startsWith('min')
    ? innerBound >= outerBound
    : innerBound <= outerBound;
  if (isWithin) return [];

  const bound = `${quote(keyword)}, which its type does not use`;
  return [
    newGap(shape, outer, {
      keyword,
      tighter: `has a tighter ${bound}`,
      looser: `has a looser ${bound}`,
      sure: false,
    }),
  ];
}

/**
 * A `maximum` on an array means nothing to a validator. But its author meant
 * something by it, and a server may act on it.
 */
const checkStrayBounds: Check = (shape, outer) => {
  const outerTypes = typesOf(outer);
  if (!outerTypes) return [];
  const strayBounds = BOUNDS.filter(
    ({ keywords, types }) =>
      keywords.some((keyword) => field(outer, keyword) !== undefined) &&
      !outerTypes.some((type) => types.test(type)),
  );
  return strayBounds
    .flatMap(({ keywords }) => keywords)
    .flatMap((keyword) => checkStrayBound(shape, outer, keyword));
};

export const checkOpenApi: Check = (shape, outer, prover) => [
  ...checkDiscriminator(shape, outer, prover),
  ...checkOpenEnum(shape, outer, prover),
  ...checkStrayBounds(shape, outer, prover),
];
