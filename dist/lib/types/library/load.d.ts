import type { Settings } from '../config/settings.js';
import type { LoadOptions, VersionTree } from './types.js';
/** Reads a tree from a folder, a file or a commit, as the command line does. */
export declare function loadTree(options?: LoadOptions): VersionTree;
/** A tree from one object, whose keys are levels and attributes. The object is copied. */
export declare function treeFromObject(object: object, settings?: Partial<Settings>): VersionTree;
