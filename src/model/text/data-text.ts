import { unixLines } from '../value/lines.js';
import { type Format, parseData } from '../value/parse.js';
import type { Value } from '../value/value.js';
import { jsonSyntax } from './json-syntax.js';
import type { Syntax } from './syntax-tree.js';
import { yamlSyntax } from './yaml-syntax.js';

/** A JSON or YAML text, with its value and where each part of it is written. */
export interface DataText {
  /** Every line end is `\n`, whatever the file has. */
  text: string;
  format: Format;
  /** Keeps the `Spelled` scalars. An empty file has the value null. */
  value: Value;
  syntax: Syntax;
}

/** Throws a ContentError when the text does not parse. */
export function readDataText(original: string, format: Format): DataText {
  const text = unixLines(original);
  const { spelled, value } = parseData(text, format);
  let syntax: Syntax | undefined;
  return {
    text,
    format,
    value: spelled ?? value ?? null,
    // This parses the text again, so it waits until an edit needs it.
    get syntax(): Syntax {
      syntax ??= format === 'yaml' ? yamlSyntax(text) : jsonSyntax(text);
      return syntax;
    },
  };
}
