// The smallest declaration from which a copy's data comes back: byte for byte
// where that can be, and else in value.

import { ContentError } from '../../model/errors.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { rewrite } from '../../model/text/rewrite.js';
import { readWritten, type Written } from '../../model/text/syntax.js';
import { decode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import type { Format } from '../../model/value/parse.js';
import { printCompact, printYaml } from '../../model/value/print.js';
import { isObject, type Value } from '../../model/value/value.js';
import type { Layer } from '../../source/compose/layer.js';
import {
  applyLayer,
  newStack,
  spelledOfStack,
  type Stack,
} from '../../source/compose/stack.js';
import { fileContent } from '../../source/content.js';
import { type Content, spelledIn } from '../../source/declaration.js';
import { dataBytes } from '../compose/file-bytes.js';
import { needsEscape, patchOf } from './patch.js';

export interface Declared {
  bytes: Buffer;
  /** The attribute's layers with this one. */
  stack: Stack;
}

/**
 * A copy's own text under a `$replace`, from which it is cut out again as it
 * was.
 */
function wrapped(bytes: Buffer, format: Format): Buffer {
  const { text } = decode(bytes);
  const body = text.trimEnd();
  const wrapping =
    format === 'json'
      ? `{"$replace": ${body}}`
      : `$replace:\n${body.replace(/^(?=.)/gm, '  ')}`;
  return Buffer.from(wrapping + text.slice(body.length));
}

/**
 * The copy's text with only what differs left in it, so that the patch has its
 * spellings and comments.
 */
function patchText(copy: Written, patch: Value): string {
  const cut = rewrite(copy, patch, [copy])?.text;
  return (
    cut ??
    (copy.format === 'yaml' ? printYaml([patch]) : `${printCompact(patch)}\n`)
  );
}

function laidOn(
  under: Stack,
  bytes: Buffer,
  path: string,
  format: Format,
): Declared | undefined {
  try {
    const layer = {
      role: 'attribute',
      file: path,
      output: path,
      content: fileContent(bytes, format),
    } as Layer;
    return layer.content.state === 'content'
      ? { bytes, stack: newStack(under.settings, layer, under) }
      : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** `under` has the attribute's earlier declarations. */
export function declareData(
  under: Stack,
  path: string,
  bytes: Buffer,
  data: Content,
): Declared {
  const { format = 'json', documents } = data;
  const value = spelledIn(data) ?? null;
  const wasStream = under.layer?.content.documents === true;
  // Several documents replace, and are replaced, whole.
  const patch = documents
    ? value
    : patchOf(wasStream ? undefined : spelledOfStack(under), value);
  const isWhole = equal(patch, value) && !(wasStream && isObject(value));
  const { text } = decode(bytes);
  const smallest = isWhole
    ? bytes
    : Buffer.from(
        withLineEnds(patchText(readWritten(text, format), patch), text),
      );
  const plain = Buffer.from(
    format === 'yaml' ? printYaml([patch]) : `${printCompact(patch)}\n`,
  );
  const candidates = [
    ...(isWhole || format === 'yaml' ? [] : [plain]),
    smallest,
    ...(documents || needsEscape(value) ? [] : [bytes]),
    ...(documents ? [] : [wrapped(bytes, format)]),
  ];
  const sound: Declared[] = [];
  for (const candidate of wasStream && !documents
    ? candidates.toReversed()
    : candidates) {
    const declared = laidOn(under, candidate, path, format);
    if (
      !declared?.stack.layer ||
      !equal(spelledOfStack(declared.stack), value) ||
      hasConflict(declared.stack)
    ) {
      continue;
    }
    if (dataBytes(declared.stack, declared.stack.layer).equals(bytes)) {
      return declared;
    }
    sound.push(declared);
  }
  return (
    sound[0] ?? laidOn(under, plain, path, format) ?? { bytes, stack: under }
  );
}

function hasConflict(stack: Stack): boolean {
  let conflicts = 0;
  const ignore = (): void => undefined;
  applyLayer(stack, stack.under && spelledOfStack(stack.under), new Set(), {
    changed: ignore,
    deleted: ignore,
    doubtful: ignore,
    conflict: () => conflicts++,
  });
  return conflicts > 0;
}
