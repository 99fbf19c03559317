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
  type ValueObject,
} from '../../../model/value/value.js';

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

// With one of these, a part can depend on others that it does not name by a
// pointer.
const INDIRECT = new Set(['$id', '$dynamicRef']);

/**
 * The pointers of a discriminator's mapping. Nothing when its variants are
 * whatever builds on its schema.
 */
function mappedPointers(schema: ValueObject): string[] | undefined {
  if (schema.oneOf === undefined && schema.anyOf === undefined) {
    return undefined;
  }
  const mapping = childOf(schema.discriminator, 'mapping');
  const targets = isObject(mapping) ? Object.values(mapping) : [];
  const pointers = targets
    .filter((target) => typeof target === 'string')
    .filter((target) => /^#\/[^%]*$/.test(target));
  return pointers.length === targets.length
    ? pointers.map((target) => target.slice(1))
    : undefined;
}

/**
 * Adds the pointers that a value refers to. False when it may depend on
 * anything else too.
 */
function collectPointers(
  value: Value | undefined,
  pointers: string[],
  hasAnchor: boolean,
): boolean {
  if (Array.isArray(value)) {
    return value.every((item) => collectPointers(item, pointers, hasAnchor));
  }
  if (!isObject(value)) return true;
  for (const [key, part] of Object.entries(value)) {
    if (INDIRECT.has(key)) return false;
    // It leads to the schema around it that has the anchor.
    if (key === '$recursiveRef' && !hasAnchor) return false;
    if (key === 'discriminator') {
      const mapped = mappedPointers(value);
      if (!mapped) return false;
      pointers.push(...mapped);
    }
    if (key === '$ref' && typeof part === 'string') {
      if (!part.startsWith('#/') || part.includes('%')) return false;
      pointers.push(part.slice(1));
    }
    if (!collectPointers(part, pointers, hasAnchor)) return false;
  }
  return true;
}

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
  const changed = new Set<string>();
  // Both loops also visit what they add.
  for (const pointer of referrers.keys()) {
    const path = fromPointer(pointer);
    const value = valueAt(after, path);
    const targets: string[] = [];
    if (
      !equal(valueAt(before, path), value) ||
      !collectPointers(
        value,
        targets,
        childOf(value, '$recursiveAnchor') === true,
      )
    ) {
      changed.add(pointer);
    } else {
      for (const target of targets) {
        getOrCreate(referrers, target, () => []).push(pointer);
      }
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
