// Makes the edit between two texts in a third, by lines and then by words. It
// refuses rather than guess.

import { align, type Hunk, hunksOf, wordsIn } from '../../model/text/align.js';
import type { Span } from '../../model/version/spans.js';

/** The text already has the edit, takes it, or has no place for it. */
export type Merge<T> =
  { outcome: 'has' } | { outcome: 'fits'; result: T } | { outcome: 'conflict' };

export const HAS = { outcome: 'has' } as const;
export const CONFLICT = { outcome: 'conflict' } as const;

/**
 * An edit of a sequence, and another sequence that descends from the same one.
 */
interface Sides {
  base: string[];
  head: string[];
  target: string[];
  /** For each item of the base, its position in the target or -1. */
  inTarget: Int32Array;
}

interface Splice {
  from: number;
  to: number;
  items: string[];
}

// How far around an edit the two texts are lined up with care.
const NEAR_LINES = 30;
// The share of their words that makes two lines one line, edited.
const ALIKE = 0.6;
// An edit of words needs this many unchanged words beside it, on both sides
// together.
const CONTEXT_WORDS = 3;

const isBlank = (item: string | undefined): boolean => item?.trim() === '';
/**
 * Blank lines, brackets and fences are everywhere, so they show nothing about a
 * place.
 */
