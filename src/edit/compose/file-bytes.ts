// The content of one attribute's file in a version that is written out.

import { UsageError } from '../../model/errors.js';
import { strictJson } from '../../model/text/comments.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { readBack } from '../../model/text/rewrite.js';
import { readDataText } from '../../model/text/data-text.js';
import { decode } from '../../model/value/decode.js';
import { equalWithKeyOrder } from '../../model/value/equal.js';
import { isStrictJson } from '../../model/value/parse-json.js';
import { endingOf, type Format, spelledIn } from '../../model/value/parse.js';
import { quote } from '../../model/words.js';
import { isText, type PresentCell } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { spelledValueOfStack, type Stack } from '../../source/compose/stack.js';
import { expectedValue, mergedText } from './merged-text.js';

/** The top layer's own bytes, if they say the whole value already. */
function unchangedBytes(
  stack: Stack,
  format: Format,
  isStrict: boolean,
): Buffer | undefined {
  const value = spelledValueOfStack(stack) ?? null;
  const top = stack.layer?.content;
  if (!top?.bytes || top.format !== format) return undefined;
  if (!equalWithKeyOrder(spelledIn(top), value)) return undefined;

  const { text } = decode(top.bytes);
  if (!isStrict) return top.bytes;
  return isStrictJson(text) ? Buffer.from(text) : undefined;
}

function unwritable({ output, file }: Layer, format: Format): UsageError {
  const remedy =
    format === 'json'
      ? 'A tag such as `!Ref` needs YAML, ' +
        'so give the last declaration that ending.'
      : 'Declare the whole value in this file, under `$replace`.';
  return new UsageError(
    `${quote(output)} cannot be written so that it reads back as its value. ` +
      remedy,
    { file, line: 1 },
  );
}

/**
 * The content of a data file whose layers are a stack. `declaration` gives the
 * file its path and its format.
 */
export function dataBytes(stack: Stack, declaration: Layer): Buffer {
  if (!stack.layer) return Buffer.from('{}\n');

  const { format = 'json' } = declaration.content;
  // A `.json` file that we write has no comments and no trailing commas.
  const isStrict = endingOf(declaration.output) === '.json';
  const unchanged = unchangedBytes(stack, format, isStrict);
  if (unchanged) return unchanged;

  const merged = mergedText(stack, format);
  let { text } = merged;
  if (isStrict && !isStrictJson(text)) {
    text = strictJson(readDataText(text, format));
  }
  if (!readBack(text, format, expectedValue(stack, format))) {
    throw unwritable(declaration, format);
  }
  return Buffer.from(withLineEnds(text, merged.original));
}

export function fileBytes(cell: PresentCell): Buffer {
  if (!isText(cell)) return dataBytes(cell.stack, cell.own.layer);
  return cell.stack.layer?.content.bytes ?? Buffer.alloc(0);
}
