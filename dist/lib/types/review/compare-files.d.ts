import { type Impact } from './diff/change.js';
export interface Compatibility {
    breaking: boolean;
    impact: Impact;
    changes: {
        message: string;
        impact: Impact;
        breaking: boolean;
        possibly: boolean;
        path: string;
    }[];
}
/** Compares two files as OpenAPI when they are that, and otherwise as JSON Schema. */
export declare function compareFiles(beforeFile: string, afterFile: string, strict?: boolean): Compatibility;
