import { ContentError } from '../errors.js';
import { lineAt } from './lines.js';

const LFS_START = 'version https://git-lfs.github.com/spec/';

/** The SHA-256 of the file that a Git LFS pointer stands for. */
export function lfsPointer(text: string): string | undefined {
  return text.startsWith(LFS_START) && text.length < 1024
    ? /^oid sha256:(\w{64})/m.exec(text)?.[1]
    : undefined;
}

export function refuseLfsPointer(text: string): void {
  if (!lfsPointer(text)) return;
  throw new ContentError(
    'The file is a Git LFS pointer, not its content. Run `git lfs pull`, or give actions/checkout `lfs: true`.',
  );
}

/**
 * Names conflict markers as the cause, of which a parser would only see the
 * symptoms.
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
