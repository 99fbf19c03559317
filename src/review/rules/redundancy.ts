import { groupBy } from '../../model/maps.js';
import { firstIndex } from '../../model/order.js';
import { equal } from '../../model/value/equal.js';
import { versionsOf } from '../../model/version/versions.js';
import {
  type Cell,
  type Composition,
  isExecutable,
  isPresent,
  isText,
  spelledValueOf,
} from '../../source/compose/composition.js';
import { layerSet } from '../../source/compose/layer-set.js';
import type { Layer } from '../../source/compose/layer.js';
import { live } from '../../source/compose/run.js';
import type { Subject } from './rule.js';

function sameResult(one: Cell, other: Cell | undefined): boolean {
  if (!isPresent(one) || !isPresent(other)) {
    return isPresent(one) === isPresent(other);
  }
  if (isExecutable(one) !== isExecutable(other)) return false;
  if (one.stack === other.stack) return true;
  if (!isText(one)) return equal(spelledValueOf(one), spelledValueOf(other));
  // Text is written out as its bytes, so another encoding is another result.
  return equal(
    one.stack.layer?.content.bytes,
    other.stack.layer?.content.bytes,
  );
}

function* cellsReachedBy(
  composition: Composition,
  layer: Layer,
): Generator<Cell> {
  const { attributes } = composition;
  for (const cells of layer.role === 'attribute'
    ? [attributes.get(layer.name) ?? []]
    : attributes.values()) {
    for (const { from, to } of layer.spans) {
      for (
        let at = firstIndex(cells, (cell) => cell.to > from);
        (cells[at]?.from ?? to) < to;
        at++
      ) {
        yield cells[at] as Cell;
      }
    }
  }
}

/** Whether the layer is all that makes its major or minor level a version. */
function makesVersion(
  { tree, config, scheme, versions }: Composition,
  layer: Layer,
  byLevel: Map<string, Layer[]>,
): boolean {
  const { key, numbers } = layer.level;
  if (
    config.versions !== 'auto' ||
    numbers.length === 3 ||
    byLevel.get(key)?.length !== 1
  ) {
    return false;
  }
  const filled = new Set([...byLevel.keys()].filter((each) => each !== key));
  const levels = tree.levels.map(({ level }) => level);
  return (
    versionsOf(levels, filled, 'auto', scheme.compare).length !==
    versions.length
  );
}

/**
 * The declarations of which any one can be removed, with its level kept, and
 * the composition stays the same.
 */
export function redundantLayers({ composition, audit }: Subject): Layer[] {
  const { merge } = composition.config;
  const hasModes = composition.layers.some(
    ({ executable, kind }) => executable && kind === 'data',
  );
  const alone = layerSet(composition.layers);
  for (const { own } of composition.present) {
    if (!live(own.previous)) alone.add(own.layer);
  }

  function changesNothing(layer: Layer): boolean {
    const { state, members } = layer.content;
    if (
      !audit.used.has(layer) ||
      audit.uncertain.has(layer) ||
      alone.has(layer) ||
      members
    ) {
      return false;
    }
    // Where every layer counts, the audit has seen most answers, which spares
    // merging a chain again.
    if (
      (merge === 'deep' || merge === 'lastIn') &&
      layer.kind === 'data' &&
      layer.folderGroup === undefined
    ) {
      if (audit.decisive.has(layer)) return false;
      if (
        state === 'content' &&
        !audit.changing.has(layer) &&
        audit.conflicts.size === 0 &&
        !hasModes
      ) {
        return true;
      }
    }
    for (const cell of cellsReachedBy(composition, layer)) {
      if (!sameResult(cell, composition.without(cell, layer))) return false;
    }
    return true;
  }

  const found = composition.layers.filter(changesNothing);
  const byLevel = groupBy(
    found.length > 0 ? composition.layers : [],
    ({ level }) => level.key,
  );
  return found.filter((layer) => !makesVersion(composition, layer, byLevel));
}
