// What merging lines and merging words have in common. An item is a line or a
// word.

import type { Hunk } from '../../model/text/align.js';
import { CONFLICT, fitting, HAS, type Merge } from './merge.js';

/** An edit of a sequence, and the sequence that the edit is to be made in. */
export interface Sequences {
  base: string[];
  head: string[];
  target: string[];
  /** For each item of the base, its position in the target or -1. */
  inTarget: Int32Array;
}

/** Replaces the target's items `from` up to `to`. */
export interface Splice {
  from: number;
  to: number;
  items: string[];
}

/**
 * Whether an item has a letter or a digit. Blank lines, brackets and Markdown's
 * fences are everywhere, so they show nothing about a place.
 */
export function isDistinctive(item: string | undefined): boolean {
  if (item === undefined) return false;
  const withoutFence = item.replace(/^\s*```\w*/, '');
  return /[\p{L}\p{N}]/u.test(withoutFence);
}

/** The position in the target of the base's item, if the target has it. */
export function targetPosition(
  { inTarget }: Sequences,
  index: number,
): number | undefined {
  const position = inTarget[index];
  return position === -1 ? undefined : position;
}

/**
 * Widens a stretch of the base up to the nearest items that the target has too.
 * The result's `otherFrom` and `otherTo` are what lies between those items in
 * the target.
 */
export function widened(
  { target, inTarget }: Sequences,
  from: number,
  to: number,
): Hunk {
  let start = from;
  let end = to;
  while (inTarget[start - 1] === -1) start--;
  while (inTarget[end] === -1) end++;
  return {
    from: start,
    to: end,
    otherFrom: (inTarget[start - 1] ?? -1) + 1,
    otherTo: inTarget[end] ?? target.length,
  };
}

/** Splices that overlap, or are out of order, are a conflict. */
function spliced(
  target: readonly string[],
  splices: readonly Splice[],
): Merge<string[]> {
  const result: string[] = [];
  let done = 0;
  for (const { from, to, items } of splices) {
    if (from < done) return CONFLICT;
    for (const item of target.slice(done, from)) result.push(item);
    for (const item of items) result.push(item);
    done = to;
  }
  return fitting(result.concat(target.slice(done)));
}

/** Makes every hunk of an edit in the target, or none. */
export function mergeHunks(
  target: readonly string[],
  hunks: readonly Hunk[],
  mergeHunk: (hunk: Hunk) => Merge<Splice>,
): Merge<string[]> {
  const splices: Splice[] = [];
  for (const hunk of hunks) {
    const merged = mergeHunk(hunk);
    if (merged.outcome === 'conflict') return CONFLICT;
    if (merged.outcome === 'fits') splices.push(merged.result);
  }
  return splices.length === 0 ? HAS : spliced(target, splices);
}
