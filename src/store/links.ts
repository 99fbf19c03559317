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

/**
 * Where a path really lies, with links followed. It need not exist, but must
 * stay in the store and out of .git.
 */
export function resolveInside(store: Store, path: string): string {
  const stepsOf = (text: string): string[] => {
    if (isAbsolutePath(text)) throw new ContentError(OUTSIDE);
    if (text.includes('\0')) {
      throw new ContentError('The path has a zero byte in it. Remove it.');
    }
    return text.split(process.platform === 'win32' ? /[/\\]/ : '/').reverse();
  };
  const steps = stepsOf(path);
  let real = '';
  const links: string[] = [];
  for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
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
    steps.push(...stepsOf(store.linkTarget(next)));
  }
  return real;
}
