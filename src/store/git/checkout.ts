import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { git, type Repository, tryGit } from './run.js';

/** What a job's clone holds. It is only ever read. */
export interface Checkout {
  repository: Repository;
  head: string;
  /** Absent when HEAD is detached. */
  branch?: string;
  origin?: string;
  /** A partial clone lacks blobs that its commits name. */
  partial: boolean;
  objectsFolder: string;
  shallowFile: string;
}

/** Nothing when the folder is no clone, as when it came from an archive. */
export function readCheckout(root: string): Checkout | undefined {
  const gitDir = join(root, '.git');
  if (!existsSync(gitDir)) return undefined;
  // In a container job another user owns the clone. Git refuses to discover
  // such a one, but takes it by name.
  const repository = { root, env: { GIT_DIR: gitDir } };
  const question =
    'rev-parse --git-path objects --git-path shallow HEAD --symbolic-full-name HEAD';
  const [objects = '', shallow = '', head = '', ref = ''] = git(
    repository,
    question.split(' '),
  )
    .toString()
    .split('\n');
  const keys = String.raw`^(remote\.origin\.(url|promisor)|extensions\.partialclone)$`;
  const settings = tryGit(repository, [
    'config',
    '--get-regexp',
    keys,
  ]).stdout.toString();
  return {
    repository,
    head,
    branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
    origin: /^remote\.origin\.url (.+)/m.exec(settings)?.[1],
    partial: /^(remote\.origin\.promisor true|extensions\.partialclone )/m.test(
      settings,
    ),
    objectsFolder: resolve(root, objects),
    shallowFile: resolve(root, shallow),
  };
}
