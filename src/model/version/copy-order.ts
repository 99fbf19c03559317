import { entryOf } from '../maps.js';
import { compareText, firstIndex } from '../order.js';
import { compareCopyNames, type CopyName, MOVING_NAMES } from './copy-name.js';

/** In `order`, the place of the versions that it does not list. */
export const OTHERS = '...';

type CompareNames = (one: string, other: string) => number;

/** The order that the spelling gives. A name that is no version goes first. */
function bySpelling(
  read: (name: string) => CopyName | undefined,
): CompareNames {
  return (one, other) => {
    const mine = read(one);
    const theirs = read(other);
    if (!mine || !theirs) {
      return Number(!!mine) - Number(!!theirs) || compareText(one, other);
    }
    if (mine.style !== 'moving' || theirs.style !== 'moving') {
      return compareCopyNames(mine, theirs);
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
  const spelled = bySpelling(read);
  if (order.length === 0) return spelled;
  const places = new Map(order.map((name, at) => [name, at]));
  const listed = order.filter((name) => read(name)).sort(spelled);
  const between = 0.5;

  function placeOfUnlisted(name: string): number {
    const others = places.get(OTHERS);
    if (others !== undefined) return others;
    const next = firstIndex(listed, (each) => spelled(each, name) > 0);
    const below = listed[next - 1];
    if (below !== undefined && spelled(below, name) === 0) {
      return places.get(below) as number;
    }
    if (next === listed.length) return order.length;
    return below === undefined ? -1 : (places.get(below) as number) + between;
  }

  const placeOf = (name: string): number =>
    entryOf(places, name, placeOfUnlisted);
  return (one, other) => placeOf(one) - placeOf(other) || spelled(one, other);
}
