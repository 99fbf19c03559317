// Looks things up in the page's data, without parsing any file.

import { firstIndex } from '../../model/order.js';
import type { Mark } from '../../review/inspect/types.js';
import type {
  PageAttribute,
  PageCell,
  PageChange,
  PageData,
  PageLayer,
  PageRun,
} from '../page-data.js';

export function pageCellAt(
  { cells }: PageAttribute,
  position: number,
): PageCell | undefined {
  const cell = cells[firstIndex(cells, ([, to]) => to > position)];
  if (!cell) return undefined;
  const [from] = cell;
  return from <= position ? cell : undefined;
}

/** The attribute's last declaration that reaches a version. */
export function layerAt(
  { layers, runs }: PageData,
  attribute: PageAttribute,
  position: number,
): PageLayer | undefined {
  const cell = pageCellAt(attribute, position);
  if (!cell) return undefined;
  const [, , ownRun] = cell;
  const [layerIndex] = runs[ownRun] as PageRun;
  return layers[layerIndex];
}

export function markAt(
  data: PageData,
  attribute: PageAttribute,
  position: number,
): Mark {
  if (attribute.marks) return attribute.marks[position] ?? 'absent';
  if (!pageCellAt(attribute, position)) return 'absent';
  if (layerAt(data, attribute, position)?.state === 'delete') return 'deleted';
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

export function isChanged({ changes }: PageAttribute): boolean {
  return changes.length > 0;
}

/** The position of the newest version in which an attribute changed, or -1. */
export function newestChangedPosition({ changes }: PageAttribute): number {
  let newest = -1;
  for (const { stretches } of changes) {
    for (const [, to] of stretches) newest = Math.max(newest, to - 1);
  }
  return newest;
}

/** Gives nothing for a binary file, or while the texts are still packed. */
export function textOf(
  layer: PageLayer | undefined,
  texts: readonly string[],
): string | undefined {
  return layer?.text === undefined ? undefined : texts[layer.text];
}

export async function unpackTexts(base64: string): Promise<string[]> {
  const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  const packed = new Blob([bytes]).stream();
  const unpacked = packed.pipeThrough(new DecompressionStream('gzip'));
  return new Response(unpacked).json() as Promise<string[]>;
}
