import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { git, type Repository, tryGit } from './run.js';

/** What a job's clone holds. The clone is only ever read. */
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

const REMOTE_SETTINGS =
  '^(remote\\.origin\\.(url|promisor)|extensions\\.partialclone)$';
const PARTIAL_CLONE =
  /^(remote\.origin\.promisor true|extensions\.partialclone )/m;

/** Undefined when the folder is not a clone, as when it came from an archive. */
export function readCheckout(root: string): Checkout | undefined {
  const gitDir = join(root, '.git');
  if (!existsSync(gitDir)) return undefined;
  // In a container job another user owns the clone. git refuses to discover
  // such a clone, but accepts it when GIT_DIR names it.
  const repository = { root, env: { GIT_DIR: gitDir } };

  const answers = git(repository, [
    'rev-parse',
    ...['--git-path', 'objects'],
    ...['--git-path', 'shallow'],
    'HEAD',
    ...['--symbolic-full-name', 'HEAD'],
  ]).toString();
  const [objects = '', shallow = '', head = '', ref = ''] = answers.split('\n');

  const configArgs = ['config', '--get-regexp', REMOTE_SETTINGS];
  const settings = tryGit(repository, configArgs).stdout.toString();
  return {
    repository,
    head,
    branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
    origin: /^remote\.origin\.url (.+)/m.exec(settings)?.[1],
    partial: PARTIAL_CLONE.test(settings),
    objectsFolder: resolve(root, objects),
    shallowFile: resolve(root, shallow),
  };
}
