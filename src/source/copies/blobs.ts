import { randomUUID } from 'node:crypto';
import { UsageError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { blobId } from '../../store/git/blob-id.js';
import { MODES, type Store } from '../../store/store.js';
import type { Content } from '../declaration.js';
import { type CopyReading, lazyContent } from './content.js';
import type { ResolvedFile } from './links.js';
import type { Series } from './series.js';

/**
 * The files that one run has read, by their ids, so that all versions and both
 * sides of a comparison share them.
 */
export interface Blobs {
  /**
   * Gives every file its id, which for an edited or untracked one takes reading
   * it.
   */
  identify(series: readonly Series[]): void;
  /**
   * Reads many files at once, where reading each in turn would start a process
   * for each.
   */
  preload(store: Store, files: readonly ResolvedFile[]): void;
  /** Whether a file that was preloaded could be had. */
  has(file: ResolvedFile): boolean;
  contentOf(store: Store, file: ResolvedFile, reading: CopyReading): Content;
}

// SHA-1, where no file's id tells which hash the repository uses.
const ANY_ID = '0'.repeat(40);

function readAll(
  store: Store,
  files: readonly ResolvedFile[],
): (Buffer | Error)[] {
  // The disk would follow a link that we chose not to follow.
  const isLink = ({ mode }: ResolvedFile): boolean =>
    mode === MODES.link && !store.commit;
  const plain = store
    .read(files.filter((file) => !isLink(file)).map(({ real }) => real))
    .reverse();
  return files.map((file) =>
    isLink(file)
      ? Buffer.from(store.linkTarget(file.real))
      : (plain.pop() as Buffer | Error),
  );
}

export function newBlobs(): Blobs {
  const bytesById = new Map<string, Buffer | Error>();
  const contents = new Map<string, Content>();
  let sampleId: string | undefined;

  function identifyFiles(store: Store, files: readonly ResolvedFile[]): void {
    const unknown = files.filter(({ id }) => id === undefined);
    readAll(store, unknown).forEach((bytes, at) => {
      const file = unknown[at] as ResolvedFile;
      // What cannot be read is not known to be the same as anything.
      file.id =
        bytes instanceof Error
          ? `unread ${randomUUID()}`
          : blobId(bytes, sampleId ?? ANY_ID);
      bytesById.set(file.id, bytes);
    });
  }

  function identify(series: readonly Series[]): void {
    for (const { files } of series) {
      sampleId ??= files.find(({ id }) => id !== undefined)?.id;
    }
    for (const { store, files } of series) identifyFiles(store, files);
  }

  function preload(store: Store, files: readonly ResolvedFile[]): void {
    identifyFiles(store, files);
    const missing = new Map(
      files
        .filter(({ id = '' }) => !bytesById.has(id))
        .map((file) => [file.id ?? '', file]),
    );
    const ids = [...missing.keys()];
    readAll(store, [...missing.values()]).forEach((bytes, at) =>
      bytesById.set(ids[at] as string, bytes),
    );
  }

  function contentOf(
    store: Store,
    file: ResolvedFile,
    reading: CopyReading,
  ): Content {
    if (file.id === undefined) identifyFiles(store, [file]);
    const id = file.id as string;
    const load = (): Buffer | Error => {
      if (!bytesById.has(id)) preload(store, [file]);
      const bytes = bytesById.get(id) as Buffer | Error;
      // A blob that the clone lacks says nothing about the file.
      if (bytes instanceof UsageError) throw bytes;
      return bytes;
    };
    return entryOf(contents, `${reading} ${id}`, () =>
      lazyContent(id, reading, load),
    );
  }

  const has = ({ id = '' }: ResolvedFile): boolean =>
    Buffer.isBuffer(bytesById.get(id));
  return { identify, preload, has, contentOf };
}
