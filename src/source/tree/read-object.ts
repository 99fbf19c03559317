// Reads a tree that is written as one object, such as
// `{ "1": { "2": { "user": {} } } }`.

import { ContentError, UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { adopt } from '../../model/value/adopt.js';
import { endingOf } from '../../model/value/parse.js';
import {
  entriesOf,
  isObject,
  type Value,
  valueAt,
  type ValueObject,
} from '../../model/value/value.js';
import { type Level, ROOT } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { badLevel } from './bad-level.js';
import { brokenContent } from '../content.js';
import { dataContent } from './markers.js';
import {
  type Content,
  type Declaration,
  emptyTree,
  type Tree,
  unreadable,
} from '../declaration.js';

interface Reader {
  /** The content of the whole file. */
  whole: Content;
  /** The result so far. Its `source` is the file's path. */
  tree: Tree;
}

/** One key of a level's object, with its value. */
interface Property {
  key: string;
  value: Value;
  /** The keys that lead from the top of the file to the value. */
  path: readonly string[];
}

function addDeclaration(
  { whole, tree }: Reader,
  { key, value, path }: Property,
  level: Level,
): void {
  const { format = 'json', marked, refers, source, lineOf } = whole;
  const file = tree.source;
  const declaration: Declaration = {
    name: key.normalize(),
    level,
    file,
    output: key + (endingOf(file) || '.json'),
    at: path,
    content: brokenContent(format),
  };
  tree.declarations.push(declaration);

  try {
    declaration.content = dataContent({
      state: 'content',
      value,
      spelled: whole.spelled && valueAt(whole.spelled, path),
      format,
      marked,
      refers,
      source,
      lineOf: (inner) => lineOf([...path, ...inner]),
    });
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    tree.faults.push(unreadable(file, error, declaration));
  }
}

function addLevel(
  reader: Reader,
  { key, value, path }: Property,
  level: Level,
): void {
  const { whole, tree } = reader;
  const file = tree.source;
  if (value !== null && !isObject(value)) {
    const message = `${quote(key)} is the level ${quote(level.key)}, so it must hold an object of attributes.`;
    tree.faults.push(unreadable(file, { message, line: whole.lineOf(path) }));
    return;
  }

  tree.levels.push({
    level,
    file,
    at: path,
    get line() {
      return whole.lineOf(path);
    },
  });
  addProperties(reader, value ?? {}, level, path);
}

function addProperties(
  reader: Reader,
  object: ValueObject,
  parent: Level,
  parentPath: readonly string[],
): void {
  const { whole, tree } = reader;
  for (const [key, value] of entriesOf(object)) {
    const isSchemaOfFile =
      key === '$schema' && parent === ROOT && typeof value === 'string';
    if (isSchemaOfFile) continue;

    const path = [...parentPath, key];
    const level = readLevel(key, parent);
    if (level === 'bad') {
      const place = { file: tree.source, line: whole.lineOf(path) };
      tree.faults.push(badLevel(key, parent, place));
    } else if (level) {
      addLevel(reader, { key, value, path }, level);
    } else {
      addDeclaration(reader, { key, value, path }, parent);
    }
  }
}

/**
 * `file` names the tree in findings, and gives written files their ending.
 * `keys` lead to the tree when it is only a part of the file.
 */
export function readObject(
  file: string,
  whole: Content,
  keys: readonly string[] = [],
): Tree {
  const root = valueAt(whole.value, keys) ?? {};
  if (!isObject(root)) {
    throw new ContentError(
      'An object source must hold one object, with levels such as `1` and `1.2.0` as its keys.',
    );
  }
  const tree = emptyTree(file, 'object');
  addProperties({ whole, tree }, root, ROOT, keys);
  return tree;
}

/**
 * Reads a tree that a caller of the library passes as an object. Such a tree
 * has no file, so findings name it `(object)`.
 */
export function readProgramObject(object: unknown): Tree {
  const value = adopt(object);
  if (!isObject(value)) {
    throw new UsageError(
      'The tree must be a plain object, with levels such as `1` as its keys.',
    );
  }
  return readObject('(object)', {
    state: 'content',
    value,
    marked: true,
    refers: true,
    lineOf: () => 1,
  });
}
