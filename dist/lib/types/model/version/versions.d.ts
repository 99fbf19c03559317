import { type Level } from './level.js';
import type { Compare } from './order.js';
/** The setting `versions`. docs/tree-format.md explains each mode. */
export type VersionsMode = 'auto' | 'declared' | 'implied';
/**
 * The version that a level starts with, whether or not the tree produces it:
 * 1.2.0 for the level `1.2`. The root has no first version.
 */
export declare function firstVersion(level: Level, mode: VersionsMode): Level | undefined;
/**
 * The versions that the written levels produce, in order. `filled` has the keys
 * of the levels that hold a declaration.
 */
export declare function versionsOf(levels: readonly Level[], filled: ReadonlySet<string>, mode: VersionsMode, compare: Compare): Level[];
