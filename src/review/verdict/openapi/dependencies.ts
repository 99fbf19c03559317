// Which other parts of a description a part depends on, as far as its value
// shows. That is much less work than following its references one by one.

import {
  childOf,
  isObject,
  type Value,
  valueAt,
  type ValueObject,
} from '../../../model/value/value.js';

// With one of these, a part can depend on others that it does not name by a
// pointer.
const INDIRECT = new Set(['$id', '$dynamicRef']);

const LOCAL_POINTER = /^#\/[^%]*$/;
const POINTER_TO_NAMED_SCHEMA =
  /^#\/(?:components\/schemas|definitions)\/[^/%]+$/;

interface Search {
  /** The result so far. */
  pointers: string[];
  /** Whether the part has a `$recursiveAnchor` at its top. */
  hasAnchor: boolean;
  /** See `buildsOnlyOnNamed`. */
  onlyNamedAreBuiltOn: boolean;
}

function valuesIn(object: Value | undefined): Value[] {
  return isObject(object) ? Object.values(object) : [];
}

function appliesOnlyNamed(schema: Value): boolean {
  if (!isObject(schema)) return true;
  const { $ref, $id, $dynamicRef, $recursiveRef, allOf } = schema;
  if (($id ?? $dynamicRef ?? $recursiveRef) !== undefined) return false;
  if (typeof $ref === 'string' && !POINTER_TO_NAMED_SCHEMA.test($ref)) {
    return false;
  }
  return !Array.isArray(allOf) || allOf.every(appliesOnlyNamed);
}

/**
 * Whether the named schemas of a description build on named schemas alone. Then
 * nothing builds on a schema that is nested in another, such as a property's.
 */
export function buildsOnlyOnNamed(description: Value): boolean {
  const named = [
    ...valuesIn(childOf(description, 'definitions')),
    ...valuesIn(valueAt(description, ['components', 'schemas'])),
  ];
  return named.every(appliesOnlyNamed);
}

/** False when a schema may have variants that it does not point to. */
function collectVariants(
  schema: ValueObject,
  isNested: boolean,
  search: Search,
): boolean {
  // Without alternatives, the variants are whatever builds on the schema.
  const hasAlternatives = [schema.oneOf, schema.anyOf].some(
    (list) => Array.isArray(list) && list.length > 0,
  );
  const mayBeBuiltOn = !isNested || !search.onlyNamedAreBuiltOn;
  if (!hasAlternatives && mayBeBuiltOn) return false;

  const targets = valuesIn(childOf(schema.discriminator, 'mapping'));
  return targets.every((target) => collectPointer(target, search));
}

function collectPointer(reference: Value, search: Search): boolean {
  if (typeof reference !== 'string') return false;
  if (!LOCAL_POINTER.test(reference)) return false;
  search.pointers.push(reference.slice(1));
  return true;
}

/**
 * Adds the pointers that a value refers to. False when it may depend on
 * anything else too. The part itself and the items of its `allOf` are not
 * nested, and all else is.
 */
function collect(
  value: Value | undefined,
  isNested: boolean,
  search: Search,
): boolean {
  if (Array.isArray(value)) {
    return value.every((item) => collect(item, isNested, search));
  }
  if (!isObject(value)) return true;

  for (const key of Object.keys(value)) {
    const inner = value[key];
    if (INDIRECT.has(key)) return false;
    // It leads to the schema around it that has the anchor.
    if (key === '$recursiveRef' && !search.hasAnchor) return false;
    if (key === 'discriminator' && !collectVariants(value, isNested, search)) {
      return false;
    }
    const isReference = key === '$ref' && typeof inner === 'string';
    if (isReference && !collectPointer(inner, search)) return false;
    if (!collect(inner, isNested || key !== 'allOf', search)) return false;
  }
  return true;
}

/**
 * The pointers of all that a part depends on directly. Returns nothing when the
 * part may depend on more than that.
 */
export function dependenciesOf(
  part: Value | undefined,
  onlyNamedAreBuiltOn: boolean,
): string[] | undefined {
  const hasAnchor = childOf(part, '$recursiveAnchor') === true;
  const search: Search = { pointers: [], hasAnchor, onlyNamedAreBuiltOn };
  return collect(part, false, search) ? search.pointers : undefined;
}
