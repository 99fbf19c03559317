// Gives a merged value a text that keeps the comments and the formatting of its
// files. It starts from the text of one of the attribute's own declarations,
// and makes the changes of the other layers in that text.

import { getOrCreate } from '../../model/maps.js';
import type { RewriteOptions } from '../../model/text/fragments.js';
import { cutOut, rewrite } from '../../model/text/rewrite.js';
import { readDataText, type DataText } from '../../model/text/data-text.js';
import { decode } from '../../model/value/decode.js';
import { equalWithKeyOrder } from '../../model/value/equal.js';
import type { Format } from '../../model/value/parse.js';
import { printJson, printYaml } from '../../model/value/print.js';
import { unspelled } from '../../model/value/spelling.js';
import { mapScalars, type Value } from '../../model/value/value.js';
import type { Layer } from '../../source/compose/layer.js';
import { isReplace } from '../../source/compose/merge.js';
import {
  replacesAll,
  spelledValueOfStack,
  type Stack,
} from '../../source/compose/stack.js';

interface MergedText {
  text: string;
  /** The text of the file that it started from, which gives the line ends. */
  original: string;
}

const AS_LAYERS: RewriteOptions = { sourcesAreLayers: true };

// Versions share stacks, so the text of each stack is worked out only once.
const knownTexts: Record<Format, WeakMap<Stack, MergedText>> = {
  json: new WeakMap(),
  yaml: new WeakMap(),
};
// A tree in one file has many layers, and is parsed only once for all of them.
const parsedTrees = new WeakMap<Buffer, DataText>();

/**
 * The value that a file of a stack must have when it is read back. JSON has
 * none of YAML's spellings, and has infinity only as a string.
 */
export function expectedValue(stack: Stack, format: Format): Value {
  const value = spelledValueOfStack(stack) ?? null;
  if (format === 'yaml') return value;

  return mapScalars(unspelled(value), (scalar) => {
    if (typeof scalar !== 'number' || Number.isFinite(scalar)) return scalar;
    const inQuotes = printJson(scalar);
    return inQuotes.slice(1, -1);
  });
}

/**
 * The text of a layer, without a `$replace` around all of it. A layer that a
 * program passed as an object has no text.
 */
function writtenOf({ content, at }: Layer): DataText | undefined {
  const { source, format, value } = content;
  if (!source || !format) return undefined;

  const read = (): DataText => readDataText(decode(source).text, format);
  const written = at
    ? cutOut(getOrCreate(parsedTrees, source, read), at)
    : read();
  return written && isReplace(value) ? cutOut(written, ['$replace']) : written;
}

function originalOf({ content: { source } }: Layer): string {
  return source ? decode(source).text : '';
}

/** The layers of a stack, from the top down. */
function layersOf(top: Stack): Layer[] {
  const layers: Layer[] = [];
  let stack: Stack | undefined = top;
  while (stack?.layer) {
    layers.push(stack.layer);
    stack = stack.under;
  }
  return layers;
}

function printAnew(stack: Stack, format: Format): string {
  const value = spelledValueOfStack(stack) ?? null;
  if (format === 'json') return `${printJson(value)}\n`;
  const hasSeveralDocuments = stack.layer?.content.documents;
  return printYaml(hasSeveralDocuments ? (value as Value[]) : [value]);
}

/**
 * Starts from the topmost layer whose text can be edited into the value, and
 * takes the missing parts from the texts of all the layers.
 */
function textFromLayers(stack: Stack, format: Format): MergedText {
  const value = expectedValue(stack, format);
  const layers = layersOf(stack);
  const texts = layers.map(writtenOf);
  // The starting text is a source too, for what it has under a `$replace`.
  const sources = texts.filter((text) => text !== undefined);

  for (const [index, layer] of layers.entries()) {
    const start = texts[index];
    if (start?.format !== format) continue;
    const edited = rewrite(start, value, sources, AS_LAYERS);
    if (edited) return { text: edited.text, original: originalOf(layer) };
  }
  return { text: printAnew(stack, format), original: '' };
}

/** Makes the top layer's changes in the text of the layers under it. */
function textOnTopOf(
  under: MergedText,
  stack: Stack,
  format: Format,
): MergedText {
  const layer = stack.layer as Layer;
  const value = expectedValue(stack, format);
  const written = writtenOf(layer);
  if (written?.format === format && equalWithKeyOrder(written.value, value)) {
    return { text: written.text, original: originalOf(layer) };
  }
  if (replacesAll(stack)) return textFromLayers(stack, format);

  const sources = written ? [written] : [];
  const start = readDataText(under.text, format);
  const edited = rewrite(start, value, sources, AS_LAYERS);
  if (!edited) return textFromLayers(stack, format);
  return { text: edited.text, original: under.original };
}

export function mergedText(top: Stack, format: Format): MergedText {
  const known = knownTexts[format];

  // Go down through the attribute's own declarations to a known text.
  const pending: Stack[] = [];
  let lowest: Stack | undefined = top;
  while (lowest?.layer?.role === 'attribute' && !known.has(lowest)) {
    pending.push(lowest);
    lowest = lowest.under;
  }

  // Without a known text, start at the first declaration in the wanted format.
  let merged = lowest && known.get(lowest);
  for (const stack of pending.reverse()) {
    if (!merged && stack.layer?.content.format !== format) continue;
    merged = merged
      ? textOnTopOf(merged, stack, format)
      : textFromLayers(stack, format);
    known.set(stack, merged);
  }
  return merged ?? textFromLayers(top, format);
}
