import { setTimeout as sleep } from 'node:timers/promises';
import { failedAs } from './errors.js';

const ATTEMPTS = 4;
const FIRST_WAIT_MS = 1000;
const LONGEST_TOTAL_WAIT_MS = 120_000;

/**
 * Does `work` again while GitHub is unavailable. The wait is the one that
 * GitHub asks for, or else it doubles each time.
 */
export async function withRetries<T>(
  work: () => Promise<T>,
  log?: (message: string) => void,
): Promise<T> {
  let totalWaitMs = 0;

  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!failedAs(error, 'unavailable')) throw error;

      const waitMs = error.waitMs ?? FIRST_WAIT_MS * 2 ** (attempt - 1);
      totalWaitMs += waitMs;
      if (attempt === ATTEMPTS || totalWaitMs > LONGEST_TOTAL_WAIT_MS) {
        throw error;
      }

      const seconds = Math.ceil(waitMs / 1000);
      log?.(`${error.message}. Trying again in ${seconds} s.`);
      await sleep(waitMs);
    }
  }
}
