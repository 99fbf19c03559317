import * as core from '@actions/core';
import type { Finding } from '../model/findings.js';
import { printable } from '../model/words.js';

// A step shows ten of each severity. One is left for the verdict, or for a word about the comment.
const MOST_OF_EACH = 9;

export function annotate(findings: readonly Finding[]): void {
  for (const severity of ['error', 'warning'] as const) {
    const shown = findings.filter((finding) => finding.severity === severity).slice(0, MOST_OF_EACH);
    for (const { message, rule, file, line } of shown) {
      core[severity](printable(message), { title: rule, file: printable(file), startLine: line });
    }
  }
}
