import { ContentError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { plural } from '../model/words.js';

/**
 * Admits the files of one batch by their sizes, before any of their bytes are
 * read.
 */
export function sizeGuard(): (size: number) => ContentError | undefined {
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
