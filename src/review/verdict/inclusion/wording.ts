import { quote, shorten } from '../../../model/words.js';
import { printJson } from '../../../model/value/print.js';
import type { Value } from '../../../model/value/value.js';
import type { Kind, Shape } from './gap.js';

export const KIND_WORDS: Record<Kind, string> = {
  null: '`null`',
  boolean: 'a boolean',
  integer: 'an integer',
  fraction: 'a number with a fraction',
  string: 'a string',
  array: 'an array',
  object: 'an object',
};

export function shown(value: Value): string {
  return quote(shorten(printJson(value, ''), 60));
}

export function describe({ kind, value }: Shape): string {
  return value === undefined ? KIND_WORDS[kind] : shown(value);
}
