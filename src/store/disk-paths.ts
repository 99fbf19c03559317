// Paths of this machine, with its own separator. paths.ts has the paths inside
// a store.

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { ContentError } from '../model/errors.js';
import { folderStore } from './folder-store.js';
import { resolveInside } from './links.js';

/** Follows the links in a path, of which only the start need exist. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  if (parent === path) return path;
  return join(realPath(parent), basename(path));
}

/** Whether `path` is `folder`, or lies under it. */
export function folderContains(folder: string, path: string): boolean {
  const fromFolder = relative(folder, path);
  return fromFolder.split(sep)[0] !== '..' && !isAbsolute(fromFolder);
}

/** The relative path between two paths, with `/` on every platform. */
export function relativeWithSlashes(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/**
 * The real place of a folder that the configuration or a workflow names.
 * Undefined when the path leads out of the root or into .git.
 */
export function folderInside(root: string, path: string): string | undefined {
  const fromRoot = isAbsolute(path) ? relativeWithSlashes(root, path) : path;
  try {
    return join(root, resolveInside(folderStore(root), fromRoot));
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}
