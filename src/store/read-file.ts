import { ContentError, UsageError } from '../model/errors.js';
import { resolveInside } from './links.js';
import type { Store } from './store.js';

/**
 * Runs work on a file that the run cannot do without, and blames that file for
 * what is wrong in it.
 */
export function blaming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ContentError
      ? new UsageError(error.message, { file, line: error.line })
      : error;
  }
}

/** One file's bytes, or nothing when the path holds no file. */
export function readFile(store: Store, path: string): Buffer | undefined {
  const real = resolveInside(store, path);
  if (store.kind(real) !== 'file') return undefined;
  const [bytes] = store.read([real]);
  if (bytes instanceof Error) throw bytes;
  return bytes;
}
