import { commit, git, repository } from '../files.js';
import { type GitHub, startGitHub } from './server.js';
import { REPOSITORY } from './state.js';

/** A repository on the loopback GitHub, and its author's clone. */
export interface Hosted {
  github: GitHub;
  author: string;
}

export interface Event {
  name: string;
  sha: string;
  ref: string;
  payload;
}

export async function host(
  files: object,
  author = repository(files),
): Promise<Hosted> {
  return { github: await startGitHub(author), author };
}

export function eventOf(
  name: string,
  sha: string,
  ref: string,
  payload = {},
): Event {
  return {
    name,
    sha,
    ref,
    payload: { repository: { default_branch: 'main' }, ...payload },
  };
}

export function tipOf({ github }: Hosted, ref: string): string {
  return git(github.bare, 'rev-parse', ref);
}

/**
 * Commits to a branch, which starts at main if it is new. With `from`, the
 * branch is forced back there first.
 */
export function push(
  { github, author }: Hosted,
  branch: string,
  files: object,
  from?: string,
): Event {
  const ref = `refs/heads/${branch}`;
  const old = git(github.bare, 'for-each-ref', '--format=%(objectname)', ref);
  // The action may have committed there.
  if (old) git(author, 'fetch', '--quiet', github.bare, ref);
  git(author, 'checkout', '--quiet', '-B', branch, from ?? (old || 'main'));
  const after = commit(author, files);
  git(author, 'push', '--quiet', '--force', github.bare, ref);
  const before = old || '0'.repeat(after.length);
  return eventOf('push', after, ref, {
    before,
    after,
    created: !old,
    forced: Boolean(from),
  });
}

/**
 * Commits to the branch `topic`, and makes the test merge of pull request 1 as
 * GitHub does.
 */
export function pullRequest(
  hosted: Hosted,
  files: object,
  { fork = false, base = 'main' } = {},
): Event {
  const { github, author } = hosted;
  const head = push(hosted, 'topic', files).sha;
  git(author, 'checkout', '--quiet', '--detach', base);
  git(author, 'merge', '--quiet', '--no-ff', '--no-edit', head);
  git(
    author,
    'push',
    '--quiet',
    '--force',
    github.bare,
    'HEAD:refs/pull/1/merge',
    `${head}:refs/pull/1/head`,
  );
  return eventOf(
    'pull_request',
    tipOf(hosted, 'refs/pull/1/merge'),
    'refs/pull/1/merge',
    {
      pull_request: {
        number: 1,
        state: 'open',
        merged: false,
        head: {
          sha: head,
          ref: 'topic',
          repo: { full_name: fork ? 'fork/api' : REPOSITORY },
        },
        base: {
          sha: tipOf(hosted, base),
          ref: base,
          repo: { full_name: REPOSITORY },
        },
      },
    },
  );
}

export function asTarget(hosted: Hosted, event: Event): Event {
  return eventOf(
    'pull_request_target',
    tipOf(hosted, 'main'),
    'refs/heads/main',
    event.payload,
  );
}
