// This folder reads, orders and selects versions. Start with `Scheme` below,
// which is all that the engine knows of them. semver-scheme.ts is the scheme of
// a tree, and copies-scheme.ts that of full copies, whose names can be spelled
// in many ways. Both give a version as a `Level`, which is in level.ts.

import { UsageError } from '../errors.js';
import { quote } from '../words.js';
import type { Level } from './level.js';
import type { Compare } from './order.js';

export type Step = 'major' | 'minor' | 'patch';

/** One way of naming and ordering versions. */
export interface Scheme {
  /** The version that a name spells, or undefined if it is not a version. */
  read(name: string): Level | undefined;
  /** Like `read`, but for a look-up, where `1.2` can stand for 1.2.0. */
  readLoosely(name: string): Level | undefined;
  compare: Compare;
  /**
   * The positions of the versions that a version or a range names. Throws when
   * it is neither.
   */
  select(versions: readonly Level[], wanted: string): number[];
  /** A range that matches the versions in `some`, and no other of `all`. */
  rangeOf(all: readonly Level[], some: readonly Level[]): string;
  /** How large a step the number of `version` announces. */
  stepOf(previous: Level, version: Level): Step;
  /** False for a prerelease, and for a name such as `next`. */
  isRelease(version: Level): boolean;
  /** Whether a release promises not to break the release before it. */
  promises(previous: Level, version: Level): boolean;
  /**
   * The version that a level starts with, whether or not it exists: 1.2.0 for
   * the level `1.2`. The root has no first version.
   */
  firstVersion(level: Level): Level | undefined;
  /** Whether a version has a git tag. The `tags` come without their prefix. */
  isTagged(version: Level, tags: ReadonlySet<string>): boolean;
  /** Tells a person how to write a version. */
  advice: string;
}

export function requireVersion(scheme: Scheme, name: string): Level {
  const version = scheme.read(name);
  if (version) return version;
  throw new UsageError(`${quote(name)} is not a version. ${scheme.advice}`);
}
