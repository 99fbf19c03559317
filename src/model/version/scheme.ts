import { UsageError } from '../errors.js';
import { quote } from '../words.js';
import type { Level } from './level.js';
import type { Compare } from './order.js';

export type Step = 'major' | 'minor' | 'patch';

/**
 * All that the engine knows of versions. A tree has semver's scheme, and copies
 * have one that takes many spellings.
 */
export interface Scheme {
  /** The version that a name spells, or nothing when it spells none. */
  read(name: string): Level | undefined;
  /** Like `read`, for a look-up, in which a missing number is 0. */
  readLoosely(name: string): Level | undefined;
  compare: Compare;
  /**
   * The positions of the versions that a version or a range names. Throws when
   * it is neither.
   */
  select(versions: readonly Level[], wanted: string): number[];
  /** A range that, of all these versions, matches exactly some. */
  rangeOf(all: readonly Level[], some: readonly Level[]): string;
  /** How large a step the number of `version` announces. */
  stepOf(previous: Level, version: Level): Step;
  /** False for a prerelease, and for a name such as `next`. */
  isRelease(version: Level): boolean;
  /** Whether a release promises not to break the release before it. */
  promises(previous: Level, version: Level): boolean;
  /**
   * The version that a level starts with, whether or not it exists. The root
   * has none.
   */
  firstVersion(level: Level): Level | undefined;
  /** Whether the name in a git tag, less its prefix, is this version's. */
  isTagged(version: Level, tags: ReadonlySet<string>): boolean;
  /** Tells a person how to write a version. */
  advice: string;
}

export function requireVersion(scheme: Scheme, name: string): Level {
  const version = scheme.read(name);
  if (version) return version;
  throw new UsageError(`${quote(name)} is no version. ${scheme.advice}`);
}
