// One package of a workspace may require another. If the new version does not
// meet the requirement, the build fetches the old version or stops.

import semver from 'semver';
import { UsageError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { type Occurrence, versionBetween } from '../editors/editor.js';
import { asSemver } from '../spelling.js';
import type { BumpContext } from './ecosystem.js';

interface Requirement {
  file: string;
  name: string;
  /** The requirement as the file has it. */
  written: string;
  /** The same requirement as a range of npm's. */
  range: string;
}

// Matches `^1.2.3`, `>=1.2` and `workspace:~1.2.3`, but not `>=1 <2`. The group
// is the version.
const SINGLE_VERSION =
  /^\s*(?:workspace:)?(?:[~^=]|>=)?\s*v?(\d+(?:\.\d+){0,2}(?:-[\w.-]+)?)\s*$/;

/**
 * Whether a requirement must be rewritten. A requirement that names the current
 * version follows the bump, even if the new version would meet it too.
 */
export function mustFollow(
  { current, version, notices }: BumpContext,
  { file, name, written, range }: Requirement,
): boolean {
  if (version === current) return false;
  const validRange = semver.validRange(range);
  if (validRange === null || !semver.satisfies(current, range)) return false;
  // Package managers link a workspace's member for `*`, even when its version
  // is a prerelease.
  if (validRange === '*') return false;

  const namedVersion = SINGLE_VERSION.exec(written)?.[1];
  if (namedVersion === current) return true;

  const requirement = quote(`${name} ${written}`);
  if (semver.satisfies(asSemver(version) ?? version, range)) {
    if (namedVersion !== undefined) {
      notices.push(
        `${quote(file)} requires ${requirement}, which still fits and stays.`,
      );
    }
    return false;
  }

  if (namedVersion !== undefined) return true;
  throw new UsageError(
    `The requirement ${requirement} does not take ${version}. Widen it first.`,
    { file, line: 1 },
  );
}

/** The `1.2.3` of a requirement like `"^1.2.3"` between two offsets. */
export function versionInRequirement(
  text: string,
  start: number,
  end: number,
): Occurrence[] {
  const firstDigit = text.slice(start, end).search(/\d/);
  return firstDigit < 0 ? [] : versionBetween(text, start + firstDigit, end);
}
