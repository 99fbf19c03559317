// Checks a shape against every keyword of the outer schema. The keywords that
// apply to only one kind of value are in the files named after those kinds.

import { fingerprint } from '../../../model/value/equal.js';
import { isObject } from '../../../model/value/value.js';
import { listOf, quote } from '../../../model/words.js';
import { field, type Node } from '../node.js';
import { quoteValue } from '../quote-values.js';
import {
  isBareReference,
  isNullable,
  listedValuesOf,
  typesOf,
} from '../read-keywords.js';
import { referenceOf, resolve } from '../references.js';
import { checkAnnotations } from './annotations.js';
import { checkArray } from './arrays.js';
import type { Check } from './check.js';
import { checkFormat } from './formats.js';
import { type Gap, inComponent, newGap } from './gap.js';
import { checkKubernetes } from './kubernetes-keywords.js';
import { checkLogic } from './logic.js';
import { checkNumber } from './numbers.js';
import { checkObject } from './objects.js';
import { checkOpenApi } from './openapi-keywords.js';
import {
  allowsKind,
  effectiveSchemas,
  isListed,
  type Kind,
  originsOf,
  type Shape,
} from './shape.js';
import { checkString } from './strings.js';
import {
  changesIts,
  KIND_WORDS,
  LOST_VALUE,
  mustNow,
  noLongerAllows,
} from './wording.js';

const MOST_NAMED_VALUES = 5;

const CHECKS_BY_KIND: Record<Kind, Check[]> = {
  null: [],
  boolean: [],
  integer: [checkNumber, checkFormat],
  fraction: [checkNumber, checkFormat],
  string: [checkString, checkFormat],
  array: [checkArray],
  object: [checkObject],
};

function typesInWords(types: readonly string[]): string {
  return listOf(types.map(quote), Infinity, 'or');
}

/** The gap of a shape whose kind the outer schema does not allow. */
function typeGap(shape: Shape, outer: Node): Gap {
  const outerTypes = typesOf(outer) ?? ['object'];
  const innerTypes = effectiveSchemas(shape).map(typesOf).findLast(Boolean);
  if (!innerTypes && !shape.nullableBy && !isListed(shape)) {
    const wording = mustNow(`be of type ${typesInWords(outerTypes)}`);
    return newGap(shape, outer, { keyword: 'type', ...wording });
  }

  if (shape.kind === 'null') {
    const flag = ['nullable', 'x-nullable'].find(
      (keyword) => field(shape.nullableBy, keyword) === true,
    );
    return newGap(shape, outer, {
      keyword: flag ?? 'type',
      ...noLongerAllows(KIND_WORDS.null),
      demand: 'null',
    });
  }

  // A type has "changed" only if none of it remains, and if it was not just one
  // alternative among others.
  const isReplaced =
    innerTypes !== undefined &&
    shape.choices.length === 0 &&
    innerTypes.every((type) => type === 'null' || !outerTypes.includes(type));
  const wording = isReplaced
    ? changesIts('type', typesInWords(innerTypes), typesInWords(outerTypes))
    : noLongerAllows(KIND_WORDS[shape.kind]);
  return newGap(shape, outer, { keyword: 'type', ...wording });
}

const checkListedValues: Check = (shape, outer) => {
  const allowed = listedValuesOf(outer);
  if (!allowed) return [];
  const { value } = shape;
  if (value !== undefined && allowed.has(fingerprint(value))) return [];

  const keyword = field(outer, 'const') === undefined ? 'enum' : 'const';
  if (value !== undefined && isListed(shape)) {
    return [
      newGap(shape, outer, {
        keyword,
        ...LOST_VALUE,
        demand: 'enumValue',
        about: value,
      }),
    ];
  }

  const values = [...allowed.values()].map(quoteValue);
  const wording = mustNow(`be ${listOf(values, MOST_NAMED_VALUES, 'or')}`);
  return [newGap(shape, outer, { keyword, ...wording })];
};

const checkReference: Check = (shape, outer, prover) => {
  const target = resolve(outer);
  if (!target) return [];
  if (target.kind === 'found') {
    const gaps = prover.checkShape(shape, target.node);
    return inComponent(target.node, originsOf(shape), gaps, prover);
  }

  // A reference that cannot be followed is compared by its text.
  const reference = referenceOf(outer) ?? '';
  const hasSameReference = shape.schemas.some(
    (schema) =>
      referenceOf(schema) === reference &&
      resolve(schema)?.kind === target.kind,
  );
  if (hasSameReference) return [];
  const wording = mustNow(`pass ${quote(reference)}, which cannot be found`);
  return [newGap(shape, outer, { keyword: '$ref', ...wording, sure: false })];
};

export const checkKeywords: Check = (shape, outer, prover) => {
  if (outer.value === false) {
    return [
      newGap(shape, outer, {
        keyword: [],
        tighter: 'is no longer allowed',
        looser: 'is now allowed',
      }),
    ];
  }
  if (!isObject(outer.value)) return [];
  if (shape.kind === 'null' && isNullable(outer)) return [];

  const annotations = checkAnnotations(shape, outer);
  if (isBareReference(outer)) {
    return [...annotations, ...checkReference(shape, outer, prover)];
  }
  if (!allowsKind(outer, shape.kind)) return [typeGap(shape, outer)];

  const checks = [
    checkListedValues,
    ...CHECKS_BY_KIND[shape.kind],
    checkReference,
    checkLogic,
  ];
  if (prover.unsentFlag) checks.push(checkOpenApi);
  if (prover.isKubernetes) checks.push(checkKubernetes);
  const gaps = checks.flatMap((check) => check(shape, outer, prover));
  return [...gaps, ...annotations];
};
