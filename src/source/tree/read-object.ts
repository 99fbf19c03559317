import { ContentError, UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { adopt } from '../../model/value/adopt.js';
import { endingOf } from '../../model/value/parse.js';
import {
  entriesOf,
  isObject,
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
} from '../declaration.js';

/**
 * Reads a tree that one value holds. `file` names it in findings, and gives
 * written files their ending.
 */
export function readObject(
  file: string,
  whole: Content,
  top: readonly string[] = [],
): Tree {
  const { format = 'json', marked, refers, source, lineOf } = whole;
  const root = valueAt(whole.value, top) ?? {};
  if (!isObject(root)) {
    throw new ContentError(
      'An object source must hold one object, with levels such as `1` and `1.2.0` as its keys.',
    );
  }
  const tree = emptyTree(file, 'object');
  const ending = endingOf(file) || '.json';

  function visit(
    object: ValueObject,
    parent: Level,
    at: readonly string[],
  ): void {
    for (const [key, value] of entriesOf(object)) {
      if (key === '$schema' && parent === ROOT && typeof value === 'string') {
        continue;
      }
      const path = [...at, key];
      const level = readLevel(key, parent);
      if (level === 'bad') {
        tree.faults.push(badLevel(key, parent, { file, line: lineOf(path) }));
      } else if (level && (value === null || isObject(value))) {
        tree.levels.push({
          level,
          file,
          at: path,
          get line() {
            return lineOf(path);
          },
        });
        visit(value ?? {}, level, path);
      } else if (level) {
        const message = `${quote(key)} is the level ${quote(level.key)}, so it must hold an object of attributes.`;
        tree.faults.push({
          rule: 'unreadable',
          message,
          file,
          line: lineOf(path),
        });
      } else {
        const name = key.normalize();
        const declaration: Declaration = {
          name,
          level: parent,
          file,
          output: key + ending,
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
          tree.faults.push({
            rule: 'unreadable',
            message: error.message,
            file,
            line: error.line,
            declaration,
          });
        }
      }
    }
  }

  visit(root, ROOT, top);
  return tree;
}

/**
 * A tree that a program holds. It has no file, so findings name it `(object)`.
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
