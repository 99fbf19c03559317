// A change in full, for when a few words cannot show all of it.

import { printJson } from '../../model/value/print.js';
import { isBytes, type Value } from '../../model/value/value.js';
import type { Change } from '../../review/diff/change.js';
import { diffLines } from '../../review/diff/lines.js';
import { printableLine } from '../markup.js';
import { valueExcerpt } from './excerpts.js';

function signedLines(sign: '-' | '+', value: Value | undefined): string[] {
  if (value === undefined) return [];
  const text = isBytes(value) ? valueExcerpt(value).text : printJson(value);
  return text.split('\n').map((line) => `${sign} ${line}`);
}

function rawDiffLines({ before, after, diff }: Change): string[] {
  if (diff !== undefined) return diff.split('\n');

  // A string of several lines reads better as text than as one line of JSON.
  const areStrings = typeof before === 'string' && typeof after === 'string';
  if (areStrings && (before.includes('\n') || after.includes('\n'))) {
    return diffLines(`${before}\n`, `${after}\n`).split('\n');
  }
  return [...signedLines('-', before), ...signedLines('+', after)];
}

/** A change as the lines of a diff, safe to print. */
export function diffLinesOf(change: Change): string[] {
  return rawDiffLines(change).map(printableLine);
}
