// Finds the smallest declaration from which a copy's data file comes back byte
// for byte. If there is none, a declaration with the right value has to do.

import { ContentError } from '../../model/errors.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { rewrite } from '../../model/text/rewrite.js';
import { readDataText } from '../../model/text/data-text.js';
import { decode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import type { Format } from '../../model/value/parse.js';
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
import { type Content, spelledIn } from '../../source/declaration.js';
import { dataBytes } from '../compose/file-bytes.js';
import { needsEscape, patchOf } from './patch.js';

interface Declared {
  bytes: Buffer;
  /** The attribute's layers, with this declaration on top. */
  stack: Stack;
}

/** A data file of a copy. */
interface DataFile {
  bytes: Buffer;
  format: Format;
  value: Value;
  /** Whether it is YAML with several documents. */
  isStream: boolean;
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
  const copy = readDataText(text, format);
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

/** The texts that might declare a file, the preferred text first. */
function candidatesFor(
  file: DataFile,
  patch: Value,
  inheritsStream: boolean,
): Buffer[] {
  const { bytes, format, value, isStream } = file;
  const candidates: Buffer[] = [];

  const patchIsWholeFile =
    equal(patch, value) && !(inheritsStream && isObject(value));
  if (patchIsWholeFile) {
    candidates.push(bytes);
  } else {
    if (format === 'json') {
      candidates.push(Buffer.from(printPatch(patch, format)));
    }
    candidates.push(cutPatch(file, patch));
  }
  if (isStream) return candidates;

  if (!needsEscape(value)) candidates.push(bytes);
  candidates.push(wrapInReplace(file));
  // A single document that follows several should say that it replaces them.
  return inheritsStream ? candidates.reverse() : candidates;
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

/** `under` has the attribute's earlier declarations. */
export function declareData(
  under: Stack,
  path: string,
  bytes: Buffer,
  data: Content,
): Declared {
  const { format = 'json', documents: isStream = false } = data;
  const value = spelledIn(data) ?? null;
  const file = { bytes, format, value, isStream };

  // A file with several documents is never merged. It replaces what it
  // inherits, and is replaced as a whole.
  const inheritsStream = under.layer?.content.documents === true;
  let patch = value;
  if (!isStream) {
    const inherited = inheritsStream ? undefined : spelledValueOfStack(under);
    patch = patchOf(inherited, value);
  }

  let rightInValue: Declared | undefined;
  for (const candidate of candidatesFor(file, patch, inheritsStream)) {
    const declared = layOn(under, candidate, path, format);
    if (!declared) continue;

    const { stack } = declared;
    if (!equal(spelledValueOfStack(stack), value) || hasConflict(stack)) {
      continue;
    }
    if (dataBytes(stack, stack.layer as Layer).equals(bytes)) return declared;
    rightInValue ??= declared;
  }
  if (rightInValue) return rightInValue;

  // If this last resort is wrong too, the proof refuses the import.
  const printed = Buffer.from(printPatch(patch, format));
  return layOn(under, printed, path, format) ?? { bytes, stack: under };
}
