// A work tree may hold files that no commit does: those that git ignores, and
// those of a submodule. They are no part of a change.

import { entryOf } from '../model/maps.js';
import type { Tree } from '../source/declaration.js';
import { resolveInside } from '../store/links.js';
import { overlay } from '../store/memory-store.js';
import { joinPath, splitsOf } from '../store/paths.js';
import { MODES, type Store } from '../store/store.js';

function isUnchanged(
  head: Store,
  base: Store,
  file: string,
  commitOf: (submodule: string) => string | undefined,
): boolean {
  const real = resolveInside(head, file);
  if (real !== file || base.kind(file) !== undefined) return false;
  const folders = splitsOf(file).map(({ above }) => above);
  const submodule = folders.find(
    (folder) =>
      folder !== '' && head.kind(joinPath(folder, '.git')) !== undefined,
  );
  return (
    submodule === undefined ||
    base.submoduleAt?.(submodule) === commitOf(submodule)
  );
}

/**
 * The base with those files of the head's tree, so that both sides have them.
 */
export function withUnversioned(
  base: Store,
  head: Store,
  { source, form, declarations, faults }: Tree,
): Store {
  const known =
    head.commit === undefined && form === 'folder'
      ? head.files?.(source)
      : undefined;
  // A tree that git ignores whole was named on purpose.
  if (!known?.length) return base;
  const listed = new Set(known.map(({ path }) => path));
  const broken = new Set(faults.map(({ file }) => file));
  const commits = new Map<string, string | undefined>();
  const commitOf = (submodule: string): string | undefined =>
    entryOf(commits, submodule, () => head.submoduleAt?.(submodule));
  const unversioned = declarations.filter(
    ({ file }) =>
      !listed.has(file) &&
      !broken.has(file) &&
      isUnchanged(head, base, file, commitOf),
  );
  if (unversioned.length === 0) return base;
  const contents = head.read(unversioned.map(({ file }) => file));
  const files = new Map(
    unversioned.map(({ file }, at) => [
      file,
      contents[at] instanceof Error ? undefined : (contents[at] as Buffer),
    ]),
  );
  const modes = new Map(
    unversioned.map(({ file, executable }) => [
      file,
      executable ? MODES.executable : MODES.file,
    ]),
  );
  return { ...overlay(base, files, modes), commit: base.commit };
}
