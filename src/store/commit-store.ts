import { UsageError } from '../model/errors.js';
import { liesIn } from '../model/paths.js';
import { quote } from '../model/words.js';
import { blobCache } from './blob-cache.js';
import { listFiles, listTree, type TreeEntry } from './git/objects.js';
import { ListingTooLong, type Repository } from './git/run.js';
import { pathsBetween } from './git/touched.js';
import { baseName, joinPath, parentOf } from './paths.js';
import { sizeGuard, tooManyFiles } from './sizes.js';
import {
  type Entry,
  type EntryKind,
  MODES,
  type Store,
  type StoredFile,
} from './store.js';

function kindOf({ mode }: TreeEntry): EntryKind {
  // A submodule is an empty folder, as in a checkout that did not fetch it.
  if (mode === MODES.folder || mode === MODES.submodule) return 'folder';
  return mode === MODES.link ? 'link' : 'file';
}

/** Reports too long a listing in the same words as a walk on disk would. */
function withinEntryLimit<T>(list: () => T): T {
  try {
    return list();
  } catch (error) {
    throw error instanceof ListingTooLong ? tooManyFiles() : error;
  }
}

/**
 * The files of a commit. Bytes that `shareWith` has read are not read again,
 * and so not parsed again.
 */
export function commitStore(
  repository: Repository,
  commit: string,
  shareWith?: Store,
): Store {
  const entries = new Map<string, TreeEntry>([
    ['', { mode: MODES.folder, id: commit, path: '' }],
  ]);
  const listings = new Map<string, Entry[]>();
  const fullyListedFolders = new Set<string>();
  const blobs = blobCache(repository, commit, shareWith);
  // The tree in which to look for the blobs that a partial clone lacks.
  let prefetchTree = commit;

  function loadListing(folder: string, recursive: boolean): void {
    const tree = findEntry(folder);
    listings.set(folder, []);
    if (tree?.mode !== MODES.folder) return;
    if (recursive) prefetchTree = tree.id;

    for (const entry of listTree(repository, tree.id, recursive)) {
      const path = joinPath(folder, entry.path);
      const kind = kindOf(entry);
      entries.set(path, entry);
      listings.get(parentOf(path))?.push({ name: baseName(path), kind });
      if (recursive && kind === 'folder') listings.set(path, []);
    }
  }

  function findEntry(path: string): TreeEntry | undefined {
    if (!entries.has(path) && !listings.has(parentOf(path))) {
      loadListing(parentOf(path), false);
    }
    return entries.get(path);
  }

  function loadAllListings(folder: string): void {
    if ([...fullyListedFolders].some((outer) => liesIn(folder, outer))) return;
    withinEntryLimit(() => loadListing(folder, true));
    fullyListedFolders.add(folder);
  }

  // This leaves `listings` alone, because filling it would double the time
  // that a large repository takes.
  function trackedFiles(folder: string): StoredFile[] {
    const top = findEntry(folder);
    if (!top || top.mode === MODES.submodule) return [];
    if (top.mode !== MODES.folder) return [{ ...top, path: folder }];
    // Once a second folder is listed, only the root is sure to hold both.
    prefetchTree = prefetchTree === commit ? top.id : `${commit}^{tree}`;

    const listed = withinEntryLimit(() => listFiles(repository, top.id));
    for (const entry of listed) {
      entry.path = joinPath(folder, entry.path);
      entries.set(entry.path, entry);
    }
    return listed;
  }

  function files(folder: string): StoredFile[] {
    return trackedFiles(folder).filter(({ mode }) => mode !== MODES.submodule);
  }

  function read(paths: readonly string[]): (Buffer | Error)[] {
    const ids = paths.map((path) => findEntry(path)?.id);
    const knownIds = ids.filter((id) => id !== undefined);
    blobs.load(knownIds, prefetchTree);

    // A blob counts once for each of its paths, as it would in a checkout.
    const checkSize = sizeGuard();
    return paths.map((path, index) => {
      const id = ids[index];
      const blob = id === undefined ? undefined : blobs.get(id);
      if (!blob) {
        return new UsageError(
          `git has no content for ${quote(path)} at ${commit}. Fetch that commit again.`,
        );
      }
      if (blob instanceof Error) return blob;
      return checkSize(blob.length) ?? blob;
    });
  }

  function changedIn(later: Store): string[] {
    if (later.commit) return pathsBetween(repository, commit, later.commit);
    const work = later.uncommitted?.();
    if (!work) return [];
    return [...pathsBetween(repository, commit, work.commit), ...work.paths];
  }

  return {
    commit,
    kind(path) {
      const entry = findEntry(path);
      return entry && kindOf(entry);
    },
    list(folder) {
      if (!listings.has(folder)) loadListing(folder, false);
      return listings.get(folder) ?? [];
    },
    linkTarget(path) {
      const [target] = read([path]);
      if (target instanceof Error) throw target;
      return String(target);
    },
    read,
    modeOf: (path) => findEntry(path)?.mode,
    submoduleAt(path) {
      const entry = findEntry(path);
      return entry?.mode === MODES.submodule ? entry.id : undefined;
    },
    files,
    trackedFiles,
    changedIn,
    expect: loadAllListings,
    alreadyRead: blobs.contents,
  };
}
