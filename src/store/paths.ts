import { posix } from 'node:path';

export function joinPath(folder: string, name: string): string {
  return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function isAbsolutePath(path: string): boolean {
  return /^(?:[/\\]|[a-z]:)/i.test(path);
}

/**
 * A path as a person wrote it, from a folder, as a path from the root. It may
 * still lead outside.
 */
export function pathFrom(folder: string, written: string): string {
  if (isAbsolutePath(written)) return written;
  return posix
    .join(folder, written.replaceAll('\\', '/'))
    .replace(/\/$/, '')
    .replace(/^\.$/, '');
}

/** Also the spellings that Windows and macOS take for `.git`. */
export function isGitFolder(name: string): boolean {
  if (!/^[.g\u200c-\ufeff]/i.test(name)) return false;
  return /^(?:\.git|git~1)[. ]*(?::.*)?$/i.test(
    name.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, ''),
  );
}

/**
 * Each folder above a path, the root first, with the rest of the path from
 * there.
 */
export function splitsOf(path: string): { above: string; below: string }[] {
  const steps = path === '' ? [] : path.split('/');
  return steps.map((_, at) => ({
    above: steps.slice(0, at).join('/'),
    below: steps.slice(at).join('/'),
  }));
}
