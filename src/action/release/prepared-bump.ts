import type { BumpSummary } from '../../review/report.js';
import type { SetOutcome } from '../outputs.js';

/** A bump that is worked out before the report is shown, and applied later. */
export interface PreparedBump {
  /** By the project's name, which is undefined for a single tree. */
  summaries?: Map<string | undefined, BumpSummary>;
  /** Sentences for the report. */
  notes: string[];
  apply?: (setOutcome: SetOutcome) => Promise<void>;
}

export const NO_BUMP: PreparedBump = { notes: [] };

export const WITHHELD: PreparedBump = {
  notes: ['The version is not bumped while the tree has errors.'],
};
