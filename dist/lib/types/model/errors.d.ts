import type { Finding } from './findings.js';
/**
 * Wrong use, configuration or environment. Its message is complete, so fronts
 * show it without a stack.
 */
export declare class UsageError extends Error {
    readonly place?: {
        file: string;
        line: number;
    } | undefined;
    name: string;
    constructor(message: string, place?: {
        file: string;
        line: number;
    } | undefined);
}
/**
 * Thrown to a program that asks for the composition of a tree whose inheritance
 * is broken.
 */
export declare class BrokenTreeError extends Error {
    readonly findings: Finding[];
    name: string;
    constructor(findings: Finding[]);
}
/**
 * Content that cannot be read. Whoever knows the file's name turns it into a
 * finding or a UsageError.
 */
export declare class ContentError extends Error {
    readonly line: number;
    name: string;
    constructor(message: string, line?: number);
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as ENOENT. */
export declare function codeOf(error: unknown): string | undefined;
