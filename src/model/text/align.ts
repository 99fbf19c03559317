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

// Past this many edits, a stretch without a unique item counts as replaced
// whole.
const MOST_EDITS = 1000;

type Match = [one: number, other: number];

/**
 * The longest chain of matches that rises on both sides. They come rising on
 * the first.
 */
function longestChain(matches: readonly Match[]): Match[] {
  const ends: number[] = [];
  const before: number[] = [];
  matches.forEach(([, position], at) => {
    const length = firstIndex(
      ends,
      (end) => (matches[end] as Match)[1] > position,
    );
    before[at] = ends[length - 1] ?? -1;
    ends[length] = at;
  });
  const chain: Match[] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at] as number) {
    chain.push(matches[at] as Match);
  }
  return chain.reverse();
}

/** Each item with its position, or with -1 when it occurs more than once. */
function positionsOf(
  items: readonly string[],
  from: number,
  to: number,
): Map<string, number> {
  const positions = new Map<string, number>();
  for (let at = from; at < to; at++) {
    const item = items[at] as string;
    positions.set(item, positions.has(item) ? -1 : at);
  }
  return positions;
}

function uniqueMatches(
  one: readonly string[],
  other: readonly string[],
  hunk: Hunk,
): Match[] {
  const theirs = positionsOf(other, hunk.otherFrom, hunk.otherTo);
  const matches: Match[] = [];
  for (const [item, at] of positionsOf(one, hunk.from, hunk.to)) {
    const position = theirs.get(item) ?? -1;
    if (at >= 0 && position >= 0) matches.push([at, position]);
  }
  return longestChain(matches);
}

/**
 * The positions of a stretch whose items the other stretch has too. No others
 * can be matched.
 */
function shared(
  items: readonly string[],
  from: number,
  to: number,
  others: readonly string[],
): number[] {
  const known = new Set(others);
  return Array.from({ length: to - from }, (_, step) => from + step).filter(
    (at) => known.has(items[at] as string),
  );
}

function shortestMatches(
  one: readonly string[],
  other: readonly string[],
  { from, to, otherFrom, otherTo }: Hunk,
): Match[] {
  const mine = shared(one, from, to, other.slice(otherFrom, otherTo));
  const theirs = shared(other, otherFrom, otherTo, one.slice(from, to));
  const parts = diffArrays(
    mine.map((at) => one[at]),
    theirs.map((at) => other[at]),
    { maxEditLength: MOST_EDITS },
  );
  const matches: Match[] = [];
  let [next, otherNext] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      matches.push([
        mine[next + step] as number,
        theirs[otherNext + step] as number,
      ]);
    }
    if (!added) next += count;
    if (!removed) otherNext += count;
  }
  return matches;
}

/**
 * For each item of one sequence, its position in the other, or -1. Stretches
 * that are not `wanted` may stay unmatched.
 */
export function align(
  one: readonly string[],
  other: readonly string[],
  wanted: (from: number, to: number) => boolean = () => true,
): Int32Array {
  const positions = new Int32Array(one.length).fill(-1);
  const pending: Hunk[] = [
    { from: 0, to: one.length, otherFrom: 0, otherTo: other.length },
  ];
  for (let hunk = pending.pop(); hunk; hunk = pending.pop()) {
    let { from, to, otherFrom, otherTo } = hunk;
    for (
      ;
      from < to && otherFrom < otherTo && one[from] === other[otherFrom];
      from++, otherFrom++
    ) {
      positions[from] = otherFrom;
    }
    for (
      ;
      from < to && otherFrom < otherTo && one[to - 1] === other[otherTo - 1];
      to--, otherTo--
    ) {
      positions[to - 1] = otherTo - 1;
    }
    if (from === to || otherFrom === otherTo || !wanted(from, to)) continue;

    const rest = { from, to, otherFrom, otherTo };
    const anchors = uniqueMatches(one, other, rest);
    if (anchors.length === 0) {
      for (const [at, position] of shortestMatches(one, other, rest)) {
        positions[at] = position;
      }
      continue;
    }
    for (const [at, position] of anchors) {
      positions[at] = position;
      if (from < at && otherFrom < position) {
        pending.push({ from, to: at, otherFrom, otherTo: position });
      }
      from = at + 1;
      otherFrom = position + 1;
    }
    pending.push({ from, to, otherFrom, otherTo });
  }
  return positions;
}

/** The stretches between the matched items, in order. */
export function hunksOf(positions: Int32Array, otherLength: number): Hunk[] {
  const hunks: Hunk[] = [];
  let from = 0;
  let otherFrom = 0;
  for (let at = 0; at <= positions.length; at++) {
    const position = positions[at] ?? otherLength;
    if (position < 0) continue;
    if (from < at || otherFrom < position) {
      hunks.push({ from, to: at, otherFrom, otherTo: position });
    }
    from = at + 1;
    otherFrom = position + 1;
  }
  return hunks;
}

/**
 * Words, runs of blanks, and single other characters. Joined, they are the
 * text.
 */
export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+|[ \t]+|[^]/gu) ?? [];
}
