import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';

/**
 * Lists what we wrote into a folder, so that the next run can tell it from
 * somebody's work.
 */
const MANIFEST = '.semverist-output';

/**
 * `lists` holds each distinct list of files once, and `folders` says which one
 * a version's folder has.
 */
interface Manifest {
  folders: Record<string, number>;
  lists: string[][];
}

export function writeManifest(
  folder: string,
  written: Iterable<[folder: string, files: string[]]>,
): void {
  const numbers = new Map<string, number>();
  const manifest: Manifest = { folders: {}, lists: [] };
  for (const [name, files] of written) {
    const key = files.join('\0');
    if (!numbers.has(key)) numbers.set(key, manifest.lists.push(files) - 1);
    manifest.folders[name] = numbers.get(key) as number;
  }
  writeFileSync(join(folder, MANIFEST), `${JSON.stringify(manifest)}\n`);
}

function writtenFiles(folder: string): Set<string> {
  try {
    if (!lstatSync(join(folder, MANIFEST)).isFile()) return new Set();
    const { folders, lists } = JSON.parse(
      readFileSync(join(folder, MANIFEST), 'utf8'),
    ) as Manifest;
    const files = Object.entries(folders).flatMap(
      ([name, at]) => lists[at]?.map((file) => `${name}/${file}`) ?? [],
    );
    return new Set([MANIFEST, ...files.map((file) => file.normalize())]);
  } catch {
    return new Set();
  }
}

/** What a folder holds, by the paths from it. No link is followed. */
export interface Existing {
  /** What an earlier run wrote. */
  ours: string[];
  foreign: string[];
}

function pathsUnder(
  root: string,
  prefix: string,
): { path: string; isFile: boolean }[] {
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap(
    (entry) =>
      entry.isDirectory()
        ? pathsUnder(root, `${prefix}${entry.name}/`)
        : [{ path: prefix + entry.name, isFile: entry.isFile() }],
  );
}

export function filesIn(folder: string): Existing {
  const existing: Existing = { ours: [], foreign: [] };
  if (!existsSync(folder)) return existing;
  if (!lstatSync(folder).isDirectory()) {
    throw new UsageError(
      `${quote(folder)} is a file. Name a folder for the output.`,
    );
  }
  const written = writtenFiles(folder);
  for (const { path, isFile } of pathsUnder(folder, '')) {
    const isOurs =
      isFile &&
      (written.has(path.normalize()) || /(?:^|\/)\.DS_Store$/.test(path));
    (isOurs ? existing.ours : existing.foreign).push(path);
  }
  return existing;
}
