// Edits one part of a JSON or YAML text, entry by entry, until it says another
// value.

import { equal, isExactly } from '../value/equal.js';
import { printYaml } from '../value/print.js';
import { childOf, entriesOf, isObject, type Value } from '../value/value.js';
import { commentsAbove, commentsIn } from './comments.js';
import { entryMargin, printedEntry } from './print-entry.js';
import {
  columnOf,
  indentOf,
  isCollection,
  lineEnd,
  marginAt,
  replacementAt,
  type Spot,
  spotAt,
  spotsWithin,
} from './spots.js';
import type { SyntaxEntry } from './syntax.js';

/**
 * One part of the wanted value, with where the edited file has it and where
 * others do.
 */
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

/**
 * A declaration's `$replace` is passed over, unless the wanted value has it
 * too.
 */
function unwrapped(source: Spot, wanted: Value, { options }: Spot): Spot {
  return (
    (options.areLayers && childOf(wanted, '$replace') === undefined
      ? replacementAt(source)
      : undefined) ?? source
  );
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
    sources: others
      .flatMap((spots) => spots[at] ?? [])
      .map((source) => unwrapped(source, value, spot)),
  }));
}

function isEmpty(value: Value): boolean {
  return Object.keys(value ?? {}).length === 0;
}

/** Whether a spot can be made to say a value by editing what is inside it. */
export function canBecome({ node, value }: Spot, wanted: Value): boolean {
  if (equal(value, wanted)) return true;
  return (
    isCollection(node, wanted) &&
    isCollection(node, value) &&
    node.entries.length > 0 &&
    !isEmpty(wanted)
  );
}

/**
 * Whether a source's text means the same inside a collection of the edited
 * file.
 */
function fitsIn(source: Spot, { file, node }: Spot): boolean {
  const text = source.file.text.slice(source.entry?.start, source.node.end);
  // An alias would lose its anchor on the way.
  if (
    source.file.format !== file.format ||
    (file.format === 'yaml' &&
      /(?:^|[\s[{,])[*&][\w-]+(?:$|[\s,\]}])/.test(text))
  ) {
    return false;
  }
  // An entry of a mapping in brackets can stand in a block as it is. A block's
  // entry cannot stand in brackets.
  const isKeyed = source.entry?.key !== undefined && !text.includes('\n');
  if (source.parent?.isFlow !== node.isFlow && (node.isFlow || !isKeyed)) {
    return false;
  }
  const isOneLine = !file.text.slice(node.start, node.end).includes('\n');
  return !node.isFlow || !isOneLine || !text.includes('\n');
}

function sourceFor({ value, sources }: Part, parent: Spot): Spot | undefined {
  const fitting = sources.filter(
    (source) => fitsIn(source, parent) && canBecome(source, value),
  );
  return fitting.find((source) => equal(source.value, value)) ?? fitting[0];
}

/**
 * Gives the lines after the first of a source's text the indentation that they
 * need in the edited file.
 */
function reindented(text: string, source: Spot, parent: Spot): string {
  const start = (source.wrapper ?? source.entry)?.start ?? 0;
  const from = parent.node.isFlow
    ? marginAt(source.file.text, start).length
    : columnOf(source.file.text, start);
  const step = indentOf(source.file).length;
  return text.replace(/\n([ \t]*)(?=\S)/g, (_, blanks: string) => {
    const inner = blanks.slice(from);
    // In YAML, further indentation can be a part of a text.
    const scaled =
      source.file.format === 'json'
        ? indentOf(parent.file).repeat(Math.round(inner.length / step))
        : inner;
    return `\n${entryMargin(parent)}${scaled}`;
  });
}

/** A spot's text from an offset on, edited to say a value. */
export function textFrom(
  start: number,
  spot: Spot,
  wanted: Value,
  sources: readonly Spot[],
): string {
  return (
    spot.file.text.slice(start, spot.node.start) +
    nodeText(spot, wanted, sources)
  );
}

