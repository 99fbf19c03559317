// Checks a shape against every keyword of one schema.

import { fingerprint } from '../../../model/value/equal.js';
import { isObject } from '../../../model/value/value.js';
import { listOf, quote } from '../../../model/words.js';
import { field, type Node } from '../node.js';
import { referenceOf, resolve } from '../references.js';
import { checkAnnotations } from './annotations.js';
import { checkArray } from './arrays.js';
import { checkFormat } from './formats.js';
import {
  type Check,
  type Gap,
  gap,
  inComponent,
  type Kind,
  schemasOf,
  type Shape,
} from './gap.js';
import { checkKubernetes } from './kubernetes-keywords.js';
import { checkLogic } from './logic.js';
import {
  allowsKind,
  atomsOf,
  isBareReference,
  isNullable,
  typesOf,
  valuesOf,
} from './narrow.js';
import { checkNumber } from './numbers.js';
import { checkObject } from './objects.js';
import { checkOpenApi } from './openapi-keywords.js';
import { checkString } from './strings.js';
import { KIND_WORDS, named } from './wording.js';

const MOST_VALUES = 5;

const BY_KIND: Record<Kind, Check[]> = {
  null: [],
  boolean: [],
  integer: [checkNumber, checkFormat],
  fraction: [checkNumber, checkFormat],
  string: [checkString, checkFormat],
  array: [checkArray],
  object: [checkObject],
};

function typeWords(types: readonly string[]): string {
  return listOf(types.map(quote), Infinity, 'or');
}

function wordsForKind(shape: Shape, outer: Node): [string, string] {
  const wanted = typesOf(outer) ?? ['object'];
  const own = atomsOf(shape).map(typesOf).findLast(Boolean);
  if (!own && !shape.nullableBy && !shape.atoms.some(valuesOf)) {
    return [
      `must now be of type ${typeWords(wanted)}`,
      `need no longer be of type ${typeWords(wanted)}`,
    ];
  }
  // Only where the type is all that there is can it be said to have become
  // another.
  const isReplaced =
    shape.choices.length === 0 &&
    own?.every((type) => type === 'null' || !wanted.includes(type));
  if (own && isReplaced && shape.kind !== 'null') {
    const change = (from: string[], to: string[]): string =>
      `changes its type from ${typeWords(from)} to ${typeWords(to)}`;
    return [change(own, wanted), change(wanted, own)];
  }
  return [
    `no longer allows ${KIND_WORDS[shape.kind]}`,
    `may now be ${KIND_WORDS[shape.kind]}`,
  ];
}

function gapOfKind(shape: Shape, outer: Node): Gap {
  const words = wordsForKind(shape, outer);
  const isAboutNull = shape.kind === 'null' && words[0].startsWith('no longer');
  const flag = ['nullable', 'x-nullable'].find(
    (key) => field(shape.nullableBy, key) === true,
  );
  const keyword = flag ?? 'type';
  return gap(shape, outer, keyword, words, {
    demand: isAboutNull ? 'null' : 'type',
  });
}

const checkValues: Check = (shape, outer) => {
  const values = valuesOf(outer);
  const { value } = shape;
  if (!values || (value !== undefined && values.has(fingerprint(value)))) {
    return [];
  }
  const keyword = field(outer, 'const') === undefined ? 'enum' : 'const';
  if (value !== undefined && shape.atoms.some(valuesOf)) {
    return [
      gap(shape, outer, keyword, ['no longer allows', 'gains'], {
        demand: 'enumValue',
        about: value,
      }),
    ];
  }
  const allowed = listOf([...values.values()].map(named), MOST_VALUES, 'or');
  return [
    gap(shape, outer, keyword, [
      `must now be ${allowed}`,
      `need no longer be ${allowed}`,
    ]),
  ];
};

const checkReference: Check = (shape, outer, prover) => {
  const target = resolve(outer);
  if (!target) return [];
  if (target.kind === 'found') {
    return inComponent(
      target.node,
      schemasOf(shape),
      prover.check(shape, target.node),
      prover,
    );
  }
  const reference = referenceOf(outer) ?? '';
  const isAlike = (atom: Node): boolean =>
    referenceOf(atom) === reference && resolve(atom)?.kind === target.kind;
  if (shape.atoms.some(isAlike)) return [];
  const unknown = `${quote(reference)}, which is not at hand`;
  const words: [string, string] = [
    `must now pass ${unknown}`,
    `need no longer pass ${unknown}`,
  ];
  return [gap(shape, outer, '$ref', words, { sure: false })];
};

/** Every demand of one schema on a shape. */
export const checkKeywords: Check = (shape, outer, prover) => {
  if (outer.value === false) {
    return [gap(shape, outer, [], ['is no longer allowed', 'is now allowed'])];
  }
  if (!isObject(outer.value) || (shape.kind === 'null' && isNullable(outer))) {
    return [];
  }
  const annotations = checkAnnotations(shape, outer);
  if (isBareReference(outer)) {
    return [...annotations, ...checkReference(shape, outer, prover)];
  }
  if (!allowsKind(outer, shape.kind)) return [gapOfKind(shape, outer)];
  const checks = [
    checkValues,
    ...BY_KIND[shape.kind],
    checkReference,
    checkLogic,
  ];
  if (prover.hidden) checks.push(checkOpenApi);
  if (prover.isKubernetes) checks.push(checkKubernetes);
  return [
    ...checks.flatMap((check) => check(shape, outer, prover)),
    ...annotations,
  ];
};
