import type { Settings } from '../model/config/settings.js';
import type { LoadOptions, VersionTree } from './types.js';
/**
 * Reads a tree, or one series of copies, from a folder, a file or a commit, as
 * the command line does.
 */
export declare function loadTree(options?: LoadOptions): VersionTree;
/**
 * The names of the series of some copies, each of which `loadTree` takes as its
 * `series`. None for a tree.
 */
export declare function listSeries(options?: LoadOptions): string[];
/**
 * A tree from one object, whose keys are levels and attributes. The object is
 * copied.
 */
export declare function treeFromObject(object: object, settings?: Partial<Settings>): VersionTree;
