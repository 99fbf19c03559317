// When a proof is given up, the owner still learns what was edited and where.

import { keysOfBoth } from '../../../model/maps.js';
import { equal } from '../../../model/value/equal.js';
import { toPointer } from '../../../model/value/pointer.js';
import { listOf, quote } from '../../../model/words.js';
import { field, mapIn, type Node } from '../node.js';
import { demandsOf, type Pair, type Sameness } from '../same.js';
import { type Gap, gap } from './gap.js';
import { bareShape } from './narrow.js';

const MOST_NAMED = 4;

/**
 * The keywords that differ, and within `properties` the names that only one
 * side has.
 */
function editsOf([one, other]: Pair): string[] {
  const keywords = [
    ...new Set([...demandsOf(one), ...demandsOf(other), '$ref']),
  ].sort();
  const [mine, theirs] = [mapIn(one, 'properties'), mapIn(other, 'properties')];
  const names = keysOfBoth(mine, theirs)
    .filter((name) => mine.has(name) !== theirs.has(name))
    .sort();
  return keywords
    .filter((keyword) => !equal(field(one, keyword), field(other, keyword)))
    .flatMap((keyword) =>
      keyword === 'properties' && names.length > 0
        ? names.map((name) => `properties/${name}`)
        : [keyword],
    );
}

export function undecidedGaps(
  inner: readonly Node[],
  outer: Node,
  sameness: Sameness,
): Gap[] {
  const [own = outer] = inner;
  const found = sameness.differences(own, outer);
  const pairs: Pair[] = found.length > 0 ? found : [[own, outer]];
  return pairs.map((pair) => {
    const [one, other] = pair;
    const edits = listOf(editsOf(pair).map(quote), MOST_NAMED) || 'its schema';
    const words = (later: Node): string =>
      `has a change of ${edits} at ${quote(`#${toPointer(later.path)}`)}, whose effect could not be worked out`;
    const shape = { ...bareShape('object'), atoms: [one] };
    return gap(shape, other, [], [words(other), words(one)], {
      demand: 'undecided',
      sure: false,
    });
  });
}
