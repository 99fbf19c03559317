import type { Place } from '../findings.js';
import type { ItemKey } from '../value/item-keys.js';
import type { Path, Value } from '../value/value.js';
import type { PrereleaseOrder } from '../version/order.js';
import type { VersionsMode } from '../version/versions.js';
import type { RuleSettings } from './rules.js';
export declare const INHERITANCE_MODES: readonly ["lazy", "implied", "continuous", "none"];
export declare const MERGE_MODES: readonly ["deep", "nearest", "lastIn", "replace"];
export declare const ARRAY_MODES: readonly ["replace", "append", "union", "index", "keyed"];
export declare const DIRECTIONS: readonly ["backward", "forward", "full"];
export declare const VERDICT_IMPACTS: readonly ["major", "minor", "patch"];
/**
 * Who must not be broken: those who stay with the earlier version, those who
 * move first, or both.
 */
export type Direction = (typeof DIRECTIONS)[number];
/** The impact that each kind of change is to have, by the kind's id. */
export type VerdictImpacts = Record<string, (typeof VERDICT_IMPACTS)[number] | undefined>;
/**
 * A pattern of full copies, such as `docs/{version}/`, or a working copy. A
 * working copy has no version in its path, and is one more version of the
 * pattern before it.
 */
export type CopiesEntry = string | {
    /** The file or folder of the working copy. */
    path: string;
    /** The name that it has as a version, such as `next`. */
    version: string;
};
/**
 * What decides the meaning of a tree, or of full copies. These are keys of the
 * configuration file, which docs/tree-format.md explains in full.
 */
export interface Settings {
    /** Which versions a declaration reaches. The default is `lazy`. */
    inheritance: (typeof INHERITANCE_MODES)[number];
    /** How an attribute's layers become one value. The default is `deep`. */
    merge: (typeof MERGE_MODES)[number];
    /** How a later list meets an earlier list. The default is `replace`. */
    arrays: (typeof ARRAY_MODES)[number];
    /**
     * The keys that identify an item under `arrays: 'keyed'`. An inner list is
     * one compound key. The default is `['id', 'name']`.
     */
    arrayKeys: ItemKey[];
    /** Which levels become versions. The default is `auto`. */
    versions: VersionsMode;
    /**
     * With `isolated`, a prerelease inherits only from the root and from
     * prereleases of the same release. The default is `inherit`.
     */
    prereleases: 'inherit' | 'isolated';
    /** Whether what a prerelease declares goes on into releases. */
    forwardPrereleases: boolean;
    /**
     * For a release, the prereleases that go first: `{ '4.0.0': ['canary'] }`.
     */
    prereleaseOrder: PrereleaseOrder;
    /**
     * The name of the file that lies under every attribute, or false for no such
     * file. Unless it is set, that name is `default`.
     */
    defaultName: string | false;
    /** Each group with its members, which are attribute names or globs. */
    groups: Record<string, string[]>;
    /** Globs of the only files to read. An empty list stands for all files. */
    include: string[];
    /** Globs of files to pass over. */
    ignore: string[];
    /** Globs of files that are not parsed, whatever their ending. */
    text: string[];
    /** Globs of text files that are never a stub or a `$delete`. */
    literal: string[];
    /** Whether names that start with a dot are read. */
    dotfiles: boolean;
    /** The severity of each rule, such as `{ redundant: 'off' }`. */
    rules: RuleSettings;
    /** Where full copies lie, in place of a tree. */
    copies?: string | CopiesEntry[];
    /**
     * For copies: the order of their names, where the spelling does not give it.
     */
    order?: string[];
}
/** What git allows at the start of a tag. */
export declare const TAG_PREFIX: RegExp;
export declare const DEFAULT_SOURCE = "versions";
export declare const DEFAULT_SETTINGS: Settings;
/**
 * A file that holds the version: a path or glob with an optional `#/pointer`,
 * or a file with a pattern that finds the version in it.
 */
export type WrittenTarget = string | {
    file: string;
    pattern?: string;
};
export interface BumpSettings {
    from?: WrittenTarget;
    files?: WrittenTarget[];
    maxPatch?: number;
    maxMinor?: number;
    changelog?: string;
    learn?: boolean;
    tagPrefix?: string;
}
/** What only the `semverist` package's configuration can say. */
export interface OlderSettings {
    /** The roles whose declarations are switched off. */
    leftOut: ('default' | 'group')[];
    /** A regular expression of the files to read. */
    filePattern?: string;
    /** The source: a path, or the tree itself. */
    location?: Value;
    /** Whether `location` is a dotted path into the configuration. */
    inConfig: boolean;
    /** The folder that the source's path starts from. */
    callPath?: string;
    /** The folder that the composition is written to. */
    destination?: string;
}
/** A whole configuration, checked and with its defaults filled in. */
export interface Config extends Settings {
    older?: OlderSettings;
    /** Where in the configuration file the settings are. */
    section?: Path;
    /** Where in the configuration file the tree is, if it lies there too. */
    embedded?: Path;
    bump?: BumpSettings;
    /**
     * How `compose --out` names the versions' folders, unless it is told
     * otherwise.
     */
    layout?: string;
    /** For a version, the name of its folder, where `layout` does not give it. */
    folders?: Record<string, string>;
    /**
     * Folders, or globs of them, that each have a tree and a configuration of
     * their own.
     */
    projects?: string[];
    /** The versions that must not change: a range, or `tags`. */
    frozen?: string;
    /** For a glob of attributes, the path of their schema. */
    schemas?: Record<string, string>;
    verdicts?: VerdictImpacts;
    /** One direction for all attributes, or one for each glob of attributes. */
    direction?: Direction | Record<string, Direction>;
    accept?: {
        id: string;
        reason: string;
    }[];
    /** The configuration file, from the root, when there is one. */
    file?: string;
    /** Set when a commit has no configuration and uses the working tree's. */
    isFromWorkingTree?: boolean;
    /** The tree's folder or file, relative to the configuration file. */
    source?: string;
    /** Where a setting is written. */
    placeOf: (path: Path) => Place | undefined;
}
