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

/**
 * Fills a new folder beside the target and then swaps the two, so that a
 * failure leaves the target as it was.
 */
export function replaceFolder<T>(
  target: string,
  fill: (folder: string) => T,
): T {
  let work: string | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    work = mkdtempSync(join(dirname(target), '.semverist-'));
    const [fresh, old] = [join(work, 'new'), join(work, 'old')];
    mkdirSync(fresh);
    const result = fill(fresh);
    if (existsSync(target)) renameSync(target, old);
    try {
      renameSync(fresh, target);
    } catch (error) {
      if (existsSync(old)) renameSync(old, target);
      throw error;
    }
    return result;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    throw new UsageError(
      `${quote(target)} cannot be written (${codeOf(error)}). Check the path, its permissions and the free space.`,
    );
  } finally {
    if (work) rmSync(work, { recursive: true, force: true });
  }
}
