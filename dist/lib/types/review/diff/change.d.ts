import type { Place } from '../../model/findings.js';
import type { Value } from '../../model/value/value.js';
/** The impacts, from the lowest to the highest. */
export declare const IMPACTS: readonly ["none", "patch", "minor", "major"];
/** How much a change matters, as the semver step that it would need. */
export type Impact = (typeof IMPACTS)[number];
/** What happened to a value. */
export type ChangeKind = 'added' | 'removed' | 'changed';
/** The place of the edit that caused a change. */
export interface Cause extends Place {
    /**
     * Set when the edit removed the line, so that `file` and `line` are those of
     * the base.
     */
    inBase?: true;
}
/** One difference in one attribute, with all the versions that it is in. */
export interface Change extends Cause {
    /** The name of the attribute that changed. */
    attribute: string;
    /**
     * The part that changed, as a JSON pointer such as `/limits/timeout`. It is
     * empty for the whole attribute.
     */
    path: string;
    /** Whether that part was added, removed or changed. */
    kind: ChangeKind;
    /** The earlier value. Absent for an addition. */
    before?: Value;
    /** The later value. Absent for a removal. */
    after?: Value;
    /** For text: the changed lines, as the hunks of a unified diff. */
    diff?: string;
    /** The semver step that this change would need. */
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
     * then does not say whether clients break.
     */
    unjudged?: string;
    /** Set when two versions differ here only in that each says its own name. */
    ownVersion?: true;
    /**
     * For a file that has the version in its name, such as `api-v2.json`: the
     * earlier version's file.
     */
    renamedFrom?: string;
    /**
     * The two spellings of an equal value that readers of YAML still tell apart,
     * such as `3.1` and `3.10`.
     */
    respelled?: {
        before: string;
        after: string;
    };
    /** Set when the items of a list are in another order. */
    reordered?: true;
    /** For a change of the executable bit: whether the bit is set now. */
    executable?: boolean;
    /** Every version in which the edit makes this change. */
    versions: string[];
    /**
     * The versions that get the change by inheritance: all of `versions` but the
     * first version of the edit's level. Empty for full copies.
     */
    inheritedBy: string[];
}
/** What differs between a base and a head, or between two versions. */
export interface Difference {
    /** The versions' names. `added`, `removed` and `changed` never overlap. */
    versions: {
        /** Every version of the head, in order. */
        all: string[];
        /** The versions that only the head has. */
        added: string[];
        /** The versions that only the base has. */
        removed: string[];
        /** The versions that both sides have, with different content. */
        changed: string[];
    };
    /** The semver step that the difference as a whole would need. */
    impact: Impact;
    /** The changes, ordered by attribute and then by their first version. */
    changes: Change[];
}
/** The highest of some impacts, or `none` when there are none. */
export declare function highestImpact(impacts: Iterable<Impact>): Impact;
/**
 * Whether a change breaks clients. In copies, only a change with a verdict can,
 * since nothing says what a copy's text or plain data promises.
 */
export declare function isBreaking({ impact, verdict }: Change, areCopies: boolean): boolean;
/** The schema languages of some changes that are recognised but not judged. */
export declare function unjudgedIn(changes: readonly Change[]): string[];
/** A note for the report on each language that is not judged. */
export declare function unjudgedNotes({ changes, }: Pick<Difference, 'changes'>): string[];
