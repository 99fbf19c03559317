// Makes a JSON or YAML text say another value by editing it. What stays keeps its bytes, and what is new is taken from
// other texts with its own spelling and comments.

import { ContentError } from '../errors.js';
import { equal } from '../value/equal.js';
import { parseData } from '../value/parse.js';
import { printJson, printYaml } from '../value/print.js';
import { childOf, entriesOf, isObject, objectOf, type Value } from '../value/value.js';
import {
  columnOf,
  indentOf,
  isCollection,
  lineEnd,
  lineStart,
  marginAt,
  type Spot,
  spotsWithin,
  topOf,
} from './spots.js';
import type { SyntaxEntry, Written } from './syntax.js';

/** One part of the wanted value, with where the edited file has it and where others do. */
interface Part {
  key?: string;
  value: Value;
  own?: Spot;
  sources: Spot[];
}

/** An entry as text. */
interface Piece {
  /** The comments and blank lines above it. */
  lead: string;
  body: string;
  /** The comment after it on its last line. */
  trail: string;
}

function partsOf(spot: Spot, wanted: Value, sources: readonly Spot[]): Part[] {
  const own = spotsWithin(spot, wanted);
  const others = sources.map((source) => spotsWithin(source, wanted));
  const entries: [string | undefined, Value][] = isObject(wanted)
    ? entriesOf(wanted)
    : (wanted as Value[]).map((item) => [undefined, item]);
  return entries.map(([key, value], at) => ({
    key,
    value,
    own: own[at],
    sources: others.flatMap((spots) => spots[at] ?? []),
  }));
}

function isEmpty(value: Value): boolean {
  return Object.keys(value ?? {}).length === 0;
}

/** Whether a spot can be made to say a value by editing what is inside it. */
function canBecome({ node, value }: Spot, wanted: Value): boolean {
  if (equal(value, wanted)) return true;
  return (
    isCollection(node, wanted) && isCollection(node, value) && node.entries.length > 0 && !isEmpty(wanted)
  );
}

/** Whether a source's text means the same inside a collection of the edited file. */
function fitsIn(source: Spot, { file, node }: Spot): boolean {
  const text = source.file.text.slice(source.entry?.start, source.node.end);
  // An alias would lose its anchor on the way.
  if (
    source.file.format !== file.format ||
    (file.format === 'yaml' && /(?:^|[\s[{,])[*&][\w-]+(?:$|[\s,\]}])/.test(text))
  )
    return false;
  if (source.parent?.isFlow !== node.isFlow) return false;
  const isOneLine = !file.text.slice(node.start, node.end).includes('\n');
  return !node.isFlow || !isOneLine || !text.includes('\n');
}

function sourceFor({ value, sources }: Part, parent: Spot): Spot | undefined {
  const fitting = sources.filter((source) => fitsIn(source, parent) && canBecome(source, value));
  return fitting.find((source) => equal(source.value, value)) ?? fitting[0];
}

/** The blanks before each entry of a collection, on lines of their own. */
function entryMargin({ file: { text }, node }: Spot): string {
  const start = node.entries[0]?.start ?? node.start;
  return node.isFlow ? marginAt(text, start) : ' '.repeat(columnOf(text, start));
}

/** Gives the lines after the first of a source's text the indentation that they need in the edited file. */
function reindented(text: string, source: Spot, parent: Spot): string {
  const start = source.entry?.start ?? 0;
  const from = parent.node.isFlow
    ? marginAt(source.file.text, start).length
    : columnOf(source.file.text, start);
  const step = indentOf(source.file).length;
  return text.replace(/\n([ \t]*)(?=\S)/g, (_, blanks: string) => {
    const inner = blanks.slice(from);
    // In YAML, further indentation can be a part of a text.
    const scaled =
      source.file.format === 'json' ? indentOf(parent.file).repeat(Math.round(inner.length / step)) : inner;
    return `\n${entryMargin(parent)}${scaled}`;
  });
}

