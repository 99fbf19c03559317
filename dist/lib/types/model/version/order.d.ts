import { type Level } from './level.js';
/**
 * For a release, the kinds of its prereleases that go before the rest, as in
 * `{ '4.0.0': ['canary', 'alpha'] }`.
 */
export type PrereleaseOrder = Readonly<Record<string, readonly string[]>>;
export type Compare = (one: Level, other: Level) => number;
/** Orders suffixes such as `['rc', '1']`. `rc` goes before `rc.1`. */
export declare function compareIdentifiers(one: readonly string[], other: readonly string[]): number;
/** By the three numbers alone, with 0 for a missing one. */
export declare function compareNumbers({ numbers: one }: Level, { numbers: other }: Level): number;
/** Semver's order, extended to levels such as `1` and `1.2`. */
export declare function levelOrder(prereleaseOrder?: PrereleaseOrder): Compare;
