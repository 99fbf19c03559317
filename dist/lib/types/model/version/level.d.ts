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
    prerelease: readonly string[];
    build?: string;
}
export declare const ROOT: Level;
export declare function makeLevel(numbers: readonly number[], prerelease?: readonly string[], build?: string): Level;
export declare function nameOf(level: Level): string;
export declare function isPrerelease(level: Level): boolean;
/** The release of a level's numbers, with 0 for a missing one. */
export declare function releaseOf({ numbers: [major, minor, patch], }: Level): Level;
/**
 * Whether a level lies at or within another: a release level holds only itself.
 */
export declare function contains(outer: Level, inner: Level): boolean;
