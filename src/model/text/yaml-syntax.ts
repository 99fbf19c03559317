// Builds a YAML text's syntax from the parser's events. They do not tell where
// a dash, a colon or a closing bracket is, so those are looked for in the text
// between the events.

import * as yaml from 'js-yaml';
import { documentEvents } from '../value/yaml-events.js';
import { leaf, type Syntax, type SyntaxEntry } from './syntax-tree.js';

const { SCALAR, ALIAS, MAPPING, POP } = yaml.EVENT_ID;
const { SINGLE_QUOTED, DOUBLE_QUOTED, PLAIN } = yaml.SCALAR_STYLE;

// Each of these also passes over comments.
const BLANKS = /(?:\s|#.*)*/y;
const BLANKS_AND_COMMAS = /(?:[\s,]|#.*)*/y;
const DOCUMENT_MARKS = /(?:\s|#.*|^%.*|^(?:---|\.\.\.)(?=\s|$))*/my;

type CollectionEvent = yaml.MappingEvent | yaml.SequenceEvent;
type NodeEvent = yaml.ScalarEvent | yaml.AliasEvent | CollectionEvent;

interface Reader {
  text: string;
  events: yaml.Event[];
  /** The index of the first event that has not been read. */
  next: number;
}

/** The offset after whatever a pattern matches at `from`. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return from + (pattern.exec(text)?.[0].length ?? 0);
}

/** Negative for a value that is not written at all, as in `key:`. */
function scalarEnd(text: string, event: yaml.ScalarEvent): number {
  const { style, valueEnd, anchorEnd, tagEnd } = event;
  if (style === SINGLE_QUOTED || style === DOUBLE_QUOTED) return valueEnd + 1;
  if (style === PLAIN) return Math.max(valueEnd, anchorEnd, tagEnd);

  // A block scalar's event includes the line ends after its text.
  let end = valueEnd;
  while (/\s/.test(text.charAt(end - 1))) end--;
  return end;
}

function readItem(reader: Reader, start: number, isFlow: boolean): SyntaxEntry {
  const afterMark = isFlow ? start : start + '-'.length;
  return { start, afterMark, node: readNode(reader, afterMark) };
}

function readPair(reader: Reader, start: number): SyntaxEntry {
  const { text, events } = reader;
  const keyEvent = events[reader.next];
  const key =
    keyEvent?.type === SCALAR ? yaml.getScalarValue(text, keyEvent) : undefined;
  const keyEnd = readNode(reader, start).end;

  const colon = skip(BLANKS, text, keyEnd);
  const afterMark = text[colon] === ':' ? colon + 1 : keyEnd;
  return { key, start, keyEnd, afterMark, node: readNode(reader, afterMark) };
}

function readCollection(
  reader: Reader,
  event: CollectionEvent,
  from: number,
): Syntax {
  const { text, events } = reader;
  const kind = event.type === MAPPING ? 'map' : 'list';
  const isFlow = event.style === yaml.COLLECTION_STYLE.FLOW;
  const hasBrackets = isFlow && /[[{]/.test(text.charAt(event.start));

  const entries: SyntaxEntry[] = [];
  let end = hasBrackets ? event.start + 1 : event.start;
  while (events[reader.next]?.type !== POP) {
    const start = skip(isFlow ? BLANKS_AND_COMMAS : BLANKS, text, end);
    const entry =
      kind === 'map'
        ? readPair(reader, start)
        : readItem(reader, start, isFlow);
    entries.push(entry);
    end = entry.node.end;
  }
  reader.next++;

  // The pair in `[a: 1]` is a mapping without braces, which can take no second
  // key.
  if (isFlow && !hasBrackets) return leaf(event.start, end);
  if (isFlow) end = skip(BLANKS_AND_COMMAS, text, end) + 1;

  // A value with a tag such as `!Ref` is replaced whole, with that tag.
  const hasCustomTag =
    event.tagStart >= 0 && !text.startsWith('!!', event.tagStart);
  if (hasCustomTag) return leaf(skip(BLANKS, text, from), end);
  return { kind, isFlow, start: event.start, end, entries };
}

/** Reads the next node, whose text starts at or after the offset `from`. */
function readNode(reader: Reader, from: number): Syntax {
  const { text, events } = reader;
  const event = events[reader.next] as NodeEvent;
  reader.next++;

  if (event.type === ALIAS) {
    return leaf(event.anchorStart - '*'.length, event.anchorEnd);
  }
  if (event.type === SCALAR) {
    const end = scalarEnd(text, event);
    return end < 0 ? leaf(from, from) : leaf(skip(BLANKS, text, from), end);
  }
  return readCollection(reader, event, from);
}

export function yamlSyntax(text: string): Syntax {
  const reader: Reader = { text, events: documentEvents(text), next: 0 };
  const documents: SyntaxEntry[] = [];
  let end = 0;
  while (reader.next < reader.events.length) {
    const start = skip(DOCUMENT_MARKS, text, end);
    // One event opens the document, and another closes it after its content.
    reader.next++;
    const node = readNode(reader, start);
    reader.next++;
    documents.push({ start, afterMark: start, node });
    end = node.end;
  }

  const [first, second] = documents;
  if (!first) return leaf(text.length, text.length);
  if (!second) return first.node;
  return {
    kind: 'stream',
    isFlow: false,
    start: first.start,
    end,
    entries: documents,
  };
}
