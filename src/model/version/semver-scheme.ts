import {
  hasAllNumbers,
  isPrerelease,
  type Level,
  nameOf,
  releaseOf,
} from './level.js';
import { levelOrder, type PrereleaseOrder } from './order.js';
import { rangeOf } from './range.js';
import type { Scheme, Step } from './scheme.js';
import { selectVersions } from './select.js';
import { readDotted, readVersion } from './spelling.js';
import { firstVersion, type VersionsMode } from './versions.js';

export function semverStep(previous: Level, version: Level): Step {
  const [previousMajor, previousMinor = 0] = previous.numbers;
  const [major, minor = 0] = version.numbers;
  if (previousMajor !== major) return 'major';
  return previousMinor === minor ? 'patch' : 'minor';
}

/** Semver promises no breaking change within a major, except below 1.0.0. */
export function semverPromises(previous: Level, version: Level): boolean {
  const major = version.numbers[0];
  return major !== 0 && previous.numbers[0] === major;
}

function readLoosely(name: string): Level | undefined {
  const level = readDotted(name);
  if (!level) return undefined;
  return hasAllNumbers(level) ? level : releaseOf(level);
}

/** The versions of a tree. */
export function semverScheme(
  prereleaseOrder: PrereleaseOrder = {},
  mode: VersionsMode = 'auto',
): Scheme {
  return {
    read: readVersion,
    readLoosely,
    compare: levelOrder(prereleaseOrder),
    select: selectVersions,
    rangeOf,
    stepOf: semverStep,
    isRelease: (version) => !isPrerelease(version),
    promises: semverPromises,
    firstVersion: (level) => firstVersion(level, mode),
    isTagged: (version, tags) => tags.has(nameOf(version)),
    advice: 'Write all three numbers, as in `1.2.0`.',
  };
}
