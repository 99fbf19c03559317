// Writes the versions into a folder that also holds other people's files, such
// as the folder in which the copies used to be.

import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { equal } from '../../model/value/equal.js';
import { quote } from '../../model/words.js';
import { parentOf, splitsOf } from '../../store/paths.js';
import { type Edit, writeFiles } from '../write-files.js';
import { contentsOf, type FolderContents } from './manifest.js';

const OWNER_EXECUTE_BIT = 0o100;

/**
 * We never write over a foreign file or through a foreign link, unless the file
 * has the same bytes already.
 */
function refuseClash(
  out: string,
  { file, bytes }: Edit,
  foreign: ReadonlySet<string>,
): void {
  const foldersAbove = splitsOf(file).map(({ above }) => above);
  const clash = [...foldersAbove, file].find((path) => foreign.has(path));
  if (clash === undefined) return;

  const path = join(out, clash);
  const isSameFile =
    clash === file &&
    lstatSync(path).isFile() &&
    equal(readFileSync(path), bytes);
  if (isSameFile) return;

  throw new UsageError(
    `The output would replace ${quote(path)}, which was not written ` +
      'by semverist. Move that file, or name another folder.',
  );
}

function removeEmptyFolders(out: string, file: string): void {
  for (let folder = parentOf(file); folder !== ''; folder = parentOf(folder)) {
    const path = join(out, folder);
    if (!existsSync(path) || readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

/** The edits that copy every file of a folder. */
function editsFrom(folder: string): Edit[] {
  const { ours, foreign } = contentsOf(folder);
  return [...ours, ...foreign].map((file) => {
    const path = join(folder, file);
    const executable = (lstatSync(path).mode & OWNER_EXECUTE_BIT) !== 0;
    return { file, bytes: readFileSync(path), executable };
  });
}

/**
 * `fill` writes all the output into an empty folder. Then either all of those
 * files are copied to `out`, or none.
 */
export function writeBeside<T>(
  out: string,
  existing: FolderContents,
  fill: (folder: string) => T,
): T {
  const staged = mkdtempSync(join(tmpdir(), 'semverist-'));
  try {
    const result = fill(staged);
    const edits = editsFrom(staged);
    const foreign = new Set(existing.foreign);
    for (const edit of edits) refuseClash(out, edit, foreign);

    const newFiles = new Set(edits.map(({ file }) => file));
    const outdated = existing.ours.filter((file) => !newFiles.has(file));
    const removals = outdated.map((file) => ({ file }));
    writeFiles(out, [...removals, ...edits]);
    for (const file of outdated) removeEmptyFolders(out, file);
    return result;
  } finally {
    rmSync(staged, { recursive: true, force: true });
  }
}
