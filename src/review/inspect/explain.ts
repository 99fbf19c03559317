// Tells where each line of an attribute's value was written, as `git blame`
// does for a file.

import { toPointer } from '../../model/value/pointer.js';
import { printJson } from '../../model/value/print.js';
import {
  entriesOf,
  isBytes,
  isObject,
  type Path,
  type Value,
  valueAt,
} from '../../model/value/value.js';
import { plural } from '../../model/words.js';
import {
  isText,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isReplace } from '../../source/compose/merge.js';
import { type Origin, originOf } from '../../source/compose/origin.js';
import { layersIn } from '../../source/compose/run.js';
import type { Stack } from '../../source/compose/stack.js';
import { placeIn } from '../../source/declaration.js';
import { infoOf } from './inspect.js';
import type { ExplainedLine, Explanation } from './types.js';

const MOST_OVERRIDES = 20;

type Overrides = ExplainedLine['overrides'];

function writtenAt({ layer, path }: Origin): Value | undefined {
  return valueAt(layer.content.value, path);
}

function overridesOf(start: Origin | undefined): Overrides {
  const overrides: Overrides = [];
  let origin = start;
  while (origin?.under && overrides.length < MOST_OVERRIDES) {
    origin = originOf(origin.under.stack, origin.under.path);
    if (!origin) break;
    const value = writtenAt(origin);
    if (value === undefined || value === '$delete') break;
    overrides.push({
      ...placeIn(origin.layer, origin.path),
      value: isReplace(value) ? value.$replace : value,
    });
  }
  return overrides;
}

/** A part of a value, on its way to being shown as JSON. */
interface JsonPart {
  value: Value;
  path: Path;
  /** What stands before the value, such as `"name": `. */
  prefix: string;
  /** The comma after the value, unless it is the last of its parent. */
  suffix: string;
  /** Whether a parent was replaced whole, and so shows what was overridden. */
  isInReplaced: boolean;
}

function childrenOf(value: Value): [string | number, Value][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isObject(value) ? entriesOf(value) : [];
}

/** Whether a list or an object takes the place of the inherited one. */
function replacesInherited(
  cell: PresentCell,
  value: Value,
  origin: Origin | undefined,
): boolean {
  if (Array.isArray(value)) return cell.stack.settings.arrays === 'replace';
  // Objects merge, unless they are written under `$replace`.
  return origin !== undefined && isReplace(writtenAt(origin));
}

/** The value as indented JSON, each line with its origin. */
function dataLines(cell: PresentCell): ExplainedLine[] {
  const lines: ExplainedLine[] = [];

  function visit({
    value,
    path,
    prefix,
    suffix,
    isInReplaced,
  }: JsonPart): void {
    const origin = originOf(cell.stack, path);
    const place = origin
      ? placeIn(origin.layer, origin.path)
      : placeIn(cell.own.layer);
    function addLine(text: string, showsOverrides: boolean): void {
      lines.push({
        text: '  '.repeat(path.length) + text,
        path: toPointer(path),
        ...place,
        overrides: showsOverrides ? overridesOf(origin) : [],
      });
    }

    const children = childrenOf(value);
    if (children.length === 0) {
      addLine(prefix + printJson(value, '') + suffix, !isInReplaced);
      return;
    }

    const replaces = replacesInherited(cell, value, origin);
    const isList = Array.isArray(value);
    addLine(prefix + (isList ? '[' : '{'), replaces && !isInReplaced);
    for (const [index, [step, child]] of children.entries()) {
      visit({
        value: child,
        path: [...path, step],
        prefix: isList ? '' : `${JSON.stringify(step)}: `,
        suffix: index < children.length - 1 ? ',' : '',
        isInReplaced: isInReplaced || replaces,
      });
    }
    addLine((isList ? ']' : '}') + suffix, false);
  }

  const value = valueOf(cell);
  visit({ value, path: [], prefix: '', suffix: '', isInReplaced: false });
  return lines;
}

/** A text comes whole from one file, and its first line has the overrides. */
function textLines(cell: PresentCell, layers: Layer[]): ExplainedLine[] {
  const overridden = layers.filter(
    (layer) => layer !== cell.stack.layer && layer.content.value !== undefined,
  );
  const latestFirst = overridden.slice(-MOST_OVERRIDES).reverse();
  const overrides = latestFirst.map((layer) => ({
    ...placeIn(layer),
    value: layer.content.value as Value,
  }));

  const value = valueOf(cell);
  const texts = isBytes(value)
    ? [plural(value.length, 'byte')]
    : (value as string).replace(/\r?\n$/, '').split(/\r?\n/);
  const { file } = cell.stack.layer ?? cell.own.layer;
  return texts.map((text, index) => ({
    text,
    path: '',
    file,
    line: index + 1,
    overrides: index === 0 ? overrides : [],
  }));
}

function deletesIn(value: Value | undefined, path: Path = []): Path[] {
  if (!isObject(value) || isReplace(value)) return [];
  return entriesOf(value).flatMap(([key, part]) =>
    part === '$delete' ? [[...path, key]] : deletesIn(part, [...path, key]),
  );
}

/** The keys that some layers delete, and that no later layer brings back. */
function removedKeys(
  layers: readonly Layer[],
  value: Value,
): Explanation['removed'] {
  const removed: Explanation['removed'] = [];
  for (const layer of layers) {
    if (!layer.content.marked) continue;
    for (const path of deletesIn(layer.content.value)) {
      if (valueAt(value, path) !== undefined) continue;
      removed.push({ path: toPointer(path), ...placeIn(layer, path) });
    }
  }
  return removed;
}

function mergedLayers(cell: PresentCell): Set<Layer> {
  const layers = new Set<Layer>();
  let stack: Stack | undefined = cell.stack;
  while (stack?.layer) {
    layers.add(stack.layer);
    stack = stack.under;
  }
  return layers;
}

/** Explains one attribute of one version. */
export function explain(cell: PresentCell, version: string): Explanation {
  const value = valueOf(cell);
  const layers = [...cell.shared, cell.own].flatMap(layersIn);
  const merged = mergedLayers(cell);
  const counting = layers.filter((layer) => merged.has(layer));
  return {
    attribute: cell.name,
    version,
    value,
    layers: layers.map((layer) => ({
      ...infoOf(layer),
      counts: merged.has(layer),
    })),
    lines: isText(cell) ? textLines(cell, layers) : dataLines(cell),
    removed: removedKeys(counting, value),
  };
}
