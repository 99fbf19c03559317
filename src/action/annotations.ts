import * as core from '@actions/core';
import type { FailOn, Finding } from '../model/findings.js';
import { printable } from '../model/words.js';
import { isPreexisting } from '../render/digest/findings.js';

// GitHub shows ten annotations of each severity for a step. The tenth is left
// for the verdict, or for a warning about the comment.
const MOST_PER_SEVERITY = 9;

export function annotate(findings: readonly Finding[], failOn: FailOn): void {
  // A warning that the base has too is annotated only when it fails the step.
  const relevant = findings.filter(
    (finding) => failOn === 'warning' || !isPreexisting(finding),
  );

  for (const severity of ['error', 'warning'] as const) {
    const shown = relevant
      .filter((finding) => finding.severity === severity)
      .slice(0, MOST_PER_SEVERITY);

    for (const { message, rule, file, line } of shown) {
      core[severity](printable(message), {
        title: rule,
        file: printable(file),
        startLine: line,
      });
    }
  }
}
