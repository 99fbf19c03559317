// Finds the version or the attribute that a user names.

import { UsageError } from '../../model/errors.js';
import { firstIndex } from '../../model/order.js';
import { endingOf } from '../../model/value/parse.js';
import type { Level } from '../../model/version/level.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';

/**
 * Finds a version's position. For a version that does not exist, it gives the
 * nearest version before it, or -1. A missing number is 0, so `1.2` is `1.2.0`.
 */
export function versionFinder({
  versions,
  names,
  scheme,
  copies,
}: Composition): (wanted: string) => number {
  const positions = new Map(names.map((name, position) => [name, position]));
  return (wanted) => {
    const exact = positions.get(copies?.series.aliases.get(wanted) ?? wanted);
    if (exact !== undefined) return exact;

    // A caller in JavaScript may have given a number.
    const text = String(wanted);
    const version = scheme.readLoosely(text);
    if (!version) {
      const advice = copies ? scheme.advice : 'Write one like `1.2.0`.';
      throw new UsageError(`${quote(text)} is not a version. ${advice}`);
    }
    const isLater = (other: Level): boolean =>
      scheme.compare(other, version) > 0;
    return firstIndex(versions, isLater) - 1;
  };
}

/**
 * The attribute that a user means. A copy may also be named by its file, such
 * as `api.yaml` or `docs/v2/api.yaml` for the attribute `api`.
 */
export function attributeNamed(
  { attributes, layers, copies }: Composition,
  written: string,
): string {
  const name = written.normalize();
  if (!copies || attributes.has(name)) return name;

  const isMeant = (layer: Layer): boolean =>
    name === layer.output ||
    name === layer.file ||
    name === layer.name + endingOf(layer.file);
  return layers.find(isMeant)?.name ?? name;
}
