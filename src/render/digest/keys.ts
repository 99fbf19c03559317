// The keys by which changes are grouped. They are compared, and never shown.

import { fingerprint } from '../../model/value/equal.js';
import { ownName } from '../../model/version/own-name.js';
import type { Change } from '../../review/diff/change.js';
import { affectedValue, isListItem, parentPointer } from './change-shape.js';
import { contrast, lineContrasts, lineEdits } from './contrast.js';
import type { VersionsInSeries } from './version-names.js';

/**
 * Puts a placeholder where a text names the first of the versions, so that
 * `/v1/users` in version 1 equals `/v2/users` in version 2.
 */
export function withoutVersionName(
  text: string,
  versions: readonly string[],
): string {
  return ownName(versions[0] ?? '', '{version}').replace(text);
}

/** The same item may have another index in another version's list. */
function withoutIndexes(pointer: string): string {
  return pointer.replace(/\/\d{1,2}(?=\/|$)/g, '/*');
}

function textEditKey(diff: string): string {
  const edits = lineEdits(diff);
  const contrasts = lineContrasts(edits);
  if (!contrasts) return JSON.stringify(edits);
  return JSON.stringify(contrasts.map(({ differing }) => differing));
}

function dataEditKey(change: Change): string {
  const { path, kind, before, after, executable } = change;
  const place = isListItem(change) ? parentPointer(path) : path;
  const areStrings = typeof before === 'string' && typeof after === 'string';
  const values = areStrings
    ? contrast(before, after).differing.join('\0')
    : `${fingerprint(before)} ${fingerprint(after)}`;
  return `${withoutIndexes(place)} ${kind} ${executable} ${values}`;
}

/**
 * Each copy has its own file, so an edit is known by what it does. The text
 * around the edit and the name of the copy's version do not count.
 */
function editKeyInCopies(change: Change): string {
  const { diff, versions } = change;
  const key = diff === undefined ? dataEditKey(change) : textEditKey(diff);
  return withoutVersionName(key, versions);
}

/**
 * In a tree, an edit is known by its line. The attributes that inherit the line
 * may each have had another value before.
 */
function editKeyInTree(change: Change): string {
  const { path, after, file, line, inBase } = change;
  const value = isListItem(change) ? affectedValue(change) : after;
  const place = withoutIndexes(path);
  return JSON.stringify([file, line, inBase, place, fingerprint(value)]);
}

/** Equal for the changes that a reader takes for the same edit. */
export function editKey(change: Change, areCopies: boolean): string {
  return areCopies ? editKeyInCopies(change) : editKeyInTree(change);
}

function setKey(names: readonly string[]): string {
  return [...new Set(names)].sort().join();
}

/** Each version with its series, since two series may both have a `1.0`. */
export function versionIds(items: readonly VersionsInSeries[]): string[] {
  return items.flatMap(({ project, versions }) =>
    versions.map((version) => `${project} ${version}`),
  );
}

/** Equal for two lists of changes that reach the same versions. */
export function versionsKey(changes: readonly VersionsInSeries[]): string {
  return setKey(versionIds(changes));
}

/** Equal for two lists of changes that are made in the same files. */
export function filesKey(changes: readonly Change[]): string {
  return setKey(changes.map(({ file }) => file));
}
