import { UsageError } from '../model/errors.js';
import { entryOf } from '../model/maps.js';
import { liesIn } from '../model/paths.js';
import { folderStore } from './folder-store.js';
import { readBlobs } from './git/objects.js';
import type { Repository } from './git/run.js';
import { uncommittedData, workTreeFiles } from './git/work-tree.js';
import type { Store, StoredFile } from './store.js';

/** A folder that is the top of a repository's work tree, so that git can list its files. */
export function workStore(root: string, repository: Repository | undefined): Store {
  const disk = folderStore(root);
  if (!repository) return disk;
  const listings = new Map<string, StoredFile[] | undefined>();

  function list(folder: string): StoredFile[] | undefined {
    try {
      return workTreeFiles(repository as Repository, folder, (path) => disk.modeOnDisk?.(path));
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
    const failed = new Set(paths.filter((path, at) => results[at] instanceof Error && !disk.kind(path)));
    if (failed.size === 0) return results;
    const indexed = [...listings.values()].flatMap(
      (all) => all?.filter(({ path }) => failed.has(path)) ?? [],
    );
    const ids = new Map(indexed.flatMap(({ path, id }) => (id === undefined ? [] : [[path, id]])));
    const blobs = readBlobs(repository as Repository, [...ids.values()]);
    return paths.map((path, at) => blobs.get(ids.get(path) ?? '') ?? (results[at] as Buffer | Error));
  }

  return { ...disk, files, read, uncommitted: () => uncommittedData(repository, [...listings.keys()]) };
}
