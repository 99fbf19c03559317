import { UsageError } from '../../model/errors.js';
import { firstIndex } from '../../model/order.js';

type Content = Record<string, unknown>;

/** An object under a numeric key, with the numbers that lead to it. */
interface Level {
  path: number[];
  /** Its attributes, and the levels inside it. */
  content: Content;
}

function isContent(value: unknown): value is Content {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function levelKeys(content: Content): string[] {
  return Object.keys(content).filter(
    (key) => /^\d+$/.test(key) && isContent(content[key]),
  );
}

/** All levels in numeric order, each parent just before its children. */
function flatten(content: Content, parentPath: number[]): Level[] {
  return levelKeys(content)
    .sort((one, other) => Number(one) - Number(other))
    .flatMap((key) => {
      const path = [...parentPath, Number(key)];
      const inner = content[key] as Content;
      return [{ path, content: inner }, ...flatten(inner, path)];
    });
}

function comparePaths(
  one: readonly number[],
  other: readonly number[],
): number {
  for (let index = 0; index < Math.min(one.length, other.length); index++) {
    const order = (one[index] as number) - (other[index] as number);
    if (order !== 0) return order;
  }
  return one.length - other.length;
}

function startsWith(
  path: readonly number[],
  start: readonly number[],
): boolean {
  return start.every((number, index) => number === path[index]);
}

function checkPath(path: unknown): void {
  if (
    !Array.isArray(path) ||
    path.length === 0 ||
    !path.every(Number.isFinite)
  ) {
    throw new UsageError(
      'A path must be a list of one or more numbers, such as [1, 2].',
    );
  }
}

function levelsBefore(
  levels: readonly Level[],
  path: readonly number[],
): Level[] {
  checkPath(path);
  const end = firstIndex(
    levels,
    (level) => comparePaths(level.path, path) >= 0,
  );
  return levels.slice(0, end);
}

function levelsAtOrBefore(
  levels: readonly Level[],
  path: readonly number[],
): Level[] {
  checkPath(path);
  const end = firstIndex(levels, (level) => comparePaths(level.path, path) > 0);
  return levels.slice(0, end);
}

function lastLevelWith(
  levels: readonly Level[],
  path: readonly number[],
  name: string,
): Level | undefined {
  if (typeof name !== 'string' || name === '') {
    throw new UsageError('The name of an attribute cannot be empty.');
  }
  return levelsAtOrBefore(levels, path).findLast(
    ({ content }) =>
      Object.hasOwn(content, name) && content[name] !== undefined,
  );
}

/** Whether a level is the `[x]` of the path `[x, 0]`, with no attributes. */
function isBareMajorOf(path: readonly number[], level: Level): boolean {
  return (
    level.path.length === 1 &&
    comparePaths(path, [...level.path, 0]) === 0 &&
    levelKeys(level.content).length === Object.keys(level.content).length
  );
}

/** A copy of a level's path, or `[]` for no level. */
function pathOf(level: Level | undefined): number[] {
  return level ? [...level.path] : [];
}

/**
 * Stands in for the `version-attribute` package. It looks levels up in an
 * object whose numeric keys are nested to any depth, and it merges nothing. A
 * level's path is a list such as `[1, 2]`. Levels are in numeric order, each
 * parent before its children, and the path `[]` means that there is no answer.
 *
 * @example
 * const tree = new VersionAttribute({
 *   1: { 1: { members: ['silver'] }, 2: {} },
 *   2: { 1: {} },
 * });
 * tree.getVersion([1, 9]); // → [1, 2]
 * tree.getPreviousClosestVersion([1, 2]); // → [1, 1]
 * tree.getVersionHasTarget([2, 1], 'members'); // → [1, 1]
 * tree.getVersionAttribute([2, 1], 'members'); // → ['silver']
 * tree.descendPath([1]); // → [1, 2]
 * tree.ascendPath([2, 1]); // → [2]
 */
export class VersionAttribute {
  private readonly levels: readonly Level[];

  /** Reads the levels once, so a level that is added later is not found. */
  constructor(tree: object) {
    if (!isContent(tree) || Object.keys(tree).length === 0) {
      throw new UsageError('The tree must be an object that is not empty.');
    }
    this.levels = flatten(tree, []);
  }

  /** The path if it exists, or else the last level before it. */
  getVersion(path: readonly number[]): number[] {
    return pathOf(levelsAtOrBefore(this.levels, path).at(-1));
  }

  /**
   * The last level before the path. From `[2, 0]`, the level `[2]` is passed
   * over if it holds nothing but levels.
   */
  getPreviousClosestVersion(path: readonly number[]): number[] {
    const earlier = levelsBefore(this.levels, path);
    return pathOf(earlier.findLast((level) => !isBareMajorOf(path, level)));
  }

  /** The nearest level at or before the path that has an attribute `name`. */
  getVersionHasTarget(path: readonly number[], name: string): number[] {
    return pathOf(lastLevelWith(this.levels, path, name));
  }

  /**
   * The value of an attribute in the nearest level at or before the path that
   * has it, or `{}` when no such level does.
   */
  getVersionAttribute(path: readonly number[], name: string): unknown {
    const level = lastLevelWith(this.levels, path, name);
    return level ? level.content[name] : {};
  }

  /** The last level inside the path's level, at any depth. */
  descendPath(path: readonly number[]): number[] {
    checkPath(path);
    const isInside = (level: Level): boolean =>
      level.path.length > path.length && startsWith(level.path, path);
    return pathOf(this.levels.findLast(isInside));
  }

  /** The previous sibling of the path's level, or else its parent. */
  ascendPath(path: readonly number[]): number[] {
    const isAncestor = (level: Level): boolean => startsWith(path, level.path);
    const isSibling = (level: Level): boolean =>
      level.path.length === path.length &&
      startsWith(level.path, path.slice(0, -1));
    const earlier = levelsBefore(this.levels, path);
    return pathOf(
      earlier.findLast((level) => isAncestor(level) || isSibling(level)),
    );
  }
}
