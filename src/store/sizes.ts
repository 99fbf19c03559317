import { ContentError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { plural } from '../model/words.js';

/** Counts a file of this size, or says why the file must not be read. */
export type SizeGuard = (size: number) => ContentError | undefined;

/**
 * Holds one batch of files to the size limits. It is asked before a file is
 * read, so that a huge file never gets into memory.
 */
export function sizeGuard(): SizeGuard {
  let total = 0;
  return (size) => {
    if (size > LIMITS.fileBytes) {
      return new ContentError(
        'The file is past the limit of 64 MiB. Split it, or list it under `ignore`.',
      );
    }
    total += size;
    if (total <= LIMITS.treeBytes) return undefined;
    return new ContentError(
      'With this file the tree is past the limit of 1 GiB. List some under `ignore`.',
    );
  };
}

export function tooManyFiles(): ContentError {
  return new ContentError(
    `The folder holds more than ${plural(LIMITS.entries, 'file')} and folders. Split it.`,
  );
}
