import { UsageError } from '../../model/errors.js';
import { firstIndex } from '../../model/order.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';

/** Finds the position of the nearest version at or before any version, or -1. A missing number is 0. */
export function versionFinder({ versions, names, scheme }: Composition): (wanted: string) => number {
  const positions = new Map(names.map((name, at) => [name, at]));
  return (wanted) => {
    const exact = positions.get(wanted);
    if (exact !== undefined) return exact;
    const version = scheme.readLoosely(String(wanted));
    if (!version) throw new UsageError(`${quote(String(wanted))} is no version. Write one like \`1.2.0\`.`);
    return firstIndex(versions, (each) => scheme.compare(each, version) > 0) - 1;
  };
}
