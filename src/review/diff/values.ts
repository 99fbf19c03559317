import { equal } from '../../model/value/equal.js';
import type { ItemKey } from '../../model/value/item-keys.js';
import { toPointer } from '../../model/value/pointer.js';
import { printFlow } from '../../model/value/print.js';
import { unspelled } from '../../model/value/spelling.js';
import {
  get,
  isObject,
  keysOf,
  type Path,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import { pairLists } from './lists.js';

/**
 * One difference between two values. The paths differ where list items have
 * moved.
 */
export interface Delta {
  beforePath: Path;
  afterPath: Path;
  before?: Value;
  after?: Value;
  /**
   * Set when only the version's own name differs: in a value, or in a key,
   * which `before` and `after` then are.
   */
  own?: 'value' | 'key';
  /**
   * Set when a list's items are in another order. What else differs in them has
   * deltas of its own.
   */
  isReordered?: true;
  /**
   * Set when a scalar has the same value, but a spelling that readers of YAML
   * tell apart.
   */
  respelled?: { before: string; after: string };
}

/**
 * Where a difference is shown: a removal where it stood, and anything else
 * where it is now.
 */
export function pointerOf({ beforePath, afterPath, after }: Delta): string {
  return toPointer(after === undefined ? beforePath : afterPath);
}

function scalarDelta(
  one: Value | undefined,
  other: Value | undefined,
  paths: Pick<Delta, 'beforePath' | 'afterPath'>,
): Delta {
  const delta = { ...paths, before: unspelled(one), after: unspelled(other) };
  if (
    one === undefined ||
    other === undefined ||
    !equal(delta.before, delta.after)
  ) {
    return delta;
  }
  const textOf = (value: Value): string =>
    typeof value === 'string' ? JSON.stringify(value) : printFlow(value);
  return { ...delta, respelled: { before: textOf(one), after: textOf(other) } };
}

function followsName(
  one: Value | undefined,
  other: Value | undefined,
  path: Path,
  own: OwnName,
): boolean {
  const context = path.join('/');
  if (typeof one === 'string' && typeof other === 'string') {
    return own.follows(one, other, context);
  }
  // A number is a version only where a key says so.
  const areVersions =
    typeof one === 'number' &&
    typeof other === 'number' &&
    /version/i.test(context);
  return areVersions && own.follows(String(one), String(other), context);
}

/**
 * For each key of the later object that only follows the version's name, the
 * key that it was.
 */
function renamedKeys(
  one: ValueObject,
  other: ValueObject,
  gone: readonly string[],
  own: OwnName,
): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const key of gone) {
    const later = own.replace(key);
    if (Object.hasOwn(other, later) && !Object.hasOwn(one, later)) {
      renamed.set(later, key);
    }
  }
  return renamed;
}

/**
 * The smallest parts in which two values differ. Parts that both share are not
 * walked.
 */
export function diffValues(
  before: Value | undefined,
  after: Value | undefined,
  itemKeys: readonly ItemKey[] = ['id', 'name'],
  own?: OwnName,
): Delta[] {
  const deltas: Delta[] = [];

  function visitObjects(
    one: ValueObject,
    other: ValueObject,
    beforePath: Path,
    afterPath: Path,
  ): void {
    const gone = keysOf(one).filter((key) => !Object.hasOwn(other, key));
    const renamed =
      own && gone.length > 0 ? renamedKeys(one, other, gone, own) : undefined;
    const kept = new Set(renamed?.values());
    for (const key of [
      ...keysOf(other),
      ...gone.filter((each) => !kept.has(each)),
    ]) {
      const oldKey = renamed?.get(key) ?? key;
      const earlier = get(one, oldKey);
      const later = get(other, key);
      if (earlier === later && oldKey === key) continue;
      const paths = {
        beforePath: [...beforePath, oldKey],
        afterPath: [...afterPath, key],
      };
      if (oldKey !== key) {
        deltas.push({ ...paths, before: oldKey, after: key, own: 'key' });
      }
      visit(earlier, later, paths.beforePath, paths.afterPath);
    }
  }

  function visit(
    one: Value | undefined,
    other: Value | undefined,
    beforePath: Path,
    afterPath: Path,
  ): void {
    if (isObject(one) && isObject(other)) {
      return visitObjects(one, other, beforePath, afterPath);
    }
    if (equal(one, other)) return;
    if (!Array.isArray(one) || !Array.isArray(other)) {
      const delta = scalarDelta(one, other, { beforePath, afterPath });
      if (own && followsName(delta.before, delta.after, afterPath, own)) {
        delta.own = 'value';
      }
      deltas.push(delta);
      return;
    }
    const { pairs, isReordered } = pairLists(one, other, itemKeys, own);
    if (isReordered) {
      deltas.push({
        beforePath,
        afterPath,
        before: unspelled(one),
        after: unspelled(other),
        isReordered,
      });
    }
    for (const [from, to] of pairs) {
      const [earlier, later] = [one[from ?? -1], other[to ?? -1]];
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
