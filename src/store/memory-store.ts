import { getOrCreate } from '../model/maps.js';
import { liesIn } from '../model/paths.js';
import { baseName, joinPath, parentOf } from './paths.js';
import { readByPath } from './read-file.js';
import {
  type Entry,
  type EntryKind,
  MODES,
  type Store,
  type StoredFile,
} from './store.js';

/** Each path's new bytes, or undefined for a file that is removed. */
type Edits = ReadonlyMap<string, Buffer | undefined>;

interface EditedPaths {
  /** Written files, removed files (as undefined), and new folders. */
  kinds: Map<string, EntryKind | undefined>;
  /** For each folder, the names in it that lead to a written file. */
  names: Map<string, Set<string>>;
}

function editedPaths(base: Store, edits: Edits): EditedPaths {
  const kinds = new Map<string, EntryKind | undefined>();
  const names = new Map<string, Set<string>>();
  for (const [file, bytes] of edits) {
    kinds.set(file, bytes ? 'file' : undefined);
    if (!bytes) continue;
    for (let path = file; path !== ''; path = parentOf(path)) {
      getOrCreate(names, parentOf(path), () => new Set()).add(baseName(path));
      const isNewFolder = path !== file && base.kind(path) === undefined;
      if (isNewFolder) kinds.set(path, 'folder');
    }
  }
  return { kinds, names };
}

/** A store as it would be after some edits, which are kept in memory. */
export function overlay(
  base: Store,
  edits: Edits,
  modes: ReadonlyMap<string, string> = new Map(),
): Store {
  const { kinds, names } = editedPaths(base, edits);

  function list(folder: string): Entry[] {
    const before = kinds.has(folder) ? [] : base.list(folder);
    const entries = before.filter(
      ({ name }) => !kinds.has(joinPath(folder, name)),
    );
    for (const name of names.get(folder) ?? []) {
      const kind = kinds.get(joinPath(folder, name));
      if (kind) entries.push({ name, kind });
    }
    return entries;
  }

  function files(folder: string): StoredFile[] | undefined {
    const before = base.files?.(folder);
    if (!before) return undefined;

    const after: StoredFile[] = [];
    const modesBefore = new Map<string, string>();
    for (const file of before) {
      if (edits.has(file.path)) modesBefore.set(file.path, file.mode);
      else after.push(file);
    }
    for (const [path, bytes] of edits) {
      if (!bytes || !liesIn(path, folder)) continue;
      after.push({ path, mode: modesBefore.get(path) ?? MODES.file });
    }
    return after;
  }

  function read(paths: readonly string[]): (Buffer | Error)[] {
    const unwritten = paths.filter((path) => !edits.get(path));
    const fromBase = readByPath(base, unwritten);
    return paths.map(
      (path) => edits.get(path) ?? (fromBase.get(path) as Buffer | Error),
    );
  }

  return {
    kind: (path) => (kinds.has(path) ? kinds.get(path) : base.kind(path)),
    list,
    files,
    read,
    uncommitted: () => base.uncommitted?.(),
    expect: (folder) => base.expect?.(folder),
    modeOf: (path) => modes.get(path) ?? base.modeOf?.(path),
    modeOnDisk: (path) => base.modeOnDisk?.(path),
    linkTarget: (path) => base.linkTarget(path),
    alreadyRead: () => base.alreadyRead?.() ?? [],
  };
}

/**
 * Reads each file and folder only once. A tree can then be loaded many times
 * without being parsed again, because parsed files are cached by their buffer.
 */
export function cachingStore(store: Store): Store {
  const contents = new Map<string, Buffer | Error>();
  const listings = new Map<string, Entry[]>();
  return {
    ...store,
    list: (folder) => getOrCreate(listings, folder, () => store.list(folder)),
    read(paths) {
      const unread = paths.filter((path) => !contents.has(path));
      for (const [path, bytes] of readByPath(store, unread)) {
        contents.set(path, bytes);
      }
      return paths.map((path) => contents.get(path) as Buffer | Error);
    },
  };
}
