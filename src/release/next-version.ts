// Chooses the next version for a kind of bump, and says why.

import semver from 'semver';
import { asSemver, isAbove } from '../edit/bump/spelling.js';
import { UsageError } from '../model/errors.js';
import { semverOf } from '../model/version/copy-name.js';
import { nameOf } from '../model/version/level.js';
import { quote } from '../model/words.js';
import type { Difference } from '../review/diff/change.js';
import type { BumpSummary } from '../review/report.js';
import {
  impactOfCommits,
  impactOfLabels,
  impactOfDifference,
  type ImpactWithReason,
} from './impact.js';
import { increment, type IncrementOptions, isStable } from './increment.js';
import { type FixedStep, isExactVersion, isFixedStep } from './bump-kinds.js';

export interface BumpRequest extends IncrementOptions {
  kind: string;
  /**
   * The version of the base or of the last release. A bump counts from this
   * version, so that a second run arrives at the same result.
   */
  released?: string;
  /** What changed since `released`, for `auto` and `tree`. */
  difference?: Difference;
  /** The messages of the commits since `released`, newest first. */
  messages?: readonly string[];
  labels?: readonly string[];
  /** Set when nothing came after the last release. */
  settled?: boolean;
  /**
   * Set when the stated version comes from an earlier bump that the action
   * committed. A label may then lower the version again.
   */
  revocable?: boolean;
}

export interface NextVersion extends BumpSummary {
  /** Whether the files should say `version`. */
  due: boolean;
}

interface WantedVersion {
  /** Absent when the kind of bump asks for no new version. */
  version?: string;
  reason: string;
}

/**
 * Whether the three numbers of `version` are above those of `other`. The rest
 * is ignored, so 2.0.0-beta.1 is as large a step as 2.0.0.
 */
export function isLargerStep(version: string, other: string): boolean {
  return isAbove(withoutSuffix(version), withoutSuffix(other));
}

function withoutSuffix(version: string): string {
  return (asSemver(version) ?? version).replace(/[-+].*/, '');
}

function prereleaseStep(
  from: string,
  size: 'major' | 'minor' | 'patch',
): FixedStep {
  // 1.5.0-beta.0 already leads to a new minor, so a minor or a patch change
  // only makes it 1.5.0-beta.1.
  const isLargeEnough =
    semver.prerelease(from) !== null &&
    semver.inc(from, size) === semver.inc(from, 'release');
  return isLargeEnough ? 'prerelease' : `pre${size}`;
}

function versionForImpact(
  from: string,
  { impact, reason }: ImpactWithReason,
  request: BumpRequest,
): WantedVersion {
  if (impact === 'none') return { reason };
  const step =
    request.preid === undefined ? impact : prereleaseStep(from, impact);
  const { version, remark } = increment(from, step, request);
  return { version, reason: reason + remark };
}

/** A break alone never leads to 1.0.0. That takes a label or an exact bump. */
function limitedBelowOne(
  from: string,
  found: ImpactWithReason,
): ImpactWithReason {
  if (found.impact !== 'major' || !from.startsWith('0.')) return found;
  const remark = '; below 1.0.0, a major impact raises the minor number';
  return { impact: 'minor', reason: found.reason + remark };
}

/** The version for `auto` and `commits`, where a label overrides the impact. */
function versionForChanges(from: string, request: BumpRequest): WantedVersion {
  const { kind, difference, messages = [], labels = [] } = request;
  const labelled = impactOfLabels(labels);
  if (labelled) return versionForImpact(from, labelled, request);

  const found =
    kind === 'commits'
      ? impactOfCommits(messages)
      : difference && impactOfDifference(difference);
  if (!found) return { reason: 'there is nothing to compare with' };
  return versionForImpact(from, limitedBelowOne(from, found), request);
}

function highestVersionIn(difference?: Difference): string | undefined {
  // A report lists the versions in the configured order. Copies may also have
  // names that are not semver, such as `next`.
  const highest = difference?.versions.all
    .flatMap((name) => semverOf(name) ?? [])
    .at(-1);
  return highest && nameOf(highest);
}

function wantedVersion(from: string, request: BumpRequest): WantedVersion {
  const { kind, difference, settled } = request;
  if (kind === 'none') return { reason: 'nothing in it changed' };
  if (isExactVersion(kind)) {
    return {
      version: kind.replace(/^v/i, ''),
      reason: 'that version was asked for',
    };
  }
  if (kind === 'tree') {
    return {
      version: highestVersionIn(difference),
      reason: "the tree's highest version",
    };
  }
  if (isFixedStep(kind) && settled) {
    return { reason: 'nothing came after its release' };
  }
  if (kind === 'release' && isStable(from)) {
    return { reason: 'it is not a prerelease' };
  }
  if (isFixedStep(kind) || kind === 'release') {
    const { version, remark } = increment(from, kind, request);
    return { version, reason: `\`${kind}\` was asked for${remark}` };
  }
  return versionForChanges(from, request);
}

/**
 * Counts in semver, and spells the result as the version's file does. In
 * Python, for example, `1.3.0rc1` is followed by `1.3.0rc2`.
 */
function spelledVersion(previous: string, request: BumpRequest): WantedVersion {
  const { spelling } = request.stated;
  if (!spelling) return wantedVersion(previous, request);

  const from = asSemver(previous) ?? previous;
  const { version, reason } = wantedVersion(from, request);
  if (version === undefined || version === previous) return { version, reason };

  const written = spelling.write(version, previous);
  if (written === undefined) {
    throw new UsageError(
      `${quote(version)} cannot be written here, because ${spelling.rule}. ` +
        'Choose another version or `preid`.',
      request.stated,
    );
  }
  // Some spellings keep a build number, as Flutter's does.
  const keepsBuild = written.includes('+');
  return {
    version: written,
    reason: keepsBuild
      ? reason.replace(/; the build .*? is dropped/, '')
      : reason,
  };
}

export function nextVersion(request: BumpRequest): NextVersion {
  const stated = request.stated.version;
  const previousVersion = request.released ?? stated;
  const { version: wanted, reason } = spelledVersion(previousVersion, request);
  const version = wanted ?? previousVersion;
  const due = wanted !== undefined;

  if (request.revocable) return { previousVersion, version, reason, due: true };

  // With no release to count from, an exact version is the user's own choice,
  // even when it is lower than the stated version.
  if (isExactVersion(request.kind) && request.released === undefined) {
    return { previousVersion, version, reason, due };
  }

  if (isAbove(stated, version) && isAbove(stated, previousVersion)) {
    const needed = due ? `${quote(version)} would do: ${reason}` : reason;
    return {
      previousVersion,
      version: stated,
      reason: `it was raised already (${needed})`,
      due,
    };
  }
  if (due && isAbove(previousVersion, version)) {
    return {
      previousVersion,
      version: previousVersion,
      reason: `${quote(version)} would be lower`,
      due: false,
    };
  }
  return { previousVersion, version, reason, due };
}
