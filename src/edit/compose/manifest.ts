import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';

/** Lists what we wrote into a folder, so that the next run can tell it from somebody's work. */
const MANIFEST = '.semverist-output';

/** `lists` holds each distinct list of files once, and `folders` says which one a version's folder has. */
interface Manifest {
  folders: Record<string, number>;
  lists: string[][];
}

export function writeManifest(folder: string, written: Iterable<[folder: string, files: string[]]>): void {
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
    const { folders, lists } = JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8')) as Manifest;
    const files = Object.entries(folders).flatMap(
      ([name, at]) => lists[at]?.map((file) => `${name}/${file}`) ?? [],
    );
    return new Set([MANIFEST, ...files.map((file) => file.normalize())]);
  } catch {
    return new Set();
  }
}

function foreignFile(root: string, prefix: string, ours: Set<string>): string | undefined {
  for (const entry of readdirSync(join(root, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    const isOurs = entry.name === '.DS_Store' || (entry.isFile() && ours.has(path.normalize()));
    const found = entry.isDirectory() ? foreignFile(root, `${path}/`, ours) : isOurs ? undefined : path;
    if (found !== undefined) return found;
  }
  return undefined;
}

export function refuseForeign(folder: string): void {
  if (!existsSync(folder)) return;
  if (!lstatSync(folder).isDirectory())
    throw new UsageError(`${quote(folder)} is a file. Name a folder for the output.`);
  const foreign = foreignFile(folder, '', writtenFiles(folder));
  if (foreign === undefined) return;
  throw new UsageError(
    `The output replaces ${quote(folder)} whole, but ${quote(foreign)} in it was not written by semverist. Move that file, or name another folder.`,
  );
}
