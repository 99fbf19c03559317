// The manifest lists what we wrote into a folder, so that the next run can tell
// our files from somebody else's.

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

const MANIFEST = '.semverist-output';
// macOS leaves this file in any folder that is looked at. Nobody will miss it.
const FINDER_FILE = /(?:^|\/)\.DS_Store$/;

/** Most versions have the same files, so each distinct list is stored once. */
interface Manifest {
  /** For each version's folder, the index of its list. */
  folders: Record<string, number>;
  lists: string[][];
}

/** The files in a folder, by their paths from it. No link is followed. */
export interface FolderContents {
  /** The files that an earlier run wrote. */
  ours: string[];
  foreign: string[];
}

export function writeManifest(
  folder: string,
  written: Iterable<[folder: string, files: string[]]>,
): void {
  const manifest: Manifest = { folders: {}, lists: [] };
  const indexes = new Map<string, number>();
  for (const [name, files] of written) {
    const key = files.join('\0');
    if (!indexes.has(key)) {
      indexes.set(key, manifest.lists.length);
      manifest.lists.push(files);
    }
    manifest.folders[name] = indexes.get(key) as number;
  }
  writeFileSync(join(folder, MANIFEST), `${JSON.stringify(manifest)}\n`);
}

function filesInManifest(folder: string): Set<string> {
  const path = join(folder, MANIFEST);
  try {
    if (!lstatSync(path).isFile()) return new Set();
    const manifest = JSON.parse(readFileSync(path, 'utf8')) as Manifest;

    const files = new Set([MANIFEST]);
    for (const [name, index] of Object.entries(manifest.folders)) {
      manifest.lists[index]?.forEach((file) => {
        files.add(`${name}/${file}`.normalize());
      });
    }
    return files;
  } catch {
    // Without a manifest that can be read, no file counts as ours.
    return new Set();
  }
}

function pathsUnder(
  root: string,
  prefix: string,
): { path: string; isFile: boolean }[] {
  const entries = readdirSync(join(root, prefix), { withFileTypes: true });
  return entries.flatMap((entry) =>
    entry.isDirectory()
      ? pathsUnder(root, `${prefix}${entry.name}/`)
      : [{ path: prefix + entry.name, isFile: entry.isFile() }],
  );
}

export function contentsOf(folder: string): FolderContents {
  const contents: FolderContents = { ours: [], foreign: [] };
  if (!existsSync(folder)) return contents;
  if (!lstatSync(folder).isDirectory()) {
    throw new UsageError(
      `${quote(folder)} is a file. Name a folder for the output.`,
    );
  }

  const written = filesInManifest(folder);
  for (const { path, isFile } of pathsUnder(folder, '')) {
    const isReplaceable =
      written.has(path.normalize()) || FINDER_FILE.test(path);
    if (isFile && isReplaceable) contents.ours.push(path);
    else contents.foreign.push(path);
  }
  return contents;
}
