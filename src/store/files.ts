import { LIMITS } from '../model/limits.js';
import { isGitFolder, joinPath } from './paths.js';
import { tooManyFiles } from './sizes.js';
import { MODES, type Store, type StoredFile } from './store.js';

// When git cannot say what is ignored, these names are assumed to be.
const NEVER_TRACKED = ['node_modules', '.DS_Store'];

function fileAt(store: Store, path: string): StoredFile {
  return { path, mode: store.modeOnDisk?.(path) ?? MODES.file };
}

function walkFiles(store: Store, start: string): StoredFile[] {
  const found: StoredFile[] = [];
  const pending = [start];
  while (pending.length > 0) {
    const folder = pending.pop() as string;
    for (const { name, kind } of store.list(folder)) {
      if (isGitFolder(name) || NEVER_TRACKED.includes(name)) continue;
      const path = joinPath(folder, name);
      if (kind === 'folder') pending.push(path);
      if (kind === 'link') found.push({ path, mode: MODES.link });
      if (kind === 'file') found.push(fileAt(store, path));
    }
    if (found.length > LIMITS.entries) throw tooManyFiles();
  }
  return found;
}

/**
 * The files and links under a folder, as git would track them. Given the path
 * of a file, this is just that file. No link is followed.
 */
export function filesUnder(store: Store, folder: string): StoredFile[] {
  const inGit = store.files?.(folder) ?? [];
  if (inGit.length > LIMITS.entries) throw tooManyFiles();
  if (inGit.length > 0) return inGit;

  // git may ignore the whole folder, as it does a build's output. The user has
  // named the folder on purpose, so it is walked all the same.
  const kind = folder === '' ? 'folder' : store.kind(folder);
  if (kind === 'file') return [fileAt(store, folder)];
  return kind === 'folder' ? walkFiles(store, folder) : [];
}
