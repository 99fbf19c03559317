import { UsageError } from '../model/errors.js';
import { entryOf } from '../model/maps.js';
import { liesIn } from '../model/paths.js';
import { folderStore } from './folder-store.js';
import { readBlobs } from './git/objects.js';
import type { Repository } from './git/run.js';
import {
  submoduleCommit,
  uncommittedData,
  workTreeFiles,
} from './git/work-tree.js';
import { joinPath, parentOf } from './paths.js';
import {
  type Entry,
  type EntryKind,
  MODES,
  type Store,
  type StoredFile,
} from './store.js';

const nameIn = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/**
 * A folder that is the top of a repository's work tree, so that git can list
 * its files.
 */
export function workStore(
  root: string,
  repository: Repository | undefined,
): Store {
  const disk = folderStore(root);
  if (!repository) return disk;
  const listings = new Map<string, StoredFile[] | undefined>();

  function list(folder: string): StoredFile[] | undefined {
    try {
      return workTreeFiles(repository as Repository, folder, (path) =>
        disk.modeOnDisk?.(path),
      );
    } catch (error) {
      // Without git, the files are still there to be walked.
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }

  function files(folder: string): StoredFile[] | undefined {
    const outer = [...listings.keys()].find((each) => liesIn(folder, each));
    if (outer === undefined) return entryOf(listings, folder, list);
    return listings.get(outer)?.filter(({ path }) => liesIn(path, folder));
  }

  /** A sparse checkout lacks files that its index has. */
  function read(paths: readonly string[]): (Buffer | Error)[] {
    const results = disk.read(paths);
    const failed = new Set(
      paths.filter(
        (path, at) => results[at] instanceof Error && !disk.kind(path),
      ),
    );
    if (failed.size === 0) return results;
    const indexed = [...listings.values()].flatMap(
      (all) => all?.filter(({ path }) => failed.has(path)) ?? [],
    );
    const ids = new Map(
      indexed.flatMap(({ path, id }) => (id === undefined ? [] : [[path, id]])),
    );
    const blobs = readBlobs(repository as Repository, [...ids.values()]);
    return paths.map(
      (path, at) =>
        blobs.get(ids.get(path) ?? '') ?? (results[at] as Buffer | Error),
    );
  }

  // What git says of the folders that are about to be walked. The disk alone
  // may lack files, links and modes.
  const known = new Map<string, StoredFile>();
  const names = new Map<string, Set<string>>();
  let isAllOnDisk: boolean | undefined;

  function rootOnDisk(): string | undefined {
    isAllOnDisk ??= [...known.keys()].every((path) => disk.kind(path));
    return isAllOnDisk ? root : undefined;
  }

  function expect(folder: string): void {
    isAllOnDisk = undefined;
    for (const file of files(folder) ?? []) {
      known.set(file.path, file);
      for (let path = file.path; path !== ''; path = parentOf(path)) {
        const siblings = entryOf(
          names,
          parentOf(path),
          () => new Set<string>(),
        );
        if (siblings.has(nameIn(path))) break;
        siblings.add(nameIn(path));
      }
    }
  }

  function kindInGit(path: string): EntryKind | undefined {
    const mode = known.get(path)?.mode;
    if (mode === undefined) return names.has(path) ? 'folder' : undefined;
    return mode === MODES.link ? 'link' : 'file';
  }

  function kindOf(
    path: string,
    onDisk: EntryKind | undefined,
  ): EntryKind | undefined {
    // A checkout without symbolic links has a file that holds the target.
    return onDisk === 'file' || onDisk === undefined
      ? (kindInGit(path) ?? onDisk)
      : onDisk;
  }

  function entriesIn(folder: string): Entry[] {
    const isLeftOut =
      names.has(folder) && folder !== '' && disk.kind(folder) === undefined;
    const onDisk = new Map(
      (isLeftOut ? [] : disk.list(folder)).map(({ name, kind }) => [
        name,
        kind,
      ]),
    );
    const all = new Set([...onDisk.keys(), ...(names.get(folder) ?? [])]);
    return [...all].map((name) => ({
      name,
      kind: kindOf(joinPath(folder, name), onDisk.get(name)) ?? 'other',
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
    read,
    expect,
    rootOnDisk,
    linkTarget,
    list: entriesIn,
    kind: (path) => kindOf(path, disk.kind(path)),
    modeOf: (path) => known.get(path)?.mode,
    submoduleAt: (path) => submoduleCommit(repository, path),
    uncommitted: () => uncommittedData(repository, [...listings.keys()]),
  };
}
