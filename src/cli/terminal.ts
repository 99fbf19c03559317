// A command's result goes to standard output, and all else to standard error.

import { once } from 'node:events';
import { printable } from '../model/words.js';

const DEFAULT_COLUMNS = 80;
// Returns to the start of the line, and erases the line.
const CLEAR_LINE = '\r\u001b[K';

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return (
    stream.isTTY === true &&
    !process.env.NO_COLOR &&
    process.env.TERM !== 'dumb'
  );
}

/** Joins lines, and escapes what a terminal or a runner would act on. */
export function printableLines(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** Writes a result, and waits whenever the reader falls behind. */
export async function print(text: string | Iterable<string>): Promise<void> {
  const chunks = typeof text === 'string' ? [text] : text;
  for (const chunk of chunks) {
    if (process.stdout.destroyed) return;
    const hasRoom = process.stdout.write(chunk);
    // The listener in program.ts reports the errors of this stream.
    if (!hasRoom) await once(process.stdout, 'drain').catch(() => undefined);
  }
}

/** Writes a line that is not part of the result. */
export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

function showStep(step: string): void {
  if (!process.stderr.isTTY) return;
  // A line that wraps could not be erased.
  const width = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
  process.stderr.write(CLEAR_LINE + printable(step).slice(0, width));
}

/** On a terminal, shows the current step of `work` in a single line. */
export function showProgress<T>(
  work: (progress: (step: string) => void) => T,
): T {
  try {
    return work(showStep);
  } finally {
    showStep('');
  }
}
