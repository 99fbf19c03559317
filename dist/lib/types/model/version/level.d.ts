/**
 * A place in the tree. The root has no numbers; a version is a level with all
 * three.
 */
export interface Level {
    /**
     * The one spelling that all of the level's spellings share: '', '1', '1.2',
     * '2.0.0-rc.1'.
     */
    key: string;
    numbers: readonly number[];
    /** The identifiers after the dash: `['rc', '1']` for 2.0.0-rc.1. */
    prerelease: readonly string[];
    /** What follows a `+`. It is a part of the name, but not of the key. */
    build?: string;
}
export declare const ROOT: Level;
export declare function makeLevel(numbers: readonly number[], prerelease?: readonly string[], build?: string): Level;
export declare function nameOf(level: Level): string;
/** True for `1.2.3` and `2.0.0-rc`, and false for the root, `1` and `1.2`. */
export declare function hasAllNumbers(level: Level): boolean;
export declare function isPrerelease(level: Level): boolean;
/** The release of a level's numbers, with 0 for a missing one. */
export declare function releaseOf({ numbers: [major, minor, patch], }: Level): Level;
/**
 * Whether `inner` is `outer` or lies within it. `1.2` contains every 1.2.x,
 * `2.0.0-rc` contains 2.0.0-rc.1, and the release `1.2.3` contains only itself.
 */
export declare function contains(outer: Level, inner: Level): boolean;
