import { once } from 'node:events';
import { printable } from '../model/words.js';

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return (
    stream.isTTY === true &&
    !process.env.NO_COLOR &&
    process.env.TERM !== 'dumb'
  );
}

/** Writes a result, at the pace of whoever reads it. */
export async function print(chunks: string | Iterable<string>): Promise<void> {
  for (const chunk of typeof chunks === 'string' ? [chunks] : chunks) {
    if (process.stdout.destroyed) return;
    if (!process.stdout.write(chunk)) {
      await once(process.stdout, 'drain').catch(() => undefined);
    }
  }
}

/** Says something that is not the result. */
export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** On a terminal, keeps one line that says what long work is at. */
export function showProgress<T>(
  work: (progress: (step: string) => void) => T,
): T {
  const show = (step: string): void => {
    if (process.stderr.isTTY) {
      process.stderr.write(
        `\r\u001b[K${printable(step).slice(0, (process.stderr.columns || 80) - 1)}`,
      );
    }
  };
  try {
    return work(show);
  } finally {
    show('');
  }
}
