export type EntryKind = 'file' | 'folder' | 'link' | 'other';

export interface Entry {
  name: string;
  kind: EntryKind;
}

/** A file or a link that git knows, or would add. */
export interface StoredFile {
  path: string;
  /** As git writes it. */
  mode: string;
  /** The id of its blob, when that is known without reading the file. */
  id?: string;
}

export const MODES = {
  file: '100644',
  executable: '100755',
  link: '120000',
  submodule: '160000',
} as const;

/**
 * Files as a folder or a commit holds them. Paths are relative to the store's
 * root, with `/`; the root is ''. A store follows no link: `links.ts` does, the
 * same way for every store.
 */
export interface Store {
  /** The commit's id, when the store is one. */
  commit?: string;
  /**
   * The folder of this machine that holds exactly the store's files. Undefined
   * when no folder does, as in a sparse checkout.
   */
  rootOnDisk?(): string | undefined;
  kind(path: string): EntryKind | undefined;
  list(folder: string): Entry[];
  linkTarget(path: string): string;
  /** The files' bytes, in one batch. An Error says why one cannot be had. */
  read(paths: readonly string[]): (Buffer | Error)[];
  /** A file's mode as git writes it, when git knows it. */
  modeOf?(path: string): string | undefined;
  /**
   * The same for a folder of this machine, from the file's permissions. Nothing
   * for what is no file or link.
   */
  modeOnDisk?(path: string): string | undefined;
  /**
   * Everything under a folder that is a file or a link, when git can say so at
   * once. See `filesUnder`.
   */
  files?(folder: string): StoredFile[] | undefined;
  /**
   * For a work tree: its commit, and the data files that it has otherwise, less
   * those that `files` has listed.
   */
  uncommitted?(): { commit: string; paths: string[] } | undefined;
  /**
   * For a commit: paths among which are all the data files that a later state
   * has changed or lost, as far as git knows.
   */
  changedIn?(later: Store): string[];
  /** The commit of the submodule at a path. */
  submoduleAt?(path: string): string | undefined;
  /** Announces that all of a folder will be listed. */
  expect?(folder: string): void;
  /**
   * What was read so far, in that order, so that a commit need not read or
   * parse the same bytes again.
   */
  seen(): readonly Buffer[];
}
