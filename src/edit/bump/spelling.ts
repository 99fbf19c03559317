// Ecosystems spell a prerelease in their own ways. Versions are compared and
// counted as semver, and written as each spells them.

import semver from 'semver';

export interface Spelling {
  /** Completes "… cannot be written here, because". */
  rule: string;
  /**
   * Nothing when the version cannot be written. `written` is what the place
   * says now.
   */
  write(version: string, written: string): string | undefined;
}

const STAGES: Record<string, string> = { a: 'alpha', b: 'beta', c: 'rc' };

/**
 * `1.3.0rc1`, `1.3.0.rc.1` and `1.3.0.dev` as semver. Nothing for what has no
 * such form, as `1.0` or `1.3.0.post1`.
 */
export function asSemver(version: string): string | undefined {
  if (semver.valid(version) !== null) return version;
  const [, numbers, dot, stage = '', count] =
    /^(\d+\.\d+\.\d+)(\.?)([a-z]+)(\.?\d+)?$/i.exec(version) ?? [];
  if (numbers === undefined || /^(?:post|final|release|ga)$/i.test(stage)) {
    return undefined;
  }
  // Ruby's `.rc1` keeps its look. Python's counter is always a number of its
  // own.
  if (dot === '.' && stage !== 'dev') {
    return `${numbers}-${stage}${count ?? ''}`;
  }
  return `${numbers}-${STAGES[stage] ?? stage}.${Number(count?.replace('.', '') ?? 0)}`;
}

export const SEMVER: Spelling = {
  rule: 'this format takes only semver',
  write: asSemver,
};

export const NUMBERS_ONLY: Spelling = {
  rule: 'this format takes only numbers',
  write: (version) => (/^\d+(?:\.\d+)*$/.test(version) ? version : undefined),
};

/**
 * Not semver's own `gt`, which throws on a version such as `1.0-SNAPSHOT`. Such
 * a version is above none and below none.
 */
export function isAbove(one: string, other: string): boolean {
  // A development release comes before an alpha.
  const [first, second] = [one, other].map((version) =>
    asSemver(version)?.replace(/-dev\b/, '-0.dev'),
  );
  return (
    first !== undefined && second !== undefined && semver.gt(first, second)
  );
}

/** Whether two spellings mean one version, whatever their builds. */
export function isSameVersion(one: string, other: string): boolean {
  const plain = (version: string): string =>
    (asSemver(version) ?? version)
      .replace(/\+.*/, '')
      .replace(/(?<=[a-z])\.(?=\d)/gi, '');
  return plain(one) === plain(other);
}

/**
 * Whether a version of any spelling is a prerelease. `1.0.0.Final` and
 * `1.0.0.post1` are none.
 */
export function isUnfinished(version: string): boolean {
  return !/^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/.test(version);
}
