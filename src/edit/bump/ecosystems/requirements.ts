// A package's requirement of another in the same workspace. If the new version
// fails it, the build fetches the old one or stops.

import semver from 'semver';
import { UsageError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { type Spot, spotIn } from '../editors/editor.js';
import { asSemver } from '../spelling.js';
import type { Move } from './ecosystem.js';

export interface Requirement {
  file: string;
  name: string;
  /** As the file has it. */
  written: string;
  /** As npm would have it. */
  range: string;
}

const ONE_VERSION =
  /^(\s*(?:workspace:)?(?:[~^=]|>=)?\s*v?)(\d+(?:\.\d+){0,2}(?:-[\w.-]+)?)\s*$/;

/**
 * Whether a requirement must be rewritten. One that names the current version
 * follows it, though the new one would fit too.
 */
export function mustFollow(
  { current, version, notices }: Move,
  { file, name, written, range }: Requirement,
): boolean {
  const next = asSemver(version) ?? version;
  if (
    version === current ||
    semver.validRange(range) === null ||
    !semver.satisfies(current, range)
  ) {
    return false;
  }
  // Package managers link a workspace's member for `*`, even when its version
  // is a prerelease.
  if (semver.validRange(range) === '*') return false;
  const named = ONE_VERSION.exec(written)?.[2];
  if (named === current) return true;
  if (semver.satisfies(next, range)) {
    if (named !== undefined) {
      notices.push(
        `${quote(file)} requires ${quote(`${name} ${written}`)}, which still fits and stays.`,
      );
    }
    return false;
  }
  if (named !== undefined) return true;
  throw new UsageError(
    `The requirement ${quote(`${name} ${written}`)} does not take ${version}. Widen it first.`,
    { file, line: 1 },
  );
}

/**
 * The version within a requirement that stands between two offsets, in quotes
 * or not.
 */
export function spotOfRequirement(
  text: string,
  start: number,
  end: number,
): Spot[] {
  const at = text.slice(start, end).search(/\d/);
  return at < 0 ? [] : spotIn(text, start + at, end);
}
