import type { Finding } from './findings.js';
/**
 * Wrong use, a wrong configuration or a broken environment. The message says
 * what to do, so it can be shown without a stack.
 *
 * @example
 * try {
 *   loadTree().compose('newest');
 * } catch (error) {
 *   if (!(error instanceof UsageError)) throw error;
 *   console.error(error.message);
 * }
 */
export declare class UsageError extends Error {
    /** The line to correct, if there is one. The message starts with it. */
    readonly place?: {
        file: string;
        line: number;
    } | undefined;
    name: string;
    constructor(message: string, 
    /** The line to correct, if there is one. The message starts with it. */
    place?: {
        file: string;
        line: number;
    } | undefined);
}
/**
 * Thrown to a program that asks for the composition of a tree whose inheritance
 * is broken. The message lists the first ten errors.
 *
 * @example
 * // Version 1.1 has a list where it inherits an object.
 * const tree = treeFromObject({ 1: { a: { b: {} }, 1: { a: { b: [] } } } });
 * try {
 *   tree.compose();
 * } catch (error) {
 *   if (!(error instanceof BrokenTreeError)) throw error;
 *   error.findings[0].rule; // → 'type-conflict'
 * }
 */
export declare class BrokenTreeError extends Error {
    /** What is wrong, including the errors that the message leaves out. */
    readonly findings: Finding[];
    name: string;
    constructor(
    /** What is wrong, including the errors that the message leaves out. */
    findings: Finding[]);
}
/**
 * Content that cannot be read. A caller that knows the file's name turns this
 * into a finding or a UsageError.
 */
export declare class ContentError extends Error {
    readonly line: number;
    name: string;
    constructor(message: string, line?: number);
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as ENOENT. */
export declare function codeOf(error: unknown): string | undefined;
