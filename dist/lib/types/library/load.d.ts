import type { Settings } from '../model/config/settings.js';
import type { LoadOptions, VersionTree } from './types.js';
/**
 * Reads a tree, or one series of copies, from a folder, a file or a commit.
 * Without options, it finds the configuration and the tree as the command line
 * does.
 *
 * @example
 * const tree = loadTree();
 * tree.lookup('1.7.3').version; // → '1.2.1'
 *
 * @example
 * // What the working tree changes since the last commit.
 * const { impact, changes } = loadTree().diff(loadTree({ commit: 'HEAD' }));
 */
export declare function loadTree(options?: LoadOptions): VersionTree;
/**
 * The names of the series that a pattern of copies finds, in order. `loadTree`
 * takes each of them as its `series`. A tree has no series.
 *
 * @example
 * const copies = 'schemas/{name}/{version}.json';
 * const names = listSeries({ copies });
 * names; // → ['order-placed', 'order-shipped']
 * const trees = names.map((series) => loadTree({ copies, series }));
 */
export declare function listSeries(options?: LoadOptions): string[];
/**
 * Makes a tree from one object, whose keys are levels and attributes. The
 * object is copied, and no file is read, not even a configuration.
 *
 * @example
 * const tree = treeFromObject(
 *   {
 *     '1.0.0': { formats: ['pdf'] },
 *     '1.1.0': { formats: ['zpl'] },
 *   },
 *   { arrays: 'append' },
 * );
 * tree.lookup('1.1.0', 'formats').value; // → ['pdf', 'zpl']
 */
export declare function treeFromObject(object: object, settings?: Partial<Settings>): VersionTree;
