import type { Place } from '../../model/findings.js';
import type { Value } from '../../model/value/value.js';
/**
 * What a declaration is for: one attribute, the default of all attributes, or a
 * group of attributes.
 */
export type Role = 'attribute' | 'default' | 'group';
/** One declaration of a tree, with the file and line at which it starts. */
export interface DeclarationInfo extends Place {
    /** The name of the attribute, default or group. */
    name: string;
    /** Whether it declares an attribute, a default or a group. */
    role: Role;
    /** The level that it is written at, such as `1.2`. Empty for the root. */
    level: string;
}
/** Some of a tree's versions. */
export interface VersionSet {
    /** The versions' names, in order. */
    versions: string[];
    /** A semver range that matches these and no other version of the tree. */
    range: string;
}
/** An overview of a tree: its versions, and the names that it declares. */
export interface TreeInspection extends VersionSet {
    /** The first of `versions`. Absent when there are none. */
    lowest?: string;
    /** The last of `versions`. Absent when there are none. */
    highest?: string;
    /** The names of all attributes, sorted. */
    attributes: string[];
    /** The names of all defaults, sorted. */
    defaults: string[];
    /** The names of all groups, sorted. */
    groups: string[];
}
/**
 * Where an attribute, default or group occurs, among the versions that were
 * asked about. `versions` and `range` are the versions that have it.
 */
export interface Inspection extends VersionSet {
    /** The name that was asked about. */
    name: string;
    /** Whether the name is that of an attribute, a default or a group. */
    role: Role;
    /** Whether any of the versions that were asked about has it. */
    exists: boolean;
    /** The first version that has it. */
    first?: string;
    /** The last version that has it. */
    last?: string;
    /** One entry for each stretch of versions that have the same declarations. */
    sources: (VersionSet & {
        /** The declarations that form it in these versions, in merge order. */
        declarations: DeclarationInfo[];
    })[];
}
/**
 * The state of a name in one version. In a tree, it is `declared`, `inherited`,
 * `deleted` or `absent`. A full copy is `absent`, or else it is `new`,
 * `changed` or the `same` against the version before it.
 */
export type Mark = 'declared' | 'inherited' | 'deleted' | 'absent' | 'new' | 'changed' | 'same';
/**
 * One line of an attribute's value. `file` and `line` say where its content was
 * written.
 */
export interface ExplainedLine extends Place {
    /** The line itself. Data is shown as indented JSON. */
    text: string;
    /** A JSON pointer to the part that the line starts or ends. */
    path: string;
    /** The inherited values that this part overrides, the latest first. */
    overrides: (Place & {
        /** The value that was written at this place. */
        value: Value;
    })[];
}
/** Where each part of an attribute's value comes from, in one version. */
export interface Explanation {
    /** The attribute's name. */
    attribute: string;
    /** The version's name. */
    version: string;
    /** The attribute's merged value. */
    value: Value;
    /** The declarations that reach the attribute, in merge order. */
    layers: (DeclarationInfo & {
        /**
         * Whether the declaration takes part in the merge. A stub does not, and the
         * merge mode may pass over others.
         */
        counts: boolean;
    })[];
    /** The value line by line, each line with its origin. */
    lines: ExplainedLine[];
    /** The keys that a `$delete` took out, each with the place of the marker. */
    removed: (Place & {
        /** A JSON pointer to the deleted key. */
        path: string;
    })[];
}
