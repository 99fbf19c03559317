// What an earlier version would say if it had a later version's name. Only what
// then still differs is a real change.

import { entryOf } from '../../model/maps.js';
import { fromPointer, toPointer } from '../../model/value/pointer.js';
import {
  entriesOf,
  isObject,
  objectOf,
  type Value,
  valueAt,
} from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import { isPresent } from '../../source/compose/composition.js';
import { splitsOf } from '../../store/paths.js';
import type { CellPair } from './entries.js';
import type { Delta } from './values.js';

const NAMES_A_PLACE = /^(?:\$id|id|\$anchor|\$ref)$/;

function withRenamedSteps(
  reference: string,
  renamed: ReadonlyMap<string, string>,
): string {
  const [address, pointer] = reference.split('#');
  if (!pointer?.startsWith('/')) return reference;
  return `${address}#${toPointer(fromPointer(pointer).map((step) => renamed.get(step) ?? step))}`;
}

/**
 * For each list of versions, by its pointer, the items by which it only gains
 * the later version's name.
 */
function appendedNames(
  before: Value,
  deltas: readonly Delta[],
  name: OwnName,
): Map<string, Value[]> {
  const appended = new Map<string, Value[]>();
  for (const { beforePath, before: was, after } of deltas) {
    const list =
      was === undefined && typeof after === 'string'
        ? valueAt(before, beforePath)
        : undefined;
    const isItsName = (item: Value): boolean =>
      typeof item === 'string' &&
      name.follows(item, after as string, beforePath.join('/'));
    if (Array.isArray(list) && list.some(isItsName)) {
      entryOf(appended, toPointer(beforePath), () => []).push(after as Value);
    }
  }
  return appended;
}

/**
 * The earlier value with those differences made that only follow the version's
 * name. Ids, and references that lead somewhere in the earlier version, keep
 * their addresses, since they must go on leading there.
 */
export function followedValue(
  before: Value,
  deltas: readonly Delta[],
  name: OwnName,
  leadsSomewhere: (reference: string) => boolean,
): Value {
  const appended = appendedNames(before, deltas, name);
  const values = new Map<string, Value>();
  const keys = new Map<string, string>();
  const renamed = new Map<string, string>();
  for (const { own, beforePath, before: was, after = null } of deltas) {
    const key = String(beforePath.at(-1));
    const isRemote =
      key === '$ref' && typeof was === 'string' && !leadsSomewhere(was);
    if (own === 'value' && (isRemote || !NAMES_A_PLACE.test(key))) {
      values.set(toPointer(beforePath), after);
    }
    if (own !== 'key') continue;
    keys.set(toPointer(beforePath), after as string);
    renamed.set(key, after as string);
  }
  if (values.size + keys.size + appended.size === 0) return before;

  const touched = new Set(
    [...values.keys(), ...keys.keys(), ...appended.keys()].flatMap((pointer) =>
      splitsOf(pointer).map(({ above }) => above),
    ),
  );
  function rewrite(value: Value, pointer: string): Value {
    if (values.has(pointer)) return values.get(pointer) as Value;
    if (typeof value === 'string' && pointer.endsWith('/$ref')) {
      return withRenamedSteps(value, renamed);
    }
    // A reference to a renamed key can be anywhere.
    if (renamed.size === 0 && !touched.has(pointer) && !appended.has(pointer)) {
      return value;
    }
    if (Array.isArray(value)) {
      return [
        ...value.map((item, at) => rewrite(item, `${pointer}/${at}`)),
        ...(appended.get(pointer) ?? []),
      ];
    }
    if (!isObject(value)) return value;
    return objectOf(
      entriesOf(value).map(([key, part]) => {
        const inner = pointer + toPointer([key]);
        return [keys.get(inner) ?? key, rewrite(part, inner)];
      }),
    );
  }
  return rewrite(before, '');
}

/**
 * Joins each attribute that goes with one that comes, where their names differ
 * only by the version's.
 */
export function joinRenamed(
  pairs: readonly CellPair[],
  own: OwnName,
): CellPair[] {
  const come = new Map<string, CellPair>();
  for (const pair of pairs) {
    if (!isPresent(pair.before) && isPresent(pair.after)) {
      come.set(pair.after.name, pair);
    }
  }
  const joined = new Map<CellPair, CellPair | undefined>();
  for (const pair of pairs) {
    const later =
      isPresent(pair.before) &&
      !isPresent(pair.after) &&
      come.get(own.replace(pair.before.name));
    if (!later || joined.has(later)) continue;
    joined.set(later, { ...later, before: pair.before });
    joined.set(pair, undefined);
  }
  return pairs.flatMap((pair) =>
    joined.has(pair) ? (joined.get(pair) ?? []) : pair,
  );
}
