import semver from 'semver';
import type { Stated } from '../edit/bump/files.js';
import { asSemver, isAbove } from '../edit/bump/spelling.js';
import type { BumpSettings } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { semverOf } from '../model/version/copy-name.js';
import { nameOf } from '../model/version/level.js';
import { quote } from '../model/words.js';
import type { Difference } from '../review/diff/change.js';
import type { BumpSummary } from '../review/report.js';
import {
  type Grounds,
  groundsOfCommits,
  groundsOfDifference,
  groundsOfLabels,
} from './grounds.js';
import { isExact, isStep, type Step } from './kinds.js';

export interface BumpRequest extends Pick<
  BumpSettings,
  'maxPatch' | 'maxMinor'
> {
  kind: string;
  preid?: string;
  /** What the files say now. */
  stated: Stated;
  /**
   * The version of the base or of the last release. Counting from it makes a
   * bump repeatable.
   */
  released?: string;
  /** What changed since then, for `auto` and `tree`. */
  difference?: Difference;
  messages?: readonly string[];
  labels?: readonly string[];
  /** Set when nothing came after the last release. */
  settled?: boolean;
  /**
   * Set when the stated version is an earlier bump of ours, which a label may
   * take back.
   */
  revocable?: boolean;
}

export interface NextVersion extends BumpSummary {
  /** Whether the files should say `version`. */
  due: boolean;
}

/** The version that a kind of bump asks for, if any. */
interface Wanted {
  version?: string;
  reason: string;
}

const SNAPSHOT = 'SNAPSHOT';

/**
 * Whether a version's three numbers are above another's, so that 2.0.0-beta.1
 * is as large a step as 2.0.0.
 */
export function isLargerStep(one: string, other: string): boolean {
  const numbersOf = (version: string): string =>
    (asSemver(version) ?? version).replace(/[-+].*/, '');
  return isAbove(numbersOf(one), numbersOf(other));
}

/**
 * As `npm version` does it, but `rc1` counts on as `rc2`, and a snapshot has no
 * number.
 */
function advance(
  version: semver.SemVer,
  step: Step | 'release',
  preid: string | undefined,
): void {
  const [only, ...more] = version.prerelease.map(String);
  const [, name, count] = /^([a-z]+)(\d+)$/i.exec(only ?? '') ?? [];
  const goesOn = step === 'prerelease' && more.length === 0;
  if (goesOn && only === SNAPSHOT && (preid ?? only) === only) return;
  // As text, `rc10` would sort below `rc9`.
  if (goesOn && count !== undefined && (preid ?? name) === name) {
    version.prerelease =
      count === '9'.repeat(count.length)
        ? [only ?? '', 1]
        : [name + String(Number(count) + 1).padStart(count.length, '0')];
    return;
  }
  version.inc(step, preid);
  if (preid === SNAPSHOT && version.prerelease.length > 0) {
    version.prerelease = [SNAPSHOT];
  }
}

function increment(
  from: string,
  step: Step | 'release',
  { preid, maxPatch, maxMinor, stated }: BumpRequest,
): Wanted {
  const next = semver.parse(from);
  if (!next) {
    const message = `${quote(from)} is not a semver version, so it cannot be incremented. Bump to an exact version instead.`;
    throw new UsageError(message, stated);
  }
  if (step === 'release' && next.prerelease.length === 0) {
    return { reason: 'it is no prerelease' };
  }
  let reason =
    next.build.length > 0
      ? `; the build ${quote(next.build.join('.'))} is dropped`
      : '';
  advance(next, step, preid);
  if (next.patch > (maxPatch ?? Infinity)) {
    Object.assign(next, { minor: next.minor + 1, patch: 0 });
    reason = `; past ${maxPatch}, the patch number carries`;
  }
  if (next.minor > (maxMinor ?? Infinity)) {
    Object.assign(next, { major: next.major + 1, minor: 0, patch: 0 });
    reason = `; past ${maxMinor}, the minor number carries`;
  }
  return { version: next.format(), reason };
}

