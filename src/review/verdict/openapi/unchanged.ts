// Most paths of a large description are the same in two of its states.
// Comparing their values shows that at a small part of the cost of judging
// them.

import { getOrCreate, groupBy } from '../../../model/maps.js';
import { equal } from '../../../model/value/equal.js';
import { fromPointer, toPointer } from '../../../model/value/pointer.js';
import {
  childOf,
  isObject,
  keysOf,
  type Value,
  valueAt,
} from '../../../model/value/value.js';
import { buildsOnlyOnNamed, dependenciesOf } from './dependencies.js';

// What every operation depends on without referring to it.
const SHARED = [
  ['openapi'],
  ['swagger'],
  ['consumes'],
  ['produces'],
  ['security'],
  ['securityDefinitions'],
  ['components', 'securitySchemes'],
];

/**
 * The paths that are equal in two descriptions, with all that they refer to.
 */
export function unchangedPaths(before: Value, after: Value): Set<string> {
  const paths = childOf(after, 'paths');
  const isShared = (path: string[]): boolean =>
    equal(valueAt(before, path), valueAt(after, path));
  if (
    !isObject(paths) ||
    !SHARED.every(isShared) ||
    childOf(after, '$id') ||
    childOf(before, '$id')
  ) {
    return new Set();
  }

  const starts = new Map(
    keysOf(paths).map((path) => [toPointer(['paths', path]), path]),
  );
  const referrers = new Map<string, string[]>(
    [...starts.keys()].map((pointer) => [pointer, []]),
  );
  const onlyNamedAreBuiltOn = [before, after].every(buildsOnlyOnNamed);
  const changed = new Set<string>();
  // Both loops also visit what they add.
  for (const pointer of referrers.keys()) {
    const path = fromPointer(pointer);
    const value = valueAt(after, path);
    const targets = equal(valueAt(before, path), value)
      ? dependenciesOf(value, onlyNamedAreBuiltOn)
      : undefined;
    if (!targets) changed.add(pointer);
    for (const target of targets ?? []) {
      getOrCreate(referrers, target, () => []).push(pointer);
    }
  }
  for (const pointer of changed) {
    for (const referrer of referrers.get(pointer) ?? []) changed.add(referrer);
  }

  // Two paths that differ only in their parameters' names are told apart by
  // their order, so neither is passed over.
  const shapeOf = (path: string): string => path.replace(/\{[^}]*\}/g, '{}');
  const shapes = groupBy(
    new Set([
      ...starts.values(),
      ...Object.keys(childOf(before, 'paths') ?? {}),
    ]),
    shapeOf,
  );
  const isAlone = (path: string): boolean =>
    shapes.get(shapeOf(path))?.length === 1;
  return new Set(
    [...starts]
      .filter(([pointer, path]) => !changed.has(pointer) && isAlone(path))
      .map(([, path]) => path),
  );
}
