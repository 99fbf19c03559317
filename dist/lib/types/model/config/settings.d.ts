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
/** For the id of a kind of change, the impact that it is to have. */
export type VerdictImpacts = Record<string, (typeof VERDICT_IMPACTS)[number] | undefined>;
/**
 * A pattern of full copies, or a working copy that joins the pattern before it.
 */
export type CopiesEntry = string | {
    path: string;
    version: string;
};
/** What decides the meaning of a tree, or of full copies. */
export interface Settings {
    inheritance: (typeof INHERITANCE_MODES)[number];
    merge: (typeof MERGE_MODES)[number];
    arrays: (typeof ARRAY_MODES)[number];
    arrayKeys: ItemKey[];
    versions: VersionsMode;
    prereleases: 'inherit' | 'isolated';
    forwardPrereleases: boolean;
    prereleaseOrder: PrereleaseOrder;
    defaultName: string | false;
    groups: Record<string, string[]>;
    include: string[];
    ignore: string[];
    text: string[];
    literal: string[];
    dotfiles: boolean;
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
 * or one with a pattern.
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
    /** Whether that path is a dotted one into the configuration. */
    inConfig: boolean;
    callPath?: string;
    destination?: string;
}
export interface Config extends Settings {
    older?: OlderSettings;
    /** Where in the configuration file the settings are. */
    section?: Path;
    /** Where in it the tree is, when it holds the tree too. */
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
    /** A range, or `tags`. */
    frozen?: string;
    /** For a glob of attributes, the path of their schema. */
    schemas?: Record<string, string>;
    verdicts?: VerdictImpacts;
    /** One for all attributes, or one for each glob of them. */
    direction?: Direction | Record<string, Direction>;
    accept?: {
        id: string;
        reason: string;
    }[];
    /** The configuration file, from the root, when there is one. */
    file?: string;
    /** Set when that file is the working tree's, since the commit has none. */
    isBorrowed?: boolean;
    /** As written: relative to the configuration file. */
    source?: string;
    /** Where a setting is written. */
    placeOf: (path: Path) => Place | undefined;
}
