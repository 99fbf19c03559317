import { type Level } from './level.js';
/**
 * For a release, the first identifiers of its prereleases that go before the
 * rest.
 */
export type PrereleaseOrder = Readonly<Record<string, readonly string[]>>;
export type Compare = (one: Level, other: Level) => number;
export declare function compareIdentifiers(one: string, other: string): number;
/** By the three numbers alone, with 0 for a missing one. */
export declare function compareNumbers({ numbers: one }: Level, { numbers: other }: Level): number;
export declare function levelOrder(prereleaseOrder?: PrereleaseOrder): Compare;
