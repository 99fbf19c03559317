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
} from './value.js';
import { WRITING } from './yaml-schema.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

function printLeaf(value: unknown): string {
  if (value instanceof Spelled && !JSON_NUMBER.test(value.text)) {
    return printLeaf(value.scalar);
  }
  if (value instanceof ExactNumber) return value.text;
  // JSON has no such numbers, and null would hide what they were.
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return Number.isNaN(value) ? '".nan"' : value > 0 ? '".inf"' : '"-.inf"';
  }
  return JSON.stringify(value) ?? 'null';
}

/**
 * Like JSON.stringify, but keeps the order of keys and every digit. Bytes
 * become `{"$base64": …}`.
 */
export function printJson(value: unknown, indent = '  ', margin = ''): string {
  if (typeof value !== 'object' || value === null) return printLeaf(value);
  if (value instanceof Tagged) return printJson(value.toJSON(), indent, margin);
  if (isBytes(value)) {
    return printJson(
      { $base64: Buffer.from(value).toString('base64') },
      indent,
      margin,
    );
  }
  const inner = margin + indent;
  const wrap = (open: string, items: string[], close: string): string => {
    if (items.length === 0 || indent === '') {
      return open + items.join(',') + close;
    }
    return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${margin}${close}`;
  };
  if (Array.isArray(value)) {
    const items = value.map((item) => printJson(item, indent, inner));
    return wrap('[', items, ']');
  }
  if (!isObject(value)) return printLeaf(value);
  const members = keysOf(value)
    .filter((key) => value[key] !== undefined)
    .map(
      (key) =>
        `${JSON.stringify(key)}:${indent && ' '}${printJson(value[key], indent, inner)}`,
    );
  return wrap('{', members, '}');
}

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
    return `{${entriesOf(value)
      .map(([key, item]) => `${flowString(key)}: ${printFlow(item)}`)
      .join(', ')}}`;
  }
  return typeof value === 'string'
    ? flowString(value)
    : dump(value, { schema: WRITING }).trimEnd();
}

export function printYaml(documents: readonly Value[]): string {
  // The printer knows one spelling of each value, so it gets stand-ins that no
  // file can have guessed.
  const mark = `x${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}x`;
  const texts: string[] = [];
  const standIn = (scalar: Value): Value =>
    scalar instanceof Spelled || scalar instanceof Tagged
      ? mark + texts.push(printFlow(scalar))
      : scalar;
  const text = documents
    .map((value) =>
      dump(mapScalars(value, standIn), {
        schema: WRITING,
        noRefs: true,
        lineWidth: -1,
      }),
    )
    .join('---\n');
  return texts.length === 0
    ? text
    : text.replace(
        new RegExp(`${mark}(\\d+)`, 'g'),
        (_, count: string) => texts[Number(count) - 1] ?? '',
      );
}

const WIDTH = 100;

/** JSON for people to edit: what fits a line stays on one. */
export function printCompact(value: Value, margin = '', used = 0): string {
  if (!isObject(value) && !Array.isArray(value)) return printJson(value);
  const inner = `${margin}  `;
  const items = Array.isArray(value)
    ? value.map((item) => printCompact(item, inner))
    : entriesOf(value).map(
        ([key, item]) =>
          `${JSON.stringify(key)}: ${printCompact(item, inner, key.length + 4)}`,
      );
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const space = Array.isArray(value) || items.length === 0 ? '' : ' ';
  const line = `${open}${space}${items.join(', ')}${space}${close}`;
  const fits =
    (margin !== '' || items.length === 0) &&
    !line.includes('\n') &&
    margin.length + used + line.length < WIDTH;
  return fits
    ? line
    : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${margin}${close}`;
}
