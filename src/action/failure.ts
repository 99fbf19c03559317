import * as core from '@actions/core';
import { messageOf, UsageError } from '../model/errors.js';
import { printable } from '../model/words.js';

/** The action's one catch: whatever was thrown, the step fails. */
export function reportFailure(error: unknown): void {
  process.exitCode = 1;
  const message = printable(messageOf(error));

  if (error instanceof UsageError) {
    const { place } = error;
    core.error(message, place && { file: place.file, startLine: place.line });
    return;
  }

  core.error(
    `semverist stopped unexpectedly: ${message}. Run the job again with debug logging to see where.`,
  );
  if (core.isDebug() && error instanceof Error) core.debug(error.stack ?? '');
}
