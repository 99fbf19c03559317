import type { Finding } from '../model/findings.js';
import { type Difference } from './diff/change.js';
/**
 * The JSON report. Fields may be added; none changes its meaning within a
 * `schemaVersion`.
 */
export interface Report extends Difference {
    schemaVersion: 1;
    findings: Finding[];
    /** Whether there was a base to compare with. */
    compared: boolean;
    /**
     * What a reader should know about the comparison, such as that the base was
     * broken.
     */
    notes: string[];
    /** The checks that the change itself makes weaker. */
    loosened: string[];
    bump?: BumpSummary;
    /** For copies: the nearest earlier version that an edit would fit too. */
    fitsEarlier?: string;
    /** What the action's `port` did. */
    port?: PortSummary;
    /** Set when the versions are full copies. */
    copies?: true;
    /** For a monorepo, and for copies that have series. */
    projects?: ProjectReport[];
    /** Set for a project that was not read. */
    skipped?: true;
}
export interface BumpSummary {
    previousVersion: string;
    /** The same as `previousVersion` when there is nothing to bump. */
    version: string;
    reason: string;
}
export interface PortSummary {
    to: string;
    /** Absent when nothing was committed. */
    commit?: string;
    /** Why nothing can be, as for a fork. */
    barred?: string;
    /** In a series, each version has the series' name before it. */
    ported: string[];
    /** The versions that the edit does not fit. */
    conflicts: string[];
}
export interface ProjectReport extends Report {
    project: string;
}
/** For a project that was not read, since none of its files changed. */
export declare function quietReport(): Report;
/**
 * A monorepo's report has each project's, and sums them up in the fields that a
 * single tree's has.
 */
export declare function combined(projects: ProjectReport[]): Report;
