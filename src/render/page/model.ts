import { entryOf } from '../../model/maps.js';
import { firstIndex } from '../../model/order.js';
import { lineIn, type Outline } from '../../model/value/outline.js';
import {
  type Format,
  outlineOf,
  type Parsed,
  parseData,
} from '../../model/value/parse.js';
import { valueAt } from '../../model/value/value.js';
import { ROOT } from '../../model/version/level.js';
import type { Mark } from '../../review/inspect/types.js';
import type { Cell } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { live, revise, type Run } from '../../source/compose/run.js';
import { newStack, stackOf } from '../../source/compose/stack.js';
import type { Content } from '../../source/declaration.js';
import { dataContent } from '../../source/tree/markers.js';
import type {
  PageAttribute,
  PageChange,
  PageData,
  PageLayer,
} from '../page-data.js';

function cellNumbers(
  { cells }: PageAttribute,
  position: number,
): number[] | undefined {
  const cell = cells[firstIndex(cells, ([, to = 0]) => to > position)];
  return cell && (cell[0] ?? 0) <= position ? cell : undefined;
}

export function markOf(
  { layers, runs }: PageData,
  attribute: PageAttribute,
  position: number,
): Mark {
  if (attribute.marks) return attribute.marks[position] ?? 'absent';
  const own = cellNumbers(attribute, position)?.[2];
  if (own === undefined) return 'absent';
  if (layers[runs[own]?.[0] ?? -1]?.state === 'delete') return 'deleted';
  return attribute.declared.includes(position) ? 'declared' : 'inherited';
}

export function changesAt(
  { changes }: PageAttribute,
  position: number,
): PageChange[] {
  return changes.filter(({ stretches }) =>
    stretches.some(([from, to]) => from <= position && position < to),
  );
}

export async function unpackTexts(packed: string): Promise<string[]> {
  const bytes = Uint8Array.from(atob(packed), (mark) => mark.charCodeAt(0));
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')),
  ).json() as Promise<string[]>;
}

/** The layer that is an attribute's own in one version. */
export function layerAt(
  { layers, runs }: PageData,
  attribute: PageAttribute,
  position: number,
): PageLayer | undefined {
  return layers[runs[cellNumbers(attribute, position)?.[2] ?? -1]?.[0] ?? -1];
}

function copyContent(text: string, format: Format): Content {
  try {
    return {
      state: 'content',
      format,
      value: parseData(text, format).value ?? null,
      lineOf: () => 1,
    };
  } catch {
    return { state: 'content', value: text, lineOf: () => 1 };
  }
}

export type CellAt = (
  attribute: PageAttribute,
  position: number,
) => Cell | undefined;

/**
 * Rebuilds the layers of a cell when it is looked at, and parses only their
 * files.
 */
export function cellsOf(data: PageData, texts: readonly string[]): CellAt {
  const bottom = newStack(data.settings);
  const parsed = new Map<string, Parsed>();
  const outlines = new Map<string, Outline>();
  const layers = new Map<number, Layer>();
  const runs = new Map<number, Run | undefined>([[-1, undefined]]);

  function contentOf({
    state,
    format,
    text: number = -1,
    bytes,
    at = [],
  }: PageLayer): Content {
    const text = texts[number];
    if (!format || text === undefined) {
      return { state, format, value: text ?? bytes, lineOf: () => 1 };
    }
    if (data.areCopies) return copyContent(text, format);
    const { value, documents } = entryOf(parsed, format + number, () =>
      parseData(text, format),
    );
    const lineOf: Content['lineOf'] = (path) =>
      lineIn(
        entryOf(outlines, format + number, () => outlineOf(text, format)),
        [...at, ...path],
      );
    return dataContent({
      state,
      format,
      value: valueAt(value, at),
      documents,
      marked: !documents,
      lineOf,
    });
  }

  function layerOf(order: number): Layer {
    return entryOf(layers, order, () => {
      const written = data.layers[order] as PageLayer;
      const content = contentOf(written);
      return {
        ...written,
        level: { ...ROOT, key: written.level },
        stem: written.name,
        output: '',
        spans: [],
        order,
        kind: data.areCopies && !content.format ? '' : written.kind,
        content,
      };
    });
  }

  function runOf(last: number): Run {
    const missing: number[] = [];
    for (let at = last; !runs.has(at); at = data.runs[at]?.[1] ?? -1) {
      missing.push(at);
    }
    for (const at of missing.reverse()) {
      const [layer = 0, previous = -1] = data.runs[at] ?? [];
      runs.set(at, revise(runs.get(previous), [layerOf(layer)], []));
    }
    return runs.get(last) as Run;
  }

  return (attribute, position) => {
    const [from = 0, to = 0, ...numbers] =
      cellNumbers(attribute, position) ?? [];
    const [own, ...shared] = numbers.map(runOf);
    if (!own) return undefined;
    const stack =
      live(own) &&
      stackOf(bottom, [...shared.filter(live), own], own.layer.kind !== 'data');
    return { from, to, name: attribute.name, own, shared, stack };
  };
}
