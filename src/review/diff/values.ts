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
   * Set when only the version's own name differs, in a value or in a key. For a
   * key, `before` and `after` are the two keys.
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

type Paths = Pick<Delta, 'beforePath' | 'afterPath'>;

/** What stays the same while two values are walked. */
interface Walk {
  itemKeys: readonly ItemKey[];
  own?: OwnName;
  /** The differences that have been found so far. */
  deltas: Delta[];
}

function spellingOf(value: Value): string {
  return typeof value === 'string' ? JSON.stringify(value) : printFlow(value);
}

/** The delta of two different values that have no parts to compare. */
function leafDelta(
  before: Value | undefined,
  after: Value | undefined,
  paths: Paths,
): Delta {
  const delta: Delta = {
    ...paths,
    before: unspelled(before),
    after: unspelled(after),
  };
  if (before === undefined || after === undefined) return delta;

  if (equal(delta.before, delta.after)) {
    delta.respelled = { before: spellingOf(before), after: spellingOf(after) };
  }
  return delta;
}

/** Whether a delta's values differ only in the version's own name. */
function followsName(
  { before, after, afterPath }: Delta,
  own: OwnName,
): boolean {
  const context = afterPath.join('/');
  if (typeof before === 'string' && typeof after === 'string') {
    return own.follows(before, after, context);
  }

  // A number is a version only where a key says so.
  const areVersions =
    typeof before === 'number' &&
    typeof after === 'number' &&
    /version/i.test(context);
  return areVersions && own.follows(String(before), String(after), context);
}

/**
 * The keys that only follow the version's name, as when `v1` becomes `v2`. The
 * map leads from the new key to the old key.
 */
function renamedKeys(
  before: ValueObject,
  after: ValueObject,
  goneKeys: readonly string[],
  own: OwnName,
): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const oldKey of goneKeys) {
    const newKey = own.replace(oldKey);
    if (Object.hasOwn(after, newKey) && !Object.hasOwn(before, newKey)) {
      renamed.set(newKey, oldKey);
    }
  }
  return renamed;
}

function visitObjects(
  walk: Walk,
  before: ValueObject,
  after: ValueObject,
  paths: Paths,
): void {
  let goneKeys = keysOf(before).filter((key) => !Object.hasOwn(after, key));
  let renamed: Map<string, string> | undefined;
  if (walk.own && goneKeys.length > 0) {
    renamed = renamedKeys(before, after, goneKeys, walk.own);
    const oldKeys = new Set(renamed.values());
    goneKeys = goneKeys.filter((key) => !oldKeys.has(key));
  }

  for (const key of [...keysOf(after), ...goneKeys]) {
    const oldKey = renamed?.get(key) ?? key;
    const earlier = get(before, oldKey);
    const later = get(after, key);
    if (earlier === later && oldKey === key) continue;

    const keyPaths = {
      beforePath: [...paths.beforePath, oldKey],
      afterPath: [...paths.afterPath, key],
    };
    if (oldKey !== key) {
      walk.deltas.push({ ...keyPaths, before: oldKey, after: key, own: 'key' });
    }
    visit(walk, earlier, later, keyPaths);
  }
}

function visitLists(
  walk: Walk,
  before: Value[],
  after: Value[],
  paths: Paths,
): void {
  const { itemKeys, own, deltas } = walk;
  const { pairs, isReordered } = pairLists(before, after, itemKeys, own);
  if (isReordered) {
    deltas.push({
      ...paths,
      before: unspelled(before),
      after: unspelled(after),
      isReordered,
    });
  }

  const { beforePath, afterPath } = paths;
  for (const [from, to] of pairs) {
    const earlier = from === undefined ? undefined : before[from];
    const later = to === undefined ? undefined : after[to];
    // On the side that lacks the item, the list itself is the place to look.
    visit(walk, earlier, later, {
      beforePath: from === undefined ? beforePath : [...beforePath, from],
      afterPath: to === undefined ? afterPath : [...afterPath, to],
    });
  }
}

function visit(
  walk: Walk,
  before: Value | undefined,
  after: Value | undefined,
  paths: Paths,
): void {
  if (isObject(before) && isObject(after)) {
    visitObjects(walk, before, after, paths);
    return;
  }
  if (equal(before, after)) return;
  if (Array.isArray(before) && Array.isArray(after)) {
    visitLists(walk, before, after, paths);
    return;
  }

  const delta = leafDelta(before, after, paths);
  if (walk.own && followsName(delta, walk.own)) delta.own = 'value';
  walk.deltas.push(delta);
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
  if (before === after) return [];
  const walk: Walk = { itemKeys, own, deltas: [] };
  visit(walk, before, after, { beforePath: [], afterPath: [] });
  return walk.deltas;
}
