import { LIMITS } from '../model/limits.js';
import { isGitFolder, joinPath } from './paths.js';
import { tooManyFiles } from './sizes.js';
import { MODES, type Store, type StoredFile } from './store.js';

// Without git to say what is ignored, these are taken to be nobody's work.
const NEVER_TRACKED = ['node_modules', '.DS_Store'];

function walked(store: Store, start: string): StoredFile[] {
  const found: StoredFile[] = [];
  const pending = [start];
  for (
    let folder = pending.pop();
    folder !== undefined;
    folder = pending.pop()
  ) {
    for (const { name, kind } of store.list(folder)) {
      if (isGitFolder(name) || NEVER_TRACKED.includes(name)) continue;
      const path = joinPath(folder, name);
      if (kind === 'folder') pending.push(path);
      if (kind === 'link') found.push({ path, mode: MODES.link });
      if (kind === 'file') {
        found.push({ path, mode: store.modeOnDisk?.(path) ?? MODES.file });
      }
    }
    if (found.length > LIMITS.entries) throw tooManyFiles();
  }
  return found;
}

/**
 * The files and links under a folder, or the file itself, as git would have
 * them. No link is followed.
 */
export function filesUnder(store: Store, folder: string): StoredFile[] {
  const known = store.files?.(folder) ?? [];
  if (known.length > LIMITS.entries) throw tooManyFiles();
  if (known.length > 0) return known;
  // A folder that git ignores whole, such as a build's, was named on purpose.
  const kind = folder === '' ? 'folder' : store.kind(folder);
  if (kind === 'file') {
    return [{ path: folder, mode: store.modeOnDisk?.(folder) ?? MODES.file }];
  }
  return kind === 'folder' ? walked(store, folder) : [];
}
