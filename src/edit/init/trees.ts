// Tells a tree from full copies. Both are folders that are named like versions.

import { groupBy } from '../../model/maps.js';
import { readCopyName } from '../../model/version/copy-name.js';
import { copyOrder } from '../../model/version/copy-order.js';
import { contains, type Level, ROOT } from '../../model/version/level.js';
import { readLevel, readVersion } from '../../model/version/spelling.js';
import { pathsUnder } from '../../source/copies/discover.js';
import type { Store } from '../../store/store.js';
import { sampleOf } from './restated.js';

/** `nested copies` are full copies in folders like `1/2/3/`. */
export type FolderKind = 'tree' | 'nested copies' | 'copies';

// Matches `1`, `v1`, `1.2` and `1.x`, but no year.
const OUTER_LEVEL = /^v?\d{1,3}(?:\.(?:\d+|x))?$/i;
// A folder like `v1/404/` holds an error page, and is not a level.
const HTTP_ERROR = /^[45]\d\d$/;
// Matches `1/user.json`.
const FILE_IN_MAJOR = /^v?\d+\/[^/]+$/i;
// Matches `1.1.0/.gitkeep`.
const EMPTY_LEVEL = /^[^/]+\/\.gitkeep$/;

function firstStepOf(path: string): string {
  return path.split('/')[0] ?? '';
}

function isLevel(level: ReturnType<typeof readLevel>): level is Level {
  return typeof level === 'object';
}

/** The folders, among some paths, that hold nested levels such as `1/2/`. */
export function nestedFolders(paths: readonly string[]): string[] {
  const found = new Set<string>();
  for (const path of paths) {
    const steps = path.split('/').slice(0, -1);
    const index = steps.findIndex((step) => OUTER_LEVEL.test(step));
    if (index < 0) continue;

    const [outerName = '', innerName = ''] = steps.slice(index);
    const outer = readLevel(outerName, ROOT);
    if (!isLevel(outer) || HTTP_ERROR.test(innerName)) continue;
    if (isLevel(readLevel(innerName, outer))) {
      found.add(steps.slice(0, index).join('/'));
    }
  }
  return [...found];
}

/** Whether a major like `1` stands beside a level within it, like `1.1.0`. */
function hasMajorBesideItsLevels(levels: readonly Level[]): boolean {
  const majors = levels.filter(({ numbers }) => numbers.length === 1);
  return majors.some((major) =>
    levels.some((level) => level !== major && contains(major, level)),
  );
}

/**
 * Whether each version after the first has at most half of the first version's
 * files, and no other files.
 */
function onlyOverrides(paths: readonly string[]): boolean {
  const inVersions = paths.filter((path) => readVersion(firstStepOf(path)));
  const compare = copyOrder([], readCopyName);
  const versions = [...groupBy(inVersions, firstStepOf)].sort(
    ([one], [other]) => compare(one, other),
  );
  const [first = [], ...later] = versions.map(([name, files]) =>
    files.map((path) => path.slice(name.length)),
  );

  const overridesFirst = (files: string[]): boolean =>
    files.length <= first.length / 2 &&
    files.every((file) => first.includes(file));
  return later.length > 1 && later.every(overridesFirst);
}

/**
 * What a folder of versions holds. `isTreeExpected` is for a folder such as
 * `versions/`, which is taken for a tree unless it is clearly none.
 */
export function kindOfFolder(
  store: Store,
  folder: string,
  isTreeExpected: boolean,
): FolderKind {
  const paths = pathsUnder(store, folder);
  const subfolders = new Set(
    paths.filter((path) => path.includes('/')).map(firstStepOf),
  );
  const readings = [...subfolders].map((name) => readLevel(name, ROOT));
  const levels = readings.filter(isLevel);
  if (readings.includes('bad') || levels.length === 0) return 'copies';

  const sample = sampleOf(store, folder);
  if (sample.hasMarkers) return 'tree';

  const hasNestedLevels = nestedFolders(paths).includes('');
  if (hasNestedLevels) {
    const hasSharedFiles = paths.some((path) => FILE_IN_MAJOR.test(path));
    return sample.restatesMost && !hasSharedFiles ? 'nested copies' : 'tree';
  }
  if (sample.restatesMost) return 'copies';

  const looksLikeTree =
    isTreeExpected ||
    sample.statesDifferences ||
    hasMajorBesideItsLevels(levels) ||
    paths.some((path) => EMPTY_LEVEL.test(path)) ||
    onlyOverrides(paths);
  return looksLikeTree ? 'tree' : 'copies';
}
