import { expect, test } from '@jest/globals';
import { commit, git } from '../support/files.js';
import { eventOf, push } from '../support/github/events.js';
import {
  BLOB,
  COMMIT,
  MAKE_REF,
  MOVE_REF,
  OPEN_PULL,
  RELEASE,
  TREE,
} from '../support/github/write-routes.js';
import { runAction } from '../support/runner.js';
import { manifest, user, writable } from './bumping.js';

const all = (more = {}) => ({
  with: { bump: 'auto', commit: 'true', tag: 'true', release: 'true', ...more },
});
const pushed = (before, after) =>
  eventOf('push', after, 'refs/heads/main', { before, after });
const writes = ({ calls }) => calls.filter((route) => !route.startsWith('GET'));

test('commit, tag and release count from the last release, and the run that they start does nothing', async () => {
  const { hosted, github, ask, versionOn } = await writable();
  push(hosted, 'main', user({ age: 1 }));
  for (let count = 0; count < 22; count++) commit(hosted.author, {});
  const event = push(hosted, 'main', { other: 'x' }, 'HEAD');
  const run = await runAction(hosted, event, all());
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
  expect(
    writes(
      await runAction(hosted, pushed(event.sha, tip), all({ bump: 'patch' })),
    ),
  ).toEqual([]);
});

test("the current version's tag is the last release, annotated too", async () => {
  const { hosted, ask } = await writable();
  push(hosted, 'main', user({ age: 1 }));
  ask('tag', '--annotate', '--message=x', 'api/1.4.2', 'main');
  const run = await runAction(
    hosted,
    push(hosted, 'main', user({ age: 2 })),
    all({ 'tag-prefix': 'api/', release: 'false' }),
  );
  expect(run.outputs).toMatchObject({ version: '1.4.3', tag: 'api/1.4.3' });
});

test.each([BLOB, TREE, COMMIT, MOVE_REF, MAKE_REF, RELEASE])(
  'a re-run finishes a run that failed after %s',
  async (route) => {
    const { hosted, github, ask } = await writable();
    const event = push(hosted, 'main', user({ age: 1 }));
    github.failures.push({ route, status: 401, lands: true });
    expect((await runAction(hosted, event, all())).status).toBe(1);
    expect(await runAction(hosted, event, all())).toMatchObject({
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
  expect((await runAction(hosted, event, all())).status).toBe(0);
  expect([
    ask('rev-list', '--count', `${event.sha}..main`),
    github.releases.length,
  ]).toEqual(['1', 1]);
});

test('a protected branch names the remedy, and a read-only token the permission', async () => {
  const { hosted, github, ask } = await writable();
  const event = push(hosted, 'main', user({ age: 1 }));
  github.protected.push('heads/main');
  expect(await runAction(hosted, event, all())).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('commit: pull-request')],
  });
  github.permissions.contents = 'read';
  expect(await runAction(hosted, event, all())).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('contents: write')],
  });
  expect(ask('tag')).toBe('');
});

test('one release pull request is kept up to date, and its merge is tagged and released', async () => {
  const { hosted, github, ask, versionOn } = await writable();
  const [inputs, branch] = [
    all({ commit: 'pull-request' }),
    'semverist/release/main',
  ];
  github.protected.push('heads/main');
  const first = push(hosted, 'main', user({ name: 'y' }));
  github.failures.push({ route: OPEN_PULL, status: 401 });
  await runAction(hosted, first, inputs);
  await runAction(hosted, first, inputs);
  expect(github.pulls).toMatchObject([
    { title: 'chore(release): 1.4.3', head: branch, base: 'main' },
  ]);
  const second = push(hosted, 'main', user({ age: 1 }));
  await runAction(hosted, second, inputs);
  expect(github.pulls).toMatchObject([
    { title: 'chore(release): 1.5.0', body: expect.stringContaining('`/age`') },
  ]);
  expect([versionOn(branch), versionOn('main'), ask('tag')]).toEqual([
    '1.5.0',
    '1.4.2',
    '',
  ]);

  git(
    hosted.author,
    'pull',
    '--quiet',
    '--no-rebase',
    '--no-ff',
    '--no-edit',
    github.bare,
    branch,
  );
  git(hosted.author, 'push', '--quiet', github.bare, 'main');
  github.pulls[0].state = 'closed';
  const merge = ask('rev-parse', 'main');
  expect(
    (await runAction(hosted, pushed(second.sha, merge), inputs)).outputs.tag,
  ).toBe('v1.5.0');
  expect(github.releases).toMatchObject([
    { target_commitish: merge, body: expect.stringContaining('`/age`') },
  ]);
  expect(github.pulls).toHaveLength(1);
});

