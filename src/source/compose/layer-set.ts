import type { Layer } from './layer.js';

/**
 * A set of one composition's layers, kept as one flag for each layer. In a
 * large tree, adding every layer to a `Set` would take longer than merging
 * them.
 */
export interface LayerSet {
  add(layer: Layer): void;
  has(layer: Layer): boolean;
}

export function layerSet(all: readonly Layer[]): LayerSet {
  const lastOrder = all.at(-1)?.order ?? 0;
  const flags = new Uint8Array(lastOrder + 1);
  return {
    add({ order }) {
      flags[order] = 1;
    },
    has: ({ order }) => flags[order] === 1,
  };
}
