// Makes the edit between two texts in a third, by lines and then by words. It
// refuses rather than guess.

import { align, type Hunk, hunksOf, wordsIn } from '../../model/text/align.js';
import { equal } from '../../model/value/equal.js';
import type { Span } from '../../model/version/spans.js';
import { mergeWords } from './merge-words.js';
import { CONFLICT, fitting, HAS, type Merge } from './merge.js';
import {
  isDistinctive,
  mergeHunks,
  type Sequences,
  type Splice,
  targetPosition,
  widened,
} from './sequences.js';

// How far around an edit the two texts are lined up with care.
const NEAR_LINES = 30;

// Two lines that share this much of their words are taken for one line, edited.
const LEAST_LIKENESS = 0.6;

const LIST_ITEM = /^\s*- /;
const COMMENT = /^\s*(?:#|\/\/)/;

function isBlank(line: string): boolean {
  return line.trim() === '';
}

/** The share of their words that two lines have in common, from 0 to 1. */
function likeness(one: string, other: string): number {
  const words = wordsIn(one).filter(isDistinctive);
  const otherWords = wordsIn(other).filter(isDistinctive);
  const shared = align(words, otherWords).filter((position) => position >= 0);
  return shared.length / Math.max(1, words.length, otherWords.length);
}

/**
 * Where some lines of the base start in the target, if they are all there and
 * together.
 */
function placeOfLines(
  sequences: Sequences,
  from: number,
  to: number,
): number | undefined {
  const start = targetPosition(sequences, from);
  if (start === undefined) return undefined;
  for (let offset = 1; from + offset < to; offset++) {
    if (sequences.inTarget[from + offset] !== start + offset) return undefined;
  }
  return start;
}

/**
 * The position of the target's line for a line of the base. That is the same
 * line, or else the one line that is most like it where the two texts differ.
 */
function counterpart(sequences: Sequences, index: number): number | undefined {
  const position = targetPosition(sequences, index);
  if (position !== undefined) return position;

  const line = sequences.base[index] ?? '';
  const { otherFrom, otherTo } = widened(sequences, index, index + 1);
  if (otherTo - otherFrom > NEAR_LINES || !isDistinctive(line)) {
    return undefined;
  }

  const candidates = sequences.target.slice(otherFrom, otherTo);
  const scores = candidates.map((candidate) => likeness(line, candidate));
  const best = Math.max(...scores);
  const isTie = scores.indexOf(best) !== scores.lastIndexOf(best);
  if (best < LEAST_LIKENESS || isTie) return undefined;
  return otherFrom + scores.indexOf(best);
}

/**
 * The place in the target of the gap before the base's line `gap`. It is found
 * from the anchor, which is the nearest distinctive line above or below the
 * gap.
 */
function placeSeenFrom(
  side: 'above' | 'below',
  sequences: Sequences,
  gap: number,
): number | undefined {
  const { base, target } = sequences;
  const step = side === 'above' ? -1 : 1;
  const first = side === 'above' ? gap - 1 : gap;
  const isInBase = (index: number): boolean =>
    index >= 0 && index < base.length;
  let anchor = first;
  while (isInBase(anchor) && !isDistinctive(base[anchor])) anchor += step;

  // Where there is no such line, the edge of the text is the anchor.
  const edgeOfTarget = side === 'above' ? -1 : target.length;
  const anchorInTarget = isInBase(anchor)
    ? counterpart(sequences, anchor)
    : edgeOfTarget;
  if (anchorInTarget === undefined) return undefined;

  // The lines between the gap and the anchor must be the same too.
  const shift = anchorInTarget - anchor;
  for (let index = first; index !== anchor; index += step) {
    if (target[index + shift] !== base[index]) return undefined;
  }
  return gap + shift;
}

/**
 * Where new lines go. They have no place when the target has lines of its own
 * there, since their order would be a guess.
 */
function placeOfInsertion(
  sequences: Sequences,
  gap: number,
): number | undefined {
  const above = placeSeenFrom('above', sequences, gap);
  const below = placeSeenFrom('below', sequences, gap);
  if (above !== undefined && below !== undefined) {
    return above === below ? above : undefined;
  }

  // Where the target lacks what follows, the lines still follow what precedes
  // them.
  const { otherFrom, otherTo } = widened(sequences, gap, gap);
  return otherFrom === otherTo ? above : undefined;
}

function countIn(lines: readonly string[], wanted: string): number {
  return lines.filter((line) => line === wanted).length;
}

/** The distinctive new lines of some hunks that the target has nowhere. */
function missingNewLines(
  { head, target }: Sequences,
  hunks: readonly Hunk[],
): Set<string> {
  const added = hunks.flatMap((hunk) =>
    head.slice(hunk.otherFrom, hunk.otherTo),
  );
  const missing = new Set(added.filter(isDistinctive));
  for (const line of target) missing.delete(line);
  return missing;
}

/**
 * Whether the target has a hunk's new lines in their place, and none of its old
 * lines. In `fromHead`, the target is lined up with the head, not with the
 * base.
 */
function hasHunk(
  { base, head, target }: Sequences,
  fromHead: Sequences,
  hunk: Hunk,
): boolean {
  const added = head.slice(hunk.otherFrom, hunk.otherTo);
  const removed = base.slice(hunk.from, hunk.to);
  const around = widened(fromHead, hunk.otherFrom, hunk.otherTo);
  const headLines = head.slice(around.from, around.to);
  const targetLines = target.slice(around.otherFrom, around.otherTo);

  if (added.some(isDistinctive)) {
    const isInTarget = (line: string, offset: number): boolean =>
      !isDistinctive(line) ||
      targetPosition(fromHead, hunk.otherFrom + offset) !== undefined;
    const remainsInTarget = (line: string): boolean =>
      isDistinctive(line) &&
      countIn(targetLines, line) > countIn(headLines, line);
    return added.every(isInTarget) && !removed.some(remainsInTarget);
  }

  if (removed.some(isDistinctive)) {
    const isLikeRemoved = (line: string): boolean =>
      removed.some((old) => likeness(old, line) >= LEAST_LIKENESS);
    return targetLines.length <= NEAR_LINES && !targetLines.some(isLikeRemoved);
  }

  return targetLines.join('\n') === headLines.join('\n');
}

function textOf(lines: readonly string[], from: number, to: number): string {
  const ended = lines.slice(from, to).map((line) => `${line}\n`);
  return ended.join('');
}

/** Finds the target's lines for the removed lines, and edits their words. */
function mergeEditedLines(sequences: Sequences, hunk: Hunk): Merge<Splice> {
  const first = counterpart(sequences, hunk.from);
  const last = counterpart(sequences, hunk.to - 1);
  if (first === undefined || last === undefined || last < first) {
    return CONFLICT;
  }

  const merged = mergeWords(
    textOf(sequences.base, hunk.from, hunk.to),
    textOf(sequences.head, hunk.otherFrom, hunk.otherTo),
    textOf(sequences.target, first, last + 1),
  );
  if (merged.outcome !== 'fits') return merged;
  const items = merged.result.split('\n').slice(0, -1);
  return fitting({ from: first, to: last + 1, items });
}

function mergeHunk(sequences: Sequences, hunk: Hunk): Merge<Splice> {
  const items = sequences.head.slice(hunk.otherFrom, hunk.otherTo);
  const removed = sequences.base.slice(hunk.from, hunk.to);
  if (removed.length === 0) {
    const gap = placeOfInsertion(sequences, hunk.from);
    if (gap === undefined) return CONFLICT;
    return fitting({ from: gap, to: gap, items });
  }

  // Lines such as `}` are found anywhere, so the lines above must agree too.
  const canBePlaced =
    removed.some(isDistinctive) ||
    placeSeenFrom('above', sequences, hunk.from) !== undefined;
  const from = placeOfLines(sequences, hunk.from, hunk.to);
  if (from === undefined || !canBePlaced) {
    return mergeEditedLines(sequences, hunk);
  }
  return fitting({ from, to: from + removed.length, items });
}

function depthOf(line: string): number {
  const indentation = line.search(/\S/);
  // In YAML, a list's dash may stand as far left as the list's key.
  return LIST_ITEM.test(line) ? indentation + 1 : indentation;
}

/** A line's key, or the whole line when it starts an item of a list. */
function keyIn(line: string): string {
  if (LIST_ITEM.test(line)) return line.trim();
  const key = line.trim().replace(/:(?:\s.*)?$/, '');
  return key.replace(/["']/g, '');
}

/** The keys that lead to a position in data, as far as indentation shows. */
function keysAbove(
  lines: readonly string[],
  position: number,
  startDepth: number,
): string {
  const keys: string[] = [];
  let depth = startDepth;
  for (let index = position - 1; index >= 0 && depth > 0; index--) {
    const line = lines[index] ?? '';
    if (isBlank(line) || COMMENT.test(line) || depthOf(line) >= depth) continue;
    keys.push(keyIn(line));
    depth = depthOf(line);
  }
  return keys.join('\n');
}

/** The same lines stand under many keys of a schema, so the keys must agree. */
function landsUnderSameKeys(
  { base, head, target }: Sequences,
  hunk: Hunk,
  splice: Splice,
): boolean {
  const removed = base.slice(hunk.from, hunk.to);
  const added = head.slice(hunk.otherFrom, hunk.otherTo);
  const firstLine = [...removed, ...added].find((line) => !isBlank(line));
  const depth = depthOf(firstLine ?? '');
  const keysInBase = keysAbove(base, hunk.from, depth);
  return keysInBase === keysAbove(target, splice.from, depth);
}

/**
 * Lines a text up with the target, but with care only near the edited spans.
 */
function alignNear(
  lines: string[],
  target: string[],
  edited: readonly Span[],
): Int32Array {
  const isNear = (from: number, to: number): boolean =>
    edited.some(
      (span) => from < span.to + NEAR_LINES && span.from - NEAR_LINES < to,
    );
  return align(lines, target, isNear);
}

/** For data, an edit must also land under the same keys. */
export function mergeLines(
  base: string[],
  head: string[],
  target: string[],
  isData: boolean,
): Merge<string[]> {
  if (equal(target, head) || equal(base, head)) return HAS;
  if (equal(target, base)) return fitting(head);

  const hunks = hunksOf(align(base, head), head.length);
  const headSpans = hunks.map((hunk) => ({
    from: hunk.otherFrom,
    to: hunk.otherTo,
  }));
  const sequences: Sequences = {
    base,
    head,
    target,
    inTarget: alignNear(base, target, hunks),
  };

  // Lining up large texts is slow, and most targets plainly lack the edit.
  const missing = missingNewLines(sequences, hunks);
  let headInTarget: Int32Array | undefined;
  function fromHead(): Sequences {
    headInTarget ??= alignNear(head, target, headSpans);
    return { ...sequences, base: head, inTarget: headInTarget };
  }

  return mergeHunks(target, hunks, (hunk) => {
    const added = head.slice(hunk.otherFrom, hunk.otherTo);
    const mayHaveHunk = !added.some((line) => missing.has(line));
    if (mayHaveHunk && hasHunk(sequences, fromHead(), hunk)) return HAS;
    const merged = mergeHunk(sequences, hunk);
    if (!isData || merged.outcome !== 'fits') return merged;
    return landsUnderSameKeys(sequences, hunk, merged.result)
      ? merged
      : CONFLICT;
  });
}

export function joinedLines(merged: Merge<string[]>): Merge<string> {
  return merged.outcome === 'fits' ? fitting(merged.result.join('\n')) : merged;
}

/** The texts have `\n` for their line ends. */
export function mergeText(
  base: string,
  head: string,
  target: string,
): Merge<string> {
  return joinedLines(
    mergeLines(base.split('\n'), head.split('\n'), target.split('\n'), false),
  );
}
