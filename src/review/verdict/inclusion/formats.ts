import { quote } from '../../../model/words.js';
import { textField } from '../node.js';
import { type Check, gap } from './gap.js';
import { fieldsOf } from './narrow.js';
import { rangeOf } from './numbers.js';
import { wordsFor } from './wording.js';

/** For a format, those whose values all have it too. */
const NARROWER: Record<string, string[]> = {
  int64: ['int32', 'int16', 'int8', 'uint32', 'uint16', 'uint8'],
  int32: ['int16', 'int8', 'uint16', 'uint8'],
  uint64: ['uint32', 'uint16', 'uint8'],
  bigint: ['int64', 'int32'],
  double: ['float', 'int32'],
  'uri-reference': ['uri'],
  iri: ['uri'],
  'iri-reference': ['uri', 'iri', 'uri-reference'],
  'idn-email': ['email'],
  'idn-hostname': ['hostname'],
};

const NUMERIC = /^(?:u?int\d*|bigint|float|double|decimal\d*)$/;
const TEXTUAL =
  /date|time|duration|email|hostname|ipv|uri|iri|url|uuid|pointer|regex|byte|binary/;

export const checkFormat: Check = (shape, outer) => {
  const format = textField(outer, 'format');
  const isText = shape.kind === 'string';
  if (
    format === undefined ||
    format === 'password' ||
    (isText ? NUMERIC : TEXTUAL).test(format)
  ) {
    return [];
  }
  if (format === 'binary' && fieldsOf(shape, 'type').includes('file')) {
    return [];
  }
  const narrower = Object.hasOwn(NARROWER, format)
    ? (NARROWER[format] ?? [])
    : [];
  if (
    fieldsOf(shape, 'format').some(
      (own) => own === format || narrower.includes(own as string),
    )
  ) {
    return [];
  }
  const bits = Number(/^int(\d+)$/.exec(format)?.[1]);
  const [least, most] = shape.kind === 'integer' ? rangeOf(shape) : [NaN, NaN];
  if (least >= -(2 ** (bits - 1)) && most < 2 ** (bits - 1)) return [];
  const words = wordsFor('format', format, fieldsOf(shape, 'format')[0]) ?? [
    `must now have the format ${quote(format)}`,
    `need no longer have the format ${quote(format)}`,
  ];
  return [
    gap(
      shape,
      outer,
      'format',
      words,
      shape.value === undefined ? {} : { sure: false },
    ),
  ];
};
