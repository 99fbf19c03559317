// The comment code on its own, against the loopback GitHub.
import { expect, test } from '@jest/globals';
import { createClient } from '../../src/github/client.js';
import { syncComment } from '../../src/github/comment.js';
import { git } from '../support/files.js';
import { host, tipOf } from '../support/github/events.js';
import { CREATE, GRAPHQL, LIST, UPDATE } from '../support/github/routes.js';
import { addComment, BOT, TOKEN } from '../support/github/state.js';

const AT_ONCE = { 'retry-after': '0' };

async function start(timeoutMs?: number) {
  const hosted = await host({});
  const { github } = hosted;
  git(github.bare, 'update-ref', 'refs/pull/1/head', 'main');
  const heads = [tipOf(hosted, 'main')] as const;
  const client = createClient({
    token: TOKEN,
    repository: 'org/api',
    apiUrl: `${github.url}/api/v3`,
    timeoutMs,
  });
  const sync = (text: string) =>
    syncComment(client, {
      pullRequest: 1,
      heads,
      key: 'k',
      text,
      create: true,
    });
  const texts = () => github.comments.map(({ body }) => body.split('\n')[0]);
  const { issues } = client.octokit.rest;
  const issue = { ...client.repository, issue_number: 1 };
  return { github, issues, issue, sync, texts };
}

test.each([BOT, 'release-app[bot]', 'token-owner'])(
  'the comment of %s is found on a later page, past pasted markers',
  async (login) => {
    const { github, sync } = await start();
    github.login = login;
    await sync('old');
    const [ours] = github.comments.splice(0);
    const pasted = addComment(github, 'visitor', ours.body);
    const quoted = addComment(github, login, ours.body.replace(/^/gm, '> '));
    for (let n = 0; n < 230; n++) addComment(github, 'visitor', 'chatter');
    github.comments.push(ours);

    expect(await sync('new')).toEqual({ outcome: 'updated', id: ours.id });
    expect(`${pasted.body}${quoted.body}`).not.toContain('new');
  },
);

test.each([BOT, 'token-owner'])(
  '%s is known without GraphQL',
  async (login) => {
    const { github, sync } = await start();
    github.login = login;
    github.failures.push({ route: GRAPHQL, status: 403 });
    await sync('old');
    expect((await sync('new')).outcome).toBe('updated');
  },
);

test('line ends from the browser are no difference', async () => {
  const { github, sync } = await start();
  await sync('same');
  github.comments[0].body = `${github.comments[0].body}\n`.replaceAll(
    '\n',
    '\r\n',
  );
  expect((await sync('same')).outcome).toBe('unchanged');
});

test("a parallel job's comment is kept in place of ours", async () => {
  const { github, sync, texts } = await start();
  await sync('theirs');
  const [theirs] = github.comments.splice(0);
  github.before[CREATE] = () => github.comments.push(theirs);
  expect((await sync('ours')).id).toBe(theirs.id);
  expect(texts()).toEqual(['ours']);
});

test.each([99, 100, 230])(
  "a parallel job's comment is found after %i others, without reading them all again",
  async (others) => {
    const { github, sync } = await start();
    await sync('theirs');
    const [theirs] = github.comments.splice(0);
    for (let n = 0; n < others; n++) addComment(github, 'visitor', 'chatter');
    github.before[CREATE] = () => github.comments.push(theirs);

    expect((await sync('ours')).id).toBe(theirs.id);
    const later = github.calls.slice(github.calls.lastIndexOf(CREATE));
    expect(later.filter((route) => route === LIST).length).toBeLessThan(3);
  },
);

test('a double from an earlier run is removed', async () => {
  const { github, sync, texts } = await start();
  const { id } = await sync('text');
  addComment(github, BOT, github.comments[0].body);
  expect((await sync('text')).id).toBe(id);
  expect(texts()).toEqual(['text']);
});

test('a retry notices a commit that came while it waited', async () => {
  const { github, sync, texts } = await start();
  await sync('kept');
  const newer = git(
    github.bare,
    'commit-tree',
    '-m',
    'newer',
    '-p',
    'main',
    'main^{tree}',
  );
  github.before[UPDATE] = () =>
    git(github.bare, 'update-ref', 'refs/pull/1/head', newer);
  github.failures.push({ route: UPDATE, status: 502, headers: AT_ONCE });
  expect((await sync('stale')).outcome).toBe('superseded');
  expect(texts()).toEqual(['kept']);
});

test.each([
  ['a 429', { status: 429, headers: AT_ONCE }],
  ['a 403 that is a rate limit', { status: 403, headers: AT_ONCE }],
  [
    'a spent quota',
    {
      status: 403,
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
    },
  ],
  [
    'a 502 after the write landed',
    { status: 502, headers: AT_ONCE, lands: true },
  ],
  [
    'an answer that was cut short',
    { status: 201, body: '{"id": 1', lands: true },
  ],
])('%s ends in one comment', async (_, failure) => {
  const { github, sync, texts } = await start();
  github.failures.push({ route: CREATE, ...failure });
  expect((await sync('text')).id).toBe(github.comments[0].id);
  expect(texts()).toEqual(['text']);
});

test('a long rate limit is not waited for', async () => {
  const { github, sync } = await start();
  github.failures.push({
    route: LIST,
    status: 403,
    headers: { 'retry-after': '3600' },
  });
  await expect(sync('text')).rejects.toMatchObject({ kind: 'unavailable' });
  expect(github.calls).toEqual([LIST]);
});

test('a request that gets no answer times out', async () => {
  const { github, issues, issue } = await start(50);
  github.failures.push({ route: LIST, socket: 'hang' });
  await expect(issues.listComments(issue)).rejects.toMatchObject({
    kind: 'unavailable',
  });
});

test("the loopback GitHub notices a request that GitHub's description does not allow", async () => {
  const { github, issues, issue } = await start();
  await expect(
    issues.createComment({ ...issue, text: 'misnamed' } as never),
  ).rejects.toThrow();
  expect(github.faults.splice(0)).toEqual([
    expect.stringContaining("required property 'body'"),
  ]);
});
