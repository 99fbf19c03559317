import type { Place } from '../../model/findings.js';
import type { Value } from '../../model/value/value.js';
export declare const IMPACTS: readonly ["none", "patch", "minor", "major"];
export type Impact = (typeof IMPACTS)[number];
export type ChangeKind = 'added' | 'removed' | 'changed';
/** The edit behind a change. */
export interface Cause extends Place {
    /**
     * Set when the edit removed the line, so that `file` and `line` are those of
     * the base.
     */
    inBase?: true;
}
export interface Change extends Cause {
    attribute: string;
    /** A JSON pointer; empty for the whole attribute. */
    path: string;
    kind: ChangeKind;
    before?: Value;
    after?: Value;
    /** For text: the changed lines, as the hunks of a unified diff. */
    diff?: string;
    impact: Impact;
    /**
     * For a schema or an API description: what the change means, as a sentence.
     */
    verdict?: string;
    /**
     * The id of the kind of change that the verdict names, such as
     * `response-enum-value-added`.
     */
    rule?: string;
    /**
     * The name of a schema language that is recognised but not judged. The impact
     * then says nothing of clients.
     */
    unjudged?: string;
    /** Set when two versions differ here only in that each says its own name. */
    ownVersion?: true;
    /**
     * For a file whose name follows the version's: the earlier version's file.
     */
    renamedFrom?: string;
    /**
     * Set when `before` and `after` are equal, and readers of YAML still tell
     * their texts apart.
     */
    respelled?: {
        before: string;
        after: string;
    };
    /** Set when the items of a list are in another order. */
    reordered?: true;
    /** For a change of the executable bit: what it is now. */
    executable?: boolean;
    versions: string[];
    inheritedBy: string[];
}
export interface Difference {
    /** `added`, `removed` and `changed` have no version in common. */
    versions: {
        all: string[];
        added: string[];
        removed: string[];
        changed: string[];
    };
    impact: Impact;
    changes: Change[];
}
export declare function highest(impacts: Iterable<Impact>): Impact;
/**
 * Nothing says what a copy's text or plain data promises, so only a verdict
 * makes a break of it.
 */
export declare function isBreaking({ impact, verdict }: Change, areCopies: boolean): boolean;
/** The schema languages that some changes are in, and that nobody judged. */
export declare function unjudgedIn(changes: readonly Change[]): string[];
export declare function unjudgedNotes({ changes, }: Pick<Difference, 'changes'>): string[];
