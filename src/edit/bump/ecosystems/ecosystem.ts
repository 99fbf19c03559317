import { posix } from 'node:path';
import { type Value, valueAt } from '../../../model/value/value.js';
import { resolveInside } from '../../../store/links.js';
import { joinPath, parentOf, pathFrom } from '../../../store/paths.js';
import { blaming, readFile } from '../../../store/read-file.js';
import type { Store } from '../../../store/store.js';
import type { Edit } from '../../write-files.js';
import type { Document, Editor, Spot } from '../editors/editor.js';
import type { Spelling } from '../spelling.js';
import { expand, type Target } from '../targets.js';
import { openText } from '../version-text.js';

/** A bump, as an ecosystem sees it. */
export interface Move {
  store: Store;
  /** The files whose own version moves. */
  files: string[];
  current: string;
  version: string;
  notices: string[];
  warnings: string[];
}

/** What one package manager or build tool knows of a version. */
export interface Ecosystem {
  /**
   * The files of a project's folder that may hold its version, the likeliest
   * first. They need not exist.
   */
  homes?(store: Store, folder: string): string[];
  /** For the formats that no other ecosystem has. */
  editors?: Editor[];
  spellingAt?(document: Document, spot: Spot): Spelling | undefined;
  /**
   * The other packages of a workspace that have the same version, and so are
   * released with it.
   */
  members?(store: Store, file: string, current: string): string[];
  /** What must move too, or the build breaks. */
  dependents?(move: Move): Target[];
  /** What must be worked out from the edited files, such as a checksum. */
  afterwards?(move: Move, edited: Store): Edit[];
}

/** A name may start with `*`, which stands for any start. */
export function filesNamed(
  store: Store,
  folder: string,
  ...names: string[]
): string[] {
  const real = blaming(folder, () => resolveInside(store, folder));
  const listed =
    real === '' || store.kind(real) === 'folder'
      ? store
          .list(real)
          .map(({ name }) => name)
          .sort()
      : [];
  const matching = (wanted: string): string[] =>
    listed.filter((name) =>
      wanted.startsWith('*')
        ? name.toLowerCase().endsWith(wanted.slice(1))
        : name === wanted,
    );
  return names.flatMap(matching).map((name) => joinPath(folder, name));
}

export function isNamed(file: string, name: string): boolean {
  return posix.basename(file).toLowerCase() === name.toLowerCase();
}

/** A folder and those above it, up to the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(parentOf(folder))];
}

/**
 * Gives a file's text to a reader, whose errors then name the file. A missing
 * file is empty.
 */
export function readWith<T>(
  store: Store,
  file: string,
  read: (text: string) => T,
): T {
  return blaming(file, () =>
    read(openText(readFile(store, file) ?? Buffer.alloc(0)).text),
  );
}

export function readText(store: Store, file: string): string {
  return readWith(store, file, (text) => text);
}

/**
 * The files that a path or a glob from a folder names, if they lie inside the
 * repository.
 */
export function filesAt(store: Store, folder: string, path: string): string[] {
  const file = pathFrom(folder, path);
  return /^(?:\.\.)?\//.test(file)
    ? []
    : expand(store, { file }).map((each) => each.file);
}

export function stringsAt(
  value: Value | undefined,
  ...path: string[]
): string[] {
  return [valueAt(value, path)]
    .flat()
    .filter((item) => typeof item === 'string');
}

/** The part of a spot's line that stands before it. */
export function lineBefore({ text }: Document, { start }: Spot): string {
  return text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
}

/** A file that refers to our version, if it does. */
export function dependent(
  file: string,
  reason: string,
  find: (text: string) => Spot[],
): Target {
  return {
    file,
    reason,
    optional: true,
    find: ({ text }) =>
      find(text).map((spot) => ({ ...spot, isReference: true })),
  };
}
