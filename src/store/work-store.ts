import { UsageError } from '../model/errors.js';
import { getOrCreate } from '../model/maps.js';
import { liesIn } from '../model/paths.js';
import { folderStore } from './folder-store.js';
import { readBlobs } from './git/objects.js';
import type { Repository } from './git/run.js';
import {
  submoduleCommit,
  uncommittedData,
  workTreeFiles,
} from './git/work-tree.js';
import { baseName, joinPath, parentOf } from './paths.js';
import {
  type Entry,
  type EntryKind,
  MODES,
  type ReadContent,
  type Store,
  type StoredFile,
} from './store.js';

/**
 * The disk, completed by what git's index says. The disk alone is not enough:
 * a sparse checkout lacks files, and Windows may lack links and modes.
 */
function gitWorkStore(root: string, repository: Repository): Store {
  const disk = folderStore(root);
  // git's answer for each folder that it was asked about.
  const listings = new Map<string, StoredFile[] | undefined>();
  const trackedListings = new Map<string, StoredFile[] | undefined>();
  // What git has under the folders that `expect` announced.
  const filesInGit = new Map<string, StoredFile>();
  // Each folder's entries that are, or hold, files which the disk lacks.
  const absentNames = new Map<string, Set<string>>();
  let hasLinks = false;
  const contents: ReadContent[] = [];
  const bytesById = new Map<string, Buffer>();

  function askGit(
    folder: string,
    trackedOnly: boolean,
  ): StoredFile[] | undefined {
    try {
      return workTreeFiles(repository, folder, disk, { trackedOnly });
    } catch (error) {
      // Without git, the files are still there to be walked.
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }

  function files(folder: string): StoredFile[] | undefined {
    const outer = [...listings.keys()].find((listed) => liesIn(folder, listed));
    if (outer === undefined) {
      return getOrCreate(listings, folder, () => askGit(folder, false));
    }
    return listings.get(outer)?.filter(({ path }) => liesIn(path, folder));
  }

  function trackedFiles(folder: string): StoredFile[] | undefined {
    return getOrCreate(trackedListings, folder, () => askGit(folder, true));
  }

  function readFromIndex(paths: ReadonlySet<string>): Map<string, Buffer> {
    const ids = new Map<string, string>();
    for (const listing of [...listings.values(), ...trackedListings.values()]) {
      for (const { path, id } of listing ?? []) {
        if (id !== undefined && paths.has(path)) ids.set(path, id);
      }
    }

    const blobs = readBlobs(repository, [...ids.values()]);
    const bytesByPath = new Map<string, Buffer>();
    for (const [path, id] of ids) {
      const bytes = blobs.get(id);
      if (bytes) bytesByPath.set(path, bytes);
    }
    return bytesByPath;
  }

  function readAnywhere(paths: readonly string[]): (Buffer | Error)[] {
    const results = disk.read(paths);
    const notOnDisk = paths.filter(
      (path, index) => results[index] instanceof Error && !disk.kind(path),
    );
    if (notOnDisk.length === 0) return results;

    const fromIndex = readFromIndex(new Set(notOnDisk));
    for (const [index, path] of paths.entries()) {
      const bytes = fromIndex.get(path);
      if (bytes) results[index] = bytes;
    }
    return results;
  }

  /**
   * Files with the same bytes get one buffer, as they do in a commit, so that
   * they are parsed only once.
   */
  function remember(path: string, bytes: Buffer): Buffer {
    const id = filesInGit.get(path)?.id;
    const twin = id === undefined ? undefined : bytesById.get(id);
    // git's attributes can give one blob other line ends in each place.
    if (twin?.equals(bytes)) return twin;

    if (id !== undefined) bytesById.set(id, bytes);
    contents.push({ bytes, id });
    return bytes;
  }

  function read(paths: readonly string[]): (Buffer | Error)[] {
    return readAnywhere(paths).map((bytes, index) =>
      bytes instanceof Error ? bytes : remember(paths[index] as string, bytes),
    );
  }

  function addAbsentFile(file: string): void {
    for (let path = file; path !== ''; path = parentOf(path)) {
      const siblings = getOrCreate(
        absentNames,
        parentOf(path),
        () => new Set(),
      );
      if (siblings.has(baseName(path))) return;
      siblings.add(baseName(path));
    }
  }

  function addFilesFromGit(folder: string): void {
    for (const file of trackedFiles(folder) ?? []) {
      if (file.mode === MODES.submodule) continue;
      filesInGit.set(file.path, file);
      if (file.mode === MODES.link) hasLinks = true;
      if (file.isOnlyInGit) addAbsentFile(file.path);
    }
  }

  function kindInGit(path: string): EntryKind | undefined {
    const file = filesInGit.get(path);
    if (file) return file.mode === MODES.link ? 'link' : 'file';
    return absentNames.has(path) ? 'folder' : undefined;
  }

  function kindOf(
    path: string,
    kindOnDisk: EntryKind | undefined,
  ): EntryKind | undefined {
    // A checkout without symbolic links has a file in place of each link, so
    // git has the last word on files too.
    if (kindOnDisk !== undefined && kindOnDisk !== 'file') return kindOnDisk;
    return kindInGit(path) ?? kindOnDisk;
  }

  function list(folder: string): Entry[] {
    if (!hasLinks && !absentNames.has(folder)) return disk.list(folder);

    const isAbsent =
      folder !== '' && absentNames.has(folder) && !disk.kind(folder);
    const onDisk = isAbsent ? [] : disk.list(folder);
    const kindsOnDisk = new Map(onDisk.map(({ name, kind }) => [name, kind]));

    const inGit = absentNames.get(folder) ?? [];
    const names = new Set([...kindsOnDisk.keys(), ...inGit]);
    return [...names].map((name) => ({
      name,
      kind: kindOf(joinPath(folder, name), kindsOnDisk.get(name)) ?? 'other',
    }));
  }

  function linkTarget(path: string): string {
    if (disk.kind(path) === 'link') return disk.linkTarget(path);
    const [target] = read([path]);
    if (target instanceof Error) throw target;
    return String(target);
  }

  return {
    ...disk,
    files,
    trackedFiles,
    read,
    expect: addFilesFromGit,
    rootOnDisk: () => (absentNames.size === 0 ? root : undefined),
    alreadyRead: () => contents,
    linkTarget,
    list,
    kind: (path) => kindOf(path, disk.kind(path)),
    modeOf: (path) => filesInGit.get(path)?.mode,
    submoduleAt: (path) => submoduleCommit(repository, path),
    uncommitted: () => uncommittedData(repository, [...listings.keys()]),
  };
}

/**
 * The files of a work tree whose top folder is `root`. Without a repository,
 * this is a plain folder.
 */
export function workStore(
  root: string,
  repository: Repository | undefined,
): Store {
  return repository ? gitWorkStore(root, repository) : folderStore(root);
}
