import { ContentError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { compareText } from '../model/order.js';
import { liesIn } from '../model/paths.js';
import { resolveInside } from './links.js';
import { isGitFolder, joinPath } from './paths.js';
import { tooManyFiles } from './sizes.js';
import type { Store } from './store.js';

export interface Found {
  name: string;
  /** From the folder that was walked, as it is spelled. */
  path: string;
  /** From the store's root, with links followed. */
  real: string;
  parent?: Found;
  folder: boolean;
  /** Why it cannot be read. */
  problem?: string;
}

/**
 * Everything under a folder, in the order of names, each folder just before
 * what it holds.
 */
export function walk(
  store: Store,
  start: string,
  skip: (name: string) => boolean,
): Found[] {
  const all: Found[] = [];
  const open: string[] = [];

  function follow(found: Found): void {
    found.real = resolveInside(store, found.real);
    const kind = store.kind(found.real);
    if (kind === undefined) {
      throw new ContentError(
        'The link leads to nothing. Correct its target, or remove it.',
      );
    }
    found.folder = kind === 'folder';
    if (kind === 'other') {
      throw new ContentError('This is neither a file nor a folder. Remove it.');
    }
    if (found.folder && open.some((each) => liesIn(each, found.real))) {
      throw new ContentError(
        'The link leads to a folder that holds it. Remove the link.',
      );
    }
  }

  function visit(real: string, parent?: Found): void {
    if (open.length > LIMITS.folderDepth) {
      throw new ContentError(
        `Folders are nested more than ${LIMITS.folderDepth} deep. Flatten them.`,
      );
    }
    const entries = store
      .list(real)
      .toSorted((one, other) => compareText(one.name, other.name));
    open.push(real);
    for (const { name, kind } of entries) {
      if (all.length > LIMITS.entries) break;
      if (skip(name) || isGitFolder(name) || name === '.' || name === '..') {
        continue;
      }
      const path = joinPath(parent?.path ?? '', name);
      const found: Found = {
        name,
        path,
        real: joinPath(real, name),
        parent,
        folder: kind === 'folder',
      };
      all.push(found);
      try {
        if (kind === 'link' || kind === 'other') follow(found);
        if (found.folder) visit(found.real, found);
      } catch (error) {
        if (!(error instanceof ContentError)) throw error;
        found.problem = error.message;
      }
    }
    open.pop();
  }

  store.expect?.(start);
  visit(start);
  if (all.length <= LIMITS.entries) return all;
  throw tooManyFiles();
}
