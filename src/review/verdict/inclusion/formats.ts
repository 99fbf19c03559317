// The keyword `format`, for strings and for numbers.

import { quote } from '../../../model/words.js';
import { textField } from '../node.js';
import type { Check } from './check.js';
import { asUnsure, newGap } from './gap.js';
import { rangeOf } from './numbers.js';
import { fieldsOf, type Shape } from './shape.js';
import { changesKeyword, mustNow } from './wording.js';

/** Every `int32` is also an `int64`, and so on. */
const NARROWER_FORMATS = new Map([
  ['int64', ['int32', 'int16', 'int8', 'uint32', 'uint16', 'uint8']],
  ['int32', ['int16', 'int8', 'uint16', 'uint8']],
  ['uint64', ['uint32', 'uint16', 'uint8']],
  ['bigint', ['int64', 'int32']],
  ['double', ['float', 'int32']],
  ['uri-reference', ['uri']],
  ['iri', ['uri']],
  ['iri-reference', ['uri', 'iri', 'uri-reference']],
  ['idn-email', ['email']],
  ['idn-hostname', ['hostname']],
]);

const NUMBER_FORMAT = /^(?:u?int\d*|bigint|float|double|decimal\d*)$/;
const STRING_FORMAT =
  /date|time|duration|email|hostname|ipv|uri|iri|url|uuid|pointer|regex|byte|binary/;

/** `password` is only a hint, and `int32` demands nothing of a string. */
function isIrrelevant(format: string, shape: Shape): boolean {
  const ofOtherKind = shape.kind === 'string' ? NUMBER_FORMAT : STRING_FORMAT;
  return format === 'password' || ofOtherKind.test(format);
}

function hasFormat(shape: Shape, format: string): boolean {
  // OpenAPI 2.0 writes `type: file` for a binary string.
  if (format === 'binary' && fieldsOf(shape, 'type').includes('file')) {
    return true;
  }
  const fitting = [format, ...(NARROWER_FORMATS.get(format) ?? [])];
  return fieldsOf(shape, 'format').some(
    (inner) => typeof inner === 'string' && fitting.includes(inner),
  );
}

/** Whether a shape's bounds keep it within a format such as `int32`. */
function fitsInBits(shape: Shape, format: string): boolean {
  const bits = /^int(\d+)$/.exec(format)?.[1];
  if (bits === undefined || shape.kind !== 'integer') return false;
  const limit = 2 ** (Number(bits) - 1);
  const { least, most } = rangeOf(shape);
  return least >= -limit && most < limit;
}

export const checkFormat: Check = (shape, outer) => {
  const format = textField(outer, 'format');
  if (format === undefined || isIrrelevant(format, shape)) return [];
  if (hasFormat(shape, format) || fitsInBits(shape, format)) return [];

  const [innerFormat] = fieldsOf(shape, 'format');
  const wording =
    innerFormat === undefined
      ? mustNow(`have the format ${quote(format)}`)
      : changesKeyword('format', innerFormat, format);
  const gaps = [newGap(shape, outer, { keyword: 'format', ...wording })];
  // A single value is not tested against the format, and may well have it.
  return shape.value === undefined ? gaps : asUnsure(gaps);
};
