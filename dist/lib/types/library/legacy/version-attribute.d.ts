/**
 * Stands in for the `version-attribute` package. It looks levels up in an
 * object whose numeric keys are nested to any depth, and it merges nothing. A
 * level's path is a list such as `[1, 2]`. Levels are in numeric order, each
 * parent before its children, and the path `[]` means that there is no answer.
 *
 * @example
 * const tree = new VersionAttribute({
 *   1: { 1: { members: ['silver'] }, 2: {} },
 *   2: { 1: {} },
 * });
 * tree.getVersion([1, 9]); // → [1, 2]
 * tree.getPreviousClosestVersion([1, 2]); // → [1, 1]
 * tree.getVersionHasTarget([2, 1], 'members'); // → [1, 1]
 * tree.getVersionAttribute([2, 1], 'members'); // → ['silver']
 * tree.descendPath([1]); // → [1, 2]
 * tree.ascendPath([2, 1]); // → [2]
 */
export declare class VersionAttribute {
    private readonly levels;
    /** Reads the levels once, so a level that is added later is not found. */
    constructor(tree: object);
    /** The path if it exists, or else the last level before it. */
    getVersion(path: readonly number[]): number[];
    /**
     * The last level before the path. From `[2, 0]`, the level `[2]` is passed
     * over if it holds nothing but levels.
     */
    getPreviousClosestVersion(path: readonly number[]): number[];
    /** The nearest level at or before the path that has an attribute `name`. */
    getVersionHasTarget(path: readonly number[], name: string): number[];
    /**
     * The value of an attribute in the nearest level at or before the path that
     * has it, or `{}` when no such level does.
     */
    getVersionAttribute(path: readonly number[], name: string): unknown;
    /** The last level inside the path's level, at any depth. */
    descendPath(path: readonly number[]): number[];
    /** The previous sibling of the path's level, or else its parent. */
    ascendPath(path: readonly number[]): number[];
}
