import type { Finding } from '../model/findings.js';
import type { Difference } from './diff/change.js';
/**
 * The result of a review, which is also the JSON report. Fields may be added,
 * but no field changes its meaning within a `schemaVersion`.
 */
export interface Report extends Difference {
    /** The version of the report's format. */
    schemaVersion: 1;
    /** What the rules found. */
    findings: Finding[];
    /** Whether there was a base to compare with. */
    compared: boolean;
    /**
     * What a reader should know about the comparison, such as that the base was
     * broken.
     */
    notes: string[];
    /** The checks that the change itself makes weaker, each in words. */
    loosened: string[];
    /** The next version, when the action is set to bump it. */
    bump?: BumpSummary;
    /** For copies: the nearest earlier version that an edit would fit too. */
    fitsEarlier?: string;
    /** What the action's `port` did. */
    port?: PortSummary;
    /** Set when the versions are full copies. */
    copies?: true;
    /**
     * The report of each project of a monorepo, or of each series of copies. The
     * other fields then sum up these reports.
     */
    projects?: ProjectReport[];
    /** Set for a project that was not read, since none of its files changed. */
    skipped?: true;
}
/** The version that a bump arrives at, and why. */
export interface BumpSummary {
    /** The version before the bump. */
    previousVersion: string;
    /**
     * The version after the bump. It is the same as `previousVersion` when there
     * is nothing to bump.
     */
    version: string;
    /** What decided the size of the bump, in words. */
    reason: string;
}
/** The outcome of porting a change's edits to other versions of the copies. */
export interface PortSummary {
    /** The versions that were asked for: `newer`, `older`, `all` or a range. */
    to: string;
    /** The commit with the ported edits. Absent when nothing was committed. */
    commit?: string;
    /** Why nothing can be committed, as for a pull request from a fork. */
    barred?: string;
    /**
     * The versions that take the edits. Where there are several series, each
     * version has its series' name before it.
     */
    ported: string[];
    /** The versions that the edits do not fit. */
    conflicts: string[];
}
/** The report of one project of a monorepo, or of one series of copies. */
export interface ProjectReport extends Report {
    /** The project's folder, or the series' name. */
    project: string;
}
