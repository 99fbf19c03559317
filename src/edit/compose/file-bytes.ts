// A written attribute is the text of one of its own declarations, with the
// edits of the other layers made in it.

import { UsageError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { strictJson } from '../../model/text/comments.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { cutOut, readBack, rewrite } from '../../model/text/rewrite.js';
import { readWritten, type Written } from '../../model/text/syntax.js';
import { decode } from '../../model/value/decode.js';
import { isExactly } from '../../model/value/equal.js';
import { isStrictJson } from '../../model/value/parse-json.js';
import { endingOf, type Format } from '../../model/value/parse.js';
import { printJson, printYaml } from '../../model/value/print.js';
import { unspelled } from '../../model/value/spelling.js';
import { mapScalars, type Value } from '../../model/value/value.js';
import { quote } from '../../model/words.js';
import { isText, type PresentCell } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isReplace } from '../../source/compose/merge.js';
import {
  replacesAll,
  spelledOfStack,
  type Stack,
} from '../../source/compose/stack.js';
import { spelledIn } from '../../source/declaration.js';

/** A text on its way up a stack, and the file whose line ends it has. */
interface Draft {
  text: string;
  original: string;
}

const LAYERS = { areLayers: true };

// Versions share stacks, and so the work on them.
const drafts: Record<Format, WeakMap<Stack, Draft>> = {
  json: new WeakMap(),
  yaml: new WeakMap(),
};
const objectSources = new WeakMap<Buffer, Written>();

/**
 * What a layer says, without a `$replace` around all of it. Nothing for the
 * object of a program.
 */
function writtenOf({
  content: { source, format, value },
  at,
}: Layer): Written | undefined {
  if (!source || !format) return undefined;
  const read = (): Written => readWritten(decode(source).text, format);
  const own = at ? cutOut(entryOf(objectSources, source, read), at) : read();
  return own && isReplace(value) ? cutOut(own, ['$replace']) : own;
}

function layersOf(top: Stack): Layer[] {
  const layers: Layer[] = [];
  for (let stack: Stack | undefined = top; stack?.layer; stack = stack.under) {
    layers.push(stack.layer);
  }
  return layers;
}

function printed(stack: Stack, format: Format): string {
  const value = spelledOfStack(stack) ?? null;
  if (format === 'json') return `${printJson(value)}\n`;
  return printYaml(
    stack.layer?.content.documents ? (value as Value[]) : [value],
  );
}

function originalOf({ content: { source } }: Layer): string {
  return source ? decode(source).text : '';
}

/**
 * A text that starts from one layer, into which all the others bring what they
 * have.
 */
function draftFrom(stack: Stack, format: Format): Draft {
  const value = expectedIn(format, spelledOfStack(stack) ?? null);
  const layers = layersOf(stack);
  const texts = layers.map(writtenOf);
  for (const [at, text] of texts.entries()) {
    if (text?.format !== format) continue;
    // A layer's own text is a source too, for what it has under a `$replace`.
    const edited = rewrite(
      text,
      value,
      texts.flatMap((each) => each ?? []),
      LAYERS,
    );
    if (edited) {
      return { text: edited.text, original: originalOf(layers[at] as Layer) };
    }
  }
  return { text: printed(stack, format), original: '' };
}

function nextDraft(
  earlier: Draft | undefined,
  stack: Stack,
  format: Format,
): Draft {
  const layer = stack.layer as Layer;
  const value = expectedIn(format, spelledOfStack(stack) ?? null);
  const own = earlier && writtenOf(layer);
  if (own?.format === format && isExactly(own.value, value)) {
    return { text: own.text, original: originalOf(layer) };
  }
  const edited =
    earlier && !replacesAll(stack)
      ? rewrite(
          readWritten(earlier.text, format),
          value,
          own ? [own] : [],
          LAYERS,
        )
      : undefined;
  return edited && earlier
    ? { ...earlier, text: edited.text }
    : draftFrom(stack, format);
}

function draftOf(top: Stack, format: Format): Draft {
  const known = drafts[format];
  const missing: Stack[] = [];
  for (
    let stack: Stack | undefined = top;
    stack?.layer?.role === 'attribute' && !known.has(stack);
    stack = stack.under
  ) {
    missing.push(stack);
  }
  let draft = known.get(missing.at(-1)?.under ?? top);
  for (const stack of missing.reverse()) {
    // The text starts at the first own declaration that has the written format.
    if (!draft && stack.layer?.content.format !== format) continue;
    draft = nextDraft(draft, stack, format);
    known.set(stack, draft);
  }
  return draft ?? draftFrom(top, format);
}

/**
 * What a file says when it is read back. JSON has no spellings of YAML's, and
 * no infinity.
 */
function expectedIn(format: Format, value: Value): Value {
  return format === 'yaml'
    ? value
    : mapScalars(unspelled(value), (scalar) =>
        typeof scalar === 'number' && !Number.isFinite(scalar)
          ? printJson(scalar).slice(1, -1)
          : scalar,
      );
}

/**
 * The content of a data file whose layers are a stack. `output` is its path.
 */
export function dataBytes(
  stack: Stack,
  { content, output, file }: Layer,
): Buffer {
  const { format = 'json' } = content;
  const value = spelledOfStack(stack) ?? null;
  const isStrict = endingOf(output) === '.json';
  const last = stack.layer?.content;
  if (
    last?.bytes &&
    last.format === format &&
    isExactly(spelledIn(last), value)
  ) {
    const { text } = decode(last.bytes);
    if (!isStrict) return last.bytes;
    if (isStrictJson(text)) return Buffer.from(text);
  }
  const draft = stack.layer
    ? draftOf(stack, format)
    : { text: '{}\n', original: '' };
  const text =
    isStrict && !isStrictJson(draft.text)
      ? strictJson(readWritten(draft.text, format))
      : draft.text;
  if (stack.layer && !readBack(text, format, expectedIn(format, value))) {
    const remedy =
      format === 'json'
        ? 'A tag such as `!Ref` needs YAML, so give the last declaration that ending.'
        : 'Declare the whole value in this file, under `$replace`.';
    throw new UsageError(
      `${quote(output)} cannot be written so that it reads back as its value. ${remedy}`,
      {
        file,
        line: 1,
      },
    );
  }
  return Buffer.from(withLineEnds(text, draft.original));
}

/** The content of an attribute's file. */
export function fileBytes(cell: PresentCell): Buffer {
  return isText(cell)
    ? (cell.stack.layer?.content.bytes ?? Buffer.alloc(0))
    : dataBytes(cell.stack, cell.own.layer);
}
