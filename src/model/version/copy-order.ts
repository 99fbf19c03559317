import { getOrCreate } from '../maps.js';
import { compareText, firstIndex } from '../order.js';
import { compareCopyNames, type CopyName, MOVING_NAMES } from './copy-name.js';

/** In the setting `order`, this stands for all versions that are not listed. */
export const UNLISTED_VERSIONS = '...';

type CompareNames = (one: string, other: string) => number;

// Places are positions in `order`. This puts a name between two of them.
const JUST_AFTER = 0.5;
const BEFORE_ALL = -1;

/** The order that the spelling gives. Names of unknown spelling go first. */
function bySpelling(
  read: (name: string) => CopyName | undefined,
): CompareNames {
  return (one, other) => {
    const oneName = read(one);
    const otherName = read(other);
    if (!oneName && !otherName) return compareText(one, other);
    if (!oneName) return -1;
    if (!otherName) return 1;
    if (oneName.style !== 'moving' || otherName.style !== 'moving') {
      return compareCopyNames(oneName, otherName);
    }
    return (
      MOVING_NAMES.indexOf(one.toLowerCase()) -
      MOVING_NAMES.indexOf(other.toLowerCase())
    );
  };
}

/**
 * Orders the names of copies, and gives 0 for two spellings of one version. A
 * version that `order` does not list goes where `...` stands. Without that, it
 * follows the nearest listed version below it, so that adding a version needs
 * no edit of the list.
 */
export function copyOrder(
  order: readonly string[],
  read: (name: string) => CopyName | undefined,
): CompareNames {
  const compare = bySpelling(read);
  if (order.length === 0) return compare;
  const places = new Map(order.map((name, place) => [name, place]));
  const listedVersions = order.filter((name) => read(name)).sort(compare);

  function placeOfUnlisted(name: string): number {
    const placeOfOthers = places.get(UNLISTED_VERSIONS);
    if (placeOfOthers !== undefined) return placeOfOthers;

    const firstAbove = firstIndex(
      listedVersions,
      (listed) => compare(listed, name) > 0,
    );
    const below = listedVersions[firstAbove - 1];
    const isAboveAll = firstAbove === listedVersions.length;
    if (below === undefined) return isAboveAll ? order.length : BEFORE_ALL;

    const placeBelow = places.get(below) as number;
    const isSameVersion = compare(below, name) === 0;
    if (isSameVersion) return placeBelow;
    return isAboveAll ? order.length : placeBelow + JUST_AFTER;
  }

  const placeOf = (name: string): number =>
    getOrCreate(places, name, placeOfUnlisted);
  return (one, other) => placeOf(one) - placeOf(other) || compare(one, other);
}
