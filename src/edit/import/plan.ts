// Works out the files of a tree in which each version only states how it
// differs from the version before.

import {
  DEFAULT_SETTINGS,
  DEFAULT_SOURCE,
} from '../../model/config/settings.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
import { type Level, nameOf } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { newStack, type Stack } from '../../source/compose/stack.js';
import { fileContent } from '../../source/content.js';
import type { Content } from '../../source/declaration.js';
import { parentOf } from '../../store/paths.js';
import { MODES } from '../../store/store.js';
import { configText } from '../config-text.js';
import { commentsOfFile } from '../draft.js';
import { type Copy, pathsIn } from './copies.js';
import { declareData } from './declare.js';
import { attributeName, type FileKinds, isData, kindsOf } from './kinds.js';
import { importSettings, type TreeNeeds } from './settings.js';

export interface ImportPlan {
  /** The files of the tree, and its configuration. */
  files: Map<string, Buffer>;
  /** The modes of the files that are executable. */
  modes: Map<string, string>;
  /** The paths with a data ending that are carried as text. */
  text: string[];
}

/** One attribute of one copy. */
interface Attribute {
  path: string;
  bytes: Buffer;
  /** Absent for text. */
  data?: Content;
  executable: boolean;
}

/** The attributes of one copy, by their names. */
type Attributes = Map<string, Attribute>;

/** A file to write in a version's level. */
interface LevelFile {
  path: string;
  bytes: Buffer;
  executable?: boolean;
  isDeletion?: boolean;
  /** Set for a text that would be mistaken for a stub or a deletion. */
  isLiteral?: boolean;
}

/** The declarations of each data attribute so far, by the attribute's name. */
type Stacks = Map<string, Stack>;

function attributesOf(
  { files, executables }: Copy,
  kinds: FileKinds,
): Attributes {
  const attributes: Attributes = new Map();
  for (const [path, bytes] of files) {
    attributes.set(attributeName(path, kinds), {
      path,
      bytes,
      data: isData(path, kinds) ? kinds.parsed.get(bytes) : undefined,
      executable: executables.has(path),
    });
  }
  return attributes;
}

function differsOnlyInFormatting(before: Attribute, after: Attribute): boolean {
  if (!before.data || !after.data) return false;
  return (
    before.data.documents === after.data.documents &&
    equal(spelledIn(before.data), spelledIn(after.data)) &&
    equal(
      commentsOfFile(before.path, before.bytes),
      commentsOfFile(after.path, after.bytes),
    )
  );
}

/**
 * The file that turns an inherited attribute into `after`, unless no file is
 * needed. A declaration of data is added to `stacks`. Without `stacks`, data is
 * declared as a whole file.
 */
function declare(
  name: string,
  before: Attribute | undefined,
  after: Attribute,
  stacks: Stacks | undefined,
): LevelFile | undefined {
  const { path, bytes, data, executable } = after;
  const isSameFile = before?.path === path && before.executable === executable;
  if (isSameFile && before.bytes.equals(bytes)) return undefined;

  if (!data) {
    const isLiteral = fileContent(bytes, 'text').state !== 'content';
    return { path, bytes, executable, isLiteral };
  }
  if (!stacks) return { path, bytes, executable };
  // A declaration that only formats a value anew would be redundant.
  if (isSameFile && differsOnlyInFormatting(before, after)) return undefined;

  const inherited = before?.data ? stacks.get(name) : undefined;
  const under = inherited ?? newStack(DEFAULT_SETTINGS);
  const declared = declareData(under, path, bytes, data);
  stacks.set(name, declared.stack);
  return { path, bytes: declared.bytes, executable };
}

function deletionOf({ path, data }: Attribute): LevelFile {
  const text = data?.format === 'json' ? '"$delete"\n' : '$delete\n';
  return { path, bytes: Buffer.from(text), isDeletion: true };
}

/** The files that turn one version's attributes into those of the next. */
function levelFilesOf(
  before: Attributes,
  after: Attributes,
  stacks: Stacks | undefined,
): LevelFile[] {
  const files: LevelFile[] = [];
  for (const [name, attribute] of after) {
    const file = declare(name, before.get(name), attribute, stacks);
    if (file) files.push(file);
  }
  for (const [name, attribute] of before) {
    if (!after.has(name)) files.push(deletionOf(attribute));
  }
  return files;
}

/** The folders that a path lies in, the outermost last. */
function foldersAbove(path: string): string[] {
  if (!path.includes('/')) return [];
  return [parentOf(path), ...foldersAbove(parentOf(path))];
}

/**
 * The files that cannot stand at their own path. Either their folder would be
 * read as a level, or they delete a file whose path is now taken.
 */
function displacedFiles(
  levelFiles: readonly LevelFile[],
  level: Level,
): Set<LevelFile> {
  // Some file systems ignore case.
  const presentPaths = levelFiles
    .filter(({ isDeletion }) => !isDeletion)
    .map(({ path }) => path.toLowerCase());
  const files = new Set(presentPaths);
  const folders = new Set(presentPaths.flatMap(foldersAbove));
  const isTaken = (path: string): boolean =>
    files.has(path) ||
    folders.has(path) ||
    foldersAbove(path).some((folder) => files.has(folder));

  function isDisplaced({ path, isDeletion }: LevelFile): boolean {
    if (isDeletion && isTaken(path.toLowerCase())) return true;
    const topFolder = foldersAbove(path).at(-1) ?? '';
    return readLevel(topFolder, level) !== undefined;
  }
  return new Set(levelFiles.filter(isDisplaced));
}

/** A name for the folder of displaced files that no copy uses. */
function asideFolderFor(copies: readonly Copy[]): string {
  const paths = pathsIn(copies);
  let name = '_aside';
  while (paths.some((path) => path.startsWith(name))) name += '_';
  return name;
}

export function planImport(
  copies: readonly Copy[],
  wholeFiles: boolean,
): ImportPlan {
  const kinds = kindsOf(copies, wholeFiles);
  const aside = asideFolderFor(copies);
  const stacks = wholeFiles ? undefined : new Map<string, Stack>();
  const files = new Map<string, Buffer>();
  const modes = new Map<string, string>();
  const text = [...kinds.text].sort();
  const needs: TreeNeeds = { wholeFiles, text, literal: [] };

  let previous: Attributes = new Map();
  for (const copy of copies) {
    const attributes = attributesOf(copy, kinds);
    const levelFiles = levelFilesOf(previous, attributes, stacks);
    previous = attributes;

    const level = nameOf(copy.version);
    if (levelFiles.length === 0) {
      files.set(`${DEFAULT_SOURCE}/${level}/.gitkeep`, Buffer.alloc(0));
    }

    const displaced = displacedFiles(levelFiles, copy.version);
    if (displaced.size > 0) needs.aside = aside;
    for (const file of levelFiles) {
      const folder = displaced.has(file) ? `${level}/${aside}` : level;
      const pathInTree = `${folder}/${file.path}`;
      const path = `${DEFAULT_SOURCE}/${pathInTree}`;
      files.set(path, file.bytes);
      if (file.executable) modes.set(path, MODES.executable);
      if (file.isLiteral) needs.literal.push(pathInTree);
    }
  }

  const config = configText(importSettings(copies, needs));
  files.set('semverist.yml', Buffer.from(config));
  return { files, modes, text };
}
