// Prints values as JSON or YAML, with their keys in order and every digit kept.

import { dump } from 'js-yaml';
import {
  entriesOf,
  ExactNumber,
  isBytes,
  isObject,
  keysOf,
  mapScalars,
  Spelled,
  Tagged,
  type Value,
  type ValueObject,
} from './value.js';
import { WRITING } from './yaml-schema.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

// `printCompact` keeps its lines shorter than this.
const COMPACT_WIDTH = 100;
const COMPACT_INDENT = '  ';

type Brackets = readonly [open: string, close: string];

function bracketsOf(collection: object): Brackets {
  return Array.isArray(collection) ? ['[', ']'] : ['{', '}'];
}

function printLeaf(value: unknown): string {
  if (value instanceof Spelled && !JSON_NUMBER.test(value.text)) {
    return printLeaf(value.scalar);
  }
  if (value instanceof ExactNumber) return value.text;
  // JSON has no such numbers, and null would hide what they were.
  if (typeof value === 'number' && !Number.isFinite(value)) {
    if (Number.isNaN(value)) return '".nan"';
    return value > 0 ? '".inf"' : '"-.inf"';
  }
  return JSON.stringify(value) ?? 'null';
}

/** A list or object with each of its printed items on a line of its own. */
function onSeparateLines(
  [open, close]: Brackets,
  items: readonly string[],
  indent: string,
  margin: string,
): string {
  const inner = margin + indent;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${margin}${close}`;
}

/**
 * Like JSON.stringify, but keeps the order of keys and every digit. Bytes
 * become `{"$base64": …}`. `margin` is put before every line but the first.
 */
export function printJson(value: unknown, indent = '  ', margin = ''): string {
  if (typeof value !== 'object' || value === null) return printLeaf(value);
  if (value instanceof Tagged) return printJson(value.toJSON(), indent, margin);
  if (isBytes(value)) {
    const $base64 = Buffer.from(value).toString('base64');
    return printJson({ $base64 }, indent, margin);
  }
  if (!Array.isArray(value) && !isObject(value)) return printLeaf(value);

  const inner = margin + indent;
  const items = Array.isArray(value)
    ? value.map((item) => printJson(item, indent, inner))
    : printMembers(value, indent, inner);
  const brackets = bracketsOf(value);
  if (items.length > 0 && indent !== '') {
    return onSeparateLines(brackets, items, indent, margin);
  }
  const [open, close] = brackets;
  return open + items.join(',') + close;
}

function printMembers(
  object: ValueObject,
  indent: string,
  margin: string,
): string[] {
  const colon = indent === '' ? ':' : ': ';
  return keysOf(object)
    .filter((key) => object[key] !== undefined)
    .map(
      (key) =>
        JSON.stringify(key) + colon + printJson(object[key], indent, margin),
    );
}

/**
 * A string that can stand between YAML's brackets, unquoted if that is safe.
 */
function flowString(text: string): string {
  const isPlain =
    /^[A-Za-z_][\w./-]*(?: [\w./-]+)*$/.test(text) &&
    dump(text, { schema: WRITING }) === `${text}\n`;
  return isPlain ? text : JSON.stringify(text);
}

/** YAML on one line. */
export function printFlow(value: Value): string {
  if (value instanceof Spelled) return value.text;
  if (value instanceof Tagged) return `${value.tag} ${printFlow(value.value)}`;
  if (Array.isArray(value)) return `[${value.map(printFlow).join(', ')}]`;
  if (isObject(value)) {
    const members = entriesOf(value).map(
      ([key, item]) => `${flowString(key)}: ${printFlow(item)}`,
    );
    return `{${members.join(', ')}}`;
  }
  return typeof value === 'string'
    ? flowString(value)
    : dump(value, { schema: WRITING }).trimEnd();
}

function randomLetters(): string {
  return Math.random().toString(36).slice('0.'.length);
}

/** YAML in block style, with `---` between the documents. */
export function printYaml(documents: readonly Value[]): string {
  // js-yaml knows one spelling of each value. So a spelled or tagged scalar is
  // printed as a placeholder, which is then replaced by its text. The prefix is
  // random, so that no file can have it.
  const prefix = `x${randomLetters()}${randomLetters()}x`;
  const replacements: string[] = [];

  function placeholderFor(scalar: Value): Value {
    if (!(scalar instanceof Spelled || scalar instanceof Tagged)) return scalar;
    const placeholder = `${prefix}${replacements.length}`;
    replacements.push(printFlow(scalar));
    return placeholder;
  }

  const options = { schema: WRITING, noRefs: true, lineWidth: -1 };
  const text = documents
    .map((value) => dump(mapScalars(value, placeholderFor), options))
    .join('---\n');
  if (replacements.length === 0) return text;
  return text.replace(
    new RegExp(`${prefix}(\\d+)`, 'g'),
    (_, index: string) => replacements[Number(index)] ?? '',
  );
}

/**
 * JSON for people to edit: an inner list or object that fits on a line stays on
 * one. `keyWidth` is the room that the value's key takes on its first line.
 */
export function printCompact(value: Value, margin = '', keyWidth = 0): string {
  if (!isObject(value) && !Array.isArray(value)) return printJson(value);

  const inner = margin + COMPACT_INDENT;
  const items = Array.isArray(value)
    ? value.map((item) => printCompact(item, inner))
    : entriesOf(value).map(([key, item]) => {
        const text = printCompact(item, inner, `"${key}": `.length);
        return `${JSON.stringify(key)}: ${text}`;
      });

  const brackets = bracketsOf(value);
  const [open, close] = brackets;
  const space = Array.isArray(value) || items.length === 0 ? '' : ' ';
  const line = `${open}${space}${items.join(', ')}${space}${close}`;
  const isOutermost = margin === '';
  const fits =
    !line.includes('\n') &&
    margin.length + keyWidth + line.length < COMPACT_WIDTH;
  if (fits && (!isOutermost || items.length === 0)) return line;
  return onSeparateLines(brackets, items, COMPACT_INDENT, margin);
}
