import type { Composition } from '../source/compose/composition.js';
import type { Report } from './report.js';

/** The compositions of a change's head and, when there is one, of its base. */
export interface BothSides {
  head: Composition;
  base?: Composition;
}

/** A tree, or one series of copies. */
export interface ReviewedSeries {
  /** Absent for a tree, and for copies that can have only one series. */
  name?: string;
  report: Report;
  /** Composes the series, if the review had no need to. */
  composed: () => BothSides;
}

/** The result of reviewing one project. */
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