const isTelling = (item: string | undefined): boolean =>
  /[\p{L}\p{N}]/u.test(item?.replace(/^\s*```\w*/, '') ?? '');

function likeness(one: string, other: string): number {
  const [mine, theirs] = [one, other].map((text) =>
    wordsIn(text).filter(isTelling),
  ) as [string[], string[]];
  const shared = align(mine, theirs).filter((position) => position >= 0).length;
  return shared / Math.max(1, mine.length, theirs.length);
}

function spliced(
  items: readonly string[],
  splices: readonly Splice[],
): string[] | undefined {
  const parts: string[][] = [];
  let done = 0;
  for (const { from, to, items: inserted } of splices) {
    if (from < done) return undefined;
    parts.push(items.slice(done, from), inserted);
    done = to;
  }
  return [...parts, items.slice(done)].flat();
}

/**
 * The stretch of the target between the nearest matched items around a stretch
 * of the base, and that of the base.
 */
function widened(
  { base, target, inTarget }: Sides,
  from: number,
  to: number,
): Hunk {
  let start = from;
  let end = to;
  while (start > 0 && (inTarget[start - 1] ?? 0) < 0) start--;
  while (end < base.length && (inTarget[end] ?? 0) < 0) end++;
  return {
    from: start,
    to: end,
    otherFrom: (inTarget[start - 1] ?? -1) + 1,
    otherTo: inTarget[end] ?? target.length,
  };
}

/**
 * Where some items of the base lie in the target, if they are all there and
 * together.
 */
function placeOfRun(
  { inTarget }: Sides,
  from: number,
  to: number,
): number | undefined {
  const start = inTarget[from] ?? -1;
  for (let at = from; at < to; at++) {
    if (start < 0 || inTarget[at] !== start + at - from) return undefined;
  }
  return start;
}

function mergeWordHunk(sides: Sides, hunk: Hunk): Splice | 'has' | undefined {
  const { base, head, target, inTarget } = sides;
  const items = head.slice(hunk.otherFrom, hunk.otherTo);
  const place = widened(sides, hunk.from, hunk.to);
  const theirs = target.slice(place.otherFrom, place.otherTo).join('');
  const isExact = place.from === hunk.from && place.to === hunk.to;
  if (isExact && theirs === items.join('')) return 'has';
  if (!isExact || theirs !== base.slice(hunk.from, hunk.to).join('')) {
    return undefined;
  }
  const sharedWords = (start: number, step: number): number => {
    let count = 0;
    for (let at = start; at >= 0 && at < base.length; at += step) {
      if (
        (inTarget[at] ?? -1) < 0 ||
        (at !== start && inTarget[at] !== (inTarget[at - step] ?? 0) + step)
      ) {
        return count;
      }
      if (isTelling(base[at])) count++;
    }
    // To agree up to the edge of the text counts for one more.
    return count + 1;
  };
  const context = sharedWords(hunk.from - 1, -1) + sharedWords(hunk.to, 1);
  return context >= CONTEXT_WORDS
    ? { from: place.otherFrom, to: place.otherTo, items }
    : undefined;
}

function mergeWords(
  baseText: string,
  headText: string,
  targetText: string,
): Merge<string> {
  const [base, head, target] = [baseText, headText, targetText].map(
    wordsIn,
  ) as [string[], string[], string[]];
  const sides = { base, head, target, inTarget: align(base, target) };
  const splices: Splice[] = [];
  for (const hunk of hunksOf(align(base, head), head.length)) {
    const splice = mergeWordHunk(sides, hunk);
    if (!splice) return CONFLICT;
    if (splice !== 'has') splices.push(splice);
  }
  if (splices.length === 0) return HAS;
  const result = spliced(target, splices);
  return result ? { outcome: 'fits', result: result.join('') } : CONFLICT;
}

/**
 * The target's line for a line of the base: the same one, or the one like it in
 * the stretch where the two differ.
 */
function counterpart(sides: Sides, at: number): number | undefined {
  const position = sides.inTarget[at] ?? -1;
  if (position >= 0) return position;
  const { otherFrom, otherTo } = widened(sides, at, at + 1);
  if (otherTo - otherFrom > NEAR_LINES || !isTelling(sides.base[at])) {
    return undefined;
  }
  const scores = sides.target
    .slice(otherFrom, otherTo)
    .map((line) => likeness(sides.base[at] ?? '', line));
  const best = Math.max(...scores);
  return best >= ALIKE && scores.indexOf(best) === scores.lastIndexOf(best)
    ? otherFrom + scores.indexOf(best)
    : undefined;
}

/**
 * The place in the target of a gap between two lines of the base, as seen from
 * the nearest telling line on one side.
 */
function placeBeside(
  sides: Sides,
  gap: number,
  step: 1 | -1,
): number | undefined {
  const { base, target } = sides;
  const first = step < 0 ? gap - 1 : gap;
  let at = first;
  while (at >= 0 && at < base.length && !isTelling(base[at])) at += step;
  const isEdge = at < 0 || at >= base.length;
  const edge = step < 0 ? -1 : target.length;
  const anchor = isEdge ? edge : counterpart(sides, at);
  if (anchor === undefined) return undefined;
  // The lines on the way must be the same too.
  for (let between = first; between !== at; between += step) {
    if (target[anchor + between - at] !== base[between]) return undefined;
  }
  return anchor + gap - at;
}

/**
 * Where new lines go. Nothing when the target has lines of its own there, since
 * their order would be a guess.
 */
function placeOfInsertion(sides: Sides, gap: number): number | undefined {
  const above = placeBeside(sides, gap, -1);
  const below = placeBeside(sides, gap, 1);
  if (above !== undefined && below !== undefined) {
    return above === below ? above : undefined;
  }
  // Where the target lacks what follows, the lines still follow what precedes
  // them.
  const { otherFrom, otherTo } = widened(sides, gap, gap);
  return otherFrom === otherTo ? above : undefined;
}

/**
 * Whether the target has a hunk's new lines together in their place, and none
 * of its old ones.
 */
function hasHunk(sides: Sides, fromHead: Sides, hunk: Hunk): boolean {
  const { base, head, target } = sides;
  const added = head.slice(hunk.otherFrom, hunk.otherTo);
  const removed = base.slice(hunk.from, hunk.to);
  const around = widened(fromHead, hunk.otherFrom, hunk.otherTo);
  const there = target.slice(around.otherFrom, around.otherTo);
  const count = (lines: string[], line: string): number =>
    lines.filter((each) => each === line).length;
  const isLeft = (line: string): boolean =>
    count(there, line) > count(head.slice(around.from, around.to), line);
  if (added.some(isTelling)) {
    const isThere = (line: string, at: number): boolean =>
      !isTelling(line) || (fromHead.inTarget[hunk.otherFrom + at] ?? -1) >= 0;
    return (
      added.every(isThere) &&
      !removed.some((line) => isTelling(line) && isLeft(line))
    );
  }
  if (!removed.some(isTelling)) {
    return there.join('\n') === head.slice(around.from, around.to).join('\n');
  }
  const isLikeRemoved = (line: string): boolean =>
    removed.some((old) => likeness(old, line) >= ALIKE);
  return there.length <= NEAR_LINES && !there.some(isLikeRemoved);
}

/** Each removed line is paired with the target's, and edited word by word. */
function mergeEditedLines(
  sides: Sides,
  hunk: Hunk,
): Splice | 'has' | undefined {
  const from = counterpart(sides, hunk.from);
  const last = counterpart(sides, hunk.to - 1);
  if (from === undefined || last === undefined || last < from) return undefined;
  const text = (lines: string[], start: number, end: number): string =>
    lines
      .slice(start, end)
      .map((line) => `${line}\n`)
      .join('');
  const merged = mergeWords(
    text(sides.base, hunk.from, hunk.to),
    text(sides.head, hunk.otherFrom, hunk.otherTo),
    text(sides.target, from, last + 1),
  );
  if (merged.outcome !== 'fits') {
    return merged.outcome === 'has' ? 'has' : undefined;
  }
  return { from, to: last + 1, items: merged.result.split('\n').slice(0, -1) };
}

/**
 * The keys that lead to a line of data, by indentation. `line` is the first
 * line of the edit.
 */
function keysAbove(
  lines: readonly string[],
  position: number,
  line: string,
): string {
  // A dash may stand as far left as its key.
  const depthOf = (text: string): number =>
    text.search(/\S/) + (/^\s*- /.test(text) ? 1 : 0);
  const keys: string[] = [];
  let depth = depthOf(line);
  for (let at = position - 1; at >= 0 && depth > 0; at--) {
    const above = lines[at] ?? '';
    if (
      isBlank(above) ||
      /^\s*(?:#|\/\/)/.test(above) ||
      depthOf(above) >= depth
    ) {
      continue;
    }
    keys.push(
      /^\s*- /.test(above)
        ? above.trim()
        : above
            .trim()
            .replace(/:(?:\s.*)?$/, '')
            .replace(/["']/g, ''),
    );
    depth = depthOf(above);
  }
  return keys.join('\n');
}

function mergeHunk(
  sides: Sides,
  fromHead: Sides,
  hunk: Hunk,
  isData: boolean,
): Splice | 'has' | undefined {
  const { base, head, target } = sides;
  if (hasHunk(sides, fromHead, hunk)) return 'has';
  const items = head.slice(hunk.otherFrom, hunk.otherTo);
  const removed = base.slice(hunk.from, hunk.to);
  const isPlaced =
    removed.some(isTelling) || placeBeside(sides, hunk.from, -1) !== undefined;
  const from =
    removed.length === 0
      ? placeOfInsertion(sides, hunk.from)
      : placeOfRun(sides, hunk.from, hunk.to);
  let splice: Splice | 'has' | undefined;
  if (from !== undefined && (isPlaced || removed.length === 0)) {
    splice = { from, to: from + removed.length, items };
  } else if (removed.length > 0) {
    splice = mergeEditedLines(sides, hunk);
  }
  if (!isData || typeof splice !== 'object') return splice;
  // The same lines stand under many keys of a schema.
  const first = [...removed, ...items].find((line) => !isBlank(line)) ?? '';
  return keysAbove(base, hunk.from, first) ===
    keysAbove(target, splice.from, first)
    ? splice
    : undefined;
}

function mergeLines(
  base: string[],
  head: string[],
  target: string[],
  isData: boolean,
): Merge<string[]> {
  const hunks = hunksOf(align(base, head), head.length);
  const sidesOf = (lines: string[], spans: Span[]): Sides => {
    const isNear = (from: number, to: number): boolean =>
      spans.some(
        (span) => from < span.to + NEAR_LINES && span.from - NEAR_LINES < to,
      );
    return {
      base: lines,
      head,
      target,
      inTarget: align(lines, target, isNear),
    };
  };
  const sides = sidesOf(base, hunks);
  const fromHead = sidesOf(
    head,
    hunks.map(({ otherFrom, otherTo }) => ({ from: otherFrom, to: otherTo })),
  );
  const splices: Splice[] = [];
  for (const hunk of hunks) {
    const splice = mergeHunk(sides, fromHead, hunk, isData);
    if (!splice) return CONFLICT;
    if (splice !== 'has') splices.push(splice);
  }
  if (splices.length === 0) return HAS;
  const result = spliced(target, splices);
  return result ? { outcome: 'fits', result } : CONFLICT;
}

/**
 * The texts have `\n` for their line ends. For data, an edit must also land
 * under the same keys.
 */
export function mergeText(
  base: string,
  head: string,
  target: string,
  isData = false,
): Merge<string> {
  if (target === head || base === head) return HAS;
  if (target === base) return { outcome: 'fits', result: head };
  const merged = mergeLines(
    base.split('\n'),
    head.split('\n'),
    target.split('\n'),
    isData,
  );
  return merged.outcome === 'fits'
    ? { outcome: 'fits', result: merged.result.join('\n') }
    : merged;
}
