import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';

/** Moves `fresh` to `target`, and what was there to `backup`. */
function swapIn(fresh: string, target: string, backup: string): void {
  if (existsSync(target)) renameSync(target, backup);
  try {
    renameSync(fresh, target);
  } catch (error) {
    if (existsSync(backup)) renameSync(backup, target);
    throw error;
  }
}

/**
 * Fills a new folder beside the target and then swaps the two, so that a
 * failure leaves the target as it was.
 */
export function replaceFolder<T>(
  target: string,
  fill: (folder: string) => T,
): T {
  let temporary: string | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    temporary = mkdtempSync(join(dirname(target), '.semverist-'));
    const fresh = join(temporary, 'new');
    mkdirSync(fresh);

    const result = fill(fresh);
    swapIn(fresh, target, join(temporary, 'old'));
    return result;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    throw new UsageError(
      `${quote(target)} cannot be written (${codeOf(error)}). ` +
        'Check the path, its permissions and the free space.',
    );
  } finally {
    if (temporary) rmSync(temporary, { recursive: true, force: true });
  }
}
