import { ContentError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { entryOf } from '../base/maps.js';
import { decode, tryDecode } from '../value/decode.js';
import { lineIn, type Outline } from '../value/outline.js';
import { type Format, outlineOf, parseData } from '../value/parse.js';
import {
  copyObject,
  get,
  isObject,
  type Path,
  remove,
  type Value,
  type ValueObject,
} from '../value/value.js';
import type { Content } from './tree.js';

export type Reading = Format | 'text' | 'literal';

const firstLine = (): number => 1;

export function brokenContent(format?: Format): Content {
  return { state: 'broken', format, lineOf: firstLine };
}

function isNameList(value: Value): value is string[] {
  const isName = (item: Value): boolean =>
    typeof item === 'string' && item !== '' && item.length <= LIMITS.patternLength;
  return Array.isArray(value) && value.every(isName);
}

/** A `$replace` beside other keys would reach the result as data. Lists and replacements are taken as they are. */
function refuseMixedReplace(object: ValueObject, path: Path, written: Content): void {
  const keys = Object.keys(object).filter(
    (key) => path.length > 0 || (key !== '$local' && key !== '$members'),
  );
  if (keys.includes('$replace')) {
    if (keys.length === 1) return;
    throw new ContentError(
      '`$replace` must be the only key of its object. Move the other keys into it.',
      written.lineOf([...path, '$replace']),
    );
  }
  for (const key of keys) if (isObject(object[key])) refuseMixedReplace(object[key], [...path, key], written);
}

/** Reads the markers at the top of a data declaration. */
export function dataContent(written: Content): Content {
  const { value } = written;
  if (value === undefined) return { ...written, state: 'stub', bytes: undefined };
  if (value === '$delete') return { ...written, state: 'delete', value: undefined };
  if (!isObject(value)) return written;
  if (written.marked) refuseMixedReplace(value, [], written);
  const local = get(value, '$local');
  const members = get(value, '$members');
  if (local === undefined && members === undefined) return written;
  if (local !== undefined && typeof local !== 'boolean') {
    throw new ContentError('`$local` must be `true` or `false`, without quotes.', written.lineOf(['$local']));
  }
  if (members !== undefined && !isNameList(members)) {
    const message = `\`$members\` must be a list of names or globs, each of at most ${LIMITS.patternLength} characters.`;
    throw new ContentError(message, written.lineOf(['$members']));
  }
  const rest = copyObject(value);
  remove(rest, '$local');
  remove(rest, '$members');
  return { ...written, value: rest, local, members, bytes: undefined };
}

/** A data file's value as it is written, with its lines on demand. */
export function parseFile(bytes: Buffer, format: Format): Content {
  const { text } = decode(bytes);
  const { value, documents } = parseData(text, format);
  // An escape could spell a marker too.
  const marked =
    !documents &&
    (text.includes('$') || text.includes('\\')) &&
    /\$(?:delete|replace)|\\[uUx\r\n]/.test(text);
  return {
    state: 'content',
    format,
    value,
    documents,
    marked,
    refers: text.includes('$ref'),
    bytes,
    lineOf: linesOf(bytes, format),
  };
}

// Apart from `parseFile`, so that the closure does not keep every file's text in memory.
function linesOf(bytes: Buffer, format: Format): Content['lineOf'] {
  let outline: Outline | undefined;
  return (path) => lineIn((outline ??= outlineOf(decode(bytes).text, format)), path);
}

function textContent(bytes: Buffer, literal: boolean): Content {
  const text = tryDecode(bytes)?.text;
  if (!literal && text === '') return { state: 'stub', lineOf: firstLine };
  if (!literal && text?.trim() === '$delete') return { state: 'delete', lineOf: firstLine };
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
    if (reading === 'text' || reading === 'literal') return textContent(bytes, reading === 'literal');
    return dataContent(parseFile(bytes, reading));
  });
}
