// The phrases that several checks share.

import type { Value } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { quoteJson } from '../quote-values.js';
import type { Kind } from './shape.js';

/**
 * The prover does not know which of its two schemas is the new one, so each gap
 * is worded both ways.
 */
export interface Wording {
  /** For when the outer schema is the new one: "no longer allows `null`". */
  tighter: string;
  /** For when the outer schema is the old one: "may now be `null`". */
  looser: string;
}

export const KIND_WORDS: Record<Kind, string> = {
  null: '`null`',
  boolean: 'a boolean',
  integer: 'an integer',
  fraction: 'a number with a fraction',
  string: 'a string',
  array: 'an array',
  object: 'an object',
};

export function mustNow(demand: string): Wording {
  return { tighter: `must now ${demand}`, looser: `need no longer ${demand}` };
}

export function noLongerAllows(what: string): Wording {
  return { tighter: `no longer allows ${what}`, looser: `may now be ${what}` };
}

export function atLeast(count: string): Wording {
  return {
    tighter: `must now have at least ${count}`,
    looser: `may now have fewer than ${count}`,
  };
}

export function atMost(count: string): Wording {
  return {
    tighter: `must now have at most ${count}`,
    looser: `may now have more than ${count}`,
  };
}

export function changesIts(
  what: string,
  inner: string,
  outer: string,
): Wording {
  return {
    tighter: `changes its ${what} from ${inner} to ${outer}`,
    looser: `changes its ${what} from ${outer} to ${inner}`,
  };
}

/** For a keyword that both schemas have, with different values. */
export function changesKeyword(
  keyword: string,
  inner: Value,
  outer: string,
): Wording {
  const innerText = typeof inner === 'string' ? quote(inner) : quoteJson(inner);
  return changesIts(quote(keyword), innerText, quote(outer));
}

/** For a value that an enum has lost. The value itself follows these words. */
export const LOST_VALUE: Wording = {
  tighter: 'no longer allows',
  looser: 'gains',
};
