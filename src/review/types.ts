import type { Composition } from '../source/compose/composition.js';
import type { Report } from './report.js';

export interface BothSides {
  head: Composition;
  base?: Composition;
}

/** A tree, or one series of copies. */
export interface ReviewedSeries {
  /** Absent when there can be only one. */
  name?: string;
  report: Report;
  composed: () => BothSides;
}

export interface Review {
  report: Report;
  series: ReviewedSeries[];
  /**
   * Whether inheritance is broken or data unreadable, so that the composition
   * must not be written.
   */
  broken: boolean;
  /** Whether there is no tree at the source. */
  missing: boolean;
}
