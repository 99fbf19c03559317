import type { Layer } from './layer.js';

/**
 * Some layers of one composition. A `Set` of them all would cost more than the
 * merges that fill it.
 */
export interface LayerSet {
  add(layer: Layer): void;
  has(layer: Layer): boolean;
}

export function layerSet(all: readonly Layer[]): LayerSet {
  const flags = new Uint8Array((all.at(-1)?.order ?? 0) + 1);
  return {
    add: ({ order }) => void (flags[order] = 1),
    has: ({ order }) => flags[order] === 1,
  };
}
