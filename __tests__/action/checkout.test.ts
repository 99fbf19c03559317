import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { commit, folder, git, under } from '../support/files.js';
import { host, pullRequest, push } from '../support/github/events.js';
import { startProxy } from '../support/github/proxy.js';
import { BASIC } from '../support/github/smart-http.js';
import { TOKEN } from '../support/github/state.js';
import { checkout, runAction } from '../support/runner.js';
import { changedIn, EDIT, TREE } from './trees.js';

const BULK = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [`bulk/${n}.txt`, `file ${n}`]),
);
const downloaded = ({ github }) =>
  github.fetches.reduce((sum, { objects }) => sum + objects, 0);

test('downloads only what the checkout lacks', async () => {
  const hosted = await host({ ...TREE, ...BULK });
  push(hosted, 'main', { 'history.txt': 'not needed' });
  expect(changedIn(await runAction(hosted, pullRequest(hosted, EDIT)))).toEqual(
    ['user'],
  );
  // The commit, three trees and one file.
  expect(downloaded(hosted)).toBe(5);
});

test('fetches nothing into a full clone', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const run = await runAction(hosted, event, {
    workspace: checkout(hosted, event, { depth: 0 }),
  });
  expect(changedIn(run)).toEqual(['user']);
  expect(hosted.github.fetches).toEqual([]);
});

test('works in a sparse checkout, without the files outside the tree', async () => {
  const hosted = await host({ ...TREE, ...BULK });
  const event = pullRequest(hosted, { ...EDIT, bulk: null });
  const run = await runAction(hosted, event, {
    workspace: checkout(hosted, event, { sparse: 'versions' }),
  });
  expect(changedIn(run)).toEqual(['user']);
  expect(downloaded(hosted)).toBeLessThan(10);
});

test('works on files from an archive, with no .git', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const workspace = checkout(hosted, event);
  rmSync(join(workspace, '.git'), { recursive: true });
  expect(changedIn(await runAction(hosted, event, { workspace }))).toEqual([
    'user',
  ]);
  expect(existsSync(join(workspace, '.git'))).toBe(false);
});

test('works in a subdirectory of a checkout that is itself in one', async () => {
  const hosted = await host(under('services/my api', TREE));
  const event = pullRequest(hosted, under('services/my api', EDIT));
  const workspace = checkout(hosted, event, { path: "it's here" });
  const run = await runAction(hosted, event, {
    workspace,
    with: { 'working-directory': "./it's here\\services\\my api/" },
  });
  expect(run.report.changes).toMatchObject([
    { file: 'services/my api/versions/1/user.json', line: 2 },
  ]);
});

test('works when another user owns the checkout, as in a container job', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  // Git's own switch for this; the server is in another process tree and does
  // not see it.
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  expect(changedIn(await runAction(hosted, event, { env }))).toEqual(['user']);
});

test('works in a SHA-256 repository', async () => {
  const author = folder();
  git(
    author,
    'init',
    '--quiet',
    '--initial-branch=main',
    '--object-format=sha256',
  );
  commit(author, TREE);
  const hosted = await host({}, author);
  expect(changedIn(await runAction(hosted, pullRequest(hosted, EDIT)))).toEqual(
    ['user'],
  );
});

test('sends one credential when others are stored, and puts it in no argument', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const workspace = checkout(hosted, event);
  const home = folder();
  const stored = [
    `http.${hosted.github.url}/.extraheader`,
    'Authorization: Basic c3RvcmVk',
  ];
  git(workspace, 'config', ...stored);
  git(home, 'config', '--file=config', ...stored);
  const env = {
    GIT_CONFIG_GLOBAL: join(home, 'config'),
    GIT_TRACE: join(home, 'trace'),
  };

  const run = await runAction(hosted, event, { workspace, env });
  expect(changedIn(run)).toEqual(['user']);
  expect(
    new Set(
      hosted.github.fetches.map(({ authorization }) => authorization.join()),
    ),
  ).toEqual(new Set([BASIC]));
  const encoded = BASIC.slice('Basic '.length);
  expect(run.stdout).toContain(`::add-mask::${encoded}`);
  const commands = readFileSync(env.GIT_TRACE, 'utf8');
  expect(commands).toContain('git fetch');
  for (const secret of [TOKEN, encoded]) expect(commands).not.toContain(secret);
});

test('fetches from the mirror that the checkout came from', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const workspace = checkout(hosted, event);
  git(
    workspace,
    'remote',
    'set-url',
    'origin',
    pathToFileURL(hosted.github.bare).href,
  );
  expect(changedIn(await runAction(hosted, event, { workspace }))).toEqual([
    'user',
  ]);
  expect(hosted.github.fetches).toEqual([]);
});

test('reaches git and the API through a proxy', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  // Loopback is never proxied, so the server goes by a reserved name that only
  // the proxy can reach.
  const server = 'http://github.invalid';
  const workspace = checkout(hosted, event);
  git(workspace, 'remote', 'set-url', 'origin', `${server}/org/api`);
  const env = {
    http_proxy: await startProxy(hosted.github),
    GITHUB_SERVER_URL: server,
    GITHUB_API_URL: `${server}/api/v3`,
    GITHUB_GRAPHQL_URL: `${server}/api/graphql`,
  };
  expect(changedIn(await runAction(hosted, event, { workspace, env }))).toEqual(
    ['user'],
  );
  expect(hosted.github.comments[0].body).toContain(`${server}/org/api/blob/`);
});

test('tries a fetch again after a server error', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  hosted.github.failures.push({ route: 'git', status: 502 });
  expect(changedIn(await runAction(hosted, event))).toEqual(['user']);
});

test('gives up on a fetch that keeps failing', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  hosted.github.failures.push({ route: 'git', status: 502, times: Infinity });
  const run = await runAction(hosted, event, { with: { 'fail-on': 'never' } });
  expect(run).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('run the job again')],
  });
});

test('names the permission when the token cannot fetch', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const failed = {
    status: 1,
    errors: [expect.stringContaining('`contents: read`')],
  };
  expect(
    await runAction(hosted, event, { with: { token: 'expired' } }),
  ).toMatchObject(failed);
  delete hosted.github.permissions.contents;
  expect(await runAction(hosted, event)).toMatchObject(failed);
});

test('asks for a checkout when there is none', async () => {
  const hosted = await host(TREE);
  const run = await runAction(hosted, pullRequest(hosted, EDIT), {
    workspace: folder(),
  });
  expect(run).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('`actions/checkout`')],
  });
});

test("the machine's defaults for a new repository do not matter", async () => {
  const hosted = await host(TREE);
  const env = {
    GIT_DEFAULT_HASH: 'sha256',
    GIT_DEFAULT_REF_FORMAT: 'reftable',
  };
  expect(
    changedIn(await runAction(hosted, pullRequest(hosted, EDIT), { env })),
  ).toEqual(['user']);
});
