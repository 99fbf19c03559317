// `minLength` and `maxLength`, and the same pairs for items and properties.

import { plural } from '../../../model/words.js';
import { field, type Node } from '../node.js';
import { numberOf } from '../read-keywords.js';
import { type Gap, newGap } from './gap.js';
import { numbersOf, type Shape } from './shape.js';
import { atLeast, atMost, type Wording } from './wording.js';

export interface Range {
  least: number;
  most: number;
}

/** What follows `min` or `max` in a keyword. */
type Measure = 'Length' | 'Items' | 'Properties';

const SIZE_IN_WORDS: Record<Measure, (size: number) => string> = {
  Length: (size) => plural(size, 'character'),
  Items: (size) => plural(size, 'item'),
  Properties: (size) => plural(size, 'property', 'properties'),
};

const NOT_EMPTY: Wording = {
  tighter: 'can no longer be empty',
  looser: 'may now be empty',
};

/** The sizes that a shape's own `min…` and `max…` keywords allow. */
export function sizeRangeOf(shape: Shape, measure: Measure): Range {
  return {
    least: Math.max(0, ...numbersOf(shape, `min${measure}`)),
    most: Math.min(...numbersOf(shape, `max${measure}`)),
  };
}

export function checkSize(
  shape: Shape,
  outer: Node,
  measure: Measure,
  findInnerSize: () => Range,
): Gap[] {
  const min = numberOf(field(outer, `min${measure}`)) ?? 0;
  const max = numberOf(field(outer, `max${measure}`)) ?? Infinity;
  if (min === 0 && max === Infinity) return [];

  const innerSize = findInnerSize();
  const inWords = SIZE_IN_WORDS[measure];
  const gaps: Gap[] = [];
  if (innerSize.least < min) {
    const wording = min === 1 ? NOT_EMPTY : atLeast(inWords(min));
    gaps.push(newGap(shape, outer, { keyword: `min${measure}`, ...wording }));
  }
  if (innerSize.most > max) {
    const wording = atMost(inWords(max));
    gaps.push(newGap(shape, outer, { keyword: `max${measure}`, ...wording }));
  }
  return gaps;
}
