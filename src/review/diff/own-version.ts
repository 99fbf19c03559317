// What an earlier version would say if it had a later version's name. Only what
// then still differs is a real change.

import { getOrCreate } from '../../model/maps.js';
import { fromPointer, toPointer } from '../../model/value/pointer.js';
import {
  entriesOf,
  isObject,
  objectOf,
  type Value,
  valueAt,
} from '../../model/value/value.js';
import { type OwnName, ownName } from '../../model/version/own-name.js';
import {
  type Composition,
  isPresent,
} from '../../source/compose/composition.js';
import { splitsOf } from '../../store/paths.js';
import type { CellPair } from './pairs.js';
import type { Delta } from './values.js';

/** The keywords of a schema whose values are addresses. */
const ADDRESS_KEYWORDS = new Set(['$id', 'id', '$anchor', '$ref']);

/** What has to change in a value for it to have the later version's name. */
interface Rewrites {
  /** The new values, by their pointers. */
  values: Map<string, Value>;
  /** The new keys, by the pointers of the old keys. */
  keys: Map<string, string>;
  /** The new keys, by the old keys. */
  renamed: Map<string, string>;
  /** The items that lists gain, by the lists' pointers. */
  appended: Map<string, Value[]>;
}

/** The own name for two versions, which are given by their positions. */
export function ownNameBetween(
  { names }: Composition,
  earlier: number,
  later: number,
): OwnName {
  return ownName(names[earlier] ?? '', names[later] ?? '');
}

function withRenamedSteps(
  reference: string,
  renamed: ReadonlyMap<string, string>,
): string {
  const [address, pointer] = reference.split('#');
  if (!pointer?.startsWith('/')) return reference;
  const steps = fromPointer(pointer).map((step) => renamed.get(step) ?? step);
  return `${address}#${toPointer(steps)}`;
}

/**
 * The items that only add the later version's name to a list of versions, as
 * when `[v1]` becomes `[v1, v2]`. The map's keys are the lists' pointers.
 */
function appendedNames(
  value: Value,
  deltas: readonly Delta[],
  name: OwnName,
): Map<string, Value[]> {
  const appended = new Map<string, Value[]>();
  for (const { beforePath, before, after } of deltas) {
    if (before !== undefined || typeof after !== 'string') continue;
    const list = valueAt(value, beforePath);
    if (!Array.isArray(list)) continue;

    const context = beforePath.join('/');
    const hasEarlierName = list.some(
      (item) => typeof item === 'string' && name.follows(item, after, context),
    );
    if (hasEarlierName) {
      getOrCreate(appended, toPointer(beforePath), () => []).push(after);
    }
  }
  return appended;
}

function rewritten(value: Value, rewrites: Rewrites): Value {
  const { values, keys, renamed, appended } = rewrites;
  const pointers = [...values.keys(), ...keys.keys(), ...appended.keys()];
  if (pointers.length === 0) return value;
  const ancestors = new Set(
    pointers.flatMap((pointer) => splitsOf(pointer)).map(({ above }) => above),
  );

  function rewrite(part: Value, pointer: string): Value {
    if (values.has(pointer)) return values.get(pointer) as Value;
    if (typeof part === 'string' && pointer.endsWith('/$ref')) {
      return withRenamedSteps(part, renamed);
    }

    // A reference to a renamed key can be anywhere.
    const mayChange =
      renamed.size > 0 || ancestors.has(pointer) || appended.has(pointer);
    if (!mayChange) return part;

    if (Array.isArray(part)) {
      const items = part.map((item, index) =>
        rewrite(item, `${pointer}/${index}`),
      );
      return [...items, ...(appended.get(pointer) ?? [])];
    }
    if (!isObject(part)) return part;
    return objectOf(
      entriesOf(part).map(([key, member]) => {
        const inner = pointer + toPointer([key]);
        return [keys.get(inner) ?? key, rewrite(member, inner)];
      }),
    );
  }
  return rewrite(value, '');
}

/**
 * The earlier value, with each delta applied that only follows the version's
 * name. Ids, and references that resolve in the earlier version, stay as they
 * are, since those references must go on resolving.
 */
export function followedValue(
  value: Value,
  deltas: readonly Delta[],
  name: OwnName,
  resolves: (reference: string) => boolean,
): Value {
  const rewrites: Rewrites = {
    values: new Map(),
    keys: new Map(),
    renamed: new Map(),
    appended: appendedNames(value, deltas, name),
  };
  for (const { own, beforePath, before, after = null } of deltas) {
    const key = String(beforePath.at(-1));
    const isRemoteReference =
      key === '$ref' && typeof before === 'string' && !resolves(before);
    const mustStay = ADDRESS_KEYWORDS.has(key) && !isRemoteReference;

    if (own === 'key') {
      rewrites.keys.set(toPointer(beforePath), after as string);
      rewrites.renamed.set(key, after as string);
    } else if (own === 'value' && !mustStay) {
      rewrites.values.set(toPointer(beforePath), after);
    }
  }
  return rewritten(value, rewrites);
}

/**
 * Makes one pair of a removed and an added attribute whose names differ only in
 * the version's name, such as `api-v1` and `api-v2`.
 */
export function joinRenamed(
  pairs: readonly CellPair[],
  own: OwnName,
): CellPair[] {
  const additions = new Map<string, CellPair>();
  for (const pair of pairs) {
    if (!isPresent(pair.before) && isPresent(pair.after)) {
      additions.set(pair.after.name, pair);
    }
  }

  const joinedByAddition = new Map<CellPair, CellPair>();
  const joinedRemovals = new Set<CellPair>();
  for (const pair of pairs) {
    if (!isPresent(pair.before) || isPresent(pair.after)) continue;
    const addition = additions.get(own.replace(pair.before.name));
    if (!addition || joinedByAddition.has(addition)) continue;
    joinedByAddition.set(addition, { ...addition, before: pair.before });
    joinedRemovals.add(pair);
  }

  return pairs
    .filter((pair) => !joinedRemovals.has(pair))
    .map((pair) => joinedByAddition.get(pair) ?? pair);
}
