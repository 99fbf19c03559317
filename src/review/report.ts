import type { Finding } from '../base/findings.js';
import type { Difference } from '../diff/change.js';

/** The JSON report. Fields may be added; none changes its meaning within a `schemaVersion`. */
export interface Report extends Difference {
  schemaVersion: 1;
  findings: Finding[];
  /** Whether there was a base to compare with. */
  compared: boolean;
  /** What a reader should know about the comparison, such as that the base was broken. */
  notes: string[];
  /** The checks that the change itself makes weaker. */
  loosened: string[];
  bump?: BumpSummary;
}

export interface BumpSummary {
  previousVersion: string;
  /** The same as `previousVersion` when there is nothing to bump. */
  version: string;
  reason: string;
}
