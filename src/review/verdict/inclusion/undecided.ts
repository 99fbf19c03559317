// When a proof is given up, these gaps still say what was edited, and where.

import { keysOfBoth } from '../../../model/maps.js';
import { equal } from '../../../model/value/equal.js';
import { listOf, quote } from '../../../model/words.js';
import { field, mapIn, type Node } from '../node.js';
import { quotePointer } from '../quote-values.js';
import { demandsOf, type Sameness } from '../same.js';
import { type Gap, newGap } from './gap.js';
import { placeholderShape } from './shape.js';

const MOST_NAMED_EDITS = 4;

function propertiesOnOneSide(inner: Node, outer: Node): string[] {
  const innerProperties = mapIn(inner, 'properties');
  const outerProperties = mapIn(outer, 'properties');
  return keysOfBoth(innerProperties, outerProperties)
    .filter((name) => innerProperties.has(name) !== outerProperties.has(name))
    .sort();
}

/** Such as `maxItems`, or `properties/id` for a property that came or went. */
function editedKeywords(inner: Node, outer: Node): string[] {
  const keywords = new Set([...demandsOf(inner), ...demandsOf(outer), '$ref']);
  const names = propertiesOnOneSide(inner, outer);
  return [...keywords]
    .sort()
    .filter((keyword) => !equal(field(inner, keyword), field(outer, keyword)))
    .flatMap((keyword) =>
      keyword === 'properties' && names.length > 0
        ? names.map((name) => `properties/${name}`)
        : [keyword],
    );
}

function undecidedGap(inner: Node, outer: Node): Gap {
  const keywords = editedKeywords(inner, outer).map(quote);
  const edits = listOf(keywords, MOST_NAMED_EDITS) || 'its schema';
  const wordsFor = (newSchema: Node): string =>
    `has a change of ${edits} at ${quotePointer(newSchema.path)}, ` +
    'whose effect could not be worked out';
  return newGap(placeholderShape([inner]), outer, {
    keyword: [],
    tighter: wordsFor(outer),
    looser: wordsFor(inner),
    demand: 'undecided',
    sure: false,
  });
}

export function undecidedGaps(
  inner: readonly Node[],
  outer: Node,
  sameness: Sameness,
): Gap[] {
  const first = inner[0] ?? outer;
  const differences = sameness.differences(first, outer);
  if (differences.length === 0) return [undecidedGap(first, outer)];
  return differences.map((pair) => undecidedGap(...pair));
}
