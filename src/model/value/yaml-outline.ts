// Finds the line of every key and item of a YAML text.

import * as yaml from 'js-yaml';
import { lineFinder } from './lines.js';
import type { Outline } from './outline.js';
import { documentEvents } from './yaml-events.js';

const { DOCUMENT, MAPPING, SCALAR, ALIAS, POP } = yaml.EVENT_ID;

type NodeEvent =
  yaml.ScalarEvent | yaml.AliasEvent | yaml.MappingEvent | yaml.SequenceEvent;

type Parts = Map<string, Outline>;

/** A mapping or list whose end has not been reached. */
interface OpenCollection {
  line: number;
  parts: Parts;
  isMapping: boolean;
  /** In a mapping, the part whose key has been read and whose value is next. */
  awaitingValue?: Outline;
}

interface Reader {
  text: string;
  lineOf: (offset: number) => number;
  anchors: Map<string, Outline>;
  /** The parts that belong to lists, which an outline itself does not tell. */
  lists: Set<Parts>;
  open: OpenCollection[];
}

/** Negative for a value that is not written at all. */
function offsetOf(event: NodeEvent): number {
  if (event.type === SCALAR) return event.valueStart;
  return event.type === ALIAS ? event.anchorStart : event.start;
}

/**
 * The part that an event belongs to. A key or an item starts a new part, and a
 * key's value goes on with the part of its key.
 */
function partFor({ text, lineOf, open }: Reader, event: NodeEvent): Outline {
  const parent = open.at(-1) as OpenCollection;
  const { awaitingValue } = parent;
  if (awaitingValue) {
    parent.awaitingValue = undefined;
    return awaitingValue;
  }

  const offset = offsetOf(event);
  const part = { line: offset < 0 ? parent.line : lineOf(offset) };
  if (!parent.isMapping) {
    parent.parts.set(String(parent.parts.size), part);
    return part;
  }
  parent.awaitingValue = part;
  if (event.type === SCALAR) {
    parent.parts.set(yaml.getScalarValue(text, event), part);
  }
  return part;
}

function readNode(reader: Reader, event: NodeEvent): void {
  const { text, anchors, lists, open } = reader;
  const part = partFor(reader, event);

  if (event.type === ALIAS) {
    const anchor = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
    part.parts = anchor?.parts;
    part.span = anchor?.span;
    part.isQuotedOrTagged = anchor?.isQuotedOrTagged;
    return;
  }
  if (event.anchorStart >= 0) {
    anchors.set(text.slice(event.anchorStart, event.anchorEnd), part);
  }
  if (event.type === SCALAR) {
    const isPlain = event.style === yaml.SCALAR_STYLE.PLAIN;
    part.span = [event.valueStart, event.valueEnd];
    part.isQuotedOrTagged = !isPlain || event.tagStart >= 0;
    return;
  }

  // The part still describes its key, which was a scalar.
  part.span = undefined;
  part.isQuotedOrTagged = false;
  part.parts = new Map();
  const isMapping = event.type === MAPPING;
  if (!isMapping) lists.add(part.parts);
  open.push({ line: part.line, parts: part.parts, isMapping });
}

/**
 * Adds the keys that a mapping gets through `<<: *a` or `<<: [*a, *b]`, with
 * the lines on which their anchors have them.
 */
function addMergedKeys(parts: Parts, lists: ReadonlySet<Parts>): void {
  const merged = parts.get('<<')?.parts;
  if (!merged) return;
  const mappings = lists.has(merged)
    ? [...merged.values()].map((item) => item.parts)
    : [merged];
  for (const mapping of mappings) {
    for (const [key, part] of mapping ?? []) {
      if (!parts.has(key)) parts.set(key, part);
    }
  }
}

/** A text of several documents is outlined as the list of them. */
export function outlineYaml(text: string): Outline {
  const documents: Parts = new Map();
  const reader: Reader = {
    text,
    lineOf: lineFinder(text),
    anchors: new Map(),
    lists: new Set(),
    open: [],
  };
  for (const event of documentEvents(text)) {
    if (event.type === DOCUMENT) {
      reader.open.push({ line: 1, parts: documents, isMapping: false });
    } else if (event.type === POP) {
      const closed = reader.open.pop();
      if (closed?.isMapping) addMergedKeys(closed.parts, reader.lists);
    } else {
      readNode(reader, event);
    }
  }

  if (documents.size === 1) return documents.get('0') as Outline;
  return { line: 1, parts: documents };
}
