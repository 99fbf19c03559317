// Lines up two sequences, such as the lines of two texts. Items that occur once
// on each side are matched first, as in git's patience diff, so that two large
// files which differ much still cost little.

import { diffArrays } from 'diff';
import { firstIndex } from '../order.js';

/**
 * Items `from` up to `to` of one sequence are replaced by `otherFrom` up to
 * `otherTo` of the other.
 */
export interface Hunk {
  from: number;
  to: number;
  otherFrom: number;
  otherTo: number;
}

/** The position of an item that the other sequence does not have. */
export const UNMATCHED = -1;

// Past this many edits, a hunk without a unique item counts as replaced whole.
const MOST_EDITS = 1000;

/** The positions of two equal items, one in each sequence. */
interface Match {
  position: number;
  otherPosition: number;
}

/** A list of matches, linked from its last match backwards. */
interface Chain {
  last: Match;
  rest?: Chain;
}

/**
 * Of matches that are sorted by `position`, the most that are also in order by
 * `otherPosition`. This is the longest increasing subsequence.
 */
function longestChain(matches: readonly Match[]): Match[] {
  // For each length, the chain of that length which ends earliest.
  const chains: Chain[] = [];
  for (const match of matches) {
    const length = firstIndex(
      chains,
      ({ last }) => last.otherPosition > match.otherPosition,
    );
    chains[length] = { last: match, rest: chains[length - 1] };
  }

  const longest: Match[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.rest) {
    longest.push(chain.last);
  }
  return longest.reverse();
}

/** Each item with its position, or with UNMATCHED if it is repeated. */
function uniquePositions(
  items: readonly string[],
  from: number,
  to: number,
): Map<string, number> {
  const positions = new Map<string, number>();
  for (let position = from; position < to; position++) {
    const item = items[position] as string;
    positions.set(item, positions.has(item) ? UNMATCHED : position);
  }
  return positions;
}

/** Matches the items that occur exactly once on each side of a hunk. */
function uniqueMatches(
  one: readonly string[],
  other: readonly string[],
  hunk: Hunk,
): Match[] {
  const otherPositions = uniquePositions(other, hunk.otherFrom, hunk.otherTo);
  const matches: Match[] = [];
  for (const [item, position] of uniquePositions(one, hunk.from, hunk.to)) {
    const otherPosition = otherPositions.get(item) ?? UNMATCHED;
    if (position !== UNMATCHED && otherPosition !== UNMATCHED) {
      matches.push({ position, otherPosition });
    }
  }
  return longestChain(matches);
}

/** The positions from `from` up to `to` whose items are also in `others`. */
function sharedPositions(
  items: readonly string[],
  from: number,
  to: number,
  others: readonly string[],
): number[] {
  const known = new Set(others);
  const positions: number[] = [];
  for (let position = from; position < to; position++) {
    if (known.has(items[position] as string)) positions.push(position);
  }
  return positions;
}

/** Matches a hunk's items by an ordinary diff, which finds the fewest edits. */
function diffMatches(
  one: readonly string[],
  other: readonly string[],
  { from, to, otherFrom, otherTo }: Hunk,
): Match[] {
  // An item that only one side has cannot match, and would slow the diff down.
  const items = one.slice(from, to);
  const otherItems = other.slice(otherFrom, otherTo);
  const shared = sharedPositions(one, from, to, otherItems);
  const otherShared = sharedPositions(other, otherFrom, otherTo, items);
  const runs = diffArrays(
    shared.map((position) => one[position]),
    otherShared.map((position) => other[position]),
    { maxEditLength: MOST_EDITS },
  );

  const matches: Match[] = [];
  let next = 0;
  let otherNext = 0;
  for (const { added, removed, count } of runs ?? []) {
    if (!added && !removed) {
      for (let offset = 0; offset < count; offset++) {
        matches.push({
          position: shared[next + offset] as number,
          otherPosition: otherShared[otherNext + offset] as number,
        });
      }
    }
    if (!added) next += count;
    if (!removed) otherNext += count;
  }
  return matches;
}

/**
 * Records in `positions` the equal items at the start and at the end of a hunk,
 * and returns the hunk between them.
 */
function matchEnds(
  one: readonly string[],
  other: readonly string[],
  hunk: Hunk,
  positions: Int32Array,
): Hunk {
  let { from, to, otherFrom, otherTo } = hunk;
  while (from < to && otherFrom < otherTo && one[from] === other[otherFrom]) {
    positions[from] = otherFrom;
    from++;
    otherFrom++;
  }
  while (from < to && otherFrom < otherTo) {
    if (one[to - 1] !== other[otherTo - 1]) break;
    to--;
    otherTo--;
    positions[to] = otherTo;
  }
  return { from, to, otherFrom, otherTo };
}

function hasItemsOnBothSides({ from, to, otherFrom, otherTo }: Hunk): boolean {
  return from < to && otherFrom < otherTo;
}

/** The smaller hunks before, between and after some matches in a hunk. */
function splitAt(hunk: Hunk, matches: readonly Match[]): Hunk[] {
  const hunks: Hunk[] = [];
  let { from, otherFrom } = hunk;
  for (const { position, otherPosition } of matches) {
    hunks.push({ from, to: position, otherFrom, otherTo: otherPosition });
    from = position + 1;
    otherFrom = otherPosition + 1;
  }
  hunks.push({ ...hunk, from, otherFrom });
  return hunks.filter(hasItemsOnBothSides);
}

/**
 * For each item of `one`, its position in `other`, or -1. A caller that needs
 * only some stretches of `one` can say so with `isWanted`, and the items
 * elsewhere may then stay unmatched.
 */
export function align(
  one: readonly string[],
  other: readonly string[],
  isWanted: (from: number, to: number) => boolean = () => true,
): Int32Array {
  const positions = new Int32Array(one.length).fill(UNMATCHED);
  const pending: Hunk[] = [
    { from: 0, to: one.length, otherFrom: 0, otherTo: other.length },
  ];
  while (pending.length > 0) {
    const hunk = matchEnds(one, other, pending.pop() as Hunk, positions);
    if (!hasItemsOnBothSides(hunk) || !isWanted(hunk.from, hunk.to)) continue;

    let matches = uniqueMatches(one, other, hunk);
    if (matches.length === 0) {
      matches = diffMatches(one, other, hunk);
    } else {
      for (const smaller of splitAt(hunk, matches)) pending.push(smaller);
    }
    for (const { position, otherPosition } of matches) {
      positions[position] = otherPosition;
    }
  }
  return positions;
}

/** The hunks between the items that `align` matched, in order. */
export function hunksOf(positions: Int32Array, otherLength: number): Hunk[] {
  const hunks: Hunk[] = [];
  let from = 0;
  let otherFrom = 0;
  // The ends of the two sequences count as a last match, to close a last hunk.
  for (let to = 0; to <= positions.length; to++) {
    const otherTo = positions[to] ?? otherLength;
    if (otherTo < 0) continue;
    if (from < to || otherFrom < otherTo) {
      hunks.push({ from, to, otherFrom, otherTo });
    }
    from = to + 1;
    otherFrom = otherTo + 1;
  }
  return hunks;
}

/**
 * Splits a text into words, runs of blanks, and single other characters.
 * Joined, they are the text again.
 */
export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+|[ \t]+|[^]/gu) ?? [];
}
