/**
 * A `notice` is a finding that the configuration accepts, or one in copies that
 * the base has too. It fails nothing.
 */
export declare const SEVERITIES: readonly ["error", "warning", "notice"];
export type Severity = (typeof SEVERITIES)[number];
/** A file, from the repository's root, and a line in it. */
export interface Place {
    file: string;
    line: number;
}
export interface Finding extends Place {
    rule: string;
    severity: Severity;
    /**
     * What is wrong and how to mend it. Text from files stands between backticks.
     */
    message: string;
    versions: string[];
    /** Set when `file` and `line` are those of the base. */
    inBase?: true;
    /**
     * For the rules whose findings can be accepted: made from the finding's
     * content.
     */
    id?: string;
    /** The reason for which it is accepted. */
    accepted?: string;
    /** Set when the base has it too, so that it is not this change's. */
    standing?: true;
}
export declare const FAIL_ON: readonly ["error", "warning", "never"];
export type FailOn = (typeof FAIL_ON)[number];
export declare function countOf(findings: readonly Finding[], severity: Severity): number;
export declare function fails(findings: readonly Finding[], failOn: FailOn): boolean;
