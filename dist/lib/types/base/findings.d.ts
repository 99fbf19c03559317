export type Severity = 'error' | 'warning';
/** A file, from the repository's root, and a line in it. */
export interface Place {
    file: string;
    line: number;
}
export interface Finding extends Place {
    rule: string;
    severity: Severity;
    /** What is wrong and how to mend it. Text from files stands between backticks. */
    message: string;
    versions: string[];
}
export declare const FAIL_ON: readonly ["error", "warning", "never"];
export type FailOn = (typeof FAIL_ON)[number];
export declare function countOf(findings: readonly Finding[], severity: Severity): number;
export declare function fails(findings: readonly Finding[], failOn: FailOn): boolean;
