import { UsageError } from '../../model/errors.js';
import { firstIndex } from '../../model/order.js';

interface Node {
  path: number[];
  content: Record<string, unknown>;
}

function isHolder(value: unknown): value is Node['content'] {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function levelKeys(content: Node['content']): string[] {
  return Object.keys(content).filter(
    (key) => /^\d+$/.test(key) && isHolder(content[key]),
  );
}

/** In numeric order, each parent just before its children. */
function flatten(content: Node['content'], parent: number[]): Node[] {
  return levelKeys(content)
    .sort((one, other) => Number(one) - Number(other))
    .flatMap((key) => {
      const node = {
        path: [...parent, Number(key)],
        content: content[key] as Node['content'],
      };
      return [node, ...flatten(node.content, node.path)];
    });
}

function compare(one: readonly number[], other: readonly number[]): number {
  const at = one.findIndex((number, index) => number !== other[index]);
  return at < 0 || at >= other.length
    ? one.length - other.length
    : (one[at] as number) - (other[at] as number);
}

function startsWith(
  path: readonly number[],
  start: readonly number[],
): boolean {
  return start.every((number, at) => number === path[at]);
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

const pathOf = (node: Node | undefined): number[] => [...(node?.path ?? [])];

/**
 * In place of the `version-attribute` package. Its levels have any depth and
 * nothing merges, so no tree is composed.
 */
export class VersionAttribute {
  private readonly nodes: readonly Node[];

  constructor(tree: object) {
    if (!isHolder(tree) || Object.keys(tree).length === 0) {
      throw new UsageError('The tree must be an object that is not empty.');
    }
    this.nodes = flatten(tree, []);
  }

  /** The path if it exists, or else the last level before it. */
  getVersion(path: readonly number[]): number[] {
    return pathOf(lastOf(this.nodes, path, (order) => order <= 0));
  }

  getPreviousClosestVersion(path: readonly number[]): number[] {
    const isBareMajor = ({ path: level, content }: Node): boolean =>
      level.length === 1 &&
      compare(path, [...level, 0]) === 0 &&
      levelKeys(content).length === Object.keys(content).length;
    return pathOf(
      lastOf(
        this.nodes,
        path,
        (order) => order < 0,
        (node) => !isBareMajor(node),
      ),
    );
  }

  /** The nearest level at or before the path that holds a name. */
  getVersionHasTarget(path: readonly number[], name: string): number[] {
    return pathOf(holderOf(this.nodes, path, name));
  }

  getVersionAttribute(path: readonly number[], name: string): unknown {
    const holder = holderOf(this.nodes, path, name);
    return holder ? holder.content[name] : {};
  }

  /** The last level below the path. */
  descendPath(path: readonly number[]): number[] {
    checkPath(path);
    return pathOf(
      this.nodes.findLast(
        (node) => node.path.length > path.length && startsWith(node.path, path),
      ),
    );
  }

  /** The previous sibling, or else the parent. */
  ascendPath(path: readonly number[]): number[] {
    const isKin = ({ path: level }: Node): boolean =>
      startsWith(path, level) ||
      (level.length === path.length && startsWith(level, path.slice(0, -1)));
    return pathOf(lastOf(this.nodes, path, (order) => order < 0, isKin));
  }
}

/**
 * Of the levels whose order against a path is wanted, the last that passes a
 * test.
 */
function lastOf(
  nodes: readonly Node[],
  path: readonly number[],
  wanted: (order: number) => boolean,
  test: (node: Node) => boolean = () => true,
): Node | undefined {
  checkPath(path);
  return nodes
    .slice(
      0,
      firstIndex(nodes, (node) => !wanted(compare(node.path, path))),
    )
    .findLast(test);
}

function holderOf(
  nodes: readonly Node[],
  path: readonly number[],
  name: string,
): Node | undefined {
  if (typeof name !== 'string' || name === '') {
    throw new UsageError('The name of an attribute cannot be empty.');
  }
  return lastOf(
    nodes,
    path,
    (order) => order <= 0,
    ({ content }) =>
      Object.hasOwn(content, name) && content[name] !== undefined,
  );
}
