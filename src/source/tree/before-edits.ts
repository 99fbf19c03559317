// Most changes only edit files. The base's tree is then the head's tree with
// the earlier contents of those files, and the rest need not be read again.
// In a work tree, a file counts as edited when `git status` says so.

import { ContentError } from '../../model/errors.js';
import { parentOf } from '../../store/paths.js';
import { readByPath } from '../../store/read-file.js';
import { MODES, type Store, type StoredFile } from '../../store/store.js';
import type { Content, Tree } from '../declaration.js';
import { contentOf } from './read-folder.js';

/**
 * The paths whose contents may differ. Returns nothing when the two listings
 * differ in more than that, or have a link or a submodule, which can change
 * while their entries stay the same.
 */
function editedPaths(
  before: readonly StoredFile[],
  after: readonly StoredFile[],
): Set<string> | undefined {
  if (before.length !== after.length) return undefined;

  const edited = new Set<string>();
  for (const [index, { path, mode, id }] of after.entries()) {
    const earlier = before[index] as StoredFile;
    if (earlier.path !== path || earlier.mode !== mode) return undefined;
    if (mode === MODES.link || mode === MODES.submodule) return undefined;
    if (id === undefined || earlier.id !== id) edited.add(path);
  }
  return edited;
}

/** A work tree may have more than git tracks, such as an empty folder. */
function isAllListed(tree: Tree, files: readonly StoredFile[]): boolean {
  const listed = new Set<string>();
  for (const file of files) {
    for (let path = file.path; !listed.has(path); path = parentOf(path)) {
      listed.add(path);
    }
  }
  return [tree.declarations, tree.levels, tree.likelyMistakes].every((parts) =>
    parts.every(({ file }) => listed.has(file)),
  );
}

function readEarlierContents(
  base: Store,
  tree: Tree,
  edited: ReadonlySet<string>,
): Map<string, Content> | undefined {
  const declarations = tree.declarations.filter(({ file }) => edited.has(file));
  const results = readByPath(
    base,
    declarations.map(({ file }) => file),
  );

  const contents = new Map<string, Content>();
  for (const { file, reading } of declarations) {
    const bytes = results.get(file);
    if (!Buffer.isBuffer(bytes) || !reading) return undefined;
    try {
      contents.set(file, contentOf(base, bytes, reading));
    } catch (error) {
      if (error instanceof ContentError) return undefined;
      throw error;
    }
  }
  return contents;
}

/**
 * By their paths, what the edited files of the head's tree held in the base.
 * Returns nothing when the base's tree may differ in more than that, or when a
 * file is broken. The base must then be read whole.
 */
export function contentsBeforeEdits(
  base: Store,
  head: Store,
  tree: Tree,
): Map<string, Content> | undefined {
  if (tree.form !== 'folder' || tree.faults.length > 0) return undefined;

  const after = head.trackedFiles?.(tree.source) ?? [];
  if (after.length === 0 || !isAllListed(tree, after)) return undefined;
  const edited = editedPaths(base.trackedFiles?.(tree.source) ?? [], after);
  return edited && readEarlierContents(base, tree, edited);
}
