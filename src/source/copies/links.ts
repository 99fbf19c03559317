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
 * and says no more than its target's path.
 */
export function resolvedFiles(store: Store, folder: string): ResolvedFile[] {
  const start = resolveInside(store, folder);
  const stored = filesUnder(store, start);
  const spell = (real: string): string =>
    start === folder ? real : folder + real.slice(start.length);
  const links = stored.filter(({ mode }) => mode === MODES.link);
  // A commit would otherwise ask git for each link's folder and target in turn.
  if (store.commit && links.length > 0) {
    store.expect?.(start);
    store.read(links.map(({ path }) => path));
  }
  const byPath = new Map(
    links.length > 0 ? stored.map((file) => [file.path, file]) : [],
  );

  const files: ResolvedFile[] = [];
  for (const { path, mode, id } of stored) {
    const target = mode === MODES.link ? targetOf(store, path) : undefined;
    const near = target === undefined ? undefined : byPath.get(target);
    const reached = near ? [near] : [];
    if (target !== undefined && !near) {
      reached.push(...filesUnder(store, target));
    }
    if (target === undefined || reached.length === 0) {
      files.push({ path: spell(path), mode, id, real: path });
      continue;
    }
    const link = { path: spell(path), target };
    for (const file of reached) {
      files.push({
        ...file,
        path: link.path + file.path.slice(target.length),
        real: file.path,
        link,
      });
    }
    if (files.length > LIMITS.entries) throw tooManyFiles();
  }
  return files;
}
