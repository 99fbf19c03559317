import { plural, quote } from '../../../model/words.js';
import { child, textField } from '../node.js';
import { type Check, gap, type Shape, unsure, concerning } from './gap.js';
import { atomsOf, fieldsOf } from './narrow.js';
import { wordsFor } from './wording.js';
import { checkExtent, type Extent, extentOf } from './sizes.js';

const MATCHES_ALL = /^(?:\^?(?:\.\*|\(\.\*\))?|\.\*\$|\^?\[\\s\\S\]\*\$?)$/;

export function lengthOf(shape: Shape): Extent {
  if (typeof shape.value !== 'string') return extentOf(shape, 'Length');
  const { length } = [...shape.value];
  return { least: length, most: length };
}

const checkLength: Check = (shape, outer) => {
  const gaps = checkExtent(shape, outer, 'Length', lengthOf(shape), (count) =>
    plural(count, 'character'),
  );
  // A pattern or format may have bounded the length already.
  return shape.value === undefined &&
    ['pattern', 'format'].some((key) => fieldsOf(shape, key).length > 0)
    ? unsure(gaps)
    : gaps;
};

const checkPattern: Check = (shape, outer, prover) => {
  const pattern = textField(outer, 'pattern');
  const own = fieldsOf(shape, 'pattern');
  if (
    pattern === undefined ||
    MATCHES_ALL.test(pattern) ||
    own.includes(pattern)
  ) {
    return [];
  }
  const matches =
    typeof shape.value === 'string'
      ? prover.matches(pattern, shape.value)
      : undefined;
  if (matches) return [];
  // Whether one pattern's strings all match another is not worked out.
  const sure =
    matches === false ||
    (shape.value === undefined &&
      own.length === 0 &&
      fieldsOf(shape, 'format').length === 0);
  const words = wordsFor('pattern', pattern, own[0]) ?? [
    `must now match ${quote(pattern)}`,
    `need no longer match ${quote(pattern)}`,
  ];
  const found = gap(shape, outer, 'pattern', words);
  return [{ ...found, sure: sure && found.sure }];
};

/**
 * Validators may or may not look into a string's content, so these are never
 * sure.
 */
const checkContent: Check = (shape, outer, prover) => {
  const gaps = ['contentMediaType', 'contentEncoding'].flatMap((keyword) => {
    const wanted = textField(outer, keyword);
    if (wanted === undefined || fieldsOf(shape, keyword).includes(wanted)) {
      return [];
    }
    return [
      gap(shape, outer, keyword, [
        `must now hold ${quote(wanted)}`,
        `need no longer hold ${quote(wanted)}`,
      ]),
    ];
  });
  const schema = child(outer, 'contentSchema');
  const own = atomsOf(shape).flatMap(
    (atom) => child(atom, 'contentSchema') ?? [],
  );
  return unsure([
    ...gaps,
    ...(schema ? concerning('in its content', prover.covers(own, schema)) : []),
  ]);
};

export const checkString: Check = (shape, outer, prover) => [
  ...checkLength(shape, outer, prover),
  ...checkPattern(shape, outer, prover),
  ...checkContent(shape, outer, prover),
];
