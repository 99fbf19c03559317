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
import { plural } from '../../model/words.js';
import { placeIn } from '../../source/declaration.js';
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
import { infoOf } from './inspect.js';
import type { ExplainedLine, Explanation } from './types.js';

const MOST_OVERRIDES = 20;

function overridesOf(start: Origin | undefined): ExplainedLine['overrides'] {
  const overrides: ExplainedLine['overrides'] = [];
  for (
    let origin = start;
    origin?.under && overrides.length < MOST_OVERRIDES;
  ) {
    origin = originOf(origin.under.stack, origin.under.path);
    const value = origin && valueAt(origin.layer.content.value, origin.path);
    if (!origin || value === undefined || value === '$delete') break;
    overrides.push({
      ...placeIn(origin.layer, origin.path),
      value: isReplace(value) ? value.$replace : value,
    });
  }
  return overrides;
}

/** The value as indented JSON, each line with its origin. */
function dataLines(cell: PresentCell): ExplainedLine[] {
  const lines: ExplainedLine[] = [];
  function visit(
    value: Value,
    path: Path,
    start: string,
    end: string,
    replaced = false,
  ): void {
    const origin = originOf(cell.stack, path);
    const margin = '  '.repeat(path.length);
    const add = (
      text: string,
      overrides: ExplainedLine['overrides'] = [],
    ): void => {
      lines.push({
        text: margin + text,
        path: toPointer(path),
        ...(origin
          ? placeIn(origin.layer, origin.path)
          : placeIn(cell.own.layer)),
        overrides,
      });
    };
    const parts = Array.isArray(value)
      ? [...value.entries()]
      : isObject(value)
        ? entriesOf(value)
        : [];
    if (parts.length === 0) {
      return add(
        start + printJson(value, '') + end,
        replaced ? [] : overridesOf(origin),
      );
    }
    // Objects merge, so one overrides only when it says so.
    const whole = Array.isArray(value)
      ? cell.stack.settings.arrays === 'replace'
      : origin && isReplace(valueAt(origin.layer.content.value, origin.path));
    add(
      start + (Array.isArray(value) ? '[' : '{'),
      whole && !replaced ? overridesOf(origin) : [],
    );
    parts.forEach(([step, part], at) => {
      visit(
        part,
        [...path, step],
        typeof step === 'string' ? `${JSON.stringify(step)}: ` : '',
        at < parts.length - 1 ? ',' : '',
        replaced || whole,
      );
    });
    add((Array.isArray(value) ? ']' : '}') + end);
  }
  visit(valueOf(cell), [], '', '');
  return lines;
}

function textLines(cell: PresentCell, layers: Layer[]): ExplainedLine[] {
  const value = valueOf(cell);
  const { file } = cell.stack.layer ?? cell.own.layer;
  const earlier = layers.filter(
    (layer) => layer !== cell.stack.layer && layer.content.value !== undefined,
  );
  const overrides = earlier
    .slice(-MOST_OVERRIDES)
    .reverse()
    .map((layer) => ({
      ...placeIn(layer),
      value: layer.content.value as Value,
    }));
  const texts = isBytes(value)
    ? [plural(value.length, 'byte')]
    : (value as string).replace(/\r?\n$/, '').split(/\r?\n/);
  return texts.map((text, at) => ({
    text,
    path: '',
    file,
    line: at + 1,
    overrides: at === 0 ? overrides : [],
  }));
}

function deletesIn(value: Value | undefined, path: Path = []): Path[] {
  if (!isObject(value) || isReplace(value)) return [];
  return entriesOf(value).flatMap(([key, part]) =>
    part === '$delete' ? [[...path, key]] : deletesIn(part, [...path, key]),
  );
}

/** Blame for one attribute of one version. */
export function explain(cell: PresentCell, version: string): Explanation {
  const value = valueOf(cell);
  const layers = [...cell.shared, cell.own].flatMap(layersIn);
  const counted = new Set<Layer>();
  for (
    let stack: Stack | undefined = cell.stack;
    stack?.layer;
    stack = stack.under
  ) {
    counted.add(stack.layer);
  }
  const removed = layers
    .filter((layer) => counted.has(layer) && layer.content.marked)
    .flatMap((layer) =>
      deletesIn(layer.content.value).map((path) => ({ layer, path })),
    )
    .filter(({ path }) => valueAt(value, path) === undefined);
  return {
    attribute: cell.name,
    version,
    value,
    layers: layers.map((layer) => ({
      ...infoOf(layer),
      counts: counted.has(layer),
    })),
    lines: isText(cell) ? textLines(cell, layers) : dataLines(cell),
    removed: removed.map(({ layer, path }) => ({
      path: toPointer(path),
      ...placeIn(layer, path),
    })),
  };
}
