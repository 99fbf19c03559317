import { randomUUID } from 'node:crypto';
import { UsageError } from '../../model/errors.js';
import { getOrCreate } from '../../model/maps.js';
import { blobId } from '../../store/git/blob-id.js';
import { baseName } from '../../store/paths.js';
import { readByPath } from '../../store/read-file.js';
import { MODES, type Store } from '../../store/store.js';
import type { Content } from '../declaration.js';
import { type CopyReading, lazyContent, type Namesakes } from './content.js';
import type { ResolvedFile } from './links.js';
import type { Series } from './series.js';

/**
 * The files that one run has read, by their ids, so that all versions and both
 * sides of a comparison share them.
 */
export interface Blobs {
  /**
   * Gives every file its blob's id. git has no id for an edited or untracked
   * file, so those files are read and hashed.
   */
  identify(series: readonly Series[]): void;
  /**
   * Reads many files at once. Reading them from a commit one by one would start
   * a git process for each.
   */
  preload(store: Store, files: readonly ResolvedFile[]): void;
  /** Whether a file that was preloaded could be read. */
  has(file: ResolvedFile): boolean;
  contentOf(store: Store, file: ResolvedFile, reading: CopyReading): Content;
}

// SHA-1 is assumed when no file's id shows which hash the repository uses.
const SAMPLE_SHA1_ID = '0'.repeat(40);

function readFiles(
  store: Store,
  files: readonly ResolvedFile[],
): Map<ResolvedFile, Buffer | Error> {
  // A file that is still a link here is a link that must not be followed. A
  // read from the disk would follow it, so its target's path is its content,
  // just as in a commit.
  const isLinkOnDisk = ({ mode }: ResolvedFile): boolean =>
    mode === MODES.link && !store.commit;
  const paths = files
    .filter((file) => !isLinkOnDisk(file))
    .map(({ real }) => real);
  const results = readByPath(store, paths);

  function bytesOf(file: ResolvedFile): Buffer | Error {
    if (isLinkOnDisk(file)) return Buffer.from(store.linkTarget(file.real));
    return results.get(file.real) as Buffer | Error;
  }
  return new Map(files.map((file) => [file, bytesOf(file)]));
}

/** Only for a file that has been identified. */
function idOf(file: ResolvedFile): string {
  return file.id as string;
}

export function newBlobs(): Blobs {
  const bytesById = new Map<string, Buffer | Error>();
  const contents = new Map<string, Content>();
  const namesakesByName = new Map<string, Namesakes>();
  let sampleId: string | undefined;

  function identifyFiles(store: Store, files: readonly ResolvedFile[]): void {
    const withoutId = files.filter(({ id }) => id === undefined);
    for (const [file, bytes] of readFiles(store, withoutId)) {
      // A file that cannot be read gets a random id, so that it equals nothing.
      file.id =
        bytes instanceof Error
          ? `unread ${randomUUID()}`
          : blobId(bytes, sampleId ?? SAMPLE_SHA1_ID);
      bytesById.set(file.id, bytes);
    }
  }

  function identify(series: readonly Series[]): void {
    for (const { files } of series) {
      sampleId ??= files.find(({ id }) => id !== undefined)?.id;
    }
    for (const { store, files } of series) identifyFiles(store, files);
  }

  function preload(store: Store, files: readonly ResolvedFile[]): void {
    identifyFiles(store, files);
    const unreadById = new Map<string, ResolvedFile>();
    for (const file of files) {
      if (!bytesById.has(idOf(file))) unreadById.set(idOf(file), file);
    }
    for (const [file, bytes] of readFiles(store, [...unreadById.values()])) {
      bytesById.set(idOf(file), bytes);
    }
  }

  function load(store: Store, file: ResolvedFile): Buffer | Error {
    if (!bytesById.has(idOf(file))) preload(store, [file]);
    const bytes = bytesById.get(idOf(file)) as Buffer | Error;
    // A blob that the clone lacks is no fault of the file, so it ends the run.
    if (bytes instanceof UsageError) throw bytes;
    return bytes;
  }

  function contentOf(
    store: Store,
    file: ResolvedFile,
    reading: CopyReading,
  ): Content {
    if (file.id === undefined) identifyFiles(store, [file]);
    const id = idOf(file);
    return getOrCreate(contents, `${reading} ${id}`, () => {
      const name = baseName(file.path);
      const namesakes = getOrCreate(namesakesByName, name, () => ({}));
      return lazyContent(id, reading, () => load(store, file), namesakes);
    });
  }

  function has({ id }: ResolvedFile): boolean {
    return id !== undefined && Buffer.isBuffer(bytesById.get(id));
  }

  return { identify, preload, has, contentOf };
}
