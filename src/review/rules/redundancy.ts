// Finds the declarations that change no version. The rule `redundant` reports
// them, and `tidy` removes them.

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
import { unlessDeleted } from '../../source/compose/run.js';
import type { RuleContext } from './rule.js';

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
  { attributes }: Composition,
  layer: Layer,
): Generator<Cell> {
  const cellsByAttribute =
    layer.role === 'attribute'
      ? [attributes.get(layer.name) ?? []]
      : attributes.values();
  for (const cells of cellsByAttribute) {
    for (const { from, to } of layer.spans) {
      const first = firstIndex(cells, (cell) => cell.to > from);
      for (let index = first; index < cells.length; index++) {
        const cell = cells[index] as Cell;
        if (cell.from >= to) break;
        yield cell;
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
  const isFullVersion = numbers.length === 3;
  if (config.versions !== 'auto' || isFullVersion) return false;
  if (byLevel.get(key)?.length !== 1) return false;

  const filledLevels = new Set(byLevel.keys());
  filledLevels.delete(key);
  const levels = tree.levels.map(({ level }) => level);
  const remaining = versionsOf(levels, filledLevels, 'auto', scheme.compare);
  return remaining.length !== versions.length;
}

/**
 * Whether a layer is redundant, as far as the audit shows it. That spares
 * merging a chain again, and works in the modes in which every layer counts.
 */
function isRedundantByAudit(
  { composition, audit }: RuleContext,
  layer: Layer,
  hasExecutableData: boolean,
): boolean | 'unknown' {
  const { merge } = composition.config;
  if (merge !== 'deep' && merge !== 'lastIn') return 'unknown';
  if (layer.kind !== 'data' || layer.folderGroup !== undefined) {
    return 'unknown';
  }
  if (audit.decisive.has(layer)) return false;

  const hasNoEffect =
    layer.content.state === 'content' &&
    !audit.changing.has(layer) &&
    audit.conflicts.size === 0 &&
    !hasExecutableData;
  return hasNoEffect ? true : 'unknown';
}

/**
 * The declarations that can be removed without changing the composition, as
 * long as their levels stay. That holds for each alone, and not for all at
 * once.
 */
export function redundantLayers(context: RuleContext): Layer[] {
  const { composition, audit } = context;
  const hasExecutableData = composition.layers.some(
    ({ executable, kind }) => executable && kind === 'data',
  );
  // Without its only declaration, an attribute would be gone from a version.
  const onlyDeclarations = layerSet(composition.layers);
  for (const { own } of composition.present) {
    if (!unlessDeleted(own.previous)) onlyDeclarations.add(own.layer);
  }

  function changesNothing(layer: Layer): boolean {
    if (!audit.used.has(layer) || audit.uncertain.has(layer)) return false;
    if (onlyDeclarations.has(layer) || layer.content.members) return false;

    const byAudit = isRedundantByAudit(context, layer, hasExecutableData);
    if (byAudit !== 'unknown') return byAudit;

    for (const cell of cellsReachedBy(composition, layer)) {
      if (!sameResult(cell, composition.without(cell, layer))) return false;
    }
    return true;
  }

  const redundant = composition.layers.filter(changesNothing);
  if (redundant.length === 0) return [];
  const byLevel = groupBy(composition.layers, ({ level }) => level.key);
  return redundant.filter(
    (layer) => !makesVersion(composition, layer, byLevel),
  );
}
