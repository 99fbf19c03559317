export type EntryKind = 'file' | 'folder' | 'link' | 'other';

export interface Entry {
  name: string;
  kind: EntryKind;
}

/**
 * Files as a folder or a commit holds them. Paths are relative to the store's root, with `/`; the root is ''.
 * A store follows no link: `links.ts` does, the same way for every store.
 */
export interface Store {
  /** The commit's id, when the store is one. */
  commit?: string;
  kind(path: string): EntryKind | undefined;
  list(folder: string): Entry[];
  linkTarget(path: string): string;
  /** The files' bytes, in one batch. An Error says why one cannot be had. */
  read(paths: readonly string[]): (Buffer | Error)[];
  /** A file's mode as git writes it, when the store is a commit. */
  modeOf?(path: string): string | undefined;
  /** Announces that all of a folder will be listed. */
  expect?(folder: string): void;
  /** What was read so far, in that order, so that a commit need not read or parse the same bytes again. */
  seen(): readonly Buffer[];
}
