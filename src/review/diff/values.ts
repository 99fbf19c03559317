import { diffArrays } from 'diff';
import { groupBy } from '../../model/maps.js';
import { equal, fingerprint } from '../../model/value/equal.js';
import { toPointer } from '../../model/value/pointer.js';
import {
  childOf,
  get,
  isObject,
  keysOf,
  type Path,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';

/** One difference between two values. The paths differ where list items have moved. */
export interface Delta {
  beforePath: Path;
  afterPath: Path;
  before?: Value;
  after?: Value;
  /** Set when only the version's own name differs: in a value, or in a key, which `before` and `after` then are. */
  own?: 'value' | 'key';
}

/** Where a difference is shown: a removal where it stood, and anything else where it is now. */
export function pointerOf({ beforePath, afterPath, after }: Delta): string {
  return toPointer(after === undefined ? beforePath : afterPath);
}

// Past this many edits, aligning two lists takes quadratic time and tells a reader nothing.
const MOST_EDITS = 2000;

type Pair = [before: number | undefined, after: number | undefined];

interface Stretch {
  gone: number[];
  come: number[];
}

function identityKey(item: Value | undefined, keys: readonly string[]): string | undefined {
  return isObject(item) ? keys.find((key) => Object.hasOwn(item, key)) : undefined;
}

function identityOf(item: Value | undefined, keys: readonly string[]): string | undefined {
  const key = identityKey(item, keys);
  return key && fingerprint([key, childOf(item, key) ?? null]);
}

/** Whether two items differ in nothing but what identifies them. */
function isRenamed(one: Value | undefined, other: Value | undefined, keys: readonly string[]): boolean {
  const key = identityKey(one, keys) ?? identityKey(other, keys) ?? '';
  return isObject(one) && isObject(other) && equal({ ...one, [key]: null }, { ...other, [key]: null });
}

/** Within one stretch of edits: items with the same identity are one changed item; the rest pair by position. */
function pairUp(before: Value[], after: Value[], { gone, come }: Stretch, keys: readonly string[]): Pair[] {
  const alone = gone.length === 1 && come.length === 1;
  if (alone && isRenamed(before[gone[0] ?? 0], after[come[0] ?? 0], keys)) return [[gone[0], come[0]]];
  const waiting = groupBy(gone.toReversed(), (at) => identityOf(before[at], keys));
  const pairs = come.map((at): Pair => [waiting.get(identityOf(after[at], keys))?.pop(), at]);
  const paired = new Set(pairs.map(([at]) => at));
  return [...gone.filter((at) => !paired.has(at)).map((at): Pair => [at, undefined]), ...pairs];
}

/** The items' fingerprints. One that only follows the version's name gets the fingerprint that it has later. */
function fingerprints(before: Value[], after: Value[], own?: OwnName): [string[], string[]] {
  const earlier = before.map(fingerprint);
  const later = after.map(fingerprint);
  if (!own) return [earlier, later];
  const known = new Set(later);
  return [earlier.map((print) => (known.has(print) ? print : own.replace(print))), later];
}

/** The items that are not in both lists, or nothing when the lists are best shown whole. */
function align(before: Value[], after: Value[], keys: readonly string[], own?: OwnName): Pair[] | undefined {
  const [earlier, later] = fingerprints(before, after, own);
  const reordered = !equal(earlier, later) && equal(earlier.toSorted(), later.toSorted());
  const parts = reordered ? undefined : diffArrays(earlier, later, { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;
  const stretches: Stretch[] = [{ gone: [], come: [] }];
  const alike: Pair[] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of parts) {
    const stretch = stretches[stretches.length - 1];
    for (let step = 0; step < count; step++) {
      if (removed) stretch?.gone.push(from + step);
      if (added) stretch?.come.push(to + step);
      if (own && !added && !removed) alike.push([from + step, to + step]);
    }
    if (!added) from += count;
    if (!removed) to += count;
    if (!added && !removed) stretches.push({ gone: [], come: [] });
  }
  return [...stretches.flatMap((stretch) => pairUp(before, after, stretch, keys)), ...alike];
}

function followsName(one: Value | undefined, other: Value | undefined, path: Path, own: OwnName): boolean {
  const context = path.join('/');
  if (typeof one === 'string' && typeof other === 'string') return own.follows(one, other, context);
  // A number is a version only where a key says so.
  const areVersions = typeof one === 'number' && typeof other === 'number' && /version/i.test(context);
  return areVersions && own.follows(String(one), String(other), context);
}

/** For each key of the later object that only follows the version's name, the key that it was. */
function renamedKeys(
  one: ValueObject,
  other: ValueObject,
  gone: readonly string[],
  own: OwnName,
): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const key of gone) {
    const later = own.replace(key);
    if (Object.hasOwn(other, later) && !Object.hasOwn(one, later)) renamed.set(later, key);
  }
  return renamed;
}

/** The smallest parts in which two values differ. Parts that both share are not walked. */
export function diffValues(
  before: Value | undefined,
  after: Value | undefined,
  itemKeys: readonly string[] = ['id', 'name'],
  own?: OwnName,
): Delta[] {
  const deltas: Delta[] = [];

  function visitObjects(one: ValueObject, other: ValueObject, beforePath: Path, afterPath: Path): void {
    const gone = keysOf(one).filter((key) => !Object.hasOwn(other, key));
    const renamed = own && gone.length > 0 ? renamedKeys(one, other, gone, own) : undefined;
    const kept = new Set(renamed?.values());
    for (const key of [...keysOf(other), ...gone.filter((each) => !kept.has(each))]) {
      const oldKey = renamed?.get(key) ?? key;
      const earlier = get(one, oldKey);
      const later = get(other, key);
      if (earlier === later && oldKey === key) continue;
      const paths = { beforePath: [...beforePath, oldKey], afterPath: [...afterPath, key] };
      if (oldKey !== key) deltas.push({ ...paths, before: oldKey, after: key, own: 'key' });
      visit(earlier, later, paths.beforePath, paths.afterPath);
    }
  }

  function visit(one: Value | undefined, other: Value | undefined, beforePath: Path, afterPath: Path): void {
    if (isObject(one) && isObject(other)) return visitObjects(one, other, beforePath, afterPath);
    if (equal(one, other)) return;
    const pairs = Array.isArray(one) && Array.isArray(other) ? align(one, other, itemKeys, own) : undefined;
    if (!pairs) {
      const delta: Delta = { beforePath, afterPath, before: one, after: other };
      if (own && followsName(one, other, afterPath, own)) delta.own = 'value';
      deltas.push(delta);
      return;
    }
    for (const [from, to] of pairs) {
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
