export type Severity = 'error' | 'warning';

/** A file, from the repository's root, and a line in it. */
export interface Place {
  file: string;
  line: number;
}

export interface Finding extends Place {
  rule: string;
  severity: Severity;
  /** What is wrong and how to mend it. Text from files stands between backticks. */
  message: string;
  versions: string[];
}

export const FAIL_ON = ['error', 'warning', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export function countOf(findings: readonly Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

export function fails(findings: readonly Finding[], failOn: FailOn): boolean {
  if (failOn === 'never') return false;
  return failOn === 'warning' ? findings.length > 0 : countOf(findings, 'error') > 0;
}
