import type { CopiesEntry, Settings } from '../model/config/settings.js';
import type { Finding } from '../model/findings.js';
import type { Value } from '../model/value/value.js';
import type { Difference } from '../review/diff/change.js';
import type { Explanation, Inspection, TreeInspection } from '../review/inspect/types.js';
import type { BumpSummary } from '../review/report.js';
/** One version's attributes. Frozen, since versions share what they inherit. */
export type Attributes = Readonly<Record<string, Value>>;
/** Paths are the caller's own choice, wherever they lie. */
export interface TreeLocation {
    /** Where the other paths start, and where the configuration is looked for. */
    cwd?: string;
    source?: string;
    /** In place of a tree: patterns of full copies, such as `docs/{version}/`. */
    copies?: string | CopiesEntry[];
    config?: string;
    namespace?: string;
}
export interface LoadOptions extends TreeLocation {
    /** A commit, branch or tag to read in place of the working tree. */
    commit?: string;
    /** For copies that have several series: the one to load. */
    series?: string;
    /** These win over the configuration file. */
    settings?: Partial<Settings>;
}
/**
 * A loaded tree. All but `versions`, `check` and `diff` throw a BrokenTreeError
 * while inheritance is broken.
 */
export interface VersionTree {
    /** In version order. */
    readonly versions: readonly string[];
    /** With a base, also the rules that judge a change. */
    check(base?: VersionTree): Finding[];
    /** Every version, or those of a version or range. */
    compose(range?: string): Record<string, Attributes>;
    /** The nearest version at or before any version. */
    lookup(version: string): {
        version: string;
        attributes: Attributes;
    } | undefined;
    lookup(version: string, attribute: string): {
        version: string;
        value: Value;
    } | undefined;
    inspect(): TreeInspection;
    /**
     * An attribute, default or group, in all versions or in those of a version or
     * range.
     */
    inspect(name: string, range?: string): Inspection | undefined;
    explain(attribute: string, version: string): Explanation | undefined;
    /** What changed since another state of the tree. */
    diff(base: VersionTree): Difference;
    diffVersions(from: string, to: string): Difference;
    /** Replaces a folder with the composition. */
    write(folder: string, options?: {
        layout?: string;
        range?: string;
    }): {
        files: number;
    };
}
export interface BumpOptions extends TreeLocation {
    /** As for `semverist bump`. */
    kind: string;
    from?: string;
    files?: readonly string[];
    base?: string;
    preid?: string;
    tagPrefix?: string;
    /** Whether the places that followed the last release are bumped too. */
    learn?: boolean;
}
export interface PlannedBump extends BumpSummary {
    /** The folder that the edits' paths start from. */
    root: string;
    edits: {
        file: string;
        bytes?: Uint8Array;
    }[];
    notices: string[];
    warnings: string[];
}
