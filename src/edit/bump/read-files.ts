// Finds and reads the files of a project, for the ecosystems and for `learn`.

import { posix } from 'node:path';
import { type Value, valueAt } from '../../model/value/value.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, parentOf, pathFrom } from '../../store/paths.js';
import { blamingFile, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { expand } from './targets.js';
import { openText } from './version-text.js';

// Matches `/etc/x` and `../x`.
const OUTSIDE_REPOSITORY = /^(?:\.\.)?\//;

function namesIn(store: Store, folder: string): string[] {
  const real = blamingFile(folder, () => resolveInside(store, folder));
  if (real !== '' && store.kind(real) !== 'folder') return [];
  return store
    .list(real)
    .map(({ name }) => name)
    .sort();
}

/**
 * The files of a folder that have one of some names, in the order of the names.
 * A name like `*.gemspec` stands for all names with that ending.
 */
export function filesNamed(
  store: Store,
  folder: string,
  ...names: string[]
): string[] {
  const listed = namesIn(store, folder);
  const matching = (wanted: string): string[] =>
    listed.filter((name) =>
      wanted.startsWith('*')
        ? name.toLowerCase().endsWith(wanted.slice(1))
        : name === wanted,
    );
  return names.flatMap(matching).map((name) => joinPath(folder, name));
}

/** A folder and the folders above it, up to the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(parentOf(folder))];
}

/** The files with a name in a folder and above it, the nearest first. */
export function filesUpFrom(
  store: Store,
  start: string,
  name: string,
): string[] {
  return foldersUpFrom(start).flatMap((folder) =>
    filesNamed(store, folder, name),
  );
}

/**
 * The files that a path or a glob from a folder names, if they lie inside the
 * repository.
 */
export function filesAt(store: Store, folder: string, path: string): string[] {
  const file = pathFrom(folder, path);
  if (OUTSIDE_REPOSITORY.test(file)) return [];
  return expand(store, { file }).map((target) => target.file);
}

export function isNamed(file: string, name: string): boolean {
  return posix.basename(file).toLowerCase() === name.toLowerCase();
}

/**
 * Gives a file's text to a reader, whose errors then name the file. A missing
 * file is read as empty.
 */
export function readWith<T>(
  store: Store,
  file: string,
  read: (text: string) => T,
): T {
  return blamingFile(file, () => {
    const bytes = readFile(store, file) ?? Buffer.alloc(0);
    return read(openText(bytes).text);
  });
}

export function readText(store: Store, file: string): string {
  return readWith(store, file, (text) => text);
}

/** The list at a path of a manifest. A single value counts as a list of one. */
export function listAt(value: Value | undefined, ...path: string[]): Value[] {
  const found = valueAt(value, path) ?? [];
  return Array.isArray(found) ? found : [found];
}

export function stringsAt(
  value: Value | undefined,
  ...path: string[]
): string[] {
  return listAt(value, ...path).filter((item) => typeof item === 'string');
}
