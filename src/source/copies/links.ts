import { ContentError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { liesIn } from '../../model/paths.js';
import { filesUnder } from '../../store/files.js';
import { resolveInside } from '../../store/links.js';
import { tooManyFiles } from '../../store/sizes.js';
import { MODES, type Store, type StoredFile } from '../../store/store.js';

/** A file as a copy has it, with links followed. */
export interface ResolvedFile extends StoredFile {
  /** Where its bytes lie. */
  real: string;
  /** The link through which it is reached. */
  link?: { path: string; target: string };
}

/** Undefined for a link that leads outside, or to a folder that holds it. */
function targetOf(store: Store, link: string): string | undefined {
  try {
    const real = resolveInside(store, link);
    return liesIn(link, real) ? undefined : real;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/**
 * The files under a folder, with each link replaced by what it leads to. A link
 * that leads nowhere, out of the repository or round in a circle stays a link,
 * and its content is its target's path.
 */
export function resolvedFiles(store: Store, folder: string): ResolvedFile[] {
  const realFolder = resolveInside(store, folder);
  const stored = filesUnder(store, realFolder);
  const links = stored.filter(({ mode }) => mode === MODES.link);
  const storedByPath = new Map<string, StoredFile>();
  if (links.length > 0) {
    for (const file of stored) storedByPath.set(file.path, file);
    // A commit would otherwise run git for each link's folder and target.
    if (store.commit) {
      store.expect?.(realFolder);
      store.read(links.map(({ path }) => path));
    }
  }

  /** The files that a link leads to. `path` is the link's path in the copy. */
  function filesBehind(realLink: string, path: string): ResolvedFile[] {
    const target = targetOf(store, realLink);
    if (target === undefined) return [];
    const known = storedByPath.get(target);
    const reached = known ? [known] : filesUnder(store, target);
    const link = { path, target };
    return reached.map((file) => ({
      ...file,
      path: path + file.path.slice(target.length),
      real: file.path,
      link,
    }));
  }

  const files: ResolvedFile[] = [];
  for (const { path: real, mode, id } of stored) {
    // The folder itself may be reached through a link.
    const path =
      folder === realFolder ? real : folder + real.slice(realFolder.length);
    const behind = mode === MODES.link ? filesBehind(real, path) : [];
    if (behind.length === 0) {
      files.push({ path, mode, id, real });
      continue;
    }
    for (const file of behind) files.push(file);
    if (files.length > LIMITS.entries) throw tooManyFiles();
  }
  return files;
}
