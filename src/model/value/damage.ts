// Files whose text is not what their author wrote: a Git LFS pointer, or an
// unfinished merge.

import { ContentError } from '../errors.js';
import { lineAt } from './lines.js';

const LFS_START = 'version https://git-lfs.github.com/spec/';
export const LFS_SIZE_LIMIT = 1024;

/** The SHA-256 of the file that a Git LFS pointer stands for. */
export function lfsObjectId(text: string): string | undefined {
  if (!text.startsWith(LFS_START) || text.length >= LFS_SIZE_LIMIT) {
    return undefined;
  }
  return /^oid sha256:(\w{64})/m.exec(text)?.[1];
}

export function refuseLfsPointer(text: string): void {
  if (!lfsObjectId(text)) return;
  throw new ContentError(
    'The file is a Git LFS pointer, not its content. Run `git lfs pull`, or give actions/checkout `lfs: true`.',
  );
}

/**
 * Throws when a text has merge conflict markers. A parser would fail on them
 * too, but without naming the cause.
 */
export function refuseConflict(text: string): void {
  if (!text.includes('<<<<<<<')) return;
  const start = /^<{7}(?: |\r?$)/m.exec(text);
  if (!start || !/^>{7}(?: |\r?$)/m.test(text)) return;
  throw new ContentError(
    'The file has merge conflict markers in it. Finish the merge and remove them.',
    lineAt(text, start.index),
  );
}
