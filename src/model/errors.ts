import type { Finding } from './findings.js';

/**
 * Wrong use, configuration or environment. Its message is complete, so fronts
 * show it without a stack.
 */
export class UsageError extends Error {
  override name = 'UsageError';

  constructor(
    message: string,
    readonly place?: { file: string; line: number },
  ) {
    super(place ? `${place.file}:${place.line}: ${message}` : message);
  }
}

/**
 * Thrown to a program that asks for the composition of a tree whose inheritance
 * is broken.
 */
export class BrokenTreeError extends Error {
  override name = 'BrokenTreeError';

  constructor(readonly findings: Finding[]) {
    const errors = findings
      .filter(({ severity }) => severity === 'error')
      .slice(0, 10);
    super(
      errors
        .map(
          ({ file, line, rule, message }) =>
            `${file}:${line}: ${rule}: ${message}`,
        )
        .join('\n'),
    );
  }
}

/**
 * Content that cannot be read. Whoever knows the file's name turns it into a
 * finding or a UsageError.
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
