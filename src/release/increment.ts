// The arithmetic of a bump: a version and a step give the next version.

import semver from 'semver';
import type { StatedVersion } from '../edit/bump/files.js';
import type { BumpSettings } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { FixedStep } from './bump-kinds.js';

export interface IncrementOptions extends Pick<
  BumpSettings,
  'maxPatch' | 'maxMinor'
> {
  /** The name of a prerelease, such as `beta`. */
  preid?: string;
  /** The version that the files state now, and where they state it. */
  stated: StatedVersion;
}

export interface Incremented {
  version: string;
  /**
   * What the user may not expect, as a clause to append to the bump's reason,
   * such as "; past 99, the patch number carries". It is usually empty.
   */
  remark: string;
}

const SNAPSHOT = 'SNAPSHOT';

/**
 * Counts on from a prerelease whose number has no dot before it, so that `rc1`
 * becomes `rc2`. Gives nothing for another form, or when `preid` asks for
 * another name.
 */
function nextNumberedPrerelease(
  identifier: string,
  preid: string | undefined,
): (string | number)[] | undefined {
  const [, name, digits] = /^([a-z]+)(\d+)$/i.exec(identifier) ?? [];
  if (name === undefined || digits === undefined) return undefined;
  if (preid !== undefined && preid !== name) return undefined;

  // Semver compares these as text, so `rc10` would sort below `rc9`. The
  // prerelease after `rc9` is therefore `rc9.1`.
  if (/^9+$/.test(digits)) return [identifier, 1];
  return [name + String(Number(digits) + 1).padStart(digits.length, '0')];
}

/**
 * Changes `version` as `npm version` does, except that `rc1` counts on to `rc2`
 * and a snapshot gets no number.
 */
function applyStep(
  version: semver.SemVer,
  step: FixedStep | 'release',
  preid: string | undefined,
): void {
  if (step === 'prerelease' && version.prerelease.length === 1) {
    const identifier = String(version.prerelease[0]);
    const keepsName = preid === undefined || preid === identifier;
    if (identifier === SNAPSHOT && keepsName) return;

    const numbered = nextNumberedPrerelease(identifier, preid);
    if (numbered) {
      version.prerelease = numbered;
      return;
    }
  }

  version.inc(step, preid);
  if (preid === SNAPSHOT && version.prerelease.length > 0) {
    version.prerelease = [SNAPSHOT];
  }
}

function parseForIncrement(
  version: string,
  stated: StatedVersion,
): semver.SemVer {
  const parsed = semver.parse(version);
  if (parsed) return parsed;
  throw new UsageError(
    `${quote(version)} is not a semver version, so it cannot be incremented. ` +
      'Bump to an exact version instead.',
    stated,
  );
}

/** Whether the step `release` would leave a version as it is. */
export function isStable(version: string): boolean {
  return semver.parse(version)?.prerelease.length === 0;
}

export function increment(
  from: string,
  step: FixedStep | 'release',
  { preid, maxPatch, maxMinor, stated }: IncrementOptions,
): Incremented {
  const next = parseForIncrement(from, stated);
  let remark = '';
  if (next.build.length > 0) {
    remark = `; the build ${quote(next.build.join('.'))} is dropped`;
  }

  applyStep(next, step, preid);

  if (next.patch > (maxPatch ?? Infinity)) {
    next.minor += 1;
    next.patch = 0;
    remark = `; past ${maxPatch}, the patch number carries`;
  }
  if (next.minor > (maxMinor ?? Infinity)) {
    next.major += 1;
    next.minor = 0;
    next.patch = 0;
    remark = `; past ${maxMinor}, the minor number carries`;
  }
  return { version: next.format(), remark };
}
