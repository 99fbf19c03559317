import { type Level } from './level.js';
import type { Compare } from './order.js';
export type VersionsMode = 'auto' | 'declared' | 'implied';
/**
 * The version that a level starts with, whether or not the tree produces it.
 * The root has none.
 */
export declare function firstVersion(level: Level, mode: VersionsMode): Level | undefined;
/**
 * The versions that the written levels produce, in order. `filled` has the
 * levels that hold a declaration.
 */
export declare function versionsOf(levels: readonly Level[], filled: ReadonlySet<string>, mode: VersionsMode, compare: Compare): Level[];
