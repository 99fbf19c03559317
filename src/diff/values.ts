import { diffArrays } from 'diff';
import { equal, fingerprint } from '../value/equal.js';
import { get, isObject, keysOf, type Path, type Value } from '../value/value.js';

/** One difference between two values. The paths differ where list items have moved. */
export interface Delta {
  beforePath: Path;
  afterPath: Path;
  before?: Value;
  after?: Value;
}

// Past this many edits, aligning two lists takes quadratic time and tells a reader nothing.
const MOST_EDITS = 2000;

type Pair = [before: number | undefined, after: number | undefined];

function identityOf(item: Value | undefined): string | undefined {
  if (!isObject(item)) return undefined;
  const key = ['id', 'name', 'key'].find((each) => Object.hasOwn(item, each));
  return key && fingerprint([key, item[key] as Value]);
}

/** Within one stretch of edits: items with the same identity are one changed item; the rest pair by position. */
function pairUp(before: Value[], after: Value[], gone: number[], come: number[]): Pair[] {
  const identified = new Map(gone.map((at) => [identityOf(before[at]), at]));
  const anonymous = gone.filter((at) => identityOf(before[at]) === undefined).reverse();
  const alone = gone.length === 1 && come.length === 1;
  const pairs = come.map((at): Pair => {
    const identity = identityOf(after[at]);
    const match = alone ? gone[0] : identity === undefined ? anonymous.pop() : identified.get(identity);
    identified.delete(identity);
    return [match, at];
  });
  const paired = new Set(pairs.map(([at]) => at));
  return [...gone.filter((at) => !paired.has(at)).map((at): Pair => [at, undefined]), ...pairs];
}

/** The items that are not in both lists, or nothing when the lists are best shown whole. */
function align(before: Value[], after: Value[]): Pair[] | undefined {
  const [earlier, later] = [before.map(fingerprint), after.map(fingerprint)];
  const reordered = earlier.length === later.length && equal(earlier.toSorted(), later.toSorted());
  const parts = reordered ? undefined : diffArrays(earlier, later, { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;
  const stretches = [{ gone: [] as number[], come: [] as number[] }];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of parts) {
    const stretch = stretches[stretches.length - 1];
    for (let step = 0; step < count; step++) {
      if (removed) stretch?.gone.push(from + step);
      if (added) stretch?.come.push(to + step);
    }
    if (!added) from += count;
    if (!removed) to += count;
    if (!added && !removed) stretches.push({ gone: [], come: [] });
  }
  return stretches.flatMap(({ gone, come }) => pairUp(before, after, gone, come));
}

/** The smallest parts in which two values differ. Parts that both share are not walked. */
export function diffValues(before: Value | undefined, after: Value | undefined): Delta[] {
  const deltas: Delta[] = [];
  function visit(one: Value | undefined, other: Value | undefined, beforePath: Path, afterPath: Path): void {
    if (isObject(one) && isObject(other)) {
      const keys = [...keysOf(other), ...keysOf(one).filter((key) => !Object.hasOwn(other, key))];
      for (const key of keys) {
        const earlier = get(one, key);
        const later = get(other, key);
        if (earlier !== later) visit(earlier, later, [...beforePath, key], [...afterPath, key]);
      }
      return;
    }
    if (equal(one, other)) return;
    const pairs = Array.isArray(one) && Array.isArray(other) ? align(one, other) : undefined;
    if (!pairs) deltas.push({ beforePath, afterPath, before: one, after: other });
    for (const [from, to] of pairs ?? []) {
      const [earlier, later] = [(one as Value[])[from ?? -1], (other as Value[])[to ?? -1]];
      // On the side that lacks the item, the list itself is the place to look.
      visit(
        earlier,
        later,
        from === undefined ? beforePath : [...beforePath, from],
        to === undefined ? afterPath : [...afterPath, to],
      );
    }
  }
  if (before !== after) visit(before, after, [], []);
  return deltas;
}
