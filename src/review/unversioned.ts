// A work tree may hold files that no commit does: those that git ignores, and
// those of a submodule. They are no part of a change.

import { getOrCreate } from '../model/maps.js';
import type { Declaration, Tree } from '../source/declaration.js';
import { resolveInside } from '../store/links.js';
import { overlay } from '../store/memory-store.js';
import { joinPath, splitsOf } from '../store/paths.js';
import { MODES, type Store } from '../store/store.js';

/** The submodule that a file lies in, if any. */
function submoduleOf(store: Store, file: string): string | undefined {
  const folders = splitsOf(file).map(({ above }) => above);
  return folders.find(
    (folder) =>
      folder !== '' && store.kind(joinPath(folder, '.git')) !== undefined,
  );
}

/**
 * The declarations whose files git does not list. The files of a submodule
 * count only while the submodule is at the same commit on both sides.
 */
function unversionedIn(base: Store, head: Store, tree: Tree): Declaration[] {
  if (head.commit !== undefined || tree.form !== 'folder') return [];
  const untracked = tree.declarations.filter(
    ({ file }) => head.modeOf?.(file) === undefined,
  );
  if (untracked.length === 0) return [];

  const listedByGit = head.files?.(tree.source) ?? [];
  // A tree that git ignores whole was named on purpose.
  if (listedByGit.length === 0) return [];

  const listed = new Set(listedByGit.map(({ path }) => path));
  const broken = new Set(tree.faults.map(({ file }) => file));
  const headCommits = new Map<string, string | undefined>();
  return untracked.filter(({ file }) => {
    if (listed.has(file) || broken.has(file)) return false;
    const isBehindLink = resolveInside(head, file) !== file;
    if (isBehindLink || base.kind(file) !== undefined) return false;

    const submodule = submoduleOf(head, file);
    if (submodule === undefined) return true;
    const headCommit = getOrCreate(headCommits, submodule, () =>
      head.submoduleAt?.(submodule),
    );
    return base.submoduleAt?.(submodule) === headCommit;
  });
}

/** The base with the head's unversioned files, so that both sides have them. */
export function withUnversioned(base: Store, head: Store, tree: Tree): Store {
  const unversioned = unversionedIn(base, head, tree);
  if (unversioned.length === 0) return base;

  const contents = head.read(unversioned.map(({ file }) => file));
  const files = new Map<string, Buffer | undefined>();
  for (const [index, { file }] of unversioned.entries()) {
    const bytes = contents[index];
    files.set(file, bytes instanceof Error ? undefined : bytes);
  }
  const modes = new Map(
    unversioned.map(({ file, executable }) => [
      file,
      executable ? MODES.executable : MODES.file,
    ]),
  );
  return { ...overlay(base, files, modes), commit: base.commit };
}
