// Prints what cannot be taken over as text, as when it comes from a file of
// another format. Scalars keep their spelling all the same.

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
import {
  columnOf,
  indentOf,
  marginAt,
  type Spot,
  spotsWithin,
} from './spots.js';

/** The blanks before each entry of a collection, on lines of their own. */
export function entryMargin({ file: { text }, node }: Spot): string {
  const start = node.entries[0]?.start ?? node.start;
  return node.isFlow
    ? marginAt(text, start)
    : ' '.repeat(columnOf(text, start));
}

/** A scalar's own text, if it means the same in the edited file. */
function spellingOf(
  { file, node, value }: Spot,
  { file: edited, node: parent }: Spot,
): string | undefined {
  const text = file.text.slice(node.start, node.end);
  if (
    node.kind !== 'leaf' ||
    !/^[^\n*&|>]+$/.test(text.replace(/(?<=.)[*&|>]/g, ''))
  ) {
    return undefined;
  }
  // YAML 1.1 would take JSON's `1e3` for a string.
  if (file.format === 'json') {
    return typeof value === 'string' || /^-?[\d.]+$/.test(text)
      ? text
      : undefined;
  }
  if (edited.format === 'json') {
    return /^-?(?:0|[1-9]\d*)\.\d+$/.test(text) ? text : undefined;
  }
  const isQuoted = /^["']/.test(text);
  return isQuoted || !parent.isFlow || !/[,?[\]{}]/.test(text)
    ? text
    : undefined;
}

function withSpellings(
  value: Value,
  sources: readonly Spot[],
  parent: Spot,
): Value {
  if (!isObject(value) && !Array.isArray(value)) {
    const source = sources.find((each) =>
      equal(
        parent.file.format === 'json' ? unspelled(each.value) : each.value,
        value,
      ),
    );
    const text = source && spellingOf(source, parent);
    return text === undefined ? value : new Spelled(text, unspelled(value));
  }
  const within = sources.map((source) => spotsWithin(source, value));
  const inner = (part: Value, at: number): Value =>
    withSpellings(
      part,
      within.flatMap((spots) => spots[at] ?? []),
      parent,
    );
  return Array.isArray(value)
    ? value.map(inner)
    : objectOf(
        entriesOf(value).map(([key, part], at) => [key, inner(part, at)]),
      );
}

function printedInBrackets(value: Value, parent: Spot): string {
  const { file, node } = parent;
  if (file.format === 'yaml') return printFlow(value);
  const written = file.text.slice(node.start, node.end);
  if (written.includes('\n')) {
    return printJson(value, indentOf(file), entryMargin(parent));
  }
  return /[:,]\s/.test(written)
    ? printJson(value, ' ')
        .replace(/,\n\s*/g, ', ')
        .replace(/\n\s*/g, '')
    : printJson(value, '');
}

/**
 * An entry of `parent`. `spots` are where files of any format have it, the
 * edited one first.
 */
export function printedEntry(
  key: string | undefined,
  value: Value,
  spots: readonly Spot[],
  parent: Spot,
): string {
  const { file, node } = parent;
  const spelled = withSpellings(value, spots, parent);
  const model = spots.find(
    (spot) =>
      spot.file.format === file.format && spot.entry?.keyEnd !== undefined,
  );
  const usualKey =
    file.format === 'yaml' ? printFlow(key ?? '') : JSON.stringify(key);
  const keyText =
    model?.file.text.slice(model.entry?.start, model.entry?.keyEnd) ?? usualKey;
  if (node.isFlow) {
    const isSpaced =
      file.format === 'yaml' ||
      /[:,]\s/.test(file.text.slice(node.start, node.end));
    return (
      (key === undefined ? '' : `${keyText}:${isSpaced ? ' ' : ''}`) +
      printedInBrackets(spelled, parent)
    );
  }
  const block = printYaml([
    key === undefined ? [spelled] : { k: spelled },
  ]).replace(/\n$/, '');
  return (key === undefined ? block : keyText + block.slice(1)).replace(
    /\n(?=.)/g,
    `\n${entryMargin(parent)}`,
  );
}
