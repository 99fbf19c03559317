import { expect, test } from '@jest/globals';
import { commit, git, readAll } from '../support/files.js';
import { eventOf, pullRequest, push } from '../support/github/events.js';
import { COMMIT, MOVE_REF } from '../support/github/write-routes.js';
import { runAction } from '../support/runner.js';
import { manifest, releasing, user, writable } from './bumping.js';

const inputs = releasing();

/** A pull request with a fix, behind its base, after its first run. */
async function bumped() {
  const scene = await writable({
    'semverist.yml': 'bump: {changelog: CHANGELOG.md}',
  });
  const { hosted } = scene;
  push(hosted, 'topic', {});
  push(hosted, 'main', { 'theirs.txt': 'only on the base' });
  const event = pullRequest(hosted, user({ name: 'y' }));
  const first = await runAction(hosted, event, inputs);
  return { ...scene, event, first };
}

test('it commits on the head', async () => {
  const { github, ask, event, first } = await bumped();
  expect(first).toMatchObject({
    status: 0,
    outputs: {
      'previous-version': '1.4.2',
      version: '1.4.3',
      'commit-sha': ask('rev-parse', 'topic'),
    },
  });
  expect(ask('log', '-1', '--format=%P %s', 'topic')).toBe(
    `${event.payload.pull_request.head.sha} chore(release): 1.4.3`,
  );
  expect(ask('diff', '--name-only', 'topic^', 'topic')).toBe(
    'CHANGELOG.md\npackage.json',
  );
  expect(github.comments[0].body).toContain(
    '`1.4.2 → 1.4.3`: `user` changed `/name`',
  );
});

test('neither a re-run nor an empty commit commits again', async () => {
  const { hosted, event } = await bumped();
  expect((await runAction(hosted, event, inputs)).calls).not.toContain(COMMIT);
  expect(
    (await runAction(hosted, pullRequest(hosted, {}), inputs)).calls,
  ).not.toContain(COMMIT);
});

test('a larger change replaces the bump, which is still not released', async () => {
  const { hosted, github, ask, versionOn } = await bumped();
  await runAction(
    hosted,
    pullRequest(hosted, user({ name: 'y', age: 1 })),
    inputs,
  );
  expect(versionOn('topic')).toBe('1.5.0');
  expect(ask('show', 'topic:CHANGELOG.md').match(/^## \S+/gm)).toEqual([
    '## 1.5.0',
  ]);
  expect([ask('tag'), github.releases]).toEqual(['', []]);
});

test('after a lost race it plans again from the new head', async () => {
  const { hosted, github, ask, versionOn } = await writable();
  const event = pullRequest(hosted, user({ name: 'y' }));
  github.before[MOVE_REF] = () => push(hosted, 'topic', user({ age: 1 }));
  expect(await runAction(hosted, event, inputs)).toMatchObject({
    status: 0,
    outputs: { version: '1.5.0' },
  });
  expect(versionOn('topic')).toBe('1.5.0');
  expect(ask('show', 'topic:versions/1/user.json')).toContain('age');
});

test('an executable file stays executable', async () => {
  const { hosted, ask, versionOn } = await writable();
  git(hosted.author, 'config', 'core.fileMode', 'false');
  git(hosted.author, 'update-index', '--chmod=+x', 'package.json');
  await runAction(hosted, pullRequest(hosted, user({ name: 'y' })), inputs);
  expect(versionOn('topic')).toBe('1.4.3');
  expect(ask('ls-tree', 'topic', 'package.json')).toMatch(/^100755/);
});

test('a label overrides the impact', async () => {
  const { hosted, versionOn } = await writable();
  const event = pullRequest(hosted, user({ age: 1 }));
  event.payload.pull_request.labels = [{ name: 'semver:major' }];
  await runAction(hosted, event, inputs);
  expect(versionOn('topic')).toBe('2.0.0');
});

test('a higher bump by hand stays', async () => {
  const { hosted, versionOn } = await writable();
  const run = await runAction(
    hosted,
    pullRequest(hosted, { ...user({ age: 1 }), ...manifest('3.0.0') }),
    inputs,
  );
  expect([run.outputs.version, versionOn('topic')]).toEqual(['3.0.0', '3.0.0']);
});

test('a fork and a merge queue get the report and no commit', async () => {
  const { hosted, ask } = await writable();
  const fork = pullRequest(hosted, user({ age: 1 }), { fork: true });
  const queue = eventOf(
    'merge_group',
    fork.sha,
    'refs/heads/gh-readonly-queue/main/pr-1',
    {
      merge_group: { base_sha: ask('rev-parse', 'main') },
    },
  );
  for (const event of [fork, queue]) {
    const run = await runAction(hosted, event, inputs);
    expect(run).toMatchObject({
      status: 0,
      outputs: { version: '1.5.0' },
      summary: expect.stringContaining('not committed'),
    });
    expect(run.calls).not.toContain(COMMIT);
  }
});

test('without `commit`, only the checkout is edited', async () => {
  const { hosted, versionOn } = await writable({ 'chart.yaml': 'app: 1.4.2' });
  const run = await runAction(hosted, pullRequest(hosted, user({ age: 1 })), {
    with: { bump: 'auto', 'bump-files': 'package.json\nchart.yaml#/app\n' },
  });
  expect(readAll(run.workspace)).toMatchObject({
    ...manifest('1.5.0'),
    'chart.yaml': 'app: 1.5.0',
  });
  expect(versionOn('topic')).toBe('1.4.2');
});

test('errors in the tree stop the bump', async () => {
  const { hosted, versionOn } = await writable();
  const broken = await runAction(
    hosted,
    pullRequest(hosted, user({ gone: '$delete' })),
    {
      with: { ...inputs.with, bump: 'patch', 'fail-on': 'never' },
    },
  );
  expect(broken).toMatchObject({
    status: 0,
    summary: expect.stringContaining('not bumped while the tree has errors'),
  });
  expect(versionOn('topic')).toBe('1.4.2');
});

test('a bad target fails after the comment', async () => {
  const { hosted, github, versionOn } = await writable();
  const bad = await runAction(
    hosted,
    pullRequest(hosted, { ...user({ age: 1 }), 'bower.json': '{' }),
    inputs,
  );
  expect(bad).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('file=bower.json')],
  });
  expect(github.comments[0].body).toContain('/age');
  expect(versionOn('topic')).toBe('1.4.2');
});

test('a label takes back our own bump', async () => {
  const { hosted, versionOn } = await writable();
  await runAction(hosted, pullRequest(hosted, user({ name: 1 })), inputs);
  const event = pullRequest(hosted, {});
  event.payload.pull_request.labels = [{ name: 'semver:patch' }];
  await runAction(hosted, event, inputs);
  expect(versionOn('topic')).toBe('1.4.3');
});

test("a re-run after the base was merged in does not count the base's commits", async () => {
  const { hosted, github, versionOn } = await writable();
  const event = pullRequest(hosted, { 'code.js': '' });
  git(hosted.author, 'checkout', '--quiet', 'main');
  commit(hosted.author, {}, 'feat: of the base');
  git(hosted.author, 'checkout', '--quiet', 'topic');
  git(hosted.author, 'merge', '--quiet', '--no-edit', 'main');
  commit(hosted.author, {}, 'fix: of the branch');
  git(hosted.author, 'push', '--quiet', github.bare, 'main', 'topic');
  await runAction(hosted, event, { with: { bump: 'commits', commit: 'true' } });
  expect(versionOn('topic')).toBe('1.4.3');
});
