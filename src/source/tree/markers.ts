// Markers are the keys and values with a `$` that steer inheritance: `$delete`,
// `$replace`, `$local` and `$members`.

import { ContentError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { spelledIn } from '../../model/value/parse.js';
import { unspelled } from '../../model/value/spelling.js';
import {
  copyObject,
  get,
  isObject,
  type Path,
  remove,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import type { Content } from '../declaration.js';

function isNameList(value: Value): value is string[] {
  const isName = (item: Value): boolean =>
    typeof item === 'string' &&
    item !== '' &&
    item.length <= LIMITS.patternLength;
  return Array.isArray(value) && value.every(isName);
}

/**
 * A `$replace` beside other keys would end up in the result as ordinary data.
 * This does not look into lists, or into the value of a `$replace`.
 */
function refuseMixedReplace(
  object: ValueObject,
  path: Path,
  written: Content,
): void {
  const isTopMarker = (key: string): boolean =>
    path.length === 0 && (key === '$local' || key === '$members');
  const keys = Object.keys(object).filter((key) => !isTopMarker(key));
  if (keys.includes('$replace')) {
    if (keys.length === 1) return;
    throw new ContentError(
      '`$replace` must be the only key of its object. Move the other keys into it.',
      written.lineOf([...path, '$replace']),
    );
  }
  for (const key of keys) {
    if (isObject(object[key])) {
      refuseMixedReplace(object[key], [...path, key], written);
    }
  }
}

/** Reads the markers at the top of a data declaration. */
export function dataContent(written: Content): Content {
  const { value } = written;
  if (value === undefined) {
    return { ...written, state: 'stub', bytes: undefined };
  }
  if (value === '$delete') {
    return { ...written, state: 'delete', value: undefined };
  }
  if (!isObject(value)) return written;
  if (written.marked) refuseMixedReplace(value, [], written);

  const local = get(value, '$local');
  const members = get(value, '$members');
  if (local === undefined && members === undefined) return written;
  if (local !== undefined && typeof local !== 'boolean') {
    throw new ContentError(
      '`$local` must be `true` or `false`, without quotes.',
      written.lineOf(['$local']),
    );
  }
  if (members !== undefined && !isNameList(members)) {
    const message = `\`$members\` must be a list of names or globs, each of at most ${LIMITS.patternLength} characters.`;
    throw new ContentError(message, written.lineOf(['$members']));
  }

  const rest = copyObject(spelledIn(written) as ValueObject);
  remove(rest, '$local');
  remove(rest, '$members');
  return {
    ...written,
    value: unspelled(rest),
    spelled: written.spelled && rest,
    local,
    members,
    bytes: undefined,
  };
}

/** Whether a value holds a `$delete` or a `$replace` at any depth. */
export function hasMarkers(value: Value): boolean {
  if (Array.isArray(value)) return value.some(hasMarkers);
  if (!isObject(value)) return value === '$delete';
  return (
    Object.hasOwn(value, '$replace') || Object.values(value).some(hasMarkers)
  );
}
