import { entryOf } from '../model/maps.js';
import { liesIn } from '../model/paths.js';
import { joinPath, parentOf } from './paths.js';
import { type EntryKind, MODES, type Store } from './store.js';

/**
 * Files that are not written yet, laid over a store. Nothing as a file's bytes
 * removes it.
 */
export function overlay(
  under: Store,
  files: ReadonlyMap<string, Buffer | undefined>,
  modes: ReadonlyMap<string, string> = new Map(),
): Store {
  const kinds = new Map<string, EntryKind | undefined>();
  const names = new Map<string, Set<string>>();
  for (const [file, bytes] of files) {
    kinds.set(file, bytes && 'file');
    for (let path = file; bytes && path !== ''; path = parentOf(path)) {
      entryOf(names, parentOf(path), () => new Set<string>()).add(
        path.slice(path.lastIndexOf('/') + 1),
      );
      if (path !== file && under.kind(path) === undefined) {
        kinds.set(path, 'folder');
      }
    }
  }
  return {
    kind: (path) => (kinds.has(path) ? kinds.get(path) : under.kind(path)),
    list(folder) {
      const kept = kinds.has(folder)
        ? []
        : under
            .list(folder)
            .filter(({ name }) => !kinds.has(joinPath(folder, name)));
      const added = [...(names.get(folder) ?? [])].flatMap((name) => {
        const kind = kinds.get(joinPath(folder, name));
        return kind ? [{ name, kind }] : [];
      });
      return [...kept, ...added];
    },
    files(folder) {
      const known = under.files?.(folder);
      if (!known) return undefined;
      const kept = new Map(
        known
          .filter(({ path }) => files.has(path))
          .map(({ path, mode }) => [path, mode]),
      );
      const written = [...files.keys()].filter(
        (path) => files.get(path) && liesIn(path, folder),
      );
      return [
        ...known.filter(({ path }) => !files.has(path)),
        ...written.map((path) => ({
          path,
          mode: kept.get(path) ?? MODES.file,
        })),
      ];
    },
    uncommitted: () => under.uncommitted?.(),
    expect: (folder) => under.expect?.(folder),
    modeOf: (path) => modes.get(path) ?? under.modeOf?.(path),
    modeOnDisk: (path) => under.modeOnDisk?.(path),
    linkTarget: (path) => under.linkTarget(path),
    read(paths) {
      const rest = under
        .read(paths.filter((path) => !files.get(path)))
        .reverse();
      return paths.map(
        (path) => files.get(path) ?? (rest.pop() as Buffer | Error),
      );
    },
    seen: () => under.seen(),
  };
}

/**
 * Reads each file and folder once, so that a tree can be loaded again and again
 * without parsing it again.
 */
export function remembering(store: Store): Store {
  const files = new Map<string, Buffer | Error>();
  const listings = new Map<string, ReturnType<Store['list']>>();
  return {
    ...store,
    list: (folder) => entryOf(listings, folder, () => store.list(folder)),
    read(paths) {
      const wanted = paths.filter((path) => !files.has(path));
      store
        .read(wanted)
        .forEach((bytes, at) => files.set(wanted[at] as string, bytes));
      return paths.map((path) => files.get(path) as Buffer | Error);
    },
  };
}
