// Prints an entry that cannot be taken over as text, as when it comes from a
// file of another format. Its scalars still keep their spelling where they can.

import { equal } from '../value/equal.js';
import { printFlow, printJson, printYaml } from '../value/print.js';
import { unspelled } from '../value/spelling.js';
import {
  entriesOf,
  isObject,
  objectOf,
  Spelled,
  type Value,
} from '../value/value.js';
import { type Fragment, matchingChildren, textOf } from './fragments.js';
import { entryMargin, indentOf } from './indentation.js';

// Text of one line that does not start as an alias, an anchor or a block does.
const SIMPLE_SCALAR = /^[^\n*&|>]+$/;
const JSON_DECIMAL = /^-?(?:0|[1-9]\d*)\.\d+$/;

function isSimpleScalar(source: Fragment): boolean {
  if (source.node.kind !== 'leaf') return false;
  // These marks mean nothing after the first character.
  return SIMPLE_SCALAR.test(textOf(source).replace(/(?<=.)[*&|>]/g, ''));
}

/** Whether the text of a source's scalar means the same inside `parent`. */
function canKeepSpelling(source: Fragment, parent: Fragment): boolean {
  if (!isSimpleScalar(source)) return false;
  const text = textOf(source);
  if (source.file.format === 'json') {
    // YAML 1.1 would take JSON's `1e3` for a string.
    return typeof source.value === 'string' || /^-?[\d.]+$/.test(text);
  }
  if (parent.file.format === 'json') return JSON_DECIMAL.test(text);

  const isQuoted = /^["']/.test(text);
  const hasFlowMarks = /[,?[\]{}]/.test(text);
  return isQuoted || !parent.node.isFlow || !hasFlowMarks;
}

function spelledScalar(
  scalar: Value,
  sources: readonly Fragment[],
  parent: Fragment,
): Value {
  const isJson = parent.file.format === 'json';
  const source = sources.find(({ value }) =>
    equal(isJson ? unspelled(value) : value, scalar),
  );
  if (!source || !canKeepSpelling(source, parent)) return scalar;
  return new Spelled(textOf(source), unspelled(scalar));
}

/** A value whose scalars are spelled as the sources spell them. */
function withSpellings(
  value: Value,
  sources: readonly Fragment[],
  parent: Fragment,
): Value {
  if (!isObject(value) && !Array.isArray(value)) {
    return spelledScalar(value, sources, parent);
  }

  const inSources = sources.map((source) => matchingChildren(source, value));
  function spelledChild(child: Value, index: number): Value {
    const found = inSources.flatMap((children) => children[index] ?? []);
    return withSpellings(child, found, parent);
  }

  if (Array.isArray(value)) return value.map(spelledChild);
  return objectOf(
    entriesOf(value).map(([key, child], index) => [
      key,
      spelledChild(child, index),
    ]),
  );
}

/** Whether a collection has blanks after its colons or commas. */
function isSpaced(collection: Fragment): boolean {
  return /[:,]\s/.test(textOf(collection));
}

/**
 * Prints JSON in the layout of `parent`: indented, on one line, or minified.
 */
function printedJson(value: Value, parent: Fragment): string {
  if (textOf(parent).includes('\n')) {
    return printJson(value, indentOf(parent.file), entryMargin(parent));
  }
  if (!isSpaced(parent)) return printJson(value, '');
  return printJson(value, ' ')
    .replace(/,\n\s*/g, ', ')
    .replace(/\n\s*/g, '');
}

/** A key as the first source of the same format spells it, if there is one. */
function printedKey(
  key: string,
  sources: readonly Fragment[],
  parent: Fragment,
): string {
  const { format } = parent.file;
  for (const { file, entry } of sources) {
    if (file.format === format && entry?.keyEnd !== undefined) {
      return file.text.slice(entry.start, entry.keyEnd);
    }
  }
  return format === 'yaml' ? printFlow(key) : JSON.stringify(key);
}

function flowEntry(
  keyText: string | undefined,
  value: Value,
  parent: Fragment,
): string {
  const isYaml = parent.file.format === 'yaml';
  const valueText = isYaml ? printFlow(value) : printedJson(value, parent);
  if (keyText === undefined) return valueText;
  const colon = isYaml || isSpaced(parent) ? ': ' : ':';
  return keyText + colon + valueText;
}

function blockEntry(
  keyText: string | undefined,
  value: Value,
  parent: Fragment,
): string {
  // The printer would spell the key in its own way, so it gets the key `k`,
  // which is then swapped for the real key.
  const text =
    keyText === undefined
      ? printYaml([[value]])
      : keyText + printYaml([{ k: value }]).slice('k'.length);
  return text
    .replace(/\n$/, '')
    .replace(/\n(?=.)/g, `\n${entryMargin(parent)}`);
}

/**
 * Prints a key with its value, or a list's item, to stand in `parent`.
 * `sources` are where files of any format have that entry. The first of them
 * that can gives a key or a scalar its spelling.
 */
export function printedEntry(
  key: string | undefined,
  value: Value,
  sources: readonly Fragment[],
  parent: Fragment,
): string {
  const keyText =
    key === undefined ? undefined : printedKey(key, sources, parent);
  const spelled = withSpellings(value, sources, parent);
  return parent.node.isFlow
    ? flowEntry(keyText, spelled, parent)
    : blockEntry(keyText, spelled, parent);
}