test("the release branch keeps somebody's commit, and its pull request closes when nothing is due", async () => {
  const { hosted, github, ask } = await writable();
  const inputs = all({ commit: 'pull-request' });
  await runAction(hosted, push(hosted, 'main', user({ name: 'y' })), inputs);
  const { sha } = push(hosted, 'semverist/release/main', { 'mine.txt': 'x' });
  const run = await runAction(
    hosted,
    push(hosted, 'main', user({ age: 1 })),
    inputs,
  );
  expect([
    run.warnings.length,
    ask('rev-parse', 'semverist/release/main'),
  ]).toEqual([1, sha]);
  await runAction(hosted, push(hosted, 'main', user({})), inputs);
  expect(github.pulls).toMatchObject([{ state: 'closed' }]);
});

test('`commits` needs no tree, and a release needs no `tag`', async () => {
  const { hosted, github } = await writable();
  push(hosted, 'main', { versions: null });
  commit(hosted.author, {}, 'feat: let @everyone in');
  const event = push(hosted, 'main', {}, 'HEAD');
  expect(
    await runAction(hosted, event, all({ bump: 'commits', tag: 'false' })),
  ).toMatchObject({
    status: 0,
    outputs: { version: '1.5.0' },
  });
  expect(github.releases).toHaveLength(1);
  expect(
    (
      await runAction(
        hosted,
        event,
        all({ bump: 'commits', source: 'versions' }),
      )
    ).status,
  ).toBe(1);
});

test('a manual run steps once, however often it is run again', async () => {
  const { hosted, ask, versionOn } = await writable();
  const event = eventOf(
    'workflow_dispatch',
    ask('rev-parse', 'main'),
    'refs/heads/main',
  );
  await runAction(hosted, event, all({ bump: 'minor' }));
  await runAction(hosted, event, all({ bump: 'minor' }));
  expect([versionOn('main'), ask('tag')]).toEqual(['1.5.0', 'v1.5.0']);
});

test('a push to an open pull request is not tagged, nor is a tag moved', async () => {
  const { hosted, github, ask, versionOn } = await writable();
  github.pulls.push({ head: 'topic', state: 'open', number: 1 });
  await runAction(hosted, push(hosted, 'topic', user({ age: 1 })), all());
  expect(ask('tag')).toBe('');
  ask('tag', 'v1.5.0', 'main');
  expect(
    (await runAction(hosted, push(hosted, 'main', user({ age: 1 })), all()))
      .errors,
  ).toEqual([expect.stringContaining('another commit')]);
  expect(versionOn('main')).toBe('1.4.2');
});

test('a merge of the base into the release branch is no work to keep, and an amendment is', async () => {
  const { hosted, github, ask, versionOn } = await writable();
  const [inputs, branch] = [
    all({ commit: 'pull-request' }),
    'semverist/release/main',
  ];
  const onBranch = (...command) => {
    git(hosted.author, 'fetch', '--quiet', github.bare, branch);
    git(hosted.author, 'checkout', '--quiet', 'FETCH_HEAD');
    git(hosted.author, ...command);
    git(
      hosted.author,
      'push',
      '--quiet',
      '--force',
      github.bare,
      `HEAD:refs/heads/${branch}`,
    );
  };
  await runAction(hosted, push(hosted, 'main', user({ name: 'y' })), inputs);
  push(hosted, 'main', { other: 'x' });
  onBranch('merge', '--quiet', '--no-edit', 'main');
  await runAction(hosted, push(hosted, 'main', user({ age: 1 })), inputs);
  expect(versionOn(branch)).toBe('1.5.0');
  onBranch(
    'commit',
    '--quiet',
    '--amend',
    '--no-edit',
    '--date=2001-01-01T00:00:00',
  );
  const amended = ask('rev-parse', branch);
  await runAction(hosted, push(hosted, 'main', user({ name: 1 })), inputs);
  expect(ask('rev-parse', branch)).toBe(amended);
});

test('a version whose run was skipped is tagged by the next, and tags alone go on from the highest', async () => {
  const { hosted, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  const { sha } = push(hosted, 'main', manifest('1.5.0'));
  await runAction(hosted, push(hosted, 'main', { other: 'x' }), all());
  expect(ask('rev-parse', 'v1.5.0')).toBe(sha);
  for (const files of [user({ a: 1 }), { other: 'y' }, user({ a: 2 })]) {
    expect(
      (
        await runAction(
          hosted,
          push(hosted, 'main', files),
          all({ commit: 'false' }),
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