const TRAIL = {
  block: /[^\n]*/y,
  flow: /(?:[ \t]*,)?([ \t]*(?:\/\/|#)[^\n]*|[ \t]*\/\*[^\n]*\*\/[ \t]*(?=\n))/y,
};

/** The comment after an entry, on its last line. */
function trailOf({ file: { text }, node, parent }: Spot): string {
  // The last entry of a block has the comment of the line already.
  if (!node.isFlow && node.kind !== 'leaf') return '';
  const pattern = parent?.isFlow ? TRAIL.flow : TRAIL.block;
  pattern.lastIndex = node.end;
  return pattern.exec(text)?.at(-1) ?? '';
}

/**
 * The whole lines between an entry and the one before it, each with its line
 * end.
 */
function leadOf({ file: { text }, entry, previousEnd }: Spot): string {
  const between = text.slice(previousEnd, entry?.start);
  return between.slice(
    between.indexOf('\n') + 1,
    between.lastIndexOf('\n') + 1,
  );
}

function asLead(comments: readonly string[], parent: Spot): string {
  return comments
    .map((comment) => `${entryMargin(parent)}${comment}\n`)
    .join('');
}

/**
 * What a declaration says above an entry, unless the edited file says it
 * already.
 */
function broughtLead(source: Spot | undefined, parent: Spot): string {
  if (!parent.options.areLayers || source?.file.format !== parent.file.format) {
    return '';
  }
  return asLead(
    commentsAbove(source).filter(
      (comment) => !parent.file.text.includes(comment),
    ),
    parent,
  );
}

/**
 * Whether a declaration's own text is to stand for a part, since it replaces
 * what was there.
 */
function isStatedWhole(
  { own, value, sources: [source] }: Part,
  parent: Spot,
): boolean {
  if (
    !parent.options.areLayers ||
    !own ||
    !source ||
    (source.wrapper === undefined && !Array.isArray(value))
  ) {
    return false;
  }
  return (
    !isExactly(own.value, value) &&
    isExactly(source.value, value) &&
    fitsIn(source, parent)
  );
}

/** The text after a source's colon or dash, indented for the edited file. */
function tailOf(source: Spot, part: Part, parent: Spot): string {
  const others = part.sources.filter((each) => each !== source);
  return reindented(
    textFrom(
      (source.wrapper ?? source.entry)?.afterMark ?? 0,
      source,
      part.value,
      others,
    ),
    source,
    parent,
  );
}

function newPiece(part: Part, parent: Spot): Piece {
  const source = sourceFor(part, parent);
  if (!source?.entry) {
    return {
      lead: broughtLead(part.sources[0], parent),
      body: printedEntry(part.key, part.value, part.sources, parent),
      trail: '',
    };
  }
  const { entry, file } = source;
  const written = reindented(
    `\n${leadOf(source)}`,
    { ...source, wrapper: undefined },
    parent,
  ).slice(1);
  const lead = written || broughtLead(source, parent);
  return {
    lead,
    body:
      file.text.slice(entry.start, entry.afterMark) +
      tailOf(source, part, parent),
    trail: trailOf(source).trimEnd(),
  };
}

/**
 * The comment after a replaced value stays on the line of its key, unless the
 * new value brings a comment of its own.
 */
function withOwnTrail(piece: Piece, own: Spot, parent: Spot): Piece {
  const { lead, body, trail } = piece;
  const comment = trailOf(own);
  if (!body.includes('\n')) return { ...piece, trail: trail || comment };
  if (comment.trim() === '') return piece;
  const keyLine = body.slice(0, body.indexOf('\n'));
  const hasRoom = !parent.node.isFlow && /(?::|[|>][-+\d]*)$/.test(keyLine);
  if (hasRoom) {
    return { ...piece, body: keyLine + comment + body.slice(keyLine.length) };
  }
  return { ...piece, lead: lead + asLead([comment.trim()], parent) };
}

function replacedPiece(part: Part, own: Spot, parent: Spot): Piece {
  const source = sourceFor(part, parent);
  const lead = leadOf(own) + broughtLead(part.sources[0], parent);
  const { entry, file, node } = own;
  if (!source) {
    const body = printedEntry(
      part.key,
      part.value,
      [own, ...part.sources],
      parent,
    );
    return withOwnTrail({ lead, body, trail: '' }, own, parent);
  }
  // The key keeps its own spelling, and between two values on its line so do
  // the blanks after it.
  const tail = tailOf(source, part, parent);
  const blanks = file.text.slice(entry?.afterMark, node.start);
  const keepsBlanks =
    /^[ \t]+$/.test(blanks) && /^[ \t]*\S/.test(tail) && !/^\s*#/.test(tail);
  const body =
    file.text.slice(entry?.start, entry?.afterMark) +
    (keepsBlanks ? blanks + tail.trimStart() : tail);
  return withOwnTrail(
    { lead, body, trail: trailOf(source).trimEnd() },
    own,
    parent,
  );
}

function pieceOf(part: Part, parent: Spot): Piece {
  const { own, value, sources } = part;
  if (!own?.entry) return newPiece(part, parent);
  if (!canBecome(own, value) || isStatedWhole(part, parent)) {
    return replacedPiece(part, own, parent);
  }
  const lead =
    leadOf(own) +
    (isExactly(own.value, value) ? '' : broughtLead(sources[0], parent));
  return {
    lead,
    body: textFrom(own.entry.start, own, value, sources),
    trail: trailOf(own),
  };
}

/** The comments of an entry: above it, in it and after it. */
export function commentsOfEntry(spot: Spot): string[] {
  const { file, entry, node } = spot;
  const inner = commentsIn(file, entry?.afterMark, node.end, node).map(
    ([comment]) => comment,
  );
  // Above another entry, a bare remark would seem to be about that one. So it
  // keeps its own line, commented out.
  const line = file.text.slice(entry?.start, node.end);
  const trail = trailOf(spot);
  const isRemark =
    trail.trim() !== '' && file.format === 'yaml' && !line.includes('\n');
  return [
    ...leadOf(spot).split('\n'),
    ...inner,
    isRemark ? `# ${line}${trail}` : trail,
  ]
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/**
 * Gives the comments of each removed entry to the next piece, and returns those
 * that no piece follows.
 */
function keepComments(
  spot: Spot,
  parts: readonly Part[],
  pieces: readonly Piece[],
): string {
  const kept = new Map(parts.map(({ own }, at) => [own?.entry, pieces[at]]));
  let waiting: string[] = [];
  for (const [at, entry] of spot.node.entries.entries()) {
    const piece = kept.get(entry);
    const removed = piece ? undefined : spotAt(spot, at);
    if (removed) waiting.push(...commentsOfEntry(removed));
    if (!piece) continue;
    piece.lead = asLead(waiting, spot) + piece.lead;
    waiting = [];
  }
  return asLead(waiting, spot);
}

/** A block ends with the line of its last entry. */
export function endOf({ file: { text }, node }: Spot): number {
  return node.isFlow || node.kind === 'leaf'
    ? node.end
    : lineEnd(text, node.end);
}

function blockText(spot: Spot, pieces: readonly Piece[], last: string): string {
  const margin = entryMargin(spot);
  const lines = pieces.map(
    ({ lead, body, trail }) => lead + margin + body + trail,
  );
  // The first entry stands where the block starts, after its margin.
  return `${lines.join('\n')}\n${last}`.slice(0, -1).trimStart();
}

function flowText(spot: Spot, pieces: readonly Piece[], last: string): string {
  const { text } = spot.file;
  const { start, end, entries } = spot.node;
  const [first, second] = entries as [SyntaxEntry, SyntaxEntry?];
  const closing = text.slice(entries.at(-1)?.node.end, end);
  const lastComma = /^\s*,/.test(closing) ? ',' : '';
  const opening = text.slice(
    start,
    Math.min(first.start, lineEnd(text, start)),
  );
  const isOnePerLine =
    lineEnd(text, start) < first.start &&
    (!second || lineEnd(text, first.node.end) < second.start);
  if (!isOnePerLine) {
    const usual =
      /:\S/.test(text.slice(start, end)) &&
      !/[:,]\s/.test(text.slice(start, end))
        ? ','
        : ', ';
    const joint = second ? text.slice(first.node.end, second.start) : usual;
    return (
      text.slice(start, first.start) +
      pieces.map(({ body }) => body).join(joint) +
      closing
    );
  }
  const margin = entryMargin(spot);
  const lines = pieces.map(
    ({ lead, body, trail }, at) =>
      lead + margin + body + (at < pieces.length - 1 ? ',' : lastComma) + trail,
  );
  const closer = closing.includes('\n')
    ? closing.slice(closing.indexOf('\n'))
    : closing.replace(/^\s*,/, '');
  return `${opening}\n${lines.join('\n')}\n${last}`.slice(0, -1) + closer;
}

/**
 * Where every entry stays in its place, all that lies between them stays too.
 */
function editedInPlace(spot: Spot, parts: readonly Part[]): string {
  const { text } = spot.file;
  let result = '';
  let done = spot.node.start;
  for (const part of parts) {
    const own = part.own as Spot;
    if (isExactly(own.value, part.value)) continue;
    const { lead, body, trail } = pieceOf(part, spot);
    const brought = startsLine(own)
      ? lead.slice(leadOf(own).length).trimStart()
      : '';
    const takesTrail = !spot.node.isFlow && spot.node.kind !== 'stream';
    result +=
      text.slice(done, own.entry?.start) +
      (brought && brought + entryMargin(spot)) +
      body +
      (takesTrail ? trail : '');
    done = takesTrail ? lineEnd(text, own.node.end) : endOf(own);
  }
  return result + text.slice(done, endOf(spot));
}

function startsLine({ file: { text }, entry }: Spot): boolean {
  const start = entry?.start ?? 0;
  return marginAt(text, start).length === columnOf(text, start);
}

function streamText(parts: readonly Part[]): string {
  const documentText = ({ own, value, sources }: Part): string => {
    const spot = [own, ...sources].find(
      (each) => each?.file.format === 'yaml' && canBecome(each, value),
    );
    return spot ? nodeText(spot, value, sources) : printYaml([value]).trimEnd();
  };
  return parts.map(documentText).join('\n---\n');
}

/**
 * The text of a spot that `canBecome` a value, from its start to its `endOf`.
 */
function nodeText(spot: Spot, wanted: Value, sources: readonly Spot[]): string {
  const { file, node } = spot;
  const isSame =
    node.kind === 'leaf'
      ? equal(spot.value, wanted)
      : isExactly(spot.value, wanted);
  if (isSame) return file.text.slice(node.start, endOf(spot));
  const all = partsOf(spot, wanted, sources);
  // What a `<<` brings in needs no entry of its own.
  const isMergedIn = ({ key = '', own, value }: Part): boolean =>
    !own && node.kind === 'map' && equal(childOf(spot.value, key), value);
  const parts = all.filter((part) => !isMergedIn(part));
  const mergeEntries = node.entries.filter(
    ({ key }) => key === '<<' && file.format === 'yaml',
  );
  const entries = node.entries.filter((entry) => !mergeEntries.includes(entry));
  const staysInPlace =
    parts.length === entries.length &&
    parts.every(({ own }, at) => own?.entry === entries[at]);
  if (
    staysInPlace &&
    (node.kind !== 'stream' ||
      parts.every(({ own, value }) => own && canBecome(own, value)))
  ) {
    return editedInPlace(spot, parts);
  }
  if (node.kind === 'stream') return streamText(parts);
  const merges = mergeEntries.map((entry) => ({
    lead: '',
    body: file.text.slice(entry.start, entry.node.end),
    trail: '',
  }));
  const pieces = parts.map((part) => pieceOf(part, spot));
  const last = spot.options.keepsComments
    ? keepComments(spot, parts, pieces)
    : '';
  return (node.isFlow ? flowText : blockText)(
    spot,
    [...merges, ...pieces],
    last,
  );
}
