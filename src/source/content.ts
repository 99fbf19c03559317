import { entryOf } from '../model/maps.js';
import { decode, tryDecode } from '../model/value/decode.js';
import {
  type Format,
  parseData,
  pathLineFinder,
} from '../model/value/parse.js';
import { dataContent } from './tree/markers.js';
import type { Content } from './declaration.js';

export type Reading = Format | 'text' | 'literal';

const firstLine = (): number => 1;

export function brokenContent(format?: Format): Content {
  return { state: 'broken', format, lineOf: firstLine };
}

/** A data file's value as it is written, with its lines on demand. */
export function parseFile(bytes: Buffer, format: Format): Content {
  const { text } = decode(bytes);
  const { value, spelled, documents } = parseData(text, format);
  // An escape could spell a marker too.
  const marked =
    !documents &&
    (text.includes('$') || text.includes('\\')) &&
    /\$(?:delete|replace)|\\[uUx\r\n]/.test(text);
  return {
    state: 'content',
    format,
    value,
    spelled,
    documents,
    marked,
    refers: text.includes('$ref'),
    source: bytes,
    bytes,
    lineOf: linesOf(bytes, format),
  };
}

// Apart from `parseFile`, so that the closure does not keep every file's text
// in memory.
function linesOf(bytes: Buffer, format: Format): Content['lineOf'] {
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

const known: Record<Reading, WeakMap<Buffer, Content>> = {
  json: new WeakMap(),
  yaml: new WeakMap(),
  text: new WeakMap(),
  literal: new WeakMap(),
};

export function fileContent(bytes: Buffer, reading: Reading): Content {
  return entryOf(known[reading], bytes, () => {
    if (reading === 'text' || reading === 'literal') {
      return textContent(bytes, reading === 'literal');
    }
    return dataContent(parseFile(bytes, reading));
  });
}
