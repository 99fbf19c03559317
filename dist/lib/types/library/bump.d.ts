import type { BumpOptions, PlannedBump } from './types.js';
/**
 * Works out a bump as `semverist bump` does, but writes nothing. `applyBump`
 * then writes the plan. The promise is rejected with a BrokenTreeError when the
 * next version depends on a tree that is broken.
 *
 * @example
 * // package.json is at 1.0.0.
 * const plan = await planBump({ kind: 'minor' });
 * plan.version; // → '1.1.0'
 * plan.edits.map((edit) => edit.file); // → ['package.json']
 */
export declare function planBump(options: BumpOptions): Promise<PlannedBump>;
/**
 * Writes the files of a plan that `planBump` made: all of them, or none if one
 * cannot be written. It makes no commit and no tag.
 *
 * @example
 * applyBump(await planBump({ kind: 'patch' }));
 */
export declare function applyBump({ root, edits }: PlannedBump): void;
