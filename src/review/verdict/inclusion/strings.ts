// The keywords for strings, except for `format`.

import { quote } from '../../../model/words.js';
import { child, textField } from '../node.js';
import type { Check } from './check.js';
import { asUnsure, newGap, withRemark } from './gap.js';
import { effectiveSchemas, fieldsOf, type Shape } from './shape.js';
import { checkSize, type Range, sizeRangeOf } from './sizes.js';
import { changesKeyword, mustNow } from './wording.js';

/** The usual patterns that match any string, such as `.*` and `^[\s\S]*$`. */
const MATCHES_ALL = /^(?:\^?(?:\.\*|\(\.\*\))?|\.\*\$|\^?\[\\s\\S\]\*\$?)$/;

export function lengthOf(shape: Shape): Range {
  if (typeof shape.value !== 'string') return sizeRangeOf(shape, 'Length');
  // JSON Schema counts code points.
  const { length } = [...shape.value];
  return { least: length, most: length };
}

/** Which strings a pattern or a format allows is not worked out. */
function hasUnknownLimits(shape: Shape): boolean {
  return (
    shape.value === undefined &&
    ['pattern', 'format'].some((keyword) => fieldsOf(shape, keyword).length > 0)
  );
}

const checkLength: Check = (shape, outer) => {
  const gaps = checkSize(shape, outer, 'Length', () => lengthOf(shape));
  return hasUnknownLimits(shape) ? asUnsure(gaps) : gaps;
};

const checkPattern: Check = (shape, outer, prover) => {
  const pattern = textField(outer, 'pattern');
  if (pattern === undefined || MATCHES_ALL.test(pattern)) return [];
  const innerPatterns = fieldsOf(shape, 'pattern');
  if (innerPatterns.includes(pattern)) return [];

  let isInDoubt = hasUnknownLimits(shape);
  if (typeof shape.value === 'string') {
    const matches = prover.matches(pattern, shape.value);
    if (matches) return [];
    isInDoubt = matches === undefined;
  } else if (shape.value !== undefined) {
    // Bytes and tagged values count as strings, but cannot be matched.
    isInDoubt = true;
  }

  const [innerPattern] = innerPatterns;
  const wording =
    innerPattern === undefined
      ? mustNow(`match ${quote(pattern)}`)
      : changesKeyword('pattern', innerPattern, pattern);
  const gaps = [newGap(shape, outer, { keyword: 'pattern', ...wording })];
  return isInDoubt ? asUnsure(gaps) : gaps;
};

const checkContentType: Check = (shape, outer) =>
  ['contentMediaType', 'contentEncoding'].flatMap((keyword) => {
    const demanded = textField(outer, keyword);
    if (demanded === undefined) return [];
    if (fieldsOf(shape, keyword).includes(demanded)) return [];
    const wording = mustNow(`hold ${quote(demanded)}`);
    return [newGap(shape, outer, { keyword, ...wording })];
  });

const checkContentSchema: Check = (shape, outer, prover) => {
  const demand = child(outer, 'contentSchema');
  if (!demand) return [];
  const innerSchemas = effectiveSchemas(shape).flatMap(
    (schema) => child(schema, 'contentSchema') ?? [],
  );
  const gaps = prover.checkSchemas(innerSchemas, demand);
  return withRemark('in its content', gaps);
};

export const checkString: Check = (shape, outer, prover) => [
  ...checkLength(shape, outer, prover),
  ...checkPattern(shape, outer, prover),
  // A validator may or may not look into a string's content.
  ...asUnsure(checkContentType(shape, outer, prover)),
  ...asUnsure(checkContentSchema(shape, outer, prover)),
];
