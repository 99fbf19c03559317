import { listOf, quote } from '../../../model/words.js';
import { fingerprint } from '../../../model/value/equal.js';
import { isObject } from '../../../model/value/value.js';
import { field, type Node } from '../node.js';
import { referenceOf, resolve } from '../references.js';
import { checkArray } from './arrays.js';
import { checkFormat } from './formats.js';
import { type Check, gap, type Kind } from './gap.js';
import { checkLogic } from './logic.js';
import { allowsKind, isBareReference, isNullable, typesOf, valuesOf } from './narrow.js';
import { checkNumber } from './numbers.js';
import { checkObject } from './objects.js';
import { checkOpenApi } from './openapi-keywords.js';
import { checkString } from './strings.js';
import { describe, KIND_WORDS, shown } from './wording.js';

const BY_KIND: Record<Kind, Check[]> = {
  null: [],
  boolean: [],
  integer: [checkNumber, checkFormat],
  fraction: [checkNumber, checkFormat],
  string: [checkString, checkFormat],
  array: [checkArray],
  object: [checkObject],
};

const checkKind: Check = (shape, outer) => {
  const types = listOf((typesOf(outer) ?? ['object']).map(quote), Infinity, 'or');
  const keyword = shape.kind === 'null' && outer.dialect.nullable ? 'nullable' : 'type';
  const wasAny = keyword === 'type' && !shape.atoms.some((atom) => typesOf(atom) ?? valuesOf(atom));
  const kind = KIND_WORDS[shape.kind];
  return [
    gap(
      shape,
      outer,
      keyword,
      wasAny
        ? [`must now be of type ${types}`, `need no longer be of type ${types}`]
        : [`no longer allows ${kind}`, `may now be ${kind}`],
    ),
  ];
};

const checkValues: Check = (shape, outer) => {
  const values = valuesOf(outer);
  if (!values || (shape.value !== undefined && values.has(fingerprint(shape.value)))) return [];
  const keyword = field(outer, 'const') === undefined ? 'enum' : 'const';
  if (shape.value !== undefined && shape.atoms.some(valuesOf)) {
    return [
      gap(shape, outer, keyword, [`no longer allows ${describe(shape)}`, `may now be ${describe(shape)}`], {
        about: shape.value,
      }),
    ];
  }
  const allowed = listOf([...values.values()].map(shown), 5, 'or');
  return [gap(shape, outer, keyword, [`must now be ${allowed}`, `need no longer be ${allowed}`])];
};

const checkReference: Check = (shape, outer, prover) => {
  const target = resolve(outer);
  if (!target) return [];
  if (target.kind === 'found') return prover.check(shape, target.node);
  const reference = referenceOf(outer) ?? '';
  const isAlike = (atom: Node): boolean =>
    referenceOf(atom) === reference && resolve(atom)?.kind === target.kind;
  if (shape.atoms.some(isAlike)) return [];
  const named = `${quote(reference)}, which is not at hand`;
  return [
    gap(shape, outer, '$ref', [`must now pass ${named}`, `need no longer pass ${named}`], { sure: false }),
  ];
};

/** Every demand of one schema on a shape. */
export const checkKeywords: Check = (shape, outer, prover) => {
  if (outer.value === false) return [gap(shape, outer, [], ['is no longer allowed', 'is now allowed'])];
  if (!isObject(outer.value) || (shape.kind === 'null' && isNullable(outer))) return [];
  if (isBareReference(outer)) return checkReference(shape, outer, prover);
  if (!allowsKind(outer, shape.kind)) return checkKind(shape, outer, prover);
  const checks = [checkValues, checkOpenApi, ...BY_KIND[shape.kind], checkReference, checkLogic];
  return checks.flatMap((check) => check(shape, outer, prover));
};
