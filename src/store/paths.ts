// Paths inside a store. They use `/` on every platform, and the root is ''.

import { posix } from 'node:path';

// macOS ignores these characters in a file's name.
const INVISIBLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
// Windows also takes the short name `git~1`, dots and spaces at the end, and
// the name of a stream after a colon.
const GIT_FOLDER = /^(?:\.git|git~1)[. ]*(?::.*)?$/i;

export function joinPath(folder: string, name: string): string {
  return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** A path that lies in `folder`, without that folder at its start. */
export function pathBelow(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

export function isAbsolutePath(path: string): boolean {
  return /^(?:[/\\]|[a-z]:)/i.test(path);
}

/**
 * Turns a path that a person wrote, relative to `folder`, into a path from the
 * root. The result may still lead outside the root.
 */
export function pathFrom(folder: string, written: string): string {
  if (isAbsolutePath(written)) return written;
  const joined = posix.join(folder, written.replaceAll('\\', '/'));
  const path = joined.replace(/\/$/, '');
  return path === '.' ? '' : path;
}

/** Whether a name is `.git`, or means `.git` on Windows or macOS. */
export function isGitFolder(name: string): boolean {
  return GIT_FOLDER.test(name.replace(INVISIBLE, ''));
}

/**
 * Every way to split a path into a folder and the rest. For `a/b`, these are
 * '' with `a/b`, and `a` with `b`.
 */
export function splitsOf(path: string): { above: string; below: string }[] {
  const steps = path === '' ? [] : path.split('/');
  return steps.map((_, depth) => ({
    above: steps.slice(0, depth).join('/'),
    below: steps.slice(depth).join('/'),
  }));
}
