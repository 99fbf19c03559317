import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { ContentError } from '../model/errors.js';
import { folderStore } from './folder-store.js';
import { resolveInside } from './links.js';

/** A path with the links in its existing part followed. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path
    ? path
    : join(realPath(dirname(path)), basename(path));
}

export function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function slashed(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/**
 * Where a folder that a file or a workflow names really lies. Nothing when it
 * leads out of the root or into .git.
 */
export function folderInside(root: string, path: string): string | undefined {
  try {
    return join(
      root,
      resolveInside(
        folderStore(root),
        isAbsolute(path) ? slashed(root, path) : path,
      ),
    );
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}
