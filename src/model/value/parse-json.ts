// Reads JSON without losing a repeated key, the order of keys or a digit.

import { printParseErrorCode, visit } from 'jsonc-parser';
import { ContentError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { quote } from '../words.js';
import { readNumber } from './numbers.js';
import type { Outline } from './outline.js';
import { set, startsWithDigit, type Value, type ValueObject } from './value.js';

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };
const SPACE = ' '.charCodeAt(0);

// A number that a double may not hold exactly. In JSON a number follows one of
// `:[,` or starts the text, so digits within a string seldom match.
const LONG_NUMBER = /(?:^|[:[,])\s*-?(?:[\d.]{16}|[\d.]+[eE][-+\d]\d\d)/;
// Every such number has eight digits in a row or a long exponent, and those are
// much quicker to find. V8 skips ahead for eight `\d`, but not for `\d{8}`.
const SIGN_OF_LONG_NUMBER = /\d\d\d\d\d\d\d\d|\d[eE][-+\d]\d\d/;

const PROBLEMS: Record<string, string> = {
  InvalidSymbol: 'this is no JSON value (keys and strings need double quotes)',
  InvalidNumberFormat: 'a number is malformed',
  PropertyNameExpected: 'a key in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing `}` is missing',
  CloseBracketExpected: 'a closing `]` is missing',
  EndOfFileExpected: 'there is more after the end of the value',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed',
  UnexpectedEndOfNumber: 'a number is cut short',
  InvalidUnicode: 'a `\\u` escape is malformed',
  InvalidEscapeCharacter: 'a backslash in a string must be doubled',
  InvalidCharacter: 'a control character in a string must be escaped',
};

export function tooDeep(line: number): ContentError {
  return new ContentError(
    `Values are nested more than ${LIMITS.nesting} deep. Flatten them.`,
    line,
  );
}

export function repeatedKey(key: string, line: number): ContentError {
  return new ContentError(
    `The key ${quote(key)} is repeated. Join the two, or remove one.`,
    line,
  );
}

/**
 * The number of keys in a value; NaN when JSON.parse may have reordered some,
 * or the value is too deep.
 */
function countKeys(value: Value, depth: number): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth >= LIMITS.nesting) return NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) count += countKeys(item, depth + 1);
    return count;
  }
  const object = value as ValueObject;
  for (const key in object) {
    if (count === 0 && startsWithDigit(key)) return NaN;
    count += 1 + countKeys(object[key] as Value, depth + 1);
  }
  return count;
}

/** Whether an odd number of backslashes stands before a character. */
function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start -= 1;
  return (offset - start) % 2 === 1;
}

/**
 * The colons that follow a quote: at least one for each key that is written. A
 * string that starts with a colon adds one more, which is on the safe side.
 */
function countWrittenKeys(text: string): number {
  let count = 0;
  let colon = text.indexOf(':');
  while (colon !== -1) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before -= 1;
    if (text[before] === '"' && !isEscaped(text, before)) count += 1;
    colon = text.indexOf(':', colon + 1);
  }
  return count;
}

/**
 * JSON.parse is many times faster, and its answer stands when it provably lost
 * no key, order or digit.
 */
function parseQuickly(text: string): Value | undefined {
  try {
    const value = JSON.parse(text) as Value;
    if (SIGN_OF_LONG_NUMBER.test(text) && LONG_NUMBER.test(text)) {
      return undefined;
    }
    return countKeys(value, 0) === countWrittenKeys(text) ? value : undefined;
  } catch {
    return undefined;
  }
}

function parseCarefully(text: string): Value | undefined {
  const open: (Value[] | ValueObject)[] = [];
  let result: Value | undefined;
  let key = '';
  const add = (value: Value): void => {
    const parent = open.at(-1);
    if (!parent) result = value;
    else if (Array.isArray(parent)) parent.push(value);
    else set(parent, key, value);
  };
  const begin = (container: Value[] | ValueObject, line: number): void => {
    add(container);
    open.push(container);
    if (open.length > LIMITS.nesting) throw tooDeep(line + 1);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, _offset, _length, line) => {
        if (Object.hasOwn(open.at(-1) ?? {}, name)) {
          throw repeatedKey(name, line + 1);
        }
        key = name;
      },
      onLiteralValue: (value: Value, offset, length) =>
        add(
          typeof value === 'number'
            ? readNumber(text.slice(offset, offset + length))
            : value,
        ),
      onError: (code, _offset, _length, line, column) => {
        const problem =
          PROBLEMS[printParseErrorCode(code)] ?? 'this is not expected';
        throw new ContentError(
          `The JSON does not parse: at column ${column + 1}, ${problem}. Correct it.`,
          line + 1,
        );
      },
    },
    OPTIONS,
  );
  return result;
}

/**
 * JSON, with comments and trailing commas allowed. Nothing when there are only
 * blanks and comments.
 */
export function parseJson(text: string): Value | undefined {
  return parseQuickly(text) ?? parseCarefully(text);
}

export function outlineJson(text: string): Outline {
  const open: Outline[] = [];
  let root: Outline = { line: 1 };
  // The part of the key that was read last, until its value is read.
  let keyed: Outline | undefined;

  function partOfValue(line: number): Outline {
    const siblings = open.at(-1)?.parts;
    const part = keyed ?? { line: line + 1 };
    if (!siblings) root = part;
    else if (!keyed) siblings.set(String(siblings.size), part);
    keyed = undefined;
    return part;
  }

  function begin(_offset: number, _length: number, line: number): void {
    const part = partOfValue(line);
    part.parts = new Map();
    open.push(part);
  }

  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (name, _offset, _length, line) => {
        keyed = { line: line + 1 };
        open.at(-1)?.parts?.set(name, keyed);
      },
      onLiteralValue: (_value, offset, length, line) => {
        partOfValue(line).span = [offset, offset + length];
      },
    },
    OPTIONS,
  );
  return root;
}

/** Without comments, trailing commas or a byte-order mark. */
export function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
