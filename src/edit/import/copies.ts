// Reads the files of the copies to import.

import { posix } from 'node:path';
import { ContentError, UsageError } from '../../model/errors.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { semverOf } from '../../model/version/copy-name.js';
import type { Level } from '../../model/version/level.js';
import { quote } from '../../model/words.js';
import {
  type Composition,
  type Copies,
  loadedCellsAt,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isHidden } from '../../source/selection.js';
import { joinPath } from '../../store/paths.js';
import { blamingFile, readFile } from '../../store/read-file.js';
import { MODES } from '../../store/store.js';
import { type Found, walk } from '../../store/walk.js';
import { inOrder, type Origin, type Skipped } from './origins.js';

export interface Copy extends Pick<Origin, 'label' | 'version'> {
  files: Map<string, Buffer>;
  executables: Set<string>;
  /** The name of its folder, unless it is a tag or has no folder of its own. */
  folder?: string;
  /** For a copy that a pattern found: where each of its files really lies. */
  origins?: Map<string, string>;
}

/** Every path that any of some copies has. */
export function pathsIn(copies: readonly Copy[]): string[] {
  return [...new Set(copies.flatMap(({ files }) => [...files.keys()]))];
}

/** The files of a copy that a tree can hold. */
function listFiles(
  { label, store, folder }: Origin,
  skipped: Skipped,
): Found[] {
  const entries = blamingFile(label, () => walk(store, folder, () => false));
  const parents = new Set(entries.map(({ parent }) => parent));

  const files: Found[] = [];
  for (const entry of entries) {
    const shown = joinPath(label, entry.path);
    if (entry.problem) {
      throw new UsageError(entry.problem, { file: shown, line: 1 });
    }

    if (entry.folder) {
      if (!parents.has(entry)) {
        skipped.push(`${quote(shown)} is an empty folder`);
      }
    } else if (isHidden(entry.name, true)) {
      skipped.push(`${quote(shown)} is a name that no tree reads`);
    } else {
      files.push(entry);
    }
  }
  return files;
}

export function readCopy(origin: Origin, skipped: Skipped): Copy {
  const { label, version, store } = origin;
  const listed = listFiles(origin, skipped);
  const contents = store.read(listed.map(({ real }) => real));

  const files = new Map<string, Buffer>();
  const executables = new Set<string>();
  for (const [index, { path, real }] of listed.entries()) {
    const content = contents[index] as Buffer | Error;
    if (content instanceof Error) {
      const message =
        content instanceof ContentError ? content.message : String(content);
      throw new UsageError(message, { file: joinPath(label, path), line: 1 });
    }
    files.set(path, content);

    const mode = store.modeOf?.(real) ?? store.modeOnDisk?.(real);
    if (mode === MODES.executable) executables.add(path);
  }

  const folder = store.commit ? undefined : label;
  return { label, version, files, executables, folder };
}

/** A file's path in the tree is its attribute's name, plus its ending. */
function treePathOf({ file, name }: Layer): string {
  const ending = endingOf(file);
  const lacksEnding = formatOf(file) && endingOf(name) !== ending;
  return lacksEnding ? name + ending : name;
}

function watchedFiles(
  composition: Composition,
  position: number,
  skipped: Skipped,
): Pick<Copy, 'files' | 'executables' | 'origins'> {
  const { store } = (composition.copies as Copies).series;
  const files = new Map<string, Buffer>();
  const executables = new Set<string>();
  const origins = new Map<string, string>();
  for (const cell of loadedCellsAt(composition, position)) {
    const { layer } = cell.own;
    const path = treePathOf(layer);
    if (layer.executable) executables.add(path);

    const bytes = blamingFile(layer.file, () => readFile(store, layer.file));
    if (bytes && !isHidden(posix.basename(path), true)) {
      files.set(path, bytes);
      origins.set(path, layer.file);
    } else {
      skipped.push(`${quote(layer.file)} is not a file that a tree reads`);
    }
  }
  return { files, executables, origins };
}

/** The name of a version's folder, if that name has the version in it. */
function watchedFolder(
  { layout, versions, names }: Composition,
  position: number,
): string | undefined {
  const place = layout.placeOf(versions[position] as Level);
  const folder = /([^/]+)\/$/.exec(place)?.[1];
  return folder?.includes(names[position] as string) ? folder : undefined;
}

/**
 * The copies that a `copies` pattern watches, as far as their names are semver.
 * A file like `api-1.2.0.json` loses the version from its name.
 */
export function watchedCopies(
  composition: Composition,
  skipped: Skipped,
): Copy[] {
  const copies: Copy[] = [];
  for (const [position, label] of composition.names.entries()) {
    const version = semverOf(label);
    if (!version) {
      skipped.push(
        `${quote(label)} is not a semver version, which a tree needs`,
      );
      continue;
    }
    const contents = watchedFiles(composition, position, skipped);
    const folder = watchedFolder(composition, position);
    copies.push({ label, version, ...contents, folder });
  }

  if (copies.length > 0) return inOrder(copies);
  throw new UsageError(
    `There is no copy to import: ${skipped[0]}. ` +
      'The copies can be watched where they lie.',
  );
}
