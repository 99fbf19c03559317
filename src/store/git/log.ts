import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { git, recordsOf, type Repository } from './run.js';

/** The commits at which a shallow clone's history is cut off. */
export function shallowCommits(repository: Repository): Set<string> {
  const file = resolve(
    repository.root,
    git(repository, ['rev-parse', '--git-path', 'shallow']).toString().trim(),
  );
  return new Set(existsSync(file) ? recordsOf(readFileSync(file), '\n') : []);
}

/** The commits along first parents that touch a file, newest first. */
export function commitsTouching(
  repository: Repository,
  tip: string,
  file: string,
): string[] {
  return recordsOf(
    git(repository, ['rev-list', '--first-parent', tip, '--', file]),
    '\n',
  );
}

export interface Logged {
  commit: string;
  /** How many parents the history at hand shows. */
  parents: number;
  message: string;
}

function log(
  repository: Repository,
  args: string[],
  paths: string[] = [],
): Logged[] {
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
    const end = record.indexOf('\n');
    const [commit = '', ...parents] = record.slice(0, end).trim().split(' ');
    return {
      commit,
      parents: parents.length,
      message: record.slice(end).trim(),
    };
  });
}

/** The commits that `tip` has and `since` lacks, newest first. */
export function commitsBetween(
  repository: Repository,
  since: string,
  tip: string,
  ...paths: string[]
): Logged[] {
  return log(repository, [tip, `^${since}`], paths);
}

export function messageOfCommit(
  repository: Repository,
  commit: string,
): string {
  return log(repository, ['-1', commit])[0]?.message ?? '';
}

export function treeOf(repository: Repository, commit: string): string {
  return git(repository, ['rev-parse', `${commit}^{tree}`])
    .toString()
    .trim();
}

/** An amendment or a rebase leaves a commit's two dates apart. */
export function wasRewritten(repository: Repository, commit: string): boolean {
  const [authored, committed] = git(repository, [
    'log',
    '-1',
    '--no-show-signature',
    '--format=%at %ct',
    commit,
    '--',
  ])
    .toString()
    .trim()
    .split(' ');
  return authored !== committed;
}

/**
 * A commit and all that the history at hand has before it, newest first.
 * `options` are those of `git rev-list`.
 */
export function ancestorsOf(
  repository: Repository,
  commit: string,
  ...options: string[]
): string[] {
  return recordsOf(
    git(repository, ['rev-list', ...options, commit, '--']),
    '\n',
  );
}

export function authorOf(repository: Repository, commit: string): string {
  return git(repository, [
    'log',
    '-1',
    '--no-show-signature',
    '--format=%an',
    commit,
    '--',
  ])
    .toString()
    .trim();
}
