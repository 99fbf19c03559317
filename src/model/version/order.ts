import { compareText } from '../order.js';
import { isPrerelease, type Level } from './level.js';

/**
 * For a release, the kinds of its prereleases that go before the rest, as in
 * `{ '4.0.0': ['canary', 'alpha'] }`.
 */
export type PrereleaseOrder = Readonly<Record<string, readonly string[]>>;

export type Compare = (one: Level, other: Level) => number;

/** As in semver, numbers go by their value, and before all words. */
function compareIdentifier(one: string, other: string): number {
  const oneIsNumber = /^\d+$/.test(one);
  const otherIsNumber = /^\d+$/.test(other);
  if (oneIsNumber !== otherIsNumber) return oneIsNumber ? -1 : 1;
  // The digits may be too many for a double. The longer number is the larger.
  if (oneIsNumber && one.length !== other.length) {
    return one.length - other.length;
  }
  return compareText(one, other);
}

/** Orders suffixes such as `['rc', '1']`. `rc` goes before `rc.1`. */
export function compareIdentifiers(
  one: readonly string[],
  other: readonly string[],
): number {
  for (let index = 0; index < Math.min(one.length, other.length); index++) {
    const order = compareIdentifier(one[index] ?? '', other[index] ?? '');
    if (order !== 0) return order;
  }
  return one.length - other.length;
}

/** A prerelease's place in the configured list. Unlisted kinds go last. */
function placeIn(listed: readonly string[], { prerelease }: Level): number {
  const place = listed.indexOf(prerelease[0] ?? '');
  return place < 0 ? listed.length : place;
}

/** By the three numbers alone, with 0 for a missing one. */
export function compareNumbers(
  { numbers: one }: Level,
  { numbers: other }: Level,
): number {
  return (
    (one[0] ?? 0) - (other[0] ?? 0) ||
    (one[1] ?? 0) - (other[1] ?? 0) ||
    (one[2] ?? 0) - (other[2] ?? 0)
  );
}

/** Orders levels whose numbers tie: `2`, `2.0`, the prereleases, `2.0.0`. */
function breakTie(one: Level, other: Level): number {
  const byDepth = one.numbers.length - other.numbers.length;
  if (byDepth !== 0) return byDepth;
  if (isPrerelease(one) === isPrerelease(other)) return 0;
  return isPrerelease(one) ? -1 : 1;
}

/** Semver's order, extended to levels such as `1` and `1.2`. */
export function levelOrder(prereleaseOrder: PrereleaseOrder = {}): Compare {
  return (one, other) => {
    const order = compareNumbers(one, other) || breakTie(one, other);
    if (order !== 0 || !isPrerelease(one)) return order;

    const listed = prereleaseOrder[one.numbers.join('.')] ?? [];
    return (
      placeIn(listed, one) - placeIn(listed, other) ||
      compareIdentifiers(one.prerelease, other.prerelease)
    );
  };
}
