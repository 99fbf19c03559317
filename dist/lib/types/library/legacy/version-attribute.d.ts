/**
 * In place of the `version-attribute` package. Its levels have any depth and
 * nothing merges, so no tree is composed.
 */
export declare class VersionAttribute {
    private readonly nodes;
    constructor(tree: object);
    /** The path if it exists, or else the last level before it. */
    getVersion(path: readonly number[]): number[];
    getPreviousClosestVersion(path: readonly number[]): number[];
    /** The nearest level at or before the path that holds a name. */
    getVersionHasTarget(path: readonly number[], name: string): number[];
    getVersionAttribute(path: readonly number[], name: string): unknown;
    /** The last level below the path. */
    descendPath(path: readonly number[]): number[];
    /** The previous sibling, or else the parent. */
    ascendPath(path: readonly number[]): number[];
}
