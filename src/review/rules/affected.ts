// With a base, the rules look only at the copies that the change can affect.
//
// A file's ancestor is the base's file of the same name: in the same version,
// or for a new version in the nearest version before it.

import { groupBy } from '../../model/maps.js';
import { cellAt, type Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { readingOf } from '../../source/copies/content.js';
import type { Difference } from '../diff/change.js';
import { isSameBlob } from '../diff/differences.js';
import { mayBeData, refersOutward } from '../diff/libraries.js';
import { layerAt } from '../port/edits.js';

type LayerFinder = (layer: Layer) => Layer | undefined;

/**
 * For each version of the head, its position in the base. A new version gets
 * the position of the nearest version before it, or -1 when there is none.
 */
export function ancestorPositions(
  base: Composition,
  head: Composition,
): Map<string, number> {
  const inBase = new Map(base.names.map((name, position) => [name, position]));
  const positions = new Map<string, number>();
  let last = -1;
  for (const name of head.names) {
    last = inBase.get(name) ?? last;
    positions.set(name, last);
  }
  return positions;
}

function ancestorFinder(base: Composition, head: Composition): LayerFinder {
  const positions = ancestorPositions(base, head);
  return ({ name, level }) =>
    layerAt(base, name, positions.get(level.key) ?? -1);
}

/**
 * Finds the base's file that a file was copied or moved from. That is often its
 * ancestor, but it may lie in any version and have any name.
 */
export function originalFinder(
  base: Composition,
  head: Composition,
): LayerFinder {
  const ancestorOf = ancestorFinder(base, head);
  const byId = new Map(base.layers.map((layer) => [layer.content.id, layer]));
  const baseNames = new Set(base.names);
  const headNames = new Set(head.names);
  const lastRemoved = base.names.findLastIndex((name) => !headNames.has(name));

  return (layer) => {
    const ancestor = ancestorOf(layer);
    const isOldVersion = baseNames.has(layer.level.key);
    if (ancestor && (isOldVersion || isSameBlob(layer, ancestor))) {
      return ancestor;
    }

    const withSameBytes = byId.get(layer.content.id);
    if (withSameBytes) return withSameBytes;
    if (ancestor || isOldVersion) return ancestor;

    // The new version may be a removed version under a new name.
    return layerAt(base, layer.name, lastRemoved);
  };
}

/**
 * The head's copies whose bytes are not their ancestor's, and the base's copies
 * that were edited or are gone.
 */
export function touchedCopies(
  base: Composition,
  head: Composition,
): { inHead: Layer[]; inBase: Layer[] } {
  const ancestorOf = ancestorFinder(base, head);
  const inHead = head.layers.filter(
    (layer) => !isSameBlob(layer, ancestorOf(layer)),
  );
  const inBase = new Set(inHead.flatMap((layer) => ancestorOf(layer) ?? []));

  const baseLayersAt = groupBy(base.layers, ({ spans }) => spans[0]?.from);
  const positions = ancestorPositions(base, head);
  for (const [position, version] of head.names.entries()) {
    for (const layer of baseLayersAt.get(positions.get(version)) ?? []) {
      const isGone = !cellAt(head, layer.name, position);
      if (isGone) inBase.add(layer);
    }
  }
  return { inHead, inBase: [...inBase] };
}

/**
 * The copies whose bytes are new, and the copies that could refer to data which
 * their version has changed or lost.
 */
export function affectedCopies(
  base: Composition,
  head: Composition,
  difference: Difference,
): Set<Layer> {
  const { inHead } = touchedCopies(base, head);

  const dataChanges = difference.changes.filter(
    ({ file }) => readingOf(file) !== 'text',
  );
  const versions = new Set(dataChanges.flatMap((change) => change.versions));
  const dataInVersions = head.layers.filter(
    (layer) => versions.has(layer.level.key) && mayBeData(layer),
  );
  head.copies?.preload(dataInVersions);
  return new Set([...inHead, ...dataInVersions.filter(refersOutward)]);
}
