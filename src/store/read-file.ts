import { ContentError, UsageError } from '../model/errors.js';
import { resolveInside } from './links.js';
import type { Store } from './store.js';

/**
 * Runs work on a file that the run cannot do without. A fault in the file's
 * content becomes a `UsageError` that names the file.
 */
export function blamingFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    throw new UsageError(error.message, { file, line: error.line });
  }
}

/** One file's bytes, or undefined when the path holds no file. */
export function readFile(store: Store, path: string): Buffer | undefined {
  const real = resolveInside(store, path);
  if (store.kind(real) !== 'file') return undefined;
  const [bytes] = store.read([real]);
  if (bytes instanceof Error) throw bytes;
  return bytes;
}

/** Reads files in one batch, and gives each path's bytes or its error. */
export function readByPath(
  store: Store,
  paths: readonly string[],
): Map<string, Buffer | Error> {
  const results = store.read(paths);
  return new Map(
    paths.map((path, index) => [path, results[index] as Buffer | Error]),
  );
}
