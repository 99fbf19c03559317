import { ContentError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { compareText } from '../model/order.js';
import { liesIn } from '../model/paths.js';
import { resolveInside } from './links.js';
import { isGitFolder, joinPath } from './paths.js';
import { tooManyFiles } from './sizes.js';
import type { Store } from './store.js';

/** A file or a folder that a walk has found. */
export interface Found {
  name: string;
  /** The path from the folder that was walked, with links left as they are. */
  path: string;
  /** The path from the store's root, with links followed. */
  real: string;
  parent?: Found;
  folder: boolean;
  /** Set for a folder that has no entry at all, not even a skipped one. */
  isEmpty?: boolean;
  /** Why the file or folder cannot be read. */
  problem?: string;
}

/**
 * Points `found` at the target of its link. `ancestors` are the real paths of
 * the folders that the walk is in.
 */
function followLink(
  store: Store,
  found: Found,
  ancestors: readonly string[],
): void {
  found.real = resolveInside(store, found.real);
  const kind = store.kind(found.real);
  if (kind === undefined) {
    throw new ContentError(
      'The link leads to nothing. Correct its target, or remove it.',
    );
  }
  if (kind === 'other') {
    throw new ContentError('This is neither a file nor a folder. Remove it.');
  }

  found.folder = kind === 'folder';
  if (found.folder && ancestors.some((folder) => liesIn(folder, found.real))) {
    throw new ContentError(
      'The link leads to a folder that holds it. Remove the link.',
    );
  }
}

/** A crafted commit can hold entries with these names. */
function isUnsafeName(name: string): boolean {
  return isGitFolder(name) || name === '.' || name === '..';
}

/**
 * Everything under a folder, with links followed. It is sorted by name, and
 * each folder comes just before its contents.
 */
export function walk(
  store: Store,
  start: string,
  skip: (name: string) => boolean,
): Found[] {
  const all: Found[] = [];
  const ancestors: string[] = [];

  function visit(folder: string, parent?: Found): void {
    if (ancestors.length > LIMITS.folderDepth) {
      throw new ContentError(
        `Folders are nested more than ${LIMITS.folderDepth} deep. Flatten them.`,
      );
    }
    const entries = store
      .list(folder)
      .toSorted((one, other) => compareText(one.name, other.name));
    if (parent) parent.isEmpty = entries.length === 0;

    ancestors.push(folder);
    for (const { name, kind } of entries) {
      if (all.length > LIMITS.entries) break;
      if (skip(name) || isUnsafeName(name)) continue;
      const found: Found = {
        name,
        path: joinPath(parent?.path ?? '', name),
        real: joinPath(folder, name),
        parent,
        folder: kind === 'folder',
      };
      all.push(found);

      try {
        // `followLink` also refuses a device or a pipe.
        if (kind === 'link' || kind === 'other') {
          followLink(store, found, ancestors);
        }
        if (found.folder) visit(found.real, found);
      } catch (error) {
        if (!(error instanceof ContentError)) throw error;
        found.problem = error.message;
      }
    }
    ancestors.pop();
  }

  store.expect?.(start);
  visit(start);
  if (all.length > LIMITS.entries) throw tooManyFiles();
  return all;
}
