// Reads a tree that is written as folders and files, such as
// `versions/1/2/user.json`.

import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { refuseLfsPointer } from '../../model/value/damage.js';
import { endingOf } from '../../model/value/parse.js';
import { type Level, ROOT } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { requireHeapFor } from '../../store/heap.js';
import { joinPath } from '../../store/paths.js';
import { MODES, type Store } from '../../store/store.js';
import { type Found, walk } from '../../store/walk.js';
import { brokenContent, fileContent, isDataFormat } from '../content.js';
import {
  type Content,
  type Declaration,
  emptyTree,
  type Reading,
  type Tree,
  unreadable,
} from '../declaration.js';
import { isHidden, select, type Selection } from '../selection.js';
import { badLevel } from './bad-level.js';
import { likelyMistakesIn } from './folder-mistakes.js';

/** Where a folder lies in the tree, which decides what its files declare. */
interface Scope {
  level: Level;
  /** The group, inside a folder that is named after a group. */
  group?: string;
  /** The folder's path from the level's folder, or from the group's folder. */
  subfolder: string;
}

/** A declaration whose file is still to be read. */
interface Unread {
  declaration: Declaration;
  real: string;
  reading: Reading;
}

interface Reader {
  store: Store;
  config: Config;
  selection: Selection;
  /** The result so far. */
  tree: Tree;
  unread: Unread[];
}

const ROOT_SCOPE: Scope = { level: ROOT, subfolder: '' };

/** The declaration counts as broken until its file has been read. */
function declarationOf(
  { config, tree }: Reader,
  found: Found,
  scope: Scope,
  reading: Reading,
): Declaration {
  const output = joinPath(scope.subfolder, found.name);
  const ending = endingOf(output);
  let stem = output.slice(0, output.length - ending.length).normalize();
  let folderGroup = scope.group;
  // The default in a group's folder is the declaration of the group itself.
  if (folderGroup !== undefined && stem === config.defaultName) {
    stem = folderGroup;
    folderGroup = undefined;
  }

  const format = isDataFormat(reading) ? reading : undefined;
  return {
    name: format ? stem : stem + ending.normalize(),
    level: scope.level,
    file: joinPath(tree.source, found.path),
    output,
    folderGroup,
    reading,
    content: brokenContent(format),
  };
}

/**
 * Returns the scope inside a folder, and records the folder if it is a level.
 * The result is undefined for a misspelled level, whose files are not read.
 */
function enterFolder(
  { config, selection, tree }: Reader,
  found: Found,
  scope: Scope,
): Scope | undefined {
  const isDirectlyInLevel = scope.subfolder === '' && scope.group === undefined;
  if (isDirectlyInLevel) {
    const level = readLevel(found.name, scope.level);
    const place = { file: joinPath(tree.source, found.path), line: 1 };
    if (level === 'bad') {
      if (!selection.isIgnored(found)) {
        tree.faults.push(badLevel(found.name, scope.level, place));
      }
      return undefined;
    }
    if (level) {
      tree.levels.push({ level, ...place });
      return { level, subfolder: '' };
    }

    const name = found.name.normalize();
    if (Object.hasOwn(config.groups, name)) return { ...scope, group: name };
  }
  return { ...scope, subfolder: joinPath(scope.subfolder, found.name) };
}

function checkFolder(
  { store, tree }: Reader,
  found: Found,
  scope: Scope,
): void {
  const file = joinPath(tree.source, found.path);
  const parentLevel = scope.subfolder === '' ? scope.level : undefined;
  tree.likelyMistakes.push(
    ...likelyMistakesIn(store, found, parentLevel, file),
  );
  if (found.problem) {
    tree.faults.push(unreadable(file, { message: found.problem, line: 1 }));
  }
}

function addFile(reader: Reader, found: Found, scope: Scope): void {
  const { store, selection, tree, unread } = reader;
  const reading = selection.readingOf(found);
  const declaration = declarationOf(reader, found, scope, reading);
  tree.declarations.push(declaration);
  if (found.problem) {
    const problem = { message: found.problem, line: 1 };
    tree.faults.push(unreadable(declaration.file, problem, declaration));
    return;
  }

  const mode = store.modeOf?.(found.real) ?? store.modeOnDisk?.(found.real);
  declaration.executable = mode === MODES.executable;
  unread.push({ declaration, real: found.real, reading });
}

export function contentOf(
  store: Store,
  bytes: Buffer,
  reading: Reading,
): Content {
  if (isDataFormat(reading)) requireHeapFor(bytes, reading);
  const content = fileContent(bytes, reading);
  // A commit always has Git LFS pointers in place of their files, and a pointer
  // still shows whether its file changed.
  if (!store.commit && typeof content.value === 'string') {
    refuseLfsPointer(content.value);
  }
  return content;
}

/** Reads all files in one batch, and gives each declaration its content. */
function readContents({ store, tree, unread }: Reader): void {
  const results = store.read(unread.map(({ real }) => real));
  for (const [index, { declaration, reading }] of unread.entries()) {
    try {
      const bytes = results[index] as Buffer | Error;
      if (bytes instanceof Error) throw bytes;
      declaration.content = contentOf(store, bytes, reading);
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      tree.faults.push(unreadable(declaration.file, error, declaration));
    }
  }
}

/** A README or the configuration at the top of a tree declares nothing. */
function isAboutTheTree({ config, tree }: Reader, found: Found): boolean {
  if (found.parent) return false;
  const file = joinPath(tree.source, found.path);
  return /^readme/i.test(found.name) || file === config.file;
}

/** `real` is where the source lies once links are followed. */
export function readFolder(
  store: Store,
  source: string,
  real: string,
  config: Config,
): Tree {
  const all = walk(store, real, (name) => isHidden(name, config.dotfiles));
  const selection = select(all, config);
  const tree = emptyTree(source, 'folder');
  const reader: Reader = { store, config, selection, tree, unread: [] };
  const scopes = new Map<Found, Scope | undefined>();

  for (const found of all) {
    const scope = found.parent ? scopes.get(found.parent) : ROOT_SCOPE;
    if (!scope || isAboutTheTree(reader, found)) continue;
    if (found.folder) scopes.set(found, enterFolder(reader, found, scope));

    if (selection.isIgnored(found)) {
      tree.ignored.push(joinPath(source, found.path));
    } else if (found.folder) {
      checkFolder(reader, found, scope);
    } else {
      addFile(reader, found, scope);
    }
  }

  readContents(reader);
  return tree;
}
