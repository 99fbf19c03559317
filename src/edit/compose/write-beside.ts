// Writes the versions into a folder that also holds other people's files, such
// as the copies' old folder.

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
import { type Existing, filesIn } from './manifest.js';

/**
 * A file that is not ours is never written over, nor is a link written through.
 * One that says the same already does no harm.
 */
function refuseClash(
  out: string,
  { file, bytes }: Edit,
  foreign: ReadonlySet<string>,
): void {
  const clash = [...splitsOf(file).map(({ above }) => above), file].find(
    (path) => foreign.has(path),
  );
  if (clash === undefined) return;
  const path = join(out, clash);
  if (
    clash === file &&
    lstatSync(path).isFile() &&
    equal(readFileSync(path), bytes)
  ) {
    return;
  }
  throw new UsageError(
    `The output would replace ${quote(path)}, which was not written by semverist. Move that file, or name another folder.`,
  );
}

function removeEmptyFolders(out: string, file: string): void {
  for (let folder = parentOf(file); folder !== ''; folder = parentOf(folder)) {
    const path = join(out, folder);
    if (!existsSync(path) || readdirSync(path).length > 0) return;
    rmdirSync(path);
  }
}

/**
 * `fill` writes all the output into an empty folder. All of it then takes its
 * place, or none.
 */
export function writeBeside<T>(
  out: string,
  { ours, foreign }: Existing,
  fill: (folder: string) => T,
): T {
  const staged = mkdtempSync(join(tmpdir(), 'semverist-'));
  try {
    const result = fill(staged);
    const { ours: listed, foreign: unlisted } = filesIn(staged);
    const written = [...listed, ...unlisted].map((file): Edit => {
      const path = join(staged, file);
      return {
        file,
        bytes: readFileSync(path),
        executable: (lstatSync(path).mode & 0o100) !== 0,
      };
    });
    const taken = new Set(foreign);
    for (const edit of written) refuseClash(out, edit, taken);
    const kept = new Set(written.map(({ file }) => file));
    const outdated = ours.filter((file) => !kept.has(file));
    writeFiles(out, [...outdated.map((file) => ({ file })), ...written]);
    for (const file of outdated) removeEmptyFolders(out, file);
    return result;
  } finally {
    rmSync(staged, { recursive: true, force: true });
  }
}
