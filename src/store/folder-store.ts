import {
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { codeOf, ContentError } from '../model/errors.js';
import { type SizeGuard, sizeGuard } from './sizes.js';
import { type EntryKind, MODES, type Store } from './store.js';

export function kindOf(
  entry: Pick<Stats, 'isFile' | 'isDirectory' | 'isSymbolicLink'>,
): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : 'other';
}

export function cannotOpen(error: unknown): ContentError {
  return new ContentError(
    `This cannot be opened (${codeOf(error)}). Check its name and its permissions.`,
  );
}

function readWithinLimits(path: string, checkSize: SizeGuard): Buffer | Error {
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    // A device or a pipe has no size to check, and may never end.
    if (kindOf(stats) === 'other') {
      return new ContentError('This is a device or a pipe. Name a file.');
    }
    return checkSize(stats.size) ?? readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The files under a folder of this machine. */
export function folderStore(root: string): Store {
  const prefix = join(root, sep);

  function statsOf(path: string): Stats | undefined {
    try {
      return lstatSync(prefix + path, { throwIfNoEntry: false });
    } catch (error) {
      // A file stands where the path has a folder.
      if (codeOf(error) === 'ENOTDIR') return undefined;
      throw cannotOpen(error);
    }
  }

  return {
    kind(path) {
      const stats = statsOf(path);
      return stats && kindOf(stats);
    },
    list(folder) {
      try {
        const entries = readdirSync(prefix + folder, { withFileTypes: true });
        return entries.map((entry) => ({
          name: entry.name,
          kind: kindOf(entry),
        }));
      } catch (error) {
        throw cannotOpen(error);
      }
    },
    modeOnDisk(path) {
      const stats = statsOf(path);
      if (stats?.isSymbolicLink()) return MODES.link;
      if (!stats?.isFile()) return undefined;
      const isExecutable = (stats.mode & constants.S_IXUSR) !== 0;
      return isExecutable ? MODES.executable : MODES.file;
    },
    linkTarget(path) {
      const target = readlinkSync(prefix + path);
      const fromLink = isAbsolute(target)
        ? relative(dirname(prefix + path), target)
        : target;
      return fromLink.replaceAll(sep, '/');
    },
    read(paths) {
      const checkSize = sizeGuard();
      return paths.map((path) => {
        try {
          return readWithinLimits(prefix + path, checkSize);
        } catch (error) {
          return cannotOpen(error);
        }
      });
    },
    rootOnDisk: () => root,
  };
}
