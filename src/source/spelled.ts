import { entryOf } from '../model/maps.js';
import { decode } from '../model/value/decode.js';
import { type Outline, partAt } from '../model/value/outline.js';
import { type Format, outlineOf } from '../model/value/parse.js';
import { printYaml } from '../model/value/print.js';
import { mapScalars, type Path, Spelled, type Value } from '../model/value/value.js';
import type { Content } from './declaration.js';

// Strings in YAML 1.2 that may be something else in 1.1.
const WORD = /^(?:y|n|yes|no|on|off|[-+]?\d[\w.:+-]*(?: [\d:.+-]+)*)$/i;

const files = new WeakMap<Buffer, { text: string; outline: Outline } | undefined>();
const values = new WeakMap<Content, Value | undefined>();

function open(source: Buffer, format: Format): { text: string; outline: Outline } | undefined {
  const { text } = decode(source);
  return format === 'json' && !/\d\.\d/.test(text) ? undefined : { text, outline: outlineOf(text, format) };
}

function isUnusual(scalar: Value, text: string, format: Format): boolean {
  // YAML 1.1 would take JSON's `1e3` for a string.
  if (typeof scalar === 'number')
    return text !== String(scalar) && Number(text) === scalar && (format === 'yaml' || !/e/i.test(text));
  return scalar === text && WORD.test(text) && printYaml([text]) !== `${text}\n`;
}

/** A content's value, with `Spelled` for each scalar that a printer would spell otherwise. `at` leads to it in its file. */
export function spelledValue(content: Content, at: Path = []): Value | undefined {
  const { source, format, value } = content;
  if (!source || !format || value === undefined) return value;
  return entryOf(values, content, () => {
    // Only an object source's file serves several declarations.
    const file = at.length > 0 ? entryOf(files, source, () => open(source, format)) : open(source, format);
    const top = file && partAt(file.outline, at);
    if (!file || !top) return value;
    return mapScalars(value, (scalar, path) => {
      const { span, dressed } = partAt(top, path) ?? {};
      const text = span && !dressed ? file.text.slice(...span) : '';
      return text !== '' && isUnusual(scalar, text, format) ? new Spelled(text, scalar) : scalar;
    });
  });
}
