// With a base, the rules look only at the copies that the change can affect.

import { groupBy } from '../../model/maps.js';
import { cellAt, type Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { readingOf } from '../../source/copies/content.js';
import type { Difference } from '../diff/change.js';
import { isSameBlob } from '../diff/differences.js';
import { mayBeData, refersOutward } from '../diff/libraries.js';

/**
 * Finds the base's namesake of a file: in the same version, or for a new
 * version in the nearest one before it.
 */
export function ancestorFinder(
  base: Composition,
  head: Composition,
): (layer: Layer) => Layer | undefined {
  const positions = ancestorPositions(base, head);
  return ({ name, level }) =>
    cellAt(base, name, positions.get(level.key) ?? -1)?.own.layer;
}

/**
 * Like `ancestorFinder`, for what a file was copied or moved from, which may
 * lie in any version or under any name.
 */
export function originalFinder(
  base: Composition,
  head: Composition,
): (layer: Layer) => Layer | undefined {
  const ancestorOf = ancestorFinder(base, head);
  const byId = new Map(base.layers.map((layer) => [layer.content.id, layer]));
  const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
  const gone = base.names.findLastIndex((name) => !inHead.has(name));
  return (layer) => {
    const ancestor = ancestorOf(layer);
    const isOld = inBase.has(layer.level.key);
    if (ancestor && (isOld || isSameBlob(layer, ancestor))) return ancestor;
    return (
      byId.get(layer.content.id) ??
      ancestor ??
      (isOld ? undefined : cellAt(base, layer.name, gone)?.own.layer)
    );
  };
}

/**
 * For each version of the head, the base's position of it, or else of the
 * nearest version before it.
 */
export function ancestorPositions(
  base: Composition,
  head: Composition,
): Map<string, number> {
  const inBase = new Map(base.names.map((name, at) => [name, at]));
  const positions = new Map<string, number>();
  let last = -1;
  for (const name of head.names) {
    last = inBase.get(name) ?? last;
    positions.set(name, last);
  }
  return positions;
}

/**
 * The copies whose bytes are not their ancestor's, and the ancestors that were
 * edited or are gone.
 */
export function touchedCopies(
  base: Composition,
  head: Composition,
): { now: Layer[]; was: Layer[] } {
  const ancestorOf = ancestorFinder(base, head);
  const now = head.layers.filter(
    (layer) => !isSameBlob(layer, ancestorOf(layer)),
  );
  const was = new Set(now.flatMap((layer) => ancestorOf(layer) ?? []));
  const inBase = groupBy(base.layers, ({ spans }) => spans[0]?.from);
  const positions = ancestorPositions(base, head);
  head.names.forEach((version, at) => {
    for (const layer of inBase.get(positions.get(version)) ?? []) {
      if (!cellAt(head, layer.name, at)) was.add(layer);
    }
  });
  return { now, was: [...was] };
}

/**
 * The copies whose bytes are new, and those that could refer to data that their
 * version has changed or lost.
 */
export function affectedCopies(
  base: Composition,
  head: Composition,
  difference: Difference,
): Set<Layer> {
  const { now } = touchedCopies(base, head);
  const withData = difference.changes.filter(
    ({ file }) => readingOf(file) !== 'text',
  );
  const versions = new Set(withData.flatMap((change) => change.versions));
  const neighbours = head.layers.filter(
    (layer) => versions.has(layer.level.key) && mayBeData(layer),
  );
  head.copies?.preload(neighbours);
  return new Set([...now, ...neighbours.filter(refersOutward)]);
}
