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

/** An edit while it is being written. All its paths lie in one folder. */
interface Write extends Edit {
  path: string;
  /** Where the new content waits until all the files are ready. */
  staged: string;
  /** Where the old content is kept until all the files are in place. */
  backup: string;
  isSwapped: boolean;
}

const EXECUTE_BITS = 0o111;
const READ_BITS = 0o444;

function writeFor(root: string, edit: Edit): Write {
  const path = join(root, edit.file);
  const temporary = join(dirname(path), `.semverist-${randomUUID()}`);
  return {
    ...edit,
    path,
    staged: `${temporary}.new`,
    backup: `${temporary}.old`,
    isSwapped: false,
  };
}

function isRemoval({ bytes, link }: Edit): boolean {
  return !bytes && link === undefined;
}

function modeFor({ path, staged, executable }: Write): number {
  const { mode } = fs.statSync(fs.existsSync(path) ? path : staged);
  if (executable === undefined) return mode;
  if (!executable) return mode & ~EXECUTE_BITS;

  // As in git, whoever may read the file may run it.
  const executeBitsOfReaders = (mode & READ_BITS) >> 2;
  return mode | executeBitsOfReaders;
}

function stage(write: Write): void {
  const { path, staged, bytes, link } = write;
  if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw Object.assign(new Error(), { code: 'EISDIR' });
  }
  if (isRemoval(write)) return;

  fs.mkdirSync(dirname(path), { recursive: true });
  if (link !== undefined) fs.symlinkSync(link, staged);
  if (bytes) {
    fs.writeFileSync(staged, bytes, { flag: 'wx' });
    fs.chmodSync(staged, modeFor(write));
  }
}

function swapIn(write: Write): void {
  const { path, staged, backup } = write;
  if (fs.existsSync(path)) fs.renameSync(path, backup);
  if (!isRemoval(write)) fs.renameSync(staged, path);
  write.isSwapped = true;
}

function undo({ path, staged, backup, isSwapped }: Write): void {
  if (fs.existsSync(backup)) fs.renameSync(backup, path);
  else if (isSwapped) fs.rmSync(path, { force: true });

  // The write may have failed because a file stands where its folder should.
  const folder = dirname(staged);
  if (fs.existsSync(folder) && fs.statSync(folder).isDirectory()) {
    fs.rmSync(staged, { force: true });
  }
}

/** Takes one step for every file, and undoes all the writes when it fails. */
function forAllOrNone(
  writes: readonly Write[],
  step: (write: Write) => void,
): void {
  for (const write of writes) {
    try {
      step(write);
    } catch (error) {
      writes.forEach(undo);
      throw new UsageError(
        `${quote(write.file)} cannot be written (${codeOf(error)}), ` +
          'so no file was changed. ' +
          "Check its folder's permissions and the free space.",
      );
    }
  }
}

/**
 * Writes all of the files or none, and keeps their modes. Each file is first
 * staged beside its place, and then swapped in.
 */
export function writeFiles(root: string, edits: readonly Edit[]): void {
  // Of two edits of one file, the later was made on top of the earlier.
  const lastEdits = new Map(edits.map((edit) => [edit.file, edit]));
  const writes = [...lastEdits.values()].map((edit) => writeFor(root, edit));

  forAllOrNone(writes, stage);
  forAllOrNone(writes, swapIn);
  for (const { backup } of writes) fs.rmSync(backup, { force: true });
}
