import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { git, gitText, recordsOf, type Repository } from './run.js';

/** The commits at which a shallow clone's history is cut off. */
export function shallowCommits(repository: Repository): Set<string> {
  const path = gitText(repository, ['rev-parse', '--git-path', 'shallow']);
  const file = resolve(repository.root, path);
  if (!existsSync(file)) return new Set();
  return new Set(recordsOf(readFileSync(file), '\n'));
}

/** The commits along first parents that touch a file, newest first. */
export function commitsTouching(
  repository: Repository,
  tip: string,
  file: string,
): string[] {
  const args = ['rev-list', '--first-parent', tip, '--', file];
  return recordsOf(git(repository, args), '\n');
}

interface LogEntry {
  commit: string;
  /** How many parents the fetched history shows. */
  parents: number;
  message: string;
}

function log(
  repository: Repository,
  args: string[],
  paths: string[] = [],
): LogEntry[] {
  const output = git(repository, [
    'log',
    '-z',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--format=%H %P%n%B',
    ...args,
    '--',
    ...paths,
  ]);
  return recordsOf(output, '\0').map((record) => {
    const firstLineEnd = record.indexOf('\n');
    const ids = record.slice(0, firstLineEnd).trim();
    const [commit = '', ...parents] = ids.split(' ');
    return {
      commit,
      parents: parents.length,
      message: record.slice(firstLineEnd).trim(),
    };
  });
}

/** The commits that `tip` has and `since` lacks, newest first. */
export function commitsBetween(
  repository: Repository,
  since: string,
  tip: string,
  ...paths: string[]
): LogEntry[] {
  return log(repository, [tip, `^${since}`], paths);
}

export function messageOfCommit(
  repository: Repository,
  commit: string,
): string {
  return log(repository, ['-1', commit])[0]?.message ?? '';
}

export function treeOf(repository: Repository, commit: string): string {
  return gitText(repository, ['rev-parse', `${commit}^{tree}`]);
}

/** Describes one commit in a format of `git log`, such as `%an`. */
function formatCommit(
  repository: Repository,
  commit: string,
  format: string,
): string {
  const options = ['-1', '--no-show-signature', `--format=${format}`];
  return gitText(repository, ['log', ...options, commit, '--']);
}

/**
 * Whether a commit was amended or rebased. Both give the commit a new
 * committer's date and keep its author's date.
 */
export function wasRewritten(repository: Repository, commit: string): boolean {
  const dates = formatCommit(repository, commit, '%at %ct');
  const [authored, committed] = dates.split(' ');
  return authored !== committed;
}

/**
 * A commit and its ancestors in the fetched history, newest first. `options`
 * are those of `git rev-list`.
 */
export function ancestorsOf(
  repository: Repository,
  commit: string,
  ...options: string[]
): string[] {
  const args = ['rev-list', ...options, commit, '--'];
  return recordsOf(git(repository, args), '\n');
}

export function authorOf(repository: Repository, commit: string): string {
  return formatCommit(repository, commit, '%an');
}
