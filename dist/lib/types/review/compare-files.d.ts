import type { Direction, VerdictImpacts } from '../model/config/settings.js';
import { type Impact } from './diff/change.js';
/** One change of meaning between two files. */
export interface CompatibilityChange {
    /** The id of its kind, such as `response-enum-value-added`. */
    rule: string;
    message: string;
    impact: Impact;
    breaking: boolean;
    /** Set when it could be neither proved nor disproved that it breaks. */
    possibly: boolean;
    /**
     * Where it is written: in the later version, or for what is gone in the
     * earlier one.
     */
    file: string;
    line: number;
    /** The same place, as a JSON pointer into that file. */
    path: string;
}
export interface Compatibility {
    breaking: boolean;
    impact: Impact;
    changes: CompatibilityChange[];
}
export interface CompareOptions {
    /** Counts a new optional property of a JSON Schema as breaking. */
    strict?: boolean;
    direction?: Direction;
    /** For the id of a kind of change, the impact that it is to have. */
    verdicts?: VerdictImpacts;
}
/**
 * Judges the change between two files of one schema language, as `semverist
 * compat` does. `true` in place of the options stands for `{ strict: true }`.
 *
 * @example
 * const { breaking, changes } = compareFiles('old.yaml', 'new.yaml', {
 *   direction: 'full',
 * });
 */
export declare function compareFiles(beforeFile: string, afterFile: string, options?: CompareOptions | boolean): Compatibility;
