import * as yaml from 'js-yaml';
import { ContentError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { quote } from '../words.js';
import { lineAt, lineFinder } from './lines.js';
import type { Outline } from './outline.js';
import { repeatedKey, tooDeep } from './parse-json.js';
import type { Value } from './value.js';
import { yamlEvents } from './yaml-events.js';
import { READING } from './yaml-schema.js';

const { DOCUMENT, MAPPING, SCALAR, ALIAS, POP } = yaml.EVENT_ID;

/**
 * The events of the documents that have content. A stray `---` adds no
 * document.
 */
export function documentEvents(text: string): yaml.Event[] {
  const events = yamlEvents(text);
  const isEmptyDocument = (at: number): boolean => {
    const content = events[at + 1];
    if (events[at]?.type !== DOCUMENT || content?.type !== SCALAR) return false;
    return (
      content.style === yaml.SCALAR_STYLE.PLAIN &&
      content.valueEnd <= content.valueStart
    );
  };
  if (!/^(?:---|\.\.\.)/m.test(text)) return events;
  return events.filter(
    (_, at) =>
      !isEmptyDocument(at) &&
      !isEmptyDocument(at - 1) &&
      !isEmptyDocument(at - 2),
  );
}

/** Keys are names: `1.10` must not become the number 1.1. */
function keepKeysAsWritten(events: yaml.Event[], text: string): void {
  // For each open collection: how many nodes it has had, or NaN when it is no
  // mapping.
  const counts: number[] = [];
  let count = NaN;
  for (const event of events) {
    if (event.type === POP) {
      count = counts.pop() ?? NaN;
      continue;
    }
    const isKey = count++ % 2 === 0;
    if (event.type === SCALAR) {
      if (
        !isKey ||
        event.style !== yaml.SCALAR_STYLE.PLAIN ||
        event.tagStart >= 0
      ) {
        continue;
      }
      const key = text.slice(event.valueStart, event.valueEnd);
      if (/^(?:[-+.\d~][-+.\w]*|null|true|false)$/i.test(key)) {
        event.style = yaml.SCALAR_STYLE.SINGLE_QUOTED;
      }
    } else if (event.type !== ALIAS) {
      counts.push(count);
      count = event.type === MAPPING ? 0 : NaN;
    }
  }
}

interface Size {
  values: number;
  characters: number;
  depth: number;
}

/**
 * Aliases cost nothing to read, but everything that later walks the value pays
 * for each copy.
 */
function refuseExpansion(events: yaml.Event[], text: string): void {
  const anchors = new Map<string, Size>();
  const open: Size[] = [];
  const aliased = { values: 0, characters: 0 };
  const count = (size: Size): void => {
    const parent = open.at(-1);
    if (!parent) return;
    parent.values += size.values;
    parent.characters += size.characters;
    parent.depth = Math.max(parent.depth, size.depth + 1);
  };
  for (const event of events) {
    if (event.type === POP) {
      count(open.pop() as Size);
    } else if (event.type === ALIAS) {
      const size = anchors.get(text.slice(event.anchorStart, event.anchorEnd));
      if (!size) continue;
      const refuse = (message: string): Error =>
        new ContentError(message, lineAt(text, event.anchorStart));
      if (open.includes(size)) {
        throw refuse(
          'An alias lies inside its own anchor, so it has no end. Remove it.',
        );
      }
      if (open.length + size.depth > LIMITS.nesting + 1) {
        throw tooDeep(lineAt(text, event.anchorStart));
      }
      aliased.values += size.values;
      aliased.characters += size.characters;
      if (
        aliased.values > LIMITS.aliasedValues ||
        aliased.characters > LIMITS.aliasedCharacters
      ) {
        throw refuse(
          'Aliases expand past the limit of a million values or 64 MiB. Use fewer nested aliases.',
        );
      }
      count(size);
    } else {
      const size = {
        values: 1,
        characters:
          event.type === SCALAR ? event.valueEnd - event.valueStart : 0,
        depth: 0,
      };
      if (event.type !== DOCUMENT && event.anchorStart >= 0) {
        anchors.set(text.slice(event.anchorStart, event.anchorEnd), size);
      }
      if (event.type === SCALAR) count(size);
      else open.push(size);
    }
  }
}

function explain(error: yaml.YAMLException, text: string): ContentError {
  const line = (error.mark?.line ?? 0) + 1;
  const written = text.split(/\r\n?|\n/)[line - 1] ?? '';
  if (error.reason.includes('maxDepth')) return tooDeep(line);
  if (error.reason.includes('duplicated mapping key')) {
    return repeatedKey(
      written.slice(error.mark?.column).replace(/["']?:(?: .*)?$/, ''),
      line,
    );
  }
  if (/^ *\t/.test(written) || /\btab/.test(error.reason)) {
    return new ContentError(
      'The line is indented with a tab, which YAML forbids. Indent with spaces.',
      line,
    );
  }
  if (error.reason.includes('unidentified alias')) {
    return new ContentError(
      `The YAML does not parse: ${quote(error.reason)}. An anchor only holds within its own file, so write it here too, or write the value out.`,
      line,
    );
  }
  const odd = /^[^\n#"']*(?::|^ *-|^ *)\u00a0/m.exec(text);
  if (odd) {
    return new ContentError(
      'The line has a no-break space (U+00A0) where YAML needs an ordinary one. Replace it.',
      lineAt(text, odd.index + odd[0].length - 1),
    );
  }
  const foreign = /\btag\b/.test(error.reason) || /\{[{%]/.test(text);
  const remedy = foreign
    ? 'Correct it; a template can be listed under `text` in the configuration.'
    : 'Correct it.';
  return new ContentError(
    `The YAML does not parse: ${quote(error.reason)}. ${remedy}`,
    line,
  );
}

/** The documents of a YAML file. */
export function parseYaml(text: string): Value[] {
  try {
    const events = documentEvents(text);
    keepKeysAsWritten(events, text);
    if (events.some((event) => event.type === ALIAS)) {
      refuseExpansion(events, text);
    }
    const options = {
      source: text,
      schema: READING,
      maxAliases: -1,
      maxTotalMergeKeys: LIMITS.aliasedValues,
    };
    return yaml.constructFromEvents(events, options) as Value[];
  } catch (error) {
    throw error instanceof yaml.YAMLException ? explain(error, text) : error;
  }
}

/** The parts that `<<` brings lie where their anchor wrote them. */
function mergeParts(outline: Outline, lists: Set<Outline['parts']>): void {
  const merged = outline.parts?.get('<<')?.parts;
  if (!merged || !outline.parts) return;
  for (const parts of lists.has(merged)
    ? [...merged.values()].map((item) => item.parts)
    : [merged]) {
    for (const [key, part] of parts ?? []) {
      if (!outline.parts.has(key)) outline.parts.set(key, part);
    }
  }
}

export function outlineYaml(text: string): Outline {
  const lineOf = lineFinder(text);
  const documents: Outline = { line: 1, parts: new Map() };
  const anchors = new Map<string, Outline>();
  const lists = new Set<Outline['parts']>();
  const open: { outline: Outline; mapping: boolean; keyed?: Outline }[] = [];
  for (const event of documentEvents(text)) {
    const parent = open.at(-1);
    if (event.type === DOCUMENT || event.type === POP || !parent) {
      if (event.type === DOCUMENT) {
        open.push({ outline: documents, mapping: false });
      } else if (open.pop()?.mapping && parent) {
        mergeParts(parent.outline, lists);
      }
      continue;
    }
    const offset =
      event.type === SCALAR
        ? event.valueStart
        : event.type === ALIAS
          ? event.anchorStart
          : event.start;
    const part = parent.keyed ?? {
      line: offset < 0 ? parent.outline.line : lineOf(offset),
    };
    if (parent.keyed) {
      parent.keyed = undefined;
    } else if (parent.mapping) {
      parent.keyed = part;
      if (event.type === SCALAR) {
        parent.outline.parts?.set(yaml.getScalarValue(text, event), part);
      }
    } else {
      parent.outline.parts?.set(String(parent.outline.parts.size), part);
    }
    const anchor =
      event.anchorStart < 0
        ? undefined
        : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === ALIAS) {
      const { parts, span, dressed } = anchors.get(anchor ?? '') ?? {};
      Object.assign(part, { parts, span, dressed });
      continue;
    }
    if (anchor !== undefined) anchors.set(anchor, part);
    part.span =
      event.type === SCALAR ? [event.valueStart, event.valueEnd] : undefined;
    part.dressed =
      event.type === SCALAR &&
      (event.style !== yaml.SCALAR_STYLE.PLAIN || event.tagStart >= 0);
    if (event.type === SCALAR) continue;
    part.parts = new Map();
    if (event.type !== MAPPING) lists.add(part.parts);
    open.push({ outline: part, mapping: event.type === MAPPING });
  }
  return documents.parts?.size === 1
    ? (documents.parts.get('0') as Outline)
    : documents;
}
