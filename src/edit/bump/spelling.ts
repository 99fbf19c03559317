// Ecosystems spell a prerelease in their own ways. Versions are compared and
// counted as semver, and written as each ecosystem spells them.

import semver from 'semver';

export interface Spelling {
  /** Completes "… cannot be written here, because". */
  rule: string;
  /**
   * Gives nothing when the version has no such spelling. `written` is what the
   * place says now.
   */
  write(version: string, written: string): string | undefined;
}

const LONG_STAGE_NAMES: Record<string, string> = {
  a: 'alpha',
  b: 'beta',
  c: 'rc',
};
// Matches `1.3.0rc1` and `1.3.0.rc.1`. The groups are the numbers, the dot if
// there is one, the stage, and its counter.
const VERSION_WITH_STAGE = /^(\d+\.\d+\.\d+)(\.?)([a-z]+)(\.?\d+)?$/i;
// These stages do not make a prerelease.
const RELEASED_STAGE = /^(?:post|final|release|ga)$/i;
// Matches `1.0`, `1.0.0.Final`, `1.0.0.post1` and `1.0.0+build`.
const RELEASE = /^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/;

/**
 * Spells `1.3.0rc1`, `1.3.0.rc.1` and `1.3.0.dev` as semver. Gives nothing for
 * a version that has no such form, such as `1.0` or `1.3.0.post1`.
 */
export function asSemver(version: string): string | undefined {
  if (semver.valid(version) !== null) return version;

  const [, numbers, dot, stage = '', counter = ''] =
    VERSION_WITH_STAGE.exec(version) ?? [];
  if (numbers === undefined || RELEASED_STAGE.test(stage)) return undefined;

  // Ruby's `1.3.0.rc1` becomes `1.3.0-rc1`, so that it is written back alike.
  if (dot === '.' && stage !== 'dev') return `${numbers}-${stage}${counter}`;

  // Python's `1.3.0b1` becomes `1.3.0-beta.1`. A missing counter is 0.
  const count = Number(counter.replace('.', '') || '0');
  return `${numbers}-${LONG_STAGE_NAMES[stage] ?? stage}.${count}`;
}

export const SEMVER: Spelling = {
  rule: 'this format takes only semver',
  write: asSemver,
};

export const NUMBERS_ONLY: Spelling = {
  rule: 'this format takes only numbers',
  write: (version) => (/^\d+(?:\.\d+)*$/.test(version) ? version : undefined),
};

/** A development release must sort before an alpha, and digits sort first. */
function sortable(version: string): string | undefined {
  return asSemver(version)?.replace(/-dev\b/, '-0.dev');
}

/**
 * Unlike semver's `gt`, this does not throw on a version like `1.0-SNAPSHOT`.
 * Such a version is neither above nor below any other.
 */
export function isAbove(one: string, other: string): boolean {
  const first = sortable(one);
  const second = sortable(other);
  if (first === undefined || second === undefined) return false;
  return semver.gt(first, second);
}

/** Turns both `1.3.0rc1` and `1.3.0-rc.1+build` into `1.3.0-rc1`. */
function canonical(version: string): string {
  return (asSemver(version) ?? version)
    .replace(/\+.*/, '')
    .replace(/(?<=[a-z])\.(?=\d)/gi, '');
}

/** Whether two spellings mean one version, whatever their builds. */
export function isSameVersion(one: string, other: string): boolean {
  return canonical(one) === canonical(other);
}

/** Whether a version, in any ecosystem's spelling, is a prerelease. */
export function namesPrerelease(version: string): boolean {
  return !RELEASE.test(version);
}
