// The Git Data API, releases and pull requests, on the real repository.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folder, gitEnv } from '../files.js';
import type { Route } from './routes.js';
import type { State } from './state.js';

const REPO = '/repos/{owner}/{repo}';
export const BLOB = `POST ${REPO}/git/blobs`;
export const TREE = `POST ${REPO}/git/trees`;
export const COMMIT = `POST ${REPO}/git/commits`;
export const MAKE_REF = `POST ${REPO}/git/refs`;
export const MOVE_REF = `PATCH ${REPO}/git/refs/{ref}`;
export const RELEASE = `POST ${REPO}/releases`;
export const OPEN_PULL = `POST ${REPO}/pulls`;

const missing = { status: 404, body: { message: 'Not Found' } };
const refused = (message) => ({ status: 422, body: { message } });
const made = (sha) =>
  sha ? { status: 201, body: { sha } } : refused('Invalid object');

function git(state: State, args: string[], input = undefined, env = {}) {
  const result = spawnSync('git', args, {
    cwd: state.bare,
    input,
    env: { ...process.env, ...gitEnv, ...env },
  });
  return result.status === 0 ? result.stdout.toString().trim() : undefined;
}

const refOf = (state, ref) =>
  git(state, ['show-ref', '--verify', '--hash', ref]);
const pointer = (state, sha) => ({
  status: 200,
  body: { object: { sha, type: git(state, ['cat-file', '-t', sha]) } },
});

const read = (answer): Route => ({ needs: ['contents', 'read'], answer });
const write = (answer): Route => ({ needs: ['contents', 'write'], answer });

export const writeRoutes: Record<string, Route> = {
  [BLOB]: write((state, { content, encoding }) =>
    made(
      git(
        state,
        ['hash-object', '-w', '--stdin'],
        Buffer.from(content, encoding),
      ),
    ),
  ),
  [TREE]: write((state, { base_tree: base, tree }) => {
    const env = { GIT_INDEX_FILE: join(folder(), 'index') };
    if (base) git(state, ['read-tree', base], undefined, env);
    git(
      state,
      ['update-index', '-z', '--index-info'],
      tree
        .map(
          ({ mode, sha, path }) =>
            `${sha === null ? `0 ${'0'.repeat(base.length)}` : `${mode} ${sha}`}\t${path}\0`,
        )
        .join(''),
      env,
    );
    return made(git(state, ['write-tree'], undefined, env));
  }),
  [COMMIT]: write(
    (state, { message, tree, parents = [], author, committer }) => {
      if (author || committer) {
        throw new Error('GitHub does not sign a commit that names its author');
      }
      return made(
        git(
          state,
          ['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])],
          message,
        ),
      );
    },
  ),
  [`GET ${REPO}/git/ref/{ref}`]: read((state, { ref }) => {
    const sha = refOf(state, `refs/${ref}`);
    return sha ? pointer(state, sha) : missing;
  }),
  [`GET ${REPO}/git/tags/{tag_sha}`]: read((state, { tag_sha: sha }) =>
    pointer(state, git(state, ['rev-parse', `${sha}^{}`])),
  ),
  [MAKE_REF]: write((state, { ref, sha }) =>
    git(state, ['update-ref', ref, sha, '']) === undefined
      ? refused('Reference already exists')
      : { status: 201, body: { ref } },
  ),
  [MOVE_REF]: write((state, { ref, sha, force }) => {
    if (state.protected.includes(ref)) {
      return refused('Repository rule violations found');
    }
    const forward =
      git(state, ['merge-base', '--is-ancestor', `refs/${ref}`, sha]) !==
      undefined;
    if (force && !ref.startsWith('heads/semverist/')) {
      throw new Error(`${ref} was forced`);
    }
    if (!forward && !force) return refused('Update is not a fast forward');
    git(state, ['update-ref', `refs/${ref}`, sha]);
    return pointer(state, sha);
  }),
  [`GET ${REPO}/releases/tags/{tag}`]: read((state, { tag }) => {
    const body = state.releases.find((release) => release.tag_name === tag);
    return body ? { status: 200, body } : missing;
  }),
  [RELEASE]: write((state, release) => {
    if (state.releases.some(({ tag_name: tag }) => tag === release.tag_name)) {
      return refused('already_exists');
    }
    git(state, [
      'update-ref',
      `refs/tags/${release.tag_name}`,
      release.target_commitish,
      '',
    ]);
    state.releases.push(release);
    return { status: 201, body: release };
  }),
  [`GET ${REPO}/pulls`]: {
    needs: ['pull-requests', 'read'],
    answer: ({ pulls }, { head, owner, state }) => ({
      status: 200,
      body: pulls.filter(
        (pull) => `${owner}:${pull.head}` === head && pull.state === state,
      ),
    }),
  },
  [OPEN_PULL]: {
    needs: ['pull-requests', 'write'],
    answer({ pulls }, pull) {
      if (
        pulls.some(({ head, state }) => head === pull.head && state === 'open')
      ) {
        return refused('A pull request already exists');
      }
      pulls.push({ ...pull, number: 100 + pulls.length, state: 'open' });
      return { status: 201, body: pulls.at(-1) };
    },
  },
  [`PATCH ${REPO}/pulls/{pull_number}`]: {
    needs: ['pull-requests', 'write'],
    answer: ({ pulls }, { pull_number: number, ...fields }) => ({
      status: 200,
      body: Object.assign(
        pulls.find((pull) => pull.number === number),
        fields,
      ),
    }),
  },
};
