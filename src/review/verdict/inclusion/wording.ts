import { quote, shorten } from '../../../model/words.js';
import { printJson } from '../../../model/value/print.js';
import type { Value } from '../../../model/value/value.js';
import type { Kind } from './gap.js';

export const KIND_WORDS: Record<Kind, string> = {
  null: '`null`',
  boolean: 'a boolean',
  integer: 'an integer',
  fraction: 'a number with a fraction',
  string: 'a string',
  array: 'an array',
  object: 'an object',
};

const LONGEST_VALUE = 60;

export function shown(value: Value): string {
  return quote(shorten(printJson(value, ''), LONGEST_VALUE));
}

/**
 * A value in a list of names. A plain word needs no quotes to be taken for a
 * string.
 */
export function named(value: Value): string {
  const isWord =
    typeof value === 'string' &&
    /^[^\s\d"[{-]\S*$/.test(value) &&
    !/^(?:true|false|null)$/.test(value);
  return isWord ? quote(shorten(value, LONGEST_VALUE)) : shown(value);
}

/**
 * For a keyword that both schemas have: its change from the inner one's value
 * to the outer one's, and the other way round.
 */
export function wordsFor(
  keyword: string,
  wanted: Value,
  own: Value | undefined,
): [string, string] | undefined {
  if (own === undefined) return undefined;
  const text = (value: Value): string =>
    typeof value === 'string' ? quote(value) : shown(value);
  const change = (from: Value, to: Value): string =>
    `changes its ${quote(keyword)} from ${text(from)} to ${text(to)}`;
  return [change(own, wanted), change(wanted, own)];
}
