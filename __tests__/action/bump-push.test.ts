import { expect, test } from '@jest/globals';
import { commit } from '../support/files.js';
import { eventOf, push } from '../support/github/events.js';
import {
  BLOB,
  COMMIT,
  MAKE_REF,
  MOVE_REF,
  RELEASE,
  TREE,
} from '../support/github/write-routes.js';
import { runAction } from '../support/runner.js';
import {
  manifest,
  pushed,
  releasing,
  user,
  writable,
  writes,
} from './bumping.js';

test('commit, tag and release count from the last release', async () => {
  const { hosted, github, ask, versionOn } = await writable();
  push(hosted, 'main', user({ age: 1 }));
  for (let count = 0; count < 22; count++) commit(hosted.author, {});
  const event = push(hosted, 'main', { other: 'x' }, 'HEAD');
  const run = await runAction(hosted, event, releasing());
  const tip = ask('rev-parse', 'main');
  expect(run).toMatchObject({
    status: 0,
    outputs: { version: '1.5.0', 'commit-sha': tip, tag: 'v1.5.0' },
  });
  expect([versionOn('main'), ask('tag'), ask('rev-parse', 'v1.5.0')]).toEqual([
    '1.5.0',
    'v1.5.0',
    tip,
  ]);
  expect(github.releases).toMatchObject([
    {
      tag_name: 'v1.5.0',
      body: expect.stringContaining('`/age`'),
      make_latest: 'true',
    },
  ]);
});

test('the run that our own commit starts does nothing', async () => {
  const { hosted, ask } = await writable();
  const event = push(hosted, 'main', user({ age: 1 }));
  await runAction(hosted, event, releasing());
  expect(ask('tag')).toBe('v1.5.0');

  const ourPush = pushed(event.sha, ask('rev-parse', 'main'));
  const run = await runAction(hosted, ourPush, releasing({ bump: 'patch' }));
  expect(writes(run)).toEqual([]);
});

test("the current version's tag is the last release, annotated too", async () => {
  const { hosted, ask } = await writable();
  push(hosted, 'main', user({ age: 1 }));
  ask('tag', '--annotate', '--message=x', 'api/1.4.2', 'main');
  const run = await runAction(
    hosted,
    push(hosted, 'main', user({ age: 2 })),
    releasing({ 'tag-prefix': 'api/', release: 'false' }),
  );
  expect(run.outputs).toMatchObject({ version: '1.4.3', tag: 'api/1.4.3' });
});

test.each([BLOB, TREE, COMMIT, MOVE_REF, MAKE_REF, RELEASE])(
  'a re-run finishes a run that failed after %s',
  async (route) => {
    const { hosted, github, ask } = await writable();
    const event = push(hosted, 'main', user({ age: 1 }));
    github.failures.push({ route, status: 401, lands: true });
    expect((await runAction(hosted, event, releasing())).status).toBe(1);
    expect(await runAction(hosted, event, releasing())).toMatchObject({
      status: 0,
      outputs: { 'previous-version': '1.4.2', version: '1.5.0', tag: 'v1.5.0' },
    });
    expect(ask('log', '--format=%s%d', `${event.sha}..main`)).toBe(
      'chore(release): 1.5.0 (HEAD -> main, tag: v1.5.0)',
    );
    expect(github.releases).toMatchObject([
      { body: expect.stringContaining('`/age`') },
    ]);
  },
);

test('an answer that is lost doubles nothing', async () => {
  const { hosted, github, ask } = await writable();
  const event = push(hosted, 'main', user({ age: 1 }));
  for (const route of [MOVE_REF, MAKE_REF, RELEASE]) {
    github.failures.push({
      route,
      status: 502,
      lands: true,
      headers: { 'retry-after': '0' },
    });
  }
  expect((await runAction(hosted, event, releasing())).status).toBe(0);
  expect([
    ask('rev-list', '--count', `${event.sha}..main`),
    github.releases.length,
  ]).toEqual(['1', 1]);
});

