import * as core from '@actions/core';
import type { FailOn, Finding } from '../model/findings.js';
import { printable } from '../model/words.js';
import { isBackground } from '../render/digest/findings.js';

// A step shows ten of each severity. One is left for the verdict, or for a word
// about the comment.
const MOST_OF_EACH = 9;

export function annotate(findings: readonly Finding[], failOn: FailOn): void {
  // A warning that the base has too is marked only where it is why the step
  // fails.
  const annotatesStanding = failOn === 'warning';
  for (const severity of ['error', 'warning'] as const) {
    const shown = findings
      .filter(
        (finding) =>
          finding.severity === severity &&
          (annotatesStanding || !isBackground(finding)),
      )
      .slice(0, MOST_OF_EACH);
    for (const { message, rule, file, line } of shown) {
      core[severity](printable(message), {
        title: rule,
        file: printable(file),
        startLine: line,
      });
    }
  }
}
