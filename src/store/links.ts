import { ContentError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { isAbsolutePath, isGitFolder, joinPath, parentOf } from './paths.js';
import type { Store } from './store.js';

const OUTSIDE =
  'The path leads out of the repository. Keep the files, and the targets of links, inside it.';

function tooManyLinks(links: readonly string[]): ContentError {
  const isCircle = new Set(links).size < links.length;
  return new ContentError(
    isCircle
      ? 'The links lead in a circle. Remove one of them.'
      : `The path passes through more than ${LIMITS.links} links. Link straight to the file.`,
  );
}

function stepsOf(path: string): string[] {
  if (isAbsolutePath(path)) throw new ContentError(OUTSIDE);
  if (path.includes('\0')) {
    throw new ContentError('The path has a zero byte in it. Remove it.');
  }
  return path.split(process.platform === 'win32' ? /[/\\]/ : '/');
}

/**
 * Where a path really lies, with links followed. The path need not exist, but
 * it must stay in the store and out of .git.
 */
export function resolveInside(store: Store, path: string): string {
  // The next step is the last in the list, so a link's steps can be pushed.
  const pending = stepsOf(path).reverse();
  const links: string[] = [];
  let real = '';

  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (step === '' || step === '.') continue;
    if (step === '..') {
      if (real === '') throw new ContentError(OUTSIDE);
      real = parentOf(real);
      continue;
    }
    if (isGitFolder(step)) {
      throw new ContentError(
        'The path leads into `.git`. Keep the files outside it.',
      );
    }

    const next = joinPath(real, step);
    if (store.kind(next) !== 'link') {
      real = next;
      continue;
    }
    links.push(next);
    if (links.length > LIMITS.links) throw tooManyLinks(links);
    pending.push(...stepsOf(store.linkTarget(next)).reverse());
  }
  return real;
}
