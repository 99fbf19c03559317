// Turns the bytes of a file into a `Content`.

import { getOrCreate } from '../model/maps.js';
import { decode, tryDecode } from '../model/value/decode.js';
import {
  type Format,
  type Parsed,
  parseData,
  pathLineFinder,
} from '../model/value/parse.js';
import { dataContent } from './tree/markers.js';
import { readEditedYaml } from '../model/value/yaml-edited.js';
import { LONGEST_UNSPLIT, splitText } from '../model/value/yaml-sections.js';
import type { Content, Reading } from './declaration.js';

const firstLine = (): number => 1;

export function isDataFormat(reading: Reading): reading is Format {
  return reading === 'json' || reading === 'yaml';
}

function mayHaveMarkers(text: string): boolean {
  // These two searches are much faster than the regular expression.
  if (!text.includes('$') && !text.includes('\\')) return false;
  // An escape such as `\u0024` could spell a marker too.
  return /\$(?:delete|replace)|\\[uUx\r\n]/.test(text);
}

export function brokenContent(format?: Format): Content {
  return { state: 'broken', format, lineOf: firstLine };
}

function parseText(text: string, format: Format, similar?: Content): Parsed {
  const isLargeYaml = format === 'yaml' && text.length > LONGEST_UNSPLIT;
  if (isLargeYaml && similar?.format === 'yaml' && similar.source) {
    const similarText = splitText(decode(similar.source).text);
    const edited = readEditedYaml(splitText(text), similarText, similar);
    if (edited) return edited;
  }
  return parseData(text, format);
}

/**
 * Parses a data file, and leaves its markers in the value. The parts that a
 * large YAML file has in common with `similar` are not parsed again.
 */
export function parseFile(
  bytes: Buffer,
  format: Format,
  similar?: Content,
): Content {
  const { text } = decode(bytes);
  const { value, spelled, documents } = parseText(text, format, similar);
  return {
    state: 'content',
    format,
    value,
    spelled,
    documents,
    marked: !documents && mayHaveMarkers(text),
    refers: text.includes('$ref'),
    source: bytes,
    bytes,
    lineOf: lazyLineFinder(bytes, format),
  };
}

// Lines are found only when a finding needs them. This closure is made outside
// `parseFile`, where it would keep every file's text in memory.
function lazyLineFinder(bytes: Buffer, format: Format): Content['lineOf'] {
  let lineOf: Content['lineOf'] | undefined;
  return (path) => {
    lineOf ??= pathLineFinder(decode(bytes).text, format);
    return lineOf(path);
  };
}

function textContent(bytes: Buffer, literal: boolean): Content {
  const text = tryDecode(bytes)?.text;
  if (!literal && text === '') return { state: 'stub', lineOf: firstLine };
  if (!literal && text?.trim() === '$delete') {
    return { state: 'delete', lineOf: firstLine };
  }
  return { state: 'content', value: text ?? bytes, bytes, lineOf: firstLine };
}

// The two sides of a comparison get the same buffer for an unchanged file, so
// that file is parsed only once.
const cache: Record<Reading, WeakMap<Buffer, Content>> = {
  json: new WeakMap(),
  yaml: new WeakMap(),
  text: new WeakMap(),
  literal: new WeakMap(),
};

export function fileContent(bytes: Buffer, reading: Reading): Content {
  return getOrCreate(cache[reading], bytes, () =>
    isDataFormat(reading)
      ? dataContent(parseFile(bytes, reading))
      : textContent(bytes, reading === 'literal'),
  );
}