function printedEntry({ key, value }: Part, parent: Spot): string {
  const { file, node } = parent;
  const margin = entryMargin(parent);
  if (!node.isFlow) {
    const alone = key === undefined ? [value] : objectOf([[key, value]]);
    return printYaml([alone])
      .trimEnd()
      .replace(/\n(?=.)/g, `\n${margin}`);
  }
  const written = file.text.slice(node.start, node.end);
  const isSpaced = file.format === 'yaml' || /[:,]\s/.test(written);
  const oneLine = isSpaced
    ? printJson(value, ' ')
        .replace(/,\n\s*/g, ', ')
        .replace(/\n\s*/g, '')
    : printJson(value, '');
  const printed = written.includes('\n') ? printJson(value, indentOf(file), margin) : oneLine;
  return key === undefined ? printed : `${JSON.stringify(key)}:${isSpaced ? ' ' : ''}${printed}`;
}

/** A spot's text from an offset on, edited to say a value. */
function textFrom(start: number, spot: Spot, wanted: Value, sources: readonly Spot[]): string {
  return spot.file.text.slice(start, spot.node.start) + nodeText(spot, wanted, sources);
}

/** Where the comment after an entry, on its last line, starts and ends. */
function trailOf({ file: { text }, node, parent }: Spot): string {
  // The last entry of a block has the comment of the line already.
  if (!node.isFlow && node.kind !== 'leaf') return '';
  const rest = text.slice(node.end, lineEnd(text, node.end));
  return parent?.isFlow ? (/^(?:\s*,)?(\s*(?:\/\/|#).*|\s*\/\*.*\*\/\s*)$/.exec(rest)?.[1] ?? '') : rest;
}

/** The whole lines between an entry and the one before it, each with its line end. */
function leadOf({ file: { text }, entry, previousEnd }: Spot): string {
  const start = entry?.start ?? 0;
  const from = lineEnd(text, previousEnd) + 1;
  return from <= start ? text.slice(from, lineStart(text, start)) : '';
}

function pieceOf(part: Part, parent: Spot): Piece {
  const { own, value, sources } = part;
  if (own?.entry && canBecome(own, value)) {
    return { lead: leadOf(own), body: textFrom(own.entry.start, own, value, sources), trail: trailOf(own) };
  }
  const source = sourceFor(part, parent);
  const kept = own && { lead: leadOf(own), trail: trailOf(own) };
  if (!source?.entry) {
    const isPlain =
      own?.entry && own.node.start < own.node.end && parent.node.isFlow && typeof value !== 'object';
    const body = isPlain
      ? own.file.text.slice(own.entry?.start, own.node.start) + printJson(value)
      : printedEntry(part, parent);
    return { lead: kept?.lead ?? '', body, trail: body.includes('\n') ? '' : (kept?.trail ?? '') };
  }
  const others = sources.filter((each) => each !== source);
  const trail = trailOf(source).trimEnd();
  if (!own?.entry || !kept) {
    const lead = reindented(`\n${leadOf(source)}`, source, parent).slice(1);
    return {
      lead,
      body: reindented(textFrom(source.entry.start, source, value, others), source, parent),
      trail,
    };
  }
  // The key keeps its own spelling, and between two plain values so do the blanks after it.
  const areLeaves = [own, source].every(
    ({ node }) => node.start < node.end && (node.isFlow || node.kind === 'leaf'),
  );
  const head = own.file.text.slice(own.entry.start, areLeaves ? own.node.start : own.entry.afterMark);
  const tail = reindented(
    textFrom(areLeaves ? source.node.start : source.entry.afterMark, source, value, others),
    source,
    parent,
  );
  return { lead: kept.lead, body: head + tail, trail: trail || (tail.includes('\n') ? '' : kept.trail) };
}

/** A block ends with the line of its last entry. */
function endOf({ file: { text }, node }: Spot): number {
  return node.isFlow || node.kind === 'leaf' ? node.end : lineEnd(text, node.end);
}

function blockText(spot: Spot, pieces: readonly Piece[]): string {
  const margin = entryMargin(spot);
  const lines = pieces.map(({ lead, body, trail }) => lead + margin + body + trail);
  // The first entry stands where the block starts, after its margin.
  return lines.join('\n').trimStart();
}

function flowText(spot: Spot, pieces: readonly Piece[]): string {
  const { text } = spot.file;
  const { start, end, entries } = spot.node;
  const [first, second] = entries as [SyntaxEntry, SyntaxEntry?];
  const closing = text.slice(entries.at(-1)?.node.end, end);
  const lastComma = /^\s*,/.test(closing) ? ',' : '';
  const opening = text.slice(start, Math.min(first.start, lineEnd(text, start)));
  const isOnePerLine =
    lineEnd(text, start) < first.start && (!second || lineEnd(text, first.node.end) < second.start);
  if (!isOnePerLine) {
    const usual = /:\S/.test(text.slice(start, end)) && !/[:,]\s/.test(text.slice(start, end)) ? ',' : ', ';
    const joint = second ? text.slice(first.node.end, second.start) : usual;
    return text.slice(start, first.start) + pieces.map(({ body }) => body).join(joint) + closing;
  }
  const margin = entryMargin(spot);
  const lines = pieces.map(
    ({ lead, body, trail }, at) => lead + margin + body + (at < pieces.length - 1 ? ',' : lastComma) + trail,
  );
  const closer = closing.includes('\n') ? closing.slice(closing.indexOf('\n')) : closing.replace(/^\s*,/, '');
  return `${opening}\n${lines.join('\n')}${closer}`;
}

/** Where every entry stays in its place, all that lies between them stays too. */
function editedInPlace(spot: Spot, parts: readonly Part[]): string {
  const { text } = spot.file;
  let result = '';
  let done = spot.node.start;
  for (const part of parts) {
    const own = part.own as Spot;
    if (equal(own.value, part.value) && hasSameOrder(own.value, part.value)) continue;
    const { body, trail } = pieceOf(part, spot);
    const takesTrail = !spot.node.isFlow && spot.node.kind !== 'stream';
    result += text.slice(done, own.entry?.start) + body + (takesTrail ? trail : '');
    done = takesTrail ? lineEnd(text, own.node.end) : endOf(own);
  }
  return result + text.slice(done, endOf(spot));
}

function hasSameOrder(one: Value, other: Value): boolean {
  return one === other || printJson(one, '') === printJson(other, '');
}

function streamText(parts: readonly Part[]): string {
  const documentText = ({ own, value, sources }: Part): string => {
    const spot = [own, ...sources].find((each) => each?.file.format === 'yaml' && canBecome(each, value));
    return spot ? nodeText(spot, value, sources) : printYaml([value]).trimEnd();
  };
  return parts.map(documentText).join('\n---\n');
}

/** The text of a spot that `canBecome` a value, from its start to its `endOf`. */
function nodeText(spot: Spot, wanted: Value, sources: readonly Spot[]): string {
  const { file, node } = spot;
  const isSame = equal(spot.value, wanted) && (node.kind === 'leaf' || hasSameOrder(spot.value, wanted));
  if (isSame) return file.text.slice(node.start, endOf(spot));
  const all = partsOf(spot, wanted, sources);
  // What a `<<` brings in needs no entry of its own.
  const isMergedIn = ({ key = '', own, value }: Part): boolean =>
    !own && node.kind === 'map' && equal(childOf(spot.value, key), value);
  const parts = all.filter((part) => !isMergedIn(part));
  const mergeEntries = node.entries.filter(({ key }) => key === '<<' && file.format === 'yaml');
  const entries = node.entries.filter((entry) => !mergeEntries.includes(entry));
  const staysInPlace =
    parts.length === entries.length && parts.every(({ own }, at) => own?.entry === entries[at]);
  if (
    staysInPlace &&
    (node.kind !== 'stream' || parts.every(({ own, value }) => own && canBecome(own, value)))
  )
    return editedInPlace(spot, parts);
  if (node.kind === 'stream') return streamText(parts);
  const merges = mergeEntries.map((entry) => ({
    lead: '',
    body: file.text.slice(entry.start, entry.node.end),
    trail: '',
  }));
  const pieces = [...merges, ...parts.map((part) => pieceOf(part, spot))];
  return node.isFlow ? flowText(spot, pieces) : blockText(spot, pieces);
}

/**
 * The text of a file, edited so that it says `wanted`. New parts are taken from the first of the `sources` that has them.
 * Nothing when that cannot be done: the result is read back, and must be the wanted value.
 */
export function rewrite(file: Written, wanted: Value, sources: readonly Written[] = []): string | undefined {
  const top = topOf(file);
  if (!canBecome(top, wanted)) return undefined;
  const text = textFrom(0, top, wanted, sources.map(topOf)) + file.text.slice(endOf(top));
  try {
    return equal(parseData(text, file.format).value ?? null, wanted) ? text : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}
