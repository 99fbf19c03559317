import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { quoteStderr, type Repository, tryGit } from './run.js';

/**
 * The top of the work tree that holds an absolute path. It is found
 * without running git.
 */
export function findRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : findRoot(dirname(folder));
}

export function findCommit(
  repository: Repository,
  ref: string,
): string | undefined {
  const result = tryGit(repository, [
    'rev-parse',
    '--verify',
    '-q',
    '--end-of-options',
    `${ref}^{commit}`,
  ]);
  if (!result.ok && result.stderr.startsWith('fatal:')) {
    throw new UsageError(
      `git cannot read this repository: ${quoteStderr(result.stderr)}`,
    );
  }
  return result.ok ? result.stdout.toString().trim() : undefined;
}

export function requireCommit(repository: Repository, ref: string): string {
  const commit = findCommit(repository, ref);
  if (commit) return commit;
  throw new UsageError(
    `${quote(ref)} is not a commit of this repository. Check its spelling, or fetch it.`,
  );
}

export function findMergeBase(
  repository: Repository,
  one: string,
  other: string,
): string | undefined {
  const result = tryGit(repository, ['merge-base', one, other]);
  return result.ok ? result.stdout.toString().trim() : undefined;
}
