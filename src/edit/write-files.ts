import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';

export interface Edit {
  /** From the root, with links followed. */
  file: string;
  /** Absent to remove the file. */
  bytes?: Uint8Array;
  /** In place of bytes: makes a symbolic link with this target. */
  link?: string;
  /** Absent to keep the mode that the file has. */
  executable?: boolean;
}

const EXECUTE_BITS = 0o111;
const READ_BITS = 0o444;

function modeFor({
  path,
  fresh,
  executable,
}: Edit & { path: string; fresh: string }): number {
  const { mode } = fs.statSync(fs.existsSync(path) ? path : fresh);
  if (executable === undefined) return mode;
  // As git does it: whoever may read the file may run it.
  return executable ? mode | ((mode & READ_BITS) >> 2) : mode & ~EXECUTE_BITS;
}

/**
 * Writes all of the files or none, and keeps their modes. Each is staged beside
 * its place, then swapped in.
 */
export function writeFiles(root: string, edits: readonly Edit[]): void {
  // Of two edits of one file, the later was made on top of the earlier.
  const steps = [
    ...new Map(edits.map((edit) => [edit.file, edit])).values(),
  ].map((edit) => {
    const path = join(root, edit.file);
    const spare = join(dirname(path), `.semverist-${randomUUID()}`);
    return {
      ...edit,
      path,
      fresh: `${spare}.new`,
      old: `${spare}.old`,
      swapped: false,
    };
  });
  let current = steps[0];
  try {
    for (current of steps) {
      if (fs.statSync(current.path, { throwIfNoEntry: false })?.isDirectory()) {
        throw Object.assign(new Error(), { code: 'EISDIR' });
      }
      if (!current.bytes && current.link === undefined) continue;
      fs.mkdirSync(dirname(current.path), { recursive: true });
      if (current.link !== undefined) {
        fs.symlinkSync(current.link, current.fresh);
      }
      if (!current.bytes) continue;
      fs.writeFileSync(current.fresh, current.bytes, { flag: 'wx' });
      fs.chmodSync(current.fresh, modeFor(current));
    }
    for (current of steps) {
      if (fs.existsSync(current.path)) fs.renameSync(current.path, current.old);
      if (current.bytes || current.link !== undefined) {
        fs.renameSync(current.fresh, current.path);
      }
      current.swapped = true;
    }
  } catch (error) {
    for (const { path, old, fresh, swapped } of steps) {
      if (fs.existsSync(old)) fs.renameSync(old, path);
      else if (swapped) fs.rmSync(path, { force: true });
      if (
        fs.existsSync(dirname(fresh)) &&
        fs.statSync(dirname(fresh)).isDirectory()
      ) {
        fs.rmSync(fresh, { force: true });
      }
    }
    throw new UsageError(
      `${quote(current?.file ?? '')} cannot be written (${codeOf(error)}), so no file was changed. Check its folder's permissions and the free space.`,
    );
  }
  for (const { old } of steps) fs.rmSync(old, { force: true });
}
