// A store is a set of files, wherever they are kept: a folder
// (folder-store.ts), a git work tree (work-store.ts), a commit
// (commit-store.ts) or memory (memory-store.ts). The rest of the program reads
// through the `Store` interface below, and so treats them all alike.
//
// walk.ts, files.ts and glob.ts list a store, links.ts follows its symbolic
// links safely, and git/ runs git.

export type EntryKind = 'file' | 'folder' | 'link' | 'other';

export interface Entry {
  name: string;
  kind: EntryKind;
}

/** A file or a link that git knows, or would add. */
export interface StoredFile {
  path: string;
  /** One of `MODES`. */
  mode: string;
  /** The id of its blob, when that is known without reading the file. */
  id?: string;
  /** Set for a file that git has, but a sparse checkout leaves off the disk. */
  isOnlyInGit?: boolean;
}

/** What a file was found to hold. */
export interface ReadContent {
  bytes: Buffer;
  /**
   * The id that git has for the file. The bytes may differ from that blob, so
   * it only says which contents are worth hashing.
   */
  id?: string;
}

/** The modes of a tree's entries, as git writes them. */
export const MODES = {
  file: '100644',
  executable: '100755',
  link: '120000',
  submodule: '160000',
  folder: '040000',
} as const;

/** A work tree's commit, and the paths that were edited since that commit. */
export interface Uncommitted {
  commit: string;
  paths: string[];
}

/**
 * Paths are relative to the store's root and use `/`. The root itself is ''.
 * A store does not resolve links: `resolveInside` does that, in the same way
 * for every store.
 */
export interface Store {
  /** The commit's id, when the store is a commit. */
  commit?: string;
  /**
   * The folder of this machine that holds exactly the store's files. Undefined
   * when no folder does, as in a sparse checkout.
   */
  rootOnDisk?(): string | undefined;
  kind(path: string): EntryKind | undefined;
  list(folder: string): Entry[];
  linkTarget(path: string): string;
  /**
   * Reads files in one batch. The result has each file's bytes, or an error
   * that says why the file cannot be read, in the order of `paths`.
   */
  read(paths: readonly string[]): (Buffer | Error)[];
  /** The mode that git has recorded for a file. */
  modeOf?(path: string): string | undefined;
  /**
   * The mode that git would record, given the file's permissions. Undefined
   * for anything but a file or a link.
   */
  modeOnDisk?(path: string): string | undefined;
  /**
   * All files and links under a folder, when git can list them at once.
   * `filesUnder` uses this, and falls back on walking the folder.
   */
  files?(folder: string): StoredFile[] | undefined;
  /**
   * The files, links and submodules that git tracks under a folder, in git's
   * order. That spares a work tree the slow search for new files.
   */
  trackedFiles?(folder: string): StoredFile[] | undefined;
  /**
   * For a work tree: the JSON and YAML files that differ from its commit.
   * Folders that `files` has already listed are left out.
   */
  uncommitted?(): Uncommitted | undefined;
  /**
   * For a commit: the data files that a later store has changed or removed, as
   * far as git knows. The list may hold other paths too.
   */
  changedIn?(later: Store): string[];
  /** The commit of the submodule at a path. */
  submoduleAt?(path: string): string | undefined;
  /**
   * Announces that everything under a folder is about to be listed, so that
   * the store can ask git for all of it at once.
   */
  expect?(folder: string): void;
  /**
   * The contents that were read so far, in that order. The store of another
   * commit takes these, so that equal files are not read or parsed twice.
   */
  alreadyRead?(): readonly ReadContent[];
}
