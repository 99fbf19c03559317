// Makes an edit word by word, in lines that the target has in another form.

import { align, type Hunk, hunksOf, wordsIn } from '../../model/text/align.js';
import { CONFLICT, fitting, HAS, type Merge } from './merge.js';
import {
  isDistinctive,
  mergeHunks,
  type Sequences,
  type Splice,
  targetPosition,
  widened,
} from './sequences.js';

// An edit of words needs this many unchanged words beside it, on both sides
// together.
const CONTEXT_WORDS = 3;

/**
 * How many words in a row the base and the target share, from `start` backwards
 * or forwards.
 */
function sharedWords(
  sequences: Sequences,
  start: number,
  step: 1 | -1,
): number {
  const { base } = sequences;
  let count = 0;
  let expected = targetPosition(sequences, start);
  for (let index = start; index >= 0 && index < base.length; index += step) {
    const position = targetPosition(sequences, index);
    if (position === undefined || position !== expected) return count;
    if (isDistinctive(base[index])) count++;
    expected = position + step;
  }
  // To agree up to the edge of the text counts as one more word.
  return count + 1;
}

function mergeHunk(sequences: Sequences, hunk: Hunk): Merge<Splice> {
  const { base, head, target } = sequences;
  const place = widened(sequences, hunk.from, hunk.to);
  const hasBothNeighbours = place.from === hunk.from && place.to === hunk.to;
  if (!hasBothNeighbours) return CONFLICT;

  const added = head.slice(hunk.otherFrom, hunk.otherTo);
  const removed = base.slice(hunk.from, hunk.to);
  const targetText = target.slice(place.otherFrom, place.otherTo).join('');
  if (targetText === added.join('')) return HAS;
  if (targetText !== removed.join('')) return CONFLICT;

  const wordsBefore = sharedWords(sequences, hunk.from - 1, -1);
  const wordsAfter = sharedWords(sequences, hunk.to, 1);
  if (wordsBefore + wordsAfter < CONTEXT_WORDS) return CONFLICT;
  return fitting({ from: place.otherFrom, to: place.otherTo, items: added });
}

export function mergeWords(
  baseText: string,
  headText: string,
  targetText: string,
): Merge<string> {
  const base = wordsIn(baseText);
  const head = wordsIn(headText);
  const target = wordsIn(targetText);
  const sequences = { base, head, target, inTarget: align(base, target) };

  const hunks = hunksOf(align(base, head), head.length);
  const merged = mergeHunks(target, hunks, (hunk) =>
    mergeHunk(sequences, hunk),
  );
  return merged.outcome === 'fits' ? fitting(merged.result.join('')) : merged;
}