test.each([
  ['a protected branch', 'write', 'commit: pull-request'],
  ['a read-only token', 'read', 'contents: write'],
] as const)(
  '%s fails with a remedy, and tags nothing',
  async (_, permission, remedy) => {
    const { hosted, github, ask } = await writable();
    const event = push(hosted, 'main', user({ age: 1 }));
    github.protected.push('heads/main');
    github.permissions.contents = permission;
    expect(await runAction(hosted, event, releasing())).toMatchObject({
      status: 1,
      errors: [expect.stringContaining(remedy)],
    });
    expect(ask('tag')).toBe('');
  },
);

/** A push of a feature to a repository whose tree has been removed. */
function featureWithoutTree(hosted) {
  push(hosted, 'main', { versions: null });
  commit(hosted.author, {}, 'feat: let @everyone in');
  return push(hosted, 'main', {}, 'HEAD');
}

test('`commits` needs no tree', async () => {
  const { hosted } = await writable();
  const event = featureWithoutTree(hosted);
  const run = await runAction(hosted, event, releasing({ bump: 'commits' }));
  expect(run).toMatchObject({ status: 0, outputs: { version: '1.5.0' } });
});

test('`commits` does need a tree that `source` names', async () => {
  const { hosted } = await writable();
  const inputs = releasing({ bump: 'commits', source: 'versions' });
  const run = await runAction(hosted, featureWithoutTree(hosted), inputs);
  expect(run.status).toBe(1);
});

test('a release needs no `tag`', async () => {
  const { hosted, github } = await writable();
  const event = push(hosted, 'main', user({ age: 1 }));
  await runAction(hosted, event, releasing({ tag: 'false' }));
  expect(github.releases).toHaveLength(1);
});

test('a manual run steps once, however often it is run again', async () => {
  const { hosted, ask, versionOn } = await writable();
  const event = eventOf(
    'workflow_dispatch',
    ask('rev-parse', 'main'),
    'refs/heads/main',
  );
  await runAction(hosted, event, releasing({ bump: 'minor' }));
  await runAction(hosted, event, releasing({ bump: 'minor' }));
  expect([versionOn('main'), ask('tag')]).toEqual(['1.5.0', 'v1.5.0']);
});

test('a push to an open pull request is not tagged', async () => {
  const { hosted, github, ask } = await writable();
  github.pulls.push({ head: 'topic', state: 'open', number: 1 });
  await runAction(hosted, push(hosted, 'topic', user({ age: 1 })), releasing());
  expect(ask('tag')).toBe('');
});

test('a tag that is taken stops the bump before its commit', async () => {
  const { hosted, ask, versionOn } = await writable();
  ask('tag', 'v1.5.0', 'main');
  expect(
    (
      await runAction(
        hosted,
        push(hosted, 'main', user({ age: 1 })),
        releasing(),
      )
    ).errors,
  ).toEqual([expect.stringContaining('another commit')]);
  expect(versionOn('main')).toBe('1.4.2');
});

test('a version whose run was skipped is tagged by the next', async () => {
  const { hosted, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  const { sha } = push(hosted, 'main', manifest('1.5.0'));
  await runAction(hosted, push(hosted, 'main', { other: 'x' }), releasing());
  expect(ask('rev-parse', 'v1.5.0')).toBe(sha);
});

test('tags alone go on from the highest', async () => {
  const { hosted, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  ask('tag', 'v1.5.0', push(hosted, 'main', manifest('1.5.0')).sha);
  for (const files of [user({ a: 1 }), { other: 'y' }, user({ a: 2 })]) {
    expect(
      (
        await runAction(
          hosted,
          push(hosted, 'main', files),
          releasing({ commit: 'false' }),
        )
      ).status,
    ).toBe(0);
  }
  expect(ask('tag').split('\n')).toEqual([
    'v1.4.2',
    'v1.5.0',
    'v1.6.0',
    'v1.6.1',
  ]);
});
