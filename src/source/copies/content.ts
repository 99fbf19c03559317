// The content of a copy's file. A file is read when its content is first asked
// for, and files with the same bytes are read only once.

import { ContentError } from '../../model/errors.js';
import { LFS_SIZE_LIMIT, lfsObjectId } from '../../model/value/damage.js';
import { tryDecode } from '../../model/value/decode.js';
import { isStrictJson } from '../../model/value/parse-json.js';
import { endingOf, type Format, formatOf } from '../../model/value/parse.js';
import { requireHeapFor } from '../../store/heap.js';
import { parseFile } from '../content.js';
import type { Content } from '../declaration.js';

/**
 * How a copy's file is read, going by its ending and the configuration. For
 * `unknown`, the file's text decides.
 */
export type CopyReading = Format | 'text' | 'unknown';

const TEXT_ENDING =
  /^\.(?:mdx?|markdown|rst|adoc|txt|html?|xml|xsd|svg|css|s[ac]ss|[cm]?[jt]sx?|go|py|rb|rs|java|kt|cs|php|c|h|cc|cpp|sh|ps1|sql|csv|tsv|toml|ini|proto|graphql|patch|diff|tpl|tmpl|template|j2|erb|hbs|png|jpe?g|gif|webp|ico|pdf|zip|gz)$/;
// How much of a file's start is searched for signs of YAML.
const YAML_SAMPLE_LENGTH = 4096;
const STARTS_LIKE_JSON = /^\s*[[{]/;
const STARTS_LIKE_YAML =
  /^(?:\s*#.*\n)*\s*(?:%YAML|(?:---\s*\n)?["']?(?:openapi|swagger|asyncapi|apiVersion|\$schema)["']?:)/;
// A placeholder where a key, a value or an item should start, and not inside a
// string.
const PLACEHOLDER =
  /(?:^|: |- |[[,] ?)[ \t]*(?:\{\{|\{%|<%)|(?:^|":|[[,])[ \t]*\$\{(?!\{)/m;
// A YAML tag that only some tool knows, such as CloudFormation's `!Ref`.
const FOREIGN_TAG = /(?:^|: |- )[ \t]*!(?:[A-Za-z]|![a-z]+\/)/m;

export function readingOf(path: string): CopyReading {
  const format = formatOf(path);
  if (format) return format;
  return TEXT_ENDING.test(endingOf(path)) ? 'text' : 'unknown';
}

export function looksLikeTemplate(text: string): boolean {
  return PLACEHOLDER.test(text) || FOREIGN_TAG.test(text);
}

function textOf(bytes: Buffer): string {
  return tryDecode(bytes)?.text ?? '';
}

function isLfsPointer(bytes: Buffer): boolean {
  if (bytes.length >= LFS_SIZE_LIMIT) return false;
  return lfsObjectId(textOf(bytes)) !== undefined;
}

function formatByContent(bytes: Buffer): Format | undefined {
  const text = textOf(bytes);
  if (STARTS_LIKE_JSON.test(text) && isStrictJson(text)) return 'json';
  const start = text.slice(0, YAML_SAMPLE_LENGTH);
  return STARTS_LIKE_YAML.test(start) ? 'yaml' : undefined;
}

function asText(bytes: Buffer): Content {
  return {
    state: 'content',
    value: tryDecode(bytes)?.text ?? bytes,
    bytes,
    lineOf: () => 1,
  };
}

function parse(
  bytes: Buffer | Error,
  reading: CopyReading,
  id: string,
  similar?: Content,
): Content {
  // A file that cannot be read gets its id as its text, so that a change to
  // the file is still seen.
  if (bytes instanceof Error) {
    return {
      ...asText(Buffer.from(`${id}\n`)),
      problem: { message: bytes.message, line: 1, isTemplate: false },
    };
  }
  if (reading === 'text') return asText(bytes);

  const format = reading === 'unknown' ? formatByContent(bytes) : reading;
  if (!format || isLfsPointer(bytes)) return asText(bytes);

  try {
    requireHeapFor(bytes, format);
    const parsed = parseFile(bytes, format, similar);
    return { ...parsed, value: parsed.value ?? null, marked: false };
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    if (reading === 'unknown') return asText(bytes);
    const isTemplate = looksLikeTemplate(textOf(bytes));
    return {
      ...asText(bytes),
      problem: { message: error.message, line: error.line, isTemplate },
    };
  }
}

/** What the files of one name share, in all versions and on both sides. */
export interface Namesakes {
  /** The next file is likely to differ little from this one. */
  lastParsed?: Content;
}

/**
 * A content that reads and parses its file only when a field needs that.
 */
export function lazyContent(
  id: string,
  reading: CopyReading,
  load: () => Buffer | Error,
  namesakes: Namesakes = {},
): Content {
  let parsed: Content | undefined;
  function whole(): Content {
    if (parsed) return parsed;
    parsed = parse(load(), reading, id, namesakes.lastParsed);
    namesakes.lastParsed = parsed;
    return parsed;
  }

  return {
    state: 'content',
    id: `${reading} ${id}`,
    lineOf: (path) => whole().lineOf(path),
    get format() {
      return reading === 'text' ? undefined : whole().format;
    },
    get value() {
      return whole().value;
    },
    get spelled() {
      return whole().spelled;
    },
    get documents() {
      return whole().documents;
    },
    get source() {
      return whole().source;
    },
    get problem() {
      return reading === 'text' ? undefined : whole().problem;
    },
    get bytes() {
      const bytes = load();
      return bytes instanceof Error ? whole().bytes : bytes;
    },
  };
}
