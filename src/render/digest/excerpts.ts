// The few words of a value or a text that show a change.

import { groupBy } from '../../model/maps.js';
import { wordsIn } from '../../model/text/align.js';
import { fromPointer } from '../../model/value/pointer.js';
import { printJson } from '../../model/value/print.js';
import {
  isBytes,
  isObject,
  keysOf,
  type Value,
} from '../../model/value/value.js';
import { plural, shorten } from '../../model/words.js';

/** Wraps what comes from a file. */
export type Marker = (text: string) => string;

const VALUE_WIDTH = 60;
const DIFFERENCE_WIDTH = 70;
const CONTEXT_WIDTH = 18;
const PATH_WIDTH = 64;

/** Some text, and whether it shows all that changed. */
export interface Excerpt {
  text: string;
  isWhole: boolean;
}

export function valueExcerpt(value: Value): Excerpt {
  if (isBytes(value)) {
    return { text: plural(value.length, 'byte'), isWhole: true };
  }
  const text = printJson(value, '');
  if (text.length <= VALUE_WIDTH) return { text, isWhole: true };
  if (Array.isArray(value)) {
    return { text: `[${plural(value.length, 'item')}]`, isWhole: false };
  }
  if (!isObject(value)) {
    return { text: shorten(text, VALUE_WIDTH), isWhole: false };
  }
  const nameKey = ['name', 'id'].find((key) => typeof value[key] === 'string');
  if (nameKey) {
    return {
      text: `{${nameKey}: ${shorten(printJson(value[nameKey] ?? null, ''), VALUE_WIDTH)}, …}`,
      isWhole: false,
    };
  }
  return {
    text: `{${shorten(keysOf(value).join(', '), VALUE_WIDTH)}}`,
    isWhole: false,
  };
}

export function brief(value: Value): string {
  return valueExcerpt(value).text;
}

export interface Contrast {
  before: string;
  after: string;
  /** The words that differ, without those around them. */
  differing: [before: string, after: string];
  isWhole: boolean;
}

function sharedCount(
  one: readonly string[],
  other: readonly string[],
  most: number,
  step: 1 | -1,
): number {
  let count = 0;
  const at = (): number => (step > 0 ? count : -1 - count);
  while (count < most && one.at(at()) === other.at(at())) count++;
  return count;
}

/** As many whole words as fit, from the start. */
function fitting(words: readonly string[], width: number): string[] {
  let length = 0;
  const end = words.findIndex((word) => {
    length += word.length;
    return length > width;
  });
  return end < 0 ? [...words] : words.slice(0, end);
}

/** Two texts, each cut around the place where they differ. */
export function contrast(before: string, after: string): Contrast {
  const [earlier, later] = [wordsIn(before), wordsIn(after)];
  const shortest = Math.min(earlier.length, later.length);
  const start = sharedCount(earlier, later, shortest, 1);
  const end = sharedCount(earlier, later, shortest - start, -1);
  const differing: Contrast['differing'] = [
    earlier.slice(start, earlier.length - end).join(''),
    later.slice(start, later.length - end).join(''),
  ];
  if (Math.max(before.length, after.length) <= VALUE_WIDTH) {
    return { before, after, differing, isWhole: true };
  }

  const leading = fitting(
    earlier.slice(0, start).reverse(),
    CONTEXT_WIDTH,
  ).reverse();
  const trailing = fitting(earlier.slice(earlier.length - end), CONTEXT_WIDTH);
  const lead =
    leading.length < start
      ? `…${leading.join('').trimStart()}`
      : leading.join('');
  const trail =
    trailing.length < end
      ? `${trailing.join('').trimEnd()}…`
      : trailing.join('');
  const around = (middle: string): string =>
    lead +
    (middle.length > DIFFERENCE_WIDTH
      ? shorten(middle, DIFFERENCE_WIDTH)
      : middle + trail);
  const isWhole = differing.every(
    (middle) => middle.length <= DIFFERENCE_WIDTH,
  );
  return {
    before: around(differing[0]),
    after: around(differing[1]),
    differing,
    isWhole,
  };
}

/**
 * A JSON pointer for a reader: without escapes, and cut at its start, where
 * pointers are most alike.
 */
export function pathExcerpt(pointer: string): string {
  const steps = fromPointer(pointer).map((step) =>
    step.startsWith('/') ? step : `/${step}`,
  );
  const kept = fitting(steps.toReversed(), PATH_WIDTH).reverse();
  if (kept.length === steps.length) return steps.join('');
  return `…${kept.length > 0 ? kept.join('') : (steps.at(-1) ?? '').slice(-PATH_WIDTH)}`;
}

export interface LineEdit {
  removed: string[];
  added: string[];
}

/** The stretches of removed and added lines in a unified diff. */
export function lineEdits(diff: string): LineEdit[] {
  const edits: LineEdit[] = [];
  let current: LineEdit | undefined;
  for (const line of diff.split('\n')) {
    const sign = line.charAt(0);
    if (sign === '\\') continue;
    if (sign !== '+' && sign !== '-') {
      current = undefined;
      continue;
    }
    if (!current) {
      current = { removed: [], added: [] };
      edits.push(current);
    }
    (sign === '+' ? current.added : current.removed).push(line.slice(1));
  }
  return edits;
}

/**
 * The edited lines against what they were, when the edit only rewrites lines.
 * Lines with the same edit count once.
 */
export function lineContrasts(
  edits: readonly LineEdit[],
): Contrast[] | undefined {
  if (edits.some(({ removed, added }) => removed.length !== added.length)) {
    return undefined;
  }
  const all = edits.flatMap(({ removed, added }) =>
    removed.map((line, at) => ({ line, later: added[at] ?? '' })),
  );
  // Where only the indentation differs, it is what must be shown.
  const contrasts = all.map(({ line, later }) =>
    line.trim() === later.trim()
      ? contrast(line, later)
      : contrast(line.trim(), later.trim()),
  );
  return [
    ...groupBy(contrasts, ({ differing }) => differing.join('\0')).values(),
  ].map(([first]) => first as Contrast);
}
