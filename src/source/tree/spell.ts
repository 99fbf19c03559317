import { liesIn } from '../../model/paths.js';
import {
  isPrerelease,
  type Level,
  makeLevel,
  nameOf,
} from '../../model/version/level.js';
import type { Compare } from '../../model/version/order.js';
import { joinPath } from '../../store/paths.js';
import type { Tree, WrittenLevel } from '../declaration.js';

/**
 * A level's name at one depth, in the manner of a name that the tree has at
 * that depth.
 */
function imitate(
  model: string,
  modelDepth: number,
  version: Level,
  isRoot: boolean,
): string {
  const { numbers, prerelease, build } = version;
  const [, prefix = '', wildcard = ''] =
    /^([vV]?).*?((?:\.[xX])*)$/.exec(model) ?? [];
  const isNested = !isRoot && !/^[vV]?\d+\./.test(model);
  if (modelDepth < 3) {
    return isNested
      ? String(numbers[modelDepth - 1])
      : prefix + numbers.slice(0, modelDepth).join('.') + wildcard;
  }
  return isNested
    ? nameOf(makeLevel(numbers.slice(2), prerelease, build))
    : prefix + nameOf(version);
}

/**
 * The folder of a version's own level: the one that it has, or one spelled like
 * the tree's latest.
 */
export function folderFor(
  { source, levels }: Tree,
  version: Level,
  compare: Compare,
): string {
  const existing = levels.find(({ level }) => level.key === version.key);
  if (existing) return existing.file;
  const byDepth = (one: WrittenLevel, other: WrittenLevel): number =>
    one.level.numbers.length - other.level.numbers.length ||
    compare(one.level, other.level);
  const releases = levels.filter(({ level }) => !isPrerelease(level));
  const model = (releases.length > 0 ? releases : levels)
    .toSorted(byDepth)
    .at(-1);
  if (!model) return joinPath(source, nameOf(version));
  const chain = levels
    .filter(({ file }) => liesIn(model.file, file))
    .sort((one, other) => one.file.length - other.file.length);
  const steps = chain
    .filter(
      ({ level }, at) =>
        at === 0 ||
        level.numbers.length > (chain[at - 1]?.level.numbers.length ?? 0),
    )
    .map(({ file, level }, at) => ({
      name: file.slice(file.lastIndexOf('/') + 1),
      depth: level.numbers.length,
      isRoot: at === 0,
    }));
  const last = steps.at(-1);
  if (last && last.depth < 3) {
    // Numbers go on being nested, and a dotted name grows.
    if (last.name.includes('.')) {
      last.depth = 3;
    } else {
      for (let depth = last.depth + 1; depth <= 3; depth++) {
        steps.push({ name: '0', depth, isRoot: false });
      }
    }
  }
  return joinPath(
    source,
    steps
      .map(({ name, depth, isRoot }) => imitate(name, depth, version, isRoot))
      .join('/'),
  );
}
