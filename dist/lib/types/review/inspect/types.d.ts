import type { Place } from '../../model/findings.js';
import type { Value } from '../../model/value/value.js';
export type Role = 'attribute' | 'default' | 'group';
export interface DeclarationInfo extends Place {
    name: string;
    role: Role;
    /** Such as `1.2`; empty for the root. */
    level: string;
}
/** Some of a tree's versions. */
export interface VersionSet {
    versions: string[];
    /** A semver range that matches these and no other version of the tree. */
    range: string;
}
export interface TreeInspection extends VersionSet {
    lowest?: string;
    highest?: string;
    attributes: string[];
    defaults: string[];
    groups: string[];
}
/**
 * Where an attribute, default or group occurs, among the versions that were
 * asked about.
 */
export interface Inspection extends VersionSet {
    name: string;
    role: Role;
    /** Whether it is in any of them. */
    exists: boolean;
    first?: string;
    last?: string;
    /**
     * The declarations that form it, in merge order, for each stretch of versions
     * in which they are the same.
     */
    sources: (VersionSet & {
        declarations: DeclarationInfo[];
    })[];
}
/** A copy is `new`, `changed` or the `same` against the version before it. */
export type Mark = 'declared' | 'inherited' | 'deleted' | 'absent' | 'new' | 'changed' | 'same';
export interface ExplainedLine extends Place {
    text: string;
    /** A JSON pointer to the part that the line starts or ends. */
    path: string;
    /** The earlier values of that part, the latest first. */
    overrides: (Place & {
        value: Value;
    })[];
}
export interface Explanation {
    attribute: string;
    version: string;
    value: Value;
    /**
     * In merge order. One does not count when it is a stub, or the merge mode
     * passes over it.
     */
    layers: (DeclarationInfo & {
        counts: boolean;
    })[];
    lines: ExplainedLine[];
    /** The keys that a `$delete` took out. */
    removed: (Place & {
        path: string;
    })[];
}
