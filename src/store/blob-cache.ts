import { blobId } from './git/blob-id.js';
import { blobSizes, prefetchBlobs, readBlobs } from './git/objects.js';
import type { Repository } from './git/run.js';
import { sizeGuard } from './sizes.js';
import type { ReadContent, Store } from './store.js';

/** The blobs that a commit's store has read, by their ids. */
interface BlobCache {
  /**
   * Reads, in one batch, the blobs that are not in the cache yet. `tree` is a
   * tree that holds them, which a partial clone needs to fetch them at once.
   */
  load: (ids: readonly string[], tree: string) => void;
  /** An error for a blob that is too large, and undefined for a missing one. */
  get: (id: string) => Buffer | Error | undefined;
  contents: () => ReadContent[];
}

/** Whatever `shareWith` has read counts as being in the cache. */
export function blobCache(
  repository: Repository,
  commit: string,
  shareWith?: Store,
): BlobCache {
  const blobs = new Map<string, Buffer | Error>();
  // What `shareWith` has read, by the id that it is likely to have.
  const shared = new Map<string, Buffer>();
  let sharedCount = 0;

  function findShared(): void {
    const contents = shareWith?.alreadyRead?.() ?? [];
    for (const { bytes, id } of contents.slice(sharedCount)) {
      shared.set(id ?? blobId(bytes, commit), bytes);
    }
    sharedCount = contents.length;
  }

  function takeShared(id: string): void {
    const bytes = shared.get(id);
    // A file on the disk may differ from its blob, as by its line ends.
    if (bytes && blobId(bytes, commit) === id) blobs.set(id, bytes);
  }

  function refuseOversized(ids: readonly string[]): void {
    const sizes = blobSizes(repository, ids);
    const checkSize = sizeGuard();
    for (const [index, id] of ids.entries()) {
      const size = sizes[index];
      if (size === undefined) continue;
      const refusal = checkSize(size);
      if (refusal) blobs.set(id, refusal);
    }
  }

  function load(ids: readonly string[], tree: string): void {
    findShared();
    const unread = [...new Set(ids.filter((id) => !blobs.has(id)))];
    for (const id of unread) takeShared(id);
    const wanted = unread.filter((id) => !blobs.has(id));
    if (wanted.length === 0) return;

    if (wanted.length > 1) prefetchBlobs(repository, tree, wanted);
    refuseOversized(wanted);
    const admitted = wanted.filter((id) => !blobs.has(id));
    for (const [id, bytes] of readBlobs(repository, admitted)) {
      blobs.set(id, bytes);
    }
  }

  function contents(): ReadContent[] {
    const found: ReadContent[] = [];
    for (const [id, bytes] of blobs) {
      if (!(bytes instanceof Error)) found.push({ id, bytes });
    }
    return found;
  }

  return { load, get: (id) => blobs.get(id), contents };
}
