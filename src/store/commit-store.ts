import { UsageError } from '../model/errors.js';
import { liesIn } from '../model/paths.js';
import { quote } from '../model/words.js';
import { blobId } from './git/blob-id.js';
import {
  blobSizes,
  listFiles,
  listTree,
  prefetchBlobs,
  readBlobs,
  type TreeEntry,
} from './git/objects.js';
import { ListingTooLong, type Repository } from './git/run.js';
import { pathsBetween } from './git/touched.js';
import { joinPath, parentOf } from './paths.js';
import { sizeGuard, tooManyFiles } from './sizes.js';
import {
  type Entry,
  type EntryKind,
  MODES,
  type Store,
  type StoredFile,
} from './store.js';

// A submodule is an empty folder, as in a checkout that did not fetch it.
const KINDS: Record<string, EntryKind> = {
  '040000': 'folder',
  '160000': 'folder',
  '120000': 'link',
};

const kindOf = (entry: TreeEntry): EntryKind => KINDS[entry.mode] ?? 'file';

function limited<T>(list: () => T): T {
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
    ['', { mode: '040000', id: commit, path: '' }],
  ]);
  const listings = new Map<string, Entry[]>();
  const blobs = new Map<string, Buffer | Error>();
  // The folders that are listed with all that they hold.
  const whole = new Set<string>();
  let hashed = 0;
  let widest = commit;

  function load(folder: string, recursive: boolean): void {
    const tree = find(folder);
    listings.set(folder, []);
    if (tree?.mode !== '040000') return;
    if (recursive) widest = tree.id;
    for (const entry of listTree(repository, tree.id, recursive)) {
      const path = joinPath(folder, entry.path);
      const kind = kindOf(entry);
      entries.set(path, entry);
      listings
        .get(parentOf(path))
        ?.push({ name: path.slice(path.lastIndexOf('/') + 1), kind });
      if (recursive && kind === 'folder') listings.set(path, []);
    }
  }

  function find(path: string): TreeEntry | undefined {
    const known = entries.get(path);
    if (known || listings.has(parentOf(path))) return known;
    load(parentOf(path), false);
    return entries.get(path);
  }

  function expect(folder: string): void {
    if ([...whole].some((outer) => liesIn(folder, outer))) return;
    limited(() => load(folder, true));
    whole.add(folder);
  }

  /**
   * Lists no folders, which for a large repository would take as long again.
   */
  function files(folder: string): StoredFile[] {
    const tree = find(folder);
    if (!tree || kindOf(tree) !== 'folder') {
      return tree ? [{ ...tree, path: folder }] : [];
    }
    if (tree.mode !== '040000') return [];
    widest = widest === commit ? tree.id : `${commit}^{tree}`;
    const found = limited(() => listFiles(repository, tree.id)).filter(
      (entry) => kindOf(entry) !== 'folder',
    );
    for (const entry of found) {
      entry.path = joinPath(folder, entry.path);
      entries.set(entry.path, entry);
    }
    return found;
  }

  function learnShared(): void {
    for (const bytes of shareWith?.seen().slice(hashed) ?? []) {
      blobs.set(blobId(bytes, commit), bytes);
      hashed++;
    }
  }

  function fetch(ids: string[]): void {
    if (ids.length > 1) prefetchBlobs(repository, widest, ids);
    const admit = sizeGuard();
    blobSizes(repository, ids).forEach((size, at) => {
      const refused = Number.isNaN(size) ? undefined : admit(size);
      if (refused) blobs.set(ids[at] as string, refused);
    });
    const admitted = ids.filter((id) => !blobs.has(id));
    for (const [id, bytes] of readBlobs(repository, admitted)) {
      blobs.set(id, bytes);
    }
  }

  function read(paths: readonly string[]): (Buffer | Error)[] {
    learnShared();
    const ids = paths.map((path) => find(path)?.id ?? '');
    const wanted = [
      ...new Set(ids.filter((id) => id !== '' && !blobs.has(id))),
    ];
    if (wanted.length > 0) fetch(wanted);
    // A blob counts for each of its names, as it would in a checkout.
    const admit = sizeGuard();
    return ids.map((id, at) => {
      const blob = blobs.get(id);
      if (blob) {
        return blob instanceof Error ? blob : (admit(blob.length) ?? blob);
      }
      return new UsageError(
        `git has no content for ${quote(paths[at] ?? '')} at ${commit}. Fetch that commit again.`,
      );
    });
  }

  return {
    commit,
    kind(path) {
      const entry = find(path);
      return entry && kindOf(entry);
    },
    list(folder) {
      if (!listings.has(folder)) load(folder, false);
      return listings.get(folder) ?? [];
    },
    linkTarget(path) {
      const [target] = read([path]);
      if (target instanceof Error) throw target;
      return String(target);
    },
    read,
    modeOf: (path) => find(path)?.mode,
    submoduleAt: (path) =>
      find(path)?.mode === MODES.submodule ? find(path)?.id : undefined,
    files,
    changedIn(later) {
      const state = later.commit
        ? { commit: later.commit, paths: [] }
        : later.uncommitted?.();
      return state
        ? [...pathsBetween(repository, commit, state.commit), ...state.paths]
        : [];
    },
    expect,
    seen: () =>
      [...blobs.values()].filter(
        (blob): blob is Buffer => !(blob instanceof Error),
      ),
  };
}
