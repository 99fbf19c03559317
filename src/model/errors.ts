import type { Finding } from './findings.js';

const MOST_ERRORS_IN_MESSAGE = 10;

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
export class UsageError extends Error {
  override name = 'UsageError';

  constructor(
    message: string,
    /** The line to correct, if there is one. The message starts with it. */
    readonly place?: { file: string; line: number },
  ) {
    super(place ? `${place.file}:${place.line}: ${message}` : message);
  }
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
export class BrokenTreeError extends Error {
  override name = 'BrokenTreeError';

  constructor(
    /** What is wrong, including the errors that the message leaves out. */
    readonly findings: Finding[],
  ) {
    const lines = findings
      .filter(({ severity }) => severity === 'error')
      .slice(0, MOST_ERRORS_IN_MESSAGE)
      .map(
        ({ file, line, rule, message }) =>
          `${file}:${line}: ${rule}: ${message}`,
      );
    super(lines.join('\n'));
  }
}

/**
 * Content that cannot be read. A caller that knows the file's name turns this
 * into a finding or a UsageError.
 */
export class ContentError extends Error {
  override name = 'ContentError';

  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error
    ? String(error.code)
    : undefined;
}
