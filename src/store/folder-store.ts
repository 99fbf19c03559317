import {
  constants,
  type Dirent,
  lstatSync,
  readdirSync,
  readlinkSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { codeOf, ContentError } from '../model/errors.js';
import { sizeGuard } from './sizes.js';
import { slabReader } from './slab.js';
import { type EntryKind, MODES, type Store } from './store.js';

function kindOf(entry: Dirent | Stats): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : 'other';
}

function refusal(error: unknown): ContentError {
  return new ContentError(
    `This cannot be opened (${codeOf(error)}). Check its name and its permissions.`,
  );
}

/** The files under a folder of this machine. */
export function folderStore(root: string): Store {
  const seen: Buffer[] = [];
  const prefix = join(root, sep);
  return {
    kind(path) {
      try {
        return kindOf(lstatSync(prefix + path));
      } catch (error) {
        if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') {
          return undefined;
        }
        throw refusal(error);
      }
    },
    list(folder) {
      try {
        const entries = readdirSync(prefix + folder, { withFileTypes: true });
        return entries.map((entry) => ({
          name: entry.name,
          kind: kindOf(entry),
        }));
      } catch (error) {
        throw refusal(error);
      }
    },
    modeOnDisk(path) {
      const stats = lstatSync(prefix + path, { throwIfNoEntry: false });
      if (stats?.isSymbolicLink()) return MODES.link;
      if (!stats?.isFile()) return undefined;
      return stats.mode & constants.S_IXUSR ? MODES.executable : MODES.file;
    },
    linkTarget(path) {
      const target = readlinkSync(prefix + path);
      return (
        isAbsolute(target) ? relative(dirname(prefix + path), target) : target
      ).replaceAll(sep, '/');
    },
    read(paths) {
      const readFile = slabReader(sizeGuard());
      return paths.map((path) => {
        try {
          const bytes = readFile(prefix + path);
          if (!(bytes instanceof Error)) seen.push(bytes);
          return bytes;
        } catch (error) {
          return refusal(error);
        }
      });
    },
    seen: () => seen,
  };
}
