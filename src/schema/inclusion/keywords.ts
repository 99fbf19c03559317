import { listOf, quote } from '../../base/words.js';
import { equal, fingerprint } from '../../value/equal.js';
import { isObject } from '../../value/value.js';
import { field, type Node } from '../node.js';
import { referenceOf, resolve } from '../references.js';
import { checkArray } from './arrays.js';
import { checkFormat } from './formats.js';
import { type Check, gap, type Kind } from './gap.js';
import { checkLogic } from './logic.js';
import { allowsKind, fieldsOf, isBareReference, isNullable, numberOf, typesOf, valuesOf } from './narrow.js';
import { checkNumber } from './numbers.js';
import { checkObject } from './objects.js';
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

/** An open list: a server may add to it, but a client may send only what it names. */
const checkExtensible: Check = (shape, outer, { hidden }) => {
  const keyword = 'x-extensible-enum';
  const [wanted, own] = [field(outer, keyword), fieldsOf(shape, keyword)[0]];
  if (hidden !== 'readOnly' || !Array.isArray(wanted) || !Array.isArray(own)) return [];
  const gone = own.filter((value) => !wanted.some((each) => equal(each, value)));
  return gone.map((about) =>
    gap(shape, outer, keyword, [`no longer allows ${shown(about)}`, `may now be ${shown(about)}`], { about }),
  );
};

const BOUNDED = { imum: /integer|number/, Length: /string/, Items: /array/, Properties: /object/ };

/** A `maximum` on an array does nothing to a validator, but its author meant something, and a server may act on it. */
const checkStrayBounds: Check = (shape, outer, { hidden }) =>
  Object.entries(hidden ? BOUNDED : {})
    .filter(([, types]) => typesOf(outer)?.some((type) => types.test(type)) === false)
    .flatMap(([measure]) => [`min${measure}`, `max${measure}`])
    .flatMap((keyword) => {
      const [wanted = NaN, own = NaN] = [field(outer, keyword), fieldsOf(shape, keyword)[0]].map(numberOf);
      if (!(keyword.startsWith('min') ? own < wanted : own > wanted)) return [];
      const words = (how: string): string => `has a ${how} ${quote(keyword)}, which its type does not use`;
      return [gap(shape, outer, keyword, [words('tighter'), words('looser')], { sure: false })];
    });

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
  const checks = [
    checkValues,
    checkExtensible,
    checkStrayBounds,
    ...BY_KIND[shape.kind],
    checkReference,
    checkLogic,
  ];
  return checks.flatMap((check) => check(shape, outer, prover));
};
