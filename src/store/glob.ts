import { relative, resolve, sep } from 'node:path';
import fastGlob from 'fast-glob';
import { isGlob, matching, type Pattern } from '../model/patterns.js';
import { isGitFolder } from './paths.js';
import type { EntryKind, Store } from './store.js';

const MOUNT = resolve('/');

function dirent(name: string, kind: EntryKind | undefined): object {
  const no = (): boolean => false;
  return {
    ...{
      name,
      isBlockDevice: no,
      isCharacterDevice: no,
      isFIFO: no,
      isSocket: no,
      isSymbolicLink: no,
    },
    isDirectory: () => kind === 'folder',
    isFile: () => kind === 'file' || kind === 'link',
  };
}

/**
 * Shows a store to fast-glob as a disk, so that a glob means the same in a
 * folder and in a commit.
 */
function diskOf(store: Store): Partial<fastGlob.FileSystemAdapter> {
  const isFolder = (path: string): boolean =>
    path === '' ||
    path
      .split('/')
      .every(
        (_, at, steps) =>
          store.kind(steps.slice(0, at + 1).join('/')) === 'folder',
      );
  const readdirSync = (absolute: string): object[] => {
    const path = relative(MOUNT, absolute).replaceAll(sep, '/');
    const entries =
      isFolder(path) && !path.split('/').some(isGitFolder)
        ? store.list(path)
        : [];
    return entries
      .filter(({ name }) => name !== 'node_modules')
      .map(({ name, kind }) => dirent(name, kind));
  };
  return {
    readdirSync:
      readdirSync as unknown as fastGlob.FileSystemAdapter['readdirSync'],
  };
}

/** A glob that matches at least as much, and that no pattern can make slow. */
function widened(glob: string): string {
  const steps: string[] = [];
  for (const step of glob.split('/')) {
    if (step.includes('**') || /[{(][^})]*$/.test(step)) {
      return [...steps, '**'].join('/');
    }
    steps.push(isGlob(step) || /[!+@|]/.test(step) ? '*' : step);
  }
  return steps.join('/');
}

/**
 * The paths that a glob from the root matches. Links to folders, .git and
 * node_modules are not entered.
 */
export function glob(
  store: Store,
  pattern: Pattern,
  kind: 'file' | 'folder' = 'file',
): string[] {
  const candidates = fastGlob.sync(widened(pattern.text), {
    cwd: MOUNT,
    fs: diskOf(store),
    dot: true,
    onlyFiles: kind === 'file',
    onlyDirectories: kind === 'folder',
  });
  return matching(pattern, new Set(candidates)).sort();
}
