// Names the folder of a new version in the style of the tree's other folders.
// Version 2.1.0 may become `2/1/0`, `v2/v2.1.0` or `2.x/2.1.x/2.1.0`.

import { liesIn } from '../../model/paths.js';
import {
  isPrerelease,
  type Level,
  makeLevel,
  nameOf,
} from '../../model/version/level.js';
import type { Compare } from '../../model/version/order.js';
import { baseName, joinPath } from '../../store/paths.js';
import type { Tree, WrittenLevel } from '../declaration.js';

const FULL_DEPTH = 3;
// Captures the `v` and the `.x` of a name such as `v1.x`.
const PREFIX_AND_WILDCARDS = /^([vV]?).*?((?:\.[xX])*)$/;
const DOTTED_NAME = /^[vV]?\d+\./;

/** An existing folder whose spelling is to be copied. */
interface Example {
  name: string;
  /** How many numbers its level has: 1 for a major, and 3 for a version. */
  depth: number;
}

function depthOf({ level }: WrittenLevel): number {
  return level.numbers.length;
}

/** The latest of the deepest levels. A prerelease is the last resort. */
function levelToImitate(
  levels: readonly WrittenLevel[],
  compare: Compare,
): WrittenLevel | undefined {
  const releases = levels.filter(({ level }) => !isPrerelease(level));
  const candidates = releases.length > 0 ? releases : levels;
  const sorted = candidates.toSorted(
    (one, other) =>
      depthOf(one) - depthOf(other) || compare(one.level, other.level),
  );
  return sorted.at(-1);
}

/** The folders on the way to a level that each add to its numbers. */
function foldersDownTo(
  target: WrittenLevel,
  levels: readonly WrittenLevel[],
): Example[] {
  const onTheWay = levels.filter(({ file }) => liesIn(target.file, file));
  onTheWay.sort((one, other) => one.file.length - other.file.length);

  const examples: Example[] = [];
  let parentDepth = -1;
  for (const folder of onTheWay) {
    const depth = depthOf(folder);
    if (depth > parentDepth) {
      examples.push({ name: baseName(folder.file), depth });
    }
    parentDepth = depth;
  }
  return examples;
}

/**
 * Continues folders that stop short of a whole version. A dotted name grows, so
 * `1.2` stands for `1.2.0`. Plain numbers are nested, so `1` stands for
 * `1/0/0`.
 */
function toFullDepth(examples: readonly Example[]): Example[] {
  const last = examples.at(-1);
  if (!last || last.depth >= FULL_DEPTH) return [...examples];
  if (last.name.includes('.')) {
    return examples.with(-1, { name: last.name, depth: FULL_DEPTH });
  }

  const completed = [...examples];
  for (let depth = last.depth + 1; depth <= FULL_DEPTH; depth++) {
    completed.push({ name: '0', depth });
  }
  return completed;
}

function imitate(
  { name, depth }: Example,
  version: Level,
  isOutermost: boolean,
): string {
  const { numbers, prerelease, build } = version;

  // A folder such as the `2` in `1/2` has only its own number.
  const hasOnlyItsOwnNumber = !isOutermost && !DOTTED_NAME.test(name);
  if (hasOnlyItsOwnNumber) {
    if (depth < FULL_DEPTH) return String(numbers[depth - 1]);
    const patch = numbers.slice(FULL_DEPTH - 1);
    return nameOf(makeLevel(patch, prerelease, build));
  }

  const [, prefix = '', wildcards = ''] = PREFIX_AND_WILDCARDS.exec(name) ?? [];
  if (depth >= FULL_DEPTH) return prefix + nameOf(version);
  return prefix + numbers.slice(0, depth).join('.') + wildcards;
}

/** The folder that a version has, or the folder that it should be given. */
export function folderFor(
  { source, levels }: Tree,
  version: Level,
  compare: Compare,
): string {
  const existing = levels.find(({ level }) => level.key === version.key);
  if (existing) return existing.file;
  const model = levelToImitate(levels, compare);
  if (!model) return joinPath(source, nameOf(version));

  const examples = toFullDepth(foldersDownTo(model, levels));
  const names = examples.map((example, index) =>
    imitate(example, version, index === 0),
  );
  return joinPath(source, names.join('/'));
}
