// Tells a tree from full copies. Both are folders that are named like versions.

import { ContentError, UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { formatOf } from '../../model/value/parse.js';
import {
  entriesOf,
  get,
  isObject,
  type Value,
} from '../../model/value/value.js';
import { readCopyName } from '../../model/version/copy-name.js';
import { copyOrder } from '../../model/version/copy-order.js';
import { contains, ROOT } from '../../model/version/level.js';
import { readLevel, readVersion } from '../../model/version/spelling.js';
import { parseFile } from '../../source/content.js';
import { pathsUnder } from '../../source/copies/discover.js';
import { hasMarkers } from '../../source/tree/markers.js';
import type { Store } from '../../store/store.js';
import { type Copy, findCopies, inOrder, readCopy } from '../import/copies.js';

// Copies state again at least this share of what the version before has.
const RESTATED_SHARE = 0.7;
const SAMPLE_FILES = 12;
const SAMPLE_VERSIONS = 3;

interface Counts {
  /** The files of the earlier versions, and the top keys of their data. */
  all: number;
  stated: number;
  same: number;
  /**
   * The data files that a later version has too, and those of them that lack
   * most keys there.
   */
  namesakes: number;
  partial: number;
  hasMarkers: boolean;
}

function valueIn(path: string, bytes: Buffer | undefined): Value | undefined {
  const format = formatOf(path);
  try {
    return format && bytes ? parseFile(bytes, format).value : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function countRestated(copies: readonly Copy[]): Counts {
  const counts: Counts = {
    all: 0,
    stated: 0,
    same: 0,
    namesakes: 0,
    partial: 0,
    hasMarkers: false,
  };
  copies.slice(1).forEach(({ files }, at) => {
    const earlier = [...(copies[at]?.files ?? [])].sort(
      ([, one], [, other]) => one.length - other.length,
    );
    for (const [path, bytes] of earlier) {
      const later = files.get(path);
      const isParsed = later && counts.namesakes < SAMPLE_FILES;
      const [before, after] = isParsed
        ? [valueIn(path, bytes), valueIn(path, later)]
        : [];
      const areObjects = isObject(before) && isObject(after);
      const pairs = areObjects
        ? entriesOf(before).map(([key, value]) => [value, get(after, key)])
        : [[bytes, later]];
      const stated = pairs.filter(([, value]) => value !== undefined).length;
      counts.all += pairs.length;
      counts.stated += stated;
      counts.same += pairs.filter(
        ([one, other]) => other && (!formatOf(path) || equal(one, other)),
      ).length;
      if (after !== undefined && hasMarkers(after)) counts.hasMarkers = true;
      if (!areObjects) continue;
      counts.namesakes++;
      if (stated < pairs.length * RESTATED_SHARE) counts.partial++;
    }
  });
  return counts;
}

function countsIn(store: Store, folder: string): Counts | undefined {
  try {
    const newest = inOrder(findCopies(store, folder, [])).slice(
      -SAMPLE_VERSIONS,
    );
    return countRestated(newest.map((origin) => readCopy(origin, [])));
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/**
 * The folders, among some paths, that have levels inside levels, such as
 * `1/2/`.
 */
export function nestedFolders(paths: readonly string[]): string[] {
  const found = new Set<string>();
  for (const path of paths) {
    const steps = path.split('/').slice(0, -1);
    const at = steps.findIndex((step) =>
      /^v?\d{1,3}(?:\.(?:\d+|x))?$/i.test(step),
    );
    const outer = at < 0 ? undefined : readLevel(steps[at] ?? '', ROOT);
    const isNested =
      typeof outer === 'object' &&
      typeof readLevel(steps[at + 1] ?? '', outer) === 'object';
    if (isNested && !/^[45]\d\d$/.test(steps[at + 1] ?? '')) {
      found.add(steps.slice(0, at).join('/'));
    }
  }
  return [...found];
}

/**
 * Whether `1` stands beside `1.1.0`, as a level that the version inherits from.
 */
function hasLevelsInLevels(
  levels: readonly ReturnType<typeof readLevel>[],
): boolean {
  const valid = levels.filter((level) => typeof level === 'object');
  return valid.some(
    (outer) =>
      outer.numbers.length === 1 &&
      valid.some((inner) => inner !== outer && contains(outer, inner)),
  );
}

/**
 * Whether each version after the first has only a few of the first one's files,
 * and no others.
 */
function onlyOverrides(paths: readonly string[]): boolean {
  const byLevel = groupBy(
    paths.filter((path) => readVersion(path.split('/')[0] ?? '')),
    (path) => path.split('/')[0] ?? '',
  );
  const compare = copyOrder([], readCopyName);
  const [first = [], ...later] = [...byLevel]
    .sort(([one], [other]) => compare(one, other))
    .map(([level, files]) => files.map((path) => path.slice(level.length)));
  return (
    later.length > 1 &&
    later.every(
      (files) =>
        files.length * 2 <= first.length &&
        files.every((file) => first.includes(file)),
    )
  );
}

export type Kind = 'tree' | 'nested copies' | 'copies';

/**
 * What a folder of versions holds. `isUsual` is for `versions/`, which is a
 * tree unless it is clearly none.
 */
export function kindOfFolder(
  store: Store,
  folder: string,
  isUsual: boolean,
): Kind {
  const paths = pathsUnder(store, folder);
  const tops = paths
    .filter((path) => path.includes('/'))
    .map((path) => path.slice(0, path.indexOf('/')));
  const levels = [...new Set(tops)].map((name) => readLevel(name, ROOT));
  if (levels.includes('bad') || levels.every((level) => level === undefined)) {
    return 'copies';
  }
  const counts = countsIn(store, folder);
  const restates =
    counts !== undefined &&
    counts.same > 0 &&
    counts.stated >= counts.all * RESTATED_SHARE;
  if (counts?.hasMarkers) return 'tree';
  if (nestedFolders(paths).includes('')) {
    const hasFilesOnTheWay = paths.some((path) => /^v?\d+\/[^/]+$/i.test(path));
    return restates && !hasFilesOnTheWay ? 'nested copies' : 'tree';
  }
  if (hasLevelsInLevels(levels)) return restates ? 'copies' : 'tree';
  if (restates) return 'copies';
  const hasEmptyLevel = paths.some((path) => /^[^/]+\/\.gitkeep$/.test(path));
  const statesDifferences =
    counts !== undefined && counts.partial * 2 > counts.namesakes;
  return isUsual || hasEmptyLevel || statesDifferences || onlyOverrides(paths)
    ? 'tree'
    : 'copies';
}
