// How a value from a document is written in a verdict.

import { toPointer } from '../../model/value/pointer.js';
import { printJson } from '../../model/value/print.js';
import type { Path, Value } from '../../model/value/value.js';
import { quote, shorten } from '../../model/words.js';

const LONGEST_VALUE = 60;

export function quoteJson(value: Value): string {
  return quote(shorten(printJson(value, ''), LONGEST_VALUE));
}

/**
 * Leaves out JSON's quotation marks where no other type could be meant: the
 * strings "done" and "1" are written as `done` and `"1"`.
 */
export function quoteValue(value: Value): string {
  const isWord =
    typeof value === 'string' &&
    /^[^\s\d"[{-]\S*$/.test(value) &&
    !/^(?:true|false|null)$/.test(value);
  return isWord ? quote(shorten(value, LONGEST_VALUE)) : quoteJson(value);
}

/** A place in a document, as `#/properties/id`. */
export function quotePointer(path: Path): string {
  return quote(`#${toPointer(path)}`);
}
