// The values of the action's `bump` input and of `semverist bump <kind>`.

import { UsageError } from '../model/errors.js';
import { readVersion } from '../model/version/spelling.js';
import { quote } from '../model/words.js';

/**
 * These kinds raise the version whether or not anything changed, so running
 * such a bump twice raises the version twice.
 */
const FIXED_STEPS = [
  'major',
  'minor',
  'patch',
  'premajor',
  'preminor',
  'prepatch',
  'prerelease',
] as const;

export const BUMP_KINDS: readonly string[] = [
  'auto',
  'tree',
  'commits',
  ...FIXED_STEPS,
  'release',
];

export type FixedStep = (typeof FIXED_STEPS)[number];

// The versions of Python, Maven and .NET that are not semver, such as
// `3.0.0.dev0`, `1.0-SNAPSHOT` and `1.2.3.4`.
const NON_SEMVER_VERSION =
  /^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;

// Words that are joined by dots. Semver forbids a number with a leading zero.
const PRERELEASE_NAME =
  /^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/;

export function isFixedStep(kind: string): kind is FixedStep {
  return FIXED_STEPS.some((step) => step === kind);
}

/** Whether the kind is itself a version. A typo such as `1.3.x` is not. */
export function isExactVersion(kind: string): boolean {
  return readVersion(kind) !== undefined || NON_SEMVER_VERSION.test(kind);
}

/** Whether the impact of the changes decides how large the step is. */
export function followsImpact(kind: string): boolean {
  return kind === 'auto' || kind === 'commits';
}

export function needsTree(kind: string): boolean {
  return kind === 'auto' || kind === 'tree';
}

export function checkBumpKind(kind: string, preid?: string): void {
  if (!isExactVersion(kind) && !BUMP_KINDS.includes(kind)) {
    const kinds = BUMP_KINDS.map(quote).join(', ');
    throw new UsageError(
      `${quote(kind)} is not a kind of bump. Use ${kinds}, or a version.`,
    );
  }
  if (preid !== undefined && !PRERELEASE_NAME.test(preid)) {
    throw new UsageError(
      `${quote(preid)} cannot name a prerelease. ` +
        'Use letters, digits and hyphens, as in `beta`.',
    );
  }
}
