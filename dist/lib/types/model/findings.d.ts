export declare const SEVERITIES: readonly ["error", "warning", "notice"];
/**
 * How serious a finding is. A `notice` fails nothing. It is a finding that the
 * configuration accepts, or a finding in copies that the base has too.
 */
export type Severity = (typeof SEVERITIES)[number];
/** A line in a file. */
export interface Place {
    /** The file's path from the repository's root. */
    file: string;
    /** The first line is 1. */
    line: number;
}
/** A problem that a rule found, with the place where it is written. */
export interface Finding extends Place {
    /** The rule's id, such as `type-conflict`. */
    rule: string;
    /** How serious it is, once the configuration has had its say. */
    severity: Severity;
    /**
     * What is wrong and how to mend it. Text from files stands between backticks.
     */
    message: string;
    /** The versions that it concerns. */
    versions: string[];
    /** Set when `file` and `line` are those of the base. */
    inBase?: true;
    /**
     * What to list under `accept` in the configuration to accept this finding. It
     * is made from the finding's content, and only some rules give one.
     */
    id?: string;
    /** For an accepted finding, the reason that the configuration gives. */
    accepted?: string;
    /** Set when the base has the finding too, so the change did not cause it. */
    standing?: true;
}
export declare const FAIL_ON: readonly ["error", "warning", "never"];
export type FailOn = (typeof FAIL_ON)[number];
export declare function countOf(findings: readonly Finding[], severity: Severity): number;
export declare function fails(findings: readonly Finding[], failOn: FailOn): boolean;
