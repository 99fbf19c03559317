import { UsageError } from '../../model/errors.js';
import { firstIndex } from '../../model/order.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import { releaseOf } from '../../model/version/level.js';
import { levelOrder } from '../../model/version/order.js';
import { readDotted, readVersion } from '../../model/version/spelling.js';

/** Finds the position of the nearest version at or before any version, or -1. A missing number is 0. */
export function versionFinder({ versions, config }: Composition): (wanted: string) => number {
  const compare = levelOrder(config.prereleaseOrder);
  return (wanted) => {
    const level = readVersion(wanted) ?? readDotted(wanted);
    if (!level) throw new UsageError(`${quote(String(wanted))} is no version. Write one like \`1.2.0\`.`);
    const version = level.numbers.length < 3 ? releaseOf(level) : level;
    return firstIndex(versions, (each) => compare(each, version) > 0) - 1;
  };
}
