import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { readVersion } from '../model/version/spelling.js';

/**
 * The kinds that add to the version whatever changed, so that repeating one
 * would add again.
 */
const STEPS = [
  'major',
  'minor',
  'patch',
  'premajor',
  'preminor',
  'prepatch',
  'prerelease',
] as const;

export const KINDS = ['auto', 'tree', 'commits', ...STEPS, 'release'] as const;

export type Step = (typeof STEPS)[number];

export function isStep(kind: string): kind is Step {
  return STEPS.some((step) => step === kind);
}

/**
 * Semver, or a form of Python, Maven or .NET such as `3.0.0.dev0`,
 * `1.0-SNAPSHOT` or `1.2.3.4`. Not a typo such as `1.3.x`.
 */
export function isExact(kind: string): boolean {
  const other =
    /^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;
  return readVersion(kind) !== undefined || other.test(kind);
}

/** Whether the changes choose the step. */
export function followsImpact(kind: string): boolean {
  return kind === 'auto' || kind === 'commits';
}

export function needsTree(kind: string): boolean {
  return kind === 'auto' || kind === 'tree';
}

export function checkKind(kind: string, preid?: string): void {
  if (!isExact(kind) && !KINDS.some((each) => each === kind)) {
    throw new UsageError(
      `${quote(kind)} is no kind of bump. Use ${KINDS.map(quote).join(', ')}, or a version.`,
    );
  }
  if (
    preid !== undefined &&
    !/^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/.test(
      preid,
    )
  ) {
    throw new UsageError(
      `${quote(preid)} cannot name a prerelease. Use letters, digits and hyphens, as in \`beta\`.`,
    );
  }
}
