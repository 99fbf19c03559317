// Finds the smallest declaration from which a copy's data file comes back byte
// for byte. If there is none, a declaration with the right value has to do.

import { ContentError } from '../../model/errors.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { rewrite } from '../../model/text/rewrite.js';
import { type DataText, readDataText } from '../../model/text/data-text.js';
import { decode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import { type Format, spelledIn } from '../../model/value/parse.js';
import { printCompact, printYaml } from '../../model/value/print.js';
import { isObject, type Value } from '../../model/value/value.js';
import type { Layer } from '../../source/compose/layer.js';
import {
  applyLayer,
  newStack,
  spelledValueOfStack,
  type Stack,
} from '../../source/compose/stack.js';
import { fileContent } from '../../source/content.js';
import type { Content } from '../../source/declaration.js';
import { dataBytes } from '../compose/file-bytes.js';
import { holdingMore, withMarkersOf } from './hold.js';
import { needsEscape, patchOf } from './patch.js';

interface Declared {
  bytes: Buffer;
  /** The attribute's layers, with this declaration on top. */
  stack: Stack;
}

/** A declaration with the right value. */
interface Attempt extends Declared {
  /** The file that comes back from it. */
  composed: Buffer;
}

/** A data file of a copy. */
interface DataFile {
  path: string;
  bytes: Buffer;
  format: Format;
  value: Value;
  /** Whether it is YAML with several documents. */
  isStream: boolean;
}

// Each try parses the file again, and few files need more than one.
const MOST_WIDENINGS = 3;

function textOf(bytes: Buffer, format: Format): DataText {
  return readDataText(decode(bytes).text, format);
}

function printPatch(patch: Value, format: Format): string {
  return format === 'yaml' ? printYaml([patch]) : `${printCompact(patch)}\n`;
}

/**
 * The copy's text with only the patch left in it, so that the patch keeps the
 * copy's spellings and comments.
 */
function cutPatch({ bytes, format }: DataFile, patch: Value): Buffer {
  const { text } = decode(bytes);
  const copy = withMarkersOf(patch, readDataText(text, format));
  const cut = rewrite(copy, patch, [copy])?.text ?? printPatch(patch, format);
  return Buffer.from(withLineEnds(cut, text));
}

/** The copy's whole text under `$replace`. Composing cuts it out as it was. */
function wrapInReplace({ bytes, format }: DataFile): Buffer {
  const { text } = decode(bytes);
  const body = text.trimEnd();
  const wrapped =
    format === 'json'
      ? `{"$replace": ${body}}`
      : `$replace:\n${body.replace(/^(?=.)/gm, '  ')}`;
  return Buffer.from(wrapped + text.slice(body.length));
}

/** The texts that state a patch, the preferred text first. */
function patchTexts(
  file: DataFile,
  patch: Value,
  inheritsStream: boolean,
): Buffer[] {
  const { bytes, format, value } = file;
  const patchIsWholeFile =
    equal(patch, value) && !(inheritsStream && isObject(value));
  if (patchIsWholeFile) return [bytes];

  const cut = cutPatch(file, patch);
  if (format !== 'json') return [cut];
  return [Buffer.from(printPatch(patch, format)), cut];
}

/** The texts that repeat all of a file, the preferred text first. */
function wholeTexts(file: DataFile): Buffer[] {
  if (file.isStream) return [];
  const wrapped = wrapInReplace(file);
  return needsEscape(file.value) ? [wrapped] : [file.bytes, wrapped];
}

/** Lays a text on a stack, unless it is broken, a stub or a deletion. */
function layOn(
  under: Stack,
  bytes: Buffer,
  path: string,
  format: Format,
): Declared | undefined {
  try {
    const content = fileContent(bytes, format);
    if (content.state !== 'content') return undefined;
    // Merging and writing read no other field of a layer.
    const layer = {
      role: 'attribute',
      file: path,
      output: path,
      content,
    } as Layer;
    return { bytes, stack: newStack(under.settings, layer, under) };
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function hasConflict(stack: Stack): boolean {
  let found = false;
  const ignore = (): void => undefined;
  const inherited = stack.under && spelledValueOfStack(stack.under);
  applyLayer(stack, inherited, new Set(), {
    changed: ignore,
    deleted: ignore,
    doubtful: ignore,
    conflict() {
      found = true;
    },
  });
  return found;
}

/** Tries each text as the declaration, and yields those with the right value. */
function* attemptsWith(
  texts: readonly Buffer[],
  under: Stack,
  { path, format, value }: DataFile,
): Generator<Attempt> {
  for (const text of texts) {
    const declared = layOn(under, text, path, format);
    if (!declared) continue;

    const { stack } = declared;
    if (equal(spelledValueOfStack(stack), value) && !hasConflict(stack)) {
      yield { ...declared, composed: dataBytes(stack, stack.layer as Layer) };
    }
  }
}

function endsInStream({ layer }: Stack): boolean {
  return layer?.content.documents === true;
}

/** The declarations that give a file its value, the preferred one first. */
function* attemptsAt(
  under: Stack,
  file: DataFile,
  patch: Value,
): Generator<Attempt> {
  const { bytes, format, isStream } = file;
  if (endsInStream(under) && !isStream) {
    // A single document that follows several should say that it replaces them.
    const texts = [...patchTexts(file, patch, true), ...wholeTexts(file)];
    yield* attemptsWith(texts.reverse(), under, file);
    return;
  }

  // Where the copy's formatting does not come back, more of it is held whole.
  let tried: Value | undefined = patch;
  for (let round = 0; round <= MOST_WIDENINGS && tried !== undefined; round++) {
    const texts = patchTexts(file, tried, false);
    let last: Attempt | undefined;
    for (const attempt of attemptsWith(texts, under, file)) {
      yield attempt;
      last = attempt;
    }
    if (!last) break;
    const composed = textOf(last.composed, format);
    tried = holdingMore(tried, composed, textOf(bytes, format));
  }
  yield* attemptsWith(wholeTexts(file), under, file);
}

/** `under` has the attribute's earlier declarations. */
export function declareData(
  under: Stack,
  path: string,
  bytes: Buffer,
  data: Content,
): Declared {
  const { format = 'json', documents: isStream = false } = data;
  const value = spelledIn(data) ?? null;
  const file = { path, bytes, format, value, isStream };

  // A file with several documents is never merged. It replaces what it
  // inherits, and is replaced as a whole.
  let patch = value;
  if (!isStream) {
    const inherited = endsInStream(under)
      ? undefined
      : spelledValueOfStack(under);
    patch = patchOf(inherited, value);
  }

  let rightInValue: Declared | undefined;
  for (const attempt of attemptsAt(under, file, patch)) {
    if (attempt.composed.equals(bytes)) return attempt;
    rightInValue ??= attempt;
  }
  if (rightInValue) return rightInValue;

  // If this last resort is wrong too, the proof refuses the import.
  const printed = Buffer.from(printPatch(patch, format));
  return layOn(under, printed, path, format) ?? { bytes, stack: under };
}