function byImpact(
  from: string,
  { impact, reason }: Grounds,
  request: BumpRequest,
  chosen: boolean,
): Wanted {
  if (impact === 'none') return { reason };
  const early = impact === 'major' && !chosen && from.startsWith('0.');
  const size = early ? 'minor' : impact;
  // A prerelease whose release is already that large a step only counts on.
  const covered =
    semver.prerelease(from) !== null &&
    semver.inc(from, size) === semver.inc(from, 'release');
  const next = increment(
    from,
    request.preid === undefined ? size : covered ? 'prerelease' : `pre${size}`,
    request,
  );
  return {
    ...next,
    reason:
      reason +
      (early ? '; below 1.0.0, a major impact raises the minor number' : '') +
      next.reason,
  };
}

function wantedVersion(from: string, request: BumpRequest): Wanted {
  const { kind, difference, messages = [], labels = [], settled } = request;
  if (kind === 'none') return { reason: 'nothing in it changed' };
  if (isExact(kind)) {
    return {
      version: kind.replace(/^v/i, ''),
      reason: 'that version was asked for',
    };
  }
  if (kind === 'tree') {
    // The report lists them in the configured order. Of copies, only some names
    // are semver's.
    const highest = difference?.versions.all
      .flatMap((name) => semverOf(name) ?? [])
      .at(-1);
    return {
      version: highest && nameOf(highest),
      reason: "the tree's highest version",
    };
  }
  if (isStep(kind) && settled) {
    return { reason: 'nothing came after its release' };
  }
  if (isStep(kind) || kind === 'release') {
    const next = increment(from, kind, request);
    return next.version
      ? { ...next, reason: `\`${kind}\` was asked for${next.reason}` }
      : next;
  }
  const label = groundsOfLabels(labels);
  if (label) return byImpact(from, label, request, true);
  if (kind === 'commits') {
    return byImpact(from, groundsOfCommits(messages), request, false);
  }
  return difference
    ? byImpact(from, groundsOfDifference(difference), request, false)
    : { reason: 'there is nothing to compare with' };
}

/**
 * Counts as semver, and spells the result as the file that holds the version
 * does.
 */
function spelledVersion(previous: string, request: BumpRequest): Wanted {
  const { spelling } = request.stated;
  if (!spelling) return wantedVersion(previous, request);
  const { version, reason } = wantedVersion(
    asSemver(previous) ?? previous,
    request,
  );
  if (version === undefined || version === previous) return { version, reason };
  const written = spelling.write(version, previous);
  if (written === undefined) {
    throw new UsageError(
      `${quote(version)} cannot be written here, because ${spelling.rule}. Choose another version or \`preid\`.`,
      request.stated,
    );
  }
  return {
    version: written,
    reason: written.includes('+')
      ? reason.replace(/; the build .*? is dropped/, '')
      : reason,
  };
}

export function nextVersion(request: BumpRequest): NextVersion {
  const current = request.stated.version;
  const previousVersion = request.released ?? current;
  const { version, reason } = spelledVersion(previousVersion, request);
  if (request.revocable) {
    return {
      previousVersion,
      version: version ?? previousVersion,
      reason,
      due: true,
    };
  }
  // With no release to keep to, an exact version is the user's own choice, even
  // a lower one.
  const free = isExact(request.kind) && request.released === undefined;
  if (
    !free &&
    isAbove(current, version ?? previousVersion) &&
    isAbove(current, previousVersion)
  ) {
    const needed =
      version === undefined ? reason : `${quote(version)} would do: ${reason}`;
    return {
      previousVersion,
      version: current,
      reason: `it was raised already (${needed})`,
      due: version !== undefined,
    };
  }
  if (version === undefined) {
    return { previousVersion, version: previousVersion, reason, due: false };
  }
  if (!free && isAbove(previousVersion, version)) {
    return {
      previousVersion,
      version: previousVersion,
      reason: `${quote(version)} would be lower`,
      due: false,
    };
  }
  return { previousVersion, version, reason, due: true };
}
