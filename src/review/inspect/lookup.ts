import { UsageError } from '../../model/errors.js';
import { firstIndex } from '../../model/order.js';
import { endingOf } from '../../model/value/parse.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';

/**
 * Finds the position of the nearest version at or before any version, or -1. A
 * missing number is 0.
 */
export function versionFinder({
  versions,
  names,
  scheme,
  copies,
}: Composition): (wanted: string) => number {
  const positions = new Map(names.map((name, at) => [name, at]));
  return (wanted) => {
    const exact = positions.get(copies?.series.aliases.get(wanted) ?? wanted);
    if (exact !== undefined) return exact;
    const version = scheme.readLoosely(String(wanted));
    if (!version) {
      throw new UsageError(
        `${quote(String(wanted))} is no version. ${copies ? scheme.advice : 'Write one like `1.2.0`.'}`,
      );
    }
    return (
      firstIndex(versions, (each) => scheme.compare(each, version) > 0) - 1
    );
  };
}

/**
 * The attribute that a person means. Of copies, they may also name a file as it
 * is written.
 */
export function attributeNamed(
  { attributes, layers, copies }: Composition,
  written: string,
): string {
  const name = written.normalize();
  if (!copies || attributes.has(name)) return name;
  const isMeant = (layer: Layer): boolean =>
    [layer.output, layer.file, layer.name + endingOf(layer.file)].includes(
      name,
    );
  return layers.find(isMeant)?.name ?? name;
}
