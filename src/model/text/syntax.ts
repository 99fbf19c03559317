// Where each part of a JSON or YAML text stands, so that one part can be edited
// and the rest left alone.

import * as yaml from 'js-yaml';
import { type Node as JsonNode, parseTree } from 'jsonc-parser';
import { documentEvents } from '../value/parse-yaml.js';
import { type Format, type Parsed, parseData } from '../value/parse.js';
import type { Value } from '../value/value.js';

export interface Syntax {
  /** A `stream` is the list of a YAML file's several documents. */
  kind: 'map' | 'list' | 'stream' | 'leaf';
  /** Whether it stands between brackets. */
  isFlow: boolean;
  start: number;
  end: number;
  entries: SyntaxEntry[];
}

export interface SyntaxEntry {
  key?: string;
  /** At its key or its dash. */
  start: number;
  /** Where its key ends. */
  keyEnd?: number;
  /** After its colon or its dash. */
  afterMark: number;
  node: Syntax;
}

/** A data file with its value and its syntax. */
export interface Written {
  /** With `\n` for every line end. */
  text: string;
  format: Format;
  /** With its spellings. */
  value: Value;
  syntax: Syntax;
}

const leaf = (start: number, end: number): Syntax => ({
  kind: 'leaf',
  isFlow: false,
  start,
  end,
  entries: [],
});

function jsonSyntax({ type, offset, length, children = [] }: JsonNode): Syntax {
  if (type !== 'object' && type !== 'array') {
    return leaf(offset, offset + length);
  }
  const entries = children.map((child): SyntaxEntry => {
    if (type === 'array') {
      return {
        start: child.offset,
        afterMark: child.offset,
        node: jsonSyntax(child),
      };
    }
    const [key, value] = child.children as [JsonNode, JsonNode];
    return {
      key: String(key.value),
      start: child.offset,
      keyEnd: key.offset + key.length,
      afterMark: (child.colonOffset ?? 0) + 1,
      node: jsonSyntax(value),
    };
  });
  return {
    kind: type === 'object' ? 'map' : 'list',
    isFlow: true,
    start: offset,
    end: offset + length,
    entries,
  };
}

const { SCALAR, ALIAS, MAPPING, POP } = yaml.EVENT_ID;
const { SINGLE_QUOTED, DOUBLE_QUOTED, PLAIN } = yaml.SCALAR_STYLE;
const BLANKS = /(?:\s|#.*)*/y;
const BLANKS_AND_COMMAS = /(?:[\s,]|#.*)*/y;
const DOCUMENT_MARKS = /(?:\s|#.*|^%.*|^(?:---|\.\.\.)(?=\s|$))*/my;

/**
 * The parser's events do not tell where a dash, a colon or a closing bracket
 * is, so those are found between them.
 */
function yamlSyntax(text: string): Syntax {
  const events = documentEvents(text);
  let next = 0;

  function skip(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return from + (pattern.exec(text)?.[0].length ?? 0);
  }

  function scalarEnd({
    style,
    valueEnd,
    anchorEnd,
    tagEnd,
  }: yaml.ScalarEvent): number {
    if (style === SINGLE_QUOTED || style === DOUBLE_QUOTED) return valueEnd + 1;
    if (style === PLAIN) return Math.max(valueEnd, anchorEnd, tagEnd);
    let end = valueEnd;
    while (/\s/.test(text.charAt(end - 1))) end--;
    return end;
  }

  function readEntry(
    isMap: boolean,
    isFlow: boolean,
    from: number,
  ): SyntaxEntry {
    const start = skip(isFlow ? BLANKS_AND_COMMAS : BLANKS, from);
    if (!isMap) {
      const afterMark = isFlow ? start : start + 1;
      return { start, afterMark, node: readNode(afterMark) };
    }
    const event = events[next];
    const keyEnd = readNode(start).end;
    const colon = skip(BLANKS, keyEnd);
    const afterMark = text[colon] === ':' ? colon + 1 : keyEnd;
    const key =
      event?.type === SCALAR ? yaml.getScalarValue(text, event) : undefined;
    return { key, start, keyEnd, afterMark, node: readNode(afterMark) };
  }

  function readNode(from: number): Syntax {
    const event = events[next] as
      | yaml.ScalarEvent
      | yaml.AliasEvent
      | yaml.MappingEvent
      | yaml.SequenceEvent;
    next++;
    if (event.type === ALIAS) {
      return leaf(event.anchorStart - 1, event.anchorEnd);
    }
    if (event.type === SCALAR) {
      const end = scalarEnd(event);
      return end < 0 ? leaf(from, from) : leaf(skip(BLANKS, from), end);
    }
    const isFlow = event.style === yaml.COLLECTION_STYLE.FLOW;
    const hasOwnTag =
      event.tagStart >= 0 && !text.startsWith('!!', event.tagStart);
    const hasBrackets = isFlow && /[[{]/.test(text.charAt(event.start));
    const entries: SyntaxEntry[] = [];
    let end = hasBrackets ? event.start + 1 : event.start;
    while (events[next]?.type !== POP) {
      const entry = readEntry(event.type === MAPPING, isFlow, end);
      entries.push(entry);
      end = entry.node.end;
    }
    next++;
    // The pair in `[a: 1]` is a mapping without braces, which is only ever
    // replaced whole.
    if (isFlow && !hasBrackets) return leaf(event.start, end);
    if (isFlow) end = skip(BLANKS_AND_COMMAS, end) + 1;
    // What has a tag of its own is only ever replaced whole, with that tag.
    if (hasOwnTag) return leaf(skip(BLANKS, from), end);
    return {
      kind: event.type === MAPPING ? 'map' : 'list',
      isFlow,
      start: event.start,
      end,
      entries,
    };
  }

  const documents: SyntaxEntry[] = [];
  while (next < events.length) {
    const start = skip(DOCUMENT_MARKS, documents.at(-1)?.node.end ?? 0);
    // A document's own two events stand around its content.
    next++;
    documents.push({ start, afterMark: start, node: readNode(start) });
    next++;
  }
  const [first, second] = documents;
  if (!first || !second) return first?.node ?? leaf(text.length, text.length);
  return {
    kind: 'stream',
    isFlow: false,
    start: first.start,
    end: documents.at(-1)?.node.end ?? 0,
    entries: documents,
  };
}

export function spelledOf({ spelled, value }: Parsed): Value {
  return spelled ?? value ?? null;
}

function syntaxOf(text: string, format: Format): Syntax {
  if (format === 'yaml') return yamlSyntax(text);
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return tree ? jsonSyntax(tree) : leaf(text.length, text.length);
}

/** Throws a ContentError when the text does not parse. */
export function readWritten(original: string, format: Format): Written {
  const text = original.replaceAll('\r\n', '\n');
  let syntax: Syntax | undefined;
  return {
    text,
    format,
    value: spelledOf(parseData(text, format)),
    // A second reading, which only a text that is edited needs.
    get syntax(): Syntax {
      syntax ??= syntaxOf(text, format);
      return syntax;
    },
  };
}
