import type { BumpOptions, PlannedBump } from './types.js';
/** Works out a bump, and writes nothing. */
export declare function planBump(options: BumpOptions): Promise<PlannedBump>;
/** Writes all of a plan's files, or none. */
export declare function applyBump({ root, edits }: PlannedBump): void;
