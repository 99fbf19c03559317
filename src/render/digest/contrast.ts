// Cuts two texts down to the words in which they differ, with a little context.

import { wordsIn } from '../../model/text/align.js';
import { shorten } from '../../model/words.js';
import { firstFitting, lastFitting, VALUE_WIDTH } from './excerpts.js';

const DIFFERENCE_WIDTH = 70;
const CONTEXT_WIDTH = 18;

export interface Contrast {
  before: string;
  after: string;
  /** The words that differ, without the words around them. */
  differing: [before: string, after: string];
  /** Whether `before` and `after` show all the words that differ. */
  isComplete: boolean;
}

/** Consecutive removed and added lines of a diff. */
export interface LineEdit {
  removed: string[];
  added: string[];
}

/** How many words two texts share at their start, and how many at their end. */
function sharedWords(
  one: readonly string[],
  other: readonly string[],
): { atStart: number; atEnd: number } {
  const shortest = Math.min(one.length, other.length);
  let atStart = 0;
  while (atStart < shortest && one[atStart] === other[atStart]) atStart++;

  const remaining = shortest - atStart;
  let atEnd = 0;
  while (atEnd < remaining && one.at(-1 - atEnd) === other.at(-1 - atEnd)) {
    atEnd++;
  }
  return { atStart, atEnd };
}

function leadingContext(words: readonly string[]): string {
  const kept = lastFitting(words, CONTEXT_WIDTH);
  const text = kept.join('');
  return kept.length < words.length ? `…${text.trimStart()}` : text;
}

function trailingContext(words: readonly string[]): string {
  const kept = firstFitting(words, CONTEXT_WIDTH);
  const text = kept.join('');
  return kept.length < words.length ? `${text.trimEnd()}…` : text;
}

export function contrast(before: string, after: string): Contrast {
  const wordsBefore = wordsIn(before);
  const wordsAfter = wordsIn(after);
  const { atStart, atEnd } = sharedWords(wordsBefore, wordsAfter);
  const removed = wordsBefore
    .slice(atStart, wordsBefore.length - atEnd)
    .join('');
  const added = wordsAfter.slice(atStart, wordsAfter.length - atEnd).join('');
  const differing: Contrast['differing'] = [removed, added];
  if (Math.max(before.length, after.length) <= VALUE_WIDTH) {
    return { before, after, differing, isComplete: true };
  }

  const leading = leadingContext(wordsBefore.slice(0, atStart));
  const trailing = trailingContext(
    wordsBefore.slice(wordsBefore.length - atEnd),
  );
  const fits = (text: string): boolean => text.length <= DIFFERENCE_WIDTH;
  const withContext = (text: string): string =>
    fits(text)
      ? leading + text + trailing
      : leading + shorten(text, DIFFERENCE_WIDTH);
  return {
    before: withContext(removed),
    after: withContext(added),
    differing,
    isComplete: fits(removed) && fits(added),
  };
}

/** Splits a unified diff at its unchanged lines. */
export function lineEdits(diff: string): LineEdit[] {
  const edits: LineEdit[] = [];
  let current: LineEdit | undefined;
  for (const line of diff.split('\n')) {
    const sign = line.charAt(0);
    // This is the remark "\ No newline at end of file".
    if (sign === '\\') continue;
    if (sign !== '+' && sign !== '-') {
      current = undefined;
      continue;
    }

    if (!current) {
      current = { removed: [], added: [] };
      edits.push(current);
    }
    const side = sign === '+' ? current.added : current.removed;
    side.push(line.slice(1));
  }
  return edits;
}

/** Indentation is shown only where nothing else differs. */
function contrastLines(before: string, after: string): Contrast {
  if (before.trim() === after.trim()) return contrast(before, after);
  return contrast(before.trim(), after.trim());
}

/**
 * Contrasts each rewritten line with what it was. Lines in which the same words
 * change count once. Gives nothing when lines are also added or removed.
 */
export function lineContrasts(
  edits: readonly LineEdit[],
): Contrast[] | undefined {
  if (edits.some(({ removed, added }) => removed.length !== added.length)) {
    return undefined;
  }

  const byWords = new Map<string, Contrast>();
  for (const { removed, added } of edits) {
    for (const [index, line] of removed.entries()) {
      const found = contrastLines(line, added[index] ?? '');
      const key = found.differing.join('\0');
      if (!byWords.has(key)) byWords.set(key, found);
    }
  }
  return [...byWords.values()];
}
