// What a change is a change of: a whole attribute, an item of a list, or a key.

import { isObject, type Value } from '../../model/value/value.js';
import type { Change } from '../../review/diff/change.js';

export function parentPointer(pointer: string): string {
  return pointer.slice(0, pointer.lastIndexOf('/'));
}

/**
 * Whether a whole attribute, or a whole file of a copy, is added or removed.
 */
export function isWholeAttribute({ path, kind }: Change): boolean {
  return path === '' && kind !== 'changed';
}

/** The value that a change removes or replaces, or else the value it adds. */
export function affectedValue({ before, after }: Change): Value | undefined {
  return before ?? after;
}

/**
 * A path does not say whether its last number is an index or a key. The `404`
 * of `/responses/404` is a key, and lists of objects are seldom that long. So a
 * number above 99 counts as an index only when its value is no object.
 */
export function isListItem(change: Change): boolean {
  if (change.respelled || change.reordered) return false;
  if (/\/\d{1,2}$/.test(change.path)) return true;
  return /\/\d+$/.test(change.path) && !isObject(affectedValue(change));
}
