import { blobId } from './git/blob-id.js';
import { blobSizes, prefetchBlobs, readBlobs } from './git/objects.js';
import type { Repository } from './git/run.js';
import { sizeGuard } from './sizes.js';
import type { Store } from './store.js';

/** The blobs that a commit's store has read, by their ids. */
interface BlobCache {
  /**
   * Reads, in one batch, the blobs that are not in the cache yet. `tree` is a
   * tree that holds them, which a partial clone needs to fetch them at once.
   */
  load: (ids: readonly string[], tree: string) => void;
  /** An error for a blob that is too large, and undefined for a missing one. */
  get: (id: string) => Buffer | Error | undefined;
  contents: () => Buffer[];
}

/** Whatever `shareWith` has read counts as being in the cache. */
export function blobCache(
  repository: Repository,
  commit: string,
  shareWith?: Store,
): BlobCache {
  const blobs = new Map<string, Buffer | Error>();
  let sharedCount = 0;

  function addSharedBlobs(): void {
    if (!shareWith) return;
    const shared = shareWith.alreadyRead();
    for (const bytes of shared.slice(sharedCount)) {
      blobs.set(blobId(bytes, commit), bytes);
    }
    sharedCount = shared.length;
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
    addSharedBlobs();
    const wanted = [...new Set(ids)].filter((id) => !blobs.has(id));
    if (wanted.length === 0) return;

    if (wanted.length > 1) prefetchBlobs(repository, tree, wanted);
    refuseOversized(wanted);
    const admitted = wanted.filter((id) => !blobs.has(id));
    for (const [id, bytes] of readBlobs(repository, admitted)) {
      blobs.set(id, bytes);
    }
  }

  return {
    load,
    get: (id) => blobs.get(id),
    contents: () => [...blobs.values()].filter((blob) => Buffer.isBuffer(blob)),
  };
}
