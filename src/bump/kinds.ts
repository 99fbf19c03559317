import { UsageError } from '../base/errors.js';
import { quote } from '../base/words.js';

/** The kinds that add to the version whatever changed, so that repeating one would add again. */
export const STEPS = ['major', 'minor', 'patch', 'premajor', 'preminor', 'prepatch', 'prerelease'] as const;

export const KINDS = ['auto', 'tree', 'commits', ...STEPS, 'release'] as const;

export type Step = (typeof STEPS)[number];

export function isStep(kind: string): kind is Step {
  return STEPS.some((step) => step === kind);
}

export function isExact(kind: string): boolean {
  return /^v?\d+(?:\.\d+)+(?:[.+-]?[\dA-Za-z][\w.+-]*)?$/.test(kind);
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
    !/^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/.test(preid)
  ) {
    throw new UsageError(
      `${quote(preid)} cannot name a prerelease. Use letters, digits and hyphens, as in \`beta\`.`,
    );
  }
}
