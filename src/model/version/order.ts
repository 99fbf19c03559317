import { compareText } from '../order.js';
import { isPrerelease, type Level } from './level.js';

/**
 * For a release, the first identifiers of its prereleases that go before the
 * rest.
 */
export type PrereleaseOrder = Readonly<Record<string, readonly string[]>>;

export type Compare = (one: Level, other: Level) => number;

export function compareIdentifiers(one: string, other: string): number {
  const [oneIsNumber, otherIsNumber] = [/^\d+$/.test(one), /^\d+$/.test(other)];
  if (oneIsNumber !== otherIsNumber) return oneIsNumber ? -1 : 1;
  return (oneIsNumber && one.length - other.length) || compareText(one, other);
}

function comparePrereleases(
  one: readonly string[],
  other: readonly string[],
  listed: readonly string[],
): number {
  const rank = ([name = '']: readonly string[]): number =>
    listed.includes(name) ? listed.indexOf(name) : listed.length;
  let order = rank(one) - rank(other);
  for (let at = 0; order === 0 && at < one.length && at < other.length; at++) {
    order = compareIdentifiers(one[at] ?? '', other[at] ?? '');
  }
  return order || one.length - other.length;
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

export function levelOrder(prereleaseOrder: PrereleaseOrder = {}): Compare {
  const rank = (level: Level): number =>
    level.numbers.length - (isPrerelease(level) ? 0.5 : 0);
  return (one, other) => {
    const order = compareNumbers(one, other) || rank(one) - rank(other);
    if (order !== 0 || !isPrerelease(one)) return order;
    return comparePrereleases(
      one.prerelease,
      other.prerelease,
      prereleaseOrder[one.numbers.join('.')] ?? [],
    );
  };
}
