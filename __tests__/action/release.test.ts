import { expect, test } from '@jest/globals';
import { commit, git, readAll } from '../support/files.js';
import { eventOf, pullRequest, push } from '../support/github/events.js';
import { COMPARE } from '../support/github/routes.js';
import { COMMIT, MAKE_REF, MOVE_REF } from '../support/github/write-routes.js';
import { checkout, runAction } from '../support/runner.js';
import {
  manifest,
  merge,
  pushed,
  releasing,
  user,
  writable,
  writes,
} from './bumping.js';

const FEATURE = user({ age: 1 });

test('with tags alone, the re-run of an old job publishes nothing new', async () => {
  const { hosted, ask } = await writable();
  const inputs = releasing({ commit: 'false' });
  const events = [];
  for (const files of [{ other: 'x' }, FEATURE, user({ age: 1, more: 1 })]) {
    events.push(push(hosted, 'main', files));
    await runAction(hosted, events.at(-1), inputs);
  }
  const [quiet, again] = [
    await runAction(hosted, events[0], inputs),
    await runAction(hosted, events[1], inputs),
  ];
  expect([...writes(quiet), ...writes(again), ask('tag')]).toEqual([
    'v1.5.0\nv1.6.0',
  ]);
  expect([quiet.outputs.released, again.outputs.released]).toEqual([
    'false',
    'true',
  ]);
  expect(readAll(again.workspace)).toMatchObject(manifest('1.5.0'));
});

test('a version that is frozen after its edit is still released', async () => {
  const { hosted, ask } = await writable();
  push(hosted, 'main', FEATURE);
  await runAction(
    hosted,
    push(hosted, 'main', { 'semverist.yml': 'frozen: 1.0.0' }),
    releasing(),
  );
  expect(ask('tag')).toBe('v1.5.0');
});

test('errors that hold a release back fail the step, whatever `fail-on` says', async () => {
  const { hosted } = await writable();
  const run = await runAction(
    hosted,
    push(hosted, 'main', user({ age: 1, gone: '$delete' })),
    releasing({ 'fail-on': 'never' }),
  );
  expect(run).toMatchObject({ status: 1, outputs: { released: 'false' } });
});

test('`released` is true in each attempt of one push, whose checkout then holds the tag', async () => {
  const { hosted, github, ask } = await writable({
    'semverist.yml': 'bump: {changelog: CHANGELOG.md}',
  });
  const event = push(hosted, 'main', FEATURE);
  const first = await runAction(hosted, event, releasing());
  const echo = await runAction(
    hosted,
    pushed(event.sha, ask('rev-parse', 'main')),
    releasing(),
  );
  github.releases.pop();
  const later = await runAction(
    hosted,
    push(hosted, 'main', { other: 'x' }),
    releasing(),
  );
  for (const { outputs } of [echo, later]) {
    expect(outputs).toMatchObject({
      released: 'false',
      'previous-version': '1.5.0',
      version: '1.5.0',
    });
    expect(outputs.tag).toBeUndefined();
  }
  expect(github.releases).toEqual([]);

  for (const { outputs, workspace } of [
    first,
    await runAction(hosted, event, releasing()),
  ]) {
    expect(outputs).toMatchObject({
      released: 'true',
      tag: 'v1.5.0',
      'previous-version': '1.4.2',
    });
    expect(readAll(workspace)).toMatchObject({
      ...manifest('1.5.0'),
      'CHANGELOG.md': `${ask('show', 'v1.5.0:CHANGELOG.md')}\n`,
    });
  }
});

test('of two quick merges, the later run makes the release', async () => {
  const { hosted, github, ask } = await writable();
  const first = push(hosted, 'main', FEATURE);
  let second;
  github.before[MOVE_REF] = () =>
    (second = push(hosted, 'main', { 'code.js': '' }));
  const early = await runAction(hosted, first, releasing());
  expect([early.status, early.outputs.released, ask('tag')]).toEqual([
    0,
    'false',
    '',
  ]);
  expect(readAll(early.workspace)).toMatchObject(manifest('1.4.2'));
  expect((await runAction(hosted, second, releasing())).outputs).toMatchObject({
    released: 'true',
    tag: 'v1.5.0',
  });
});

test('a later commit that starts no run is released too, and comes into the checkout', async () => {
  const { hosted, github } = await writable();
  const event = push(hosted, 'main', FEATURE);
  commit(hosted.author, { 'badge.svg': 'new' }, 'Update the badge [skip ci]');
  git(hosted.author, 'push', '--quiet', github.bare, 'main');
  const run = await runAction(hosted, event, releasing());
  expect(run.outputs.released).toBe('true');
  expect(readAll(run.workspace)).toMatchObject({
    ...manifest('1.5.0'),
    'badge.svg': 'new',
  });
});

test('the second of two pull requests that bump to one version fails its push', async () => {
  const scene = await writable();
  const { hosted } = scene;
  const inputs = releasing({ bump: 'none', commit: 'false' });
  push(hosted, 'one', { ...FEATURE, ...manifest('1.5.0') });
  push(hosted, 'two', {
    'versions/1/order.json': { id: 1 },
    ...manifest('1.5.0'),
  });
  expect(
    (await runAction(hosted, merge(scene, 'one'), inputs)).outputs.released,
  ).toBe('true');
  expect(await runAction(hosted, merge(scene, 'two'), inputs)).toMatchObject({
    status: 1,
    errors: [expect.stringContaining('released without its changes')],
  });
});

test('a version that is lowered by hand is not tagged', async () => {
  const { hosted, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  expect(
    (
      await runAction(
        hosted,
        push(hosted, 'main', manifest('1.3.9')),
        releasing(),
      )
    ).errors,
  ).toEqual([expect.stringContaining('is below `1.4.2`')]);
  expect(ask('tag')).toBe('v1.4.2');
});

test('the refusal of an older tag is a warning with the command, and the bump goes on', async () => {
  const { hosted, github, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  const { sha } = push(hosted, 'main', manifest('1.5.0'));
  github.failures.push({ route: MAKE_REF, status: 403 });
  const run = await runAction(
    hosted,
    push(hosted, 'main', FEATURE),
    releasing(),
  );
  expect(run).toMatchObject({
    status: 0,
    outputs: { tag: 'v1.6.0' },
    warnings: [expect.stringContaining(`git tag v1.5.0 ${sha}`)],
  });
});

test.each(['auto', 'none'])(
  'a first run with bump: %s tags no old commit',
  async (bump) => {
    const { hosted } = await writable();
    push(hosted, 'main', manifest('1.4.3'));
    expect(
      writes(
        await runAction(
          hosted,
          push(hosted, 'main', { other: 'x' }),
          releasing({ bump }),
        ),
      ),
    ).toEqual([]);
  },
);

test("Dependabot's pull request gets the report and no commit", async () => {
  const { hosted, github } = await writable();
  github.permissions = { contents: 'read' };
  const run = await runAction(hosted, pullRequest(hosted, FEATURE), {
    ...releasing(),
    env: { GITHUB_ACTOR: 'dependabot[bot]' },
  });
  expect(run).toMatchObject({
    status: 0,
    summary: expect.stringContaining('not committed'),
  });
  expect(run.calls).not.toContain(COMMIT);
});

test('the push of a tag makes its release', async () => {
  const { hosted, github, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  const { sha } = push(hosted, 'main', FEATURE);
  ask('tag', '--annotate', '--message=x', 'v1.5.0', sha);
  const event = eventOf('push', sha, 'refs/tags/v1.5.0', {
    before: '0'.repeat(40),
    after: sha,
  });
  expect(
    (await runAction(hosted, event, { with: { release: 'true' } })).outputs,
  ).toMatchObject({
    released: 'true',
    'previous-version': '1.4.2',
  });
  expect(github.releases).toMatchObject([
    {
      tag_name: 'v1.5.0',
      make_latest: 'true',
      body: expect.stringContaining('`/age`'),
    },
  ]);
});

test.each([
  ['1.x', { contents: 'write', 'pull-requests': 'write' }],
  ['old-line', { contents: 'write' }],
])(
  'the branch %s is released while it is merged back, with the permissions %j',
  async (branch, permissions) => {
    const { hosted, github, ask } = await writable();
    push(hosted, branch, {});
    github.permissions = permissions as never;
    github.pulls.push({ head: branch, state: 'open', number: 1 });
    await runAction(
      hosted,
      push(hosted, branch, user({ name: 'y' })),
      releasing(),
    );
    expect(ask('rev-parse', 'v1.4.3')).toBe(ask('rev-parse', branch));
    expect(github.releases).toMatchObject([{ make_latest: 'false' }]);
  },
);

test('a comparison that GitHub cannot make does not blame the token', async () => {
  const { hosted, github } = await writable();
  github.failures.push({ route: COMPARE, status: 422 });
  const { errors } = await runAction(hosted, push(hosted, 'topic', FEATURE));
  expect(errors).toEqual([expect.stringContaining('GitHub cannot compare')]);
  expect(errors[0]).not.toContain('token');
});

test('with tags alone, a sparse checkout loses no version', async () => {
  const { hosted, ask } = await writable({
    'versions/2/user.json': { name: 'x' },
  });
  const event = push(hosted, 'main', { other: 'x' });
  const run = await runAction(hosted, event, {
    ...releasing({ commit: 'false' }),
    workspace: checkout(hosted, event, { sparse: 'versions/1' }),
  });
  expect([run.outputs.impact, ask('tag')]).toEqual(['none', '']);
});

test('the second attempt of a manual run makes its own release, with all since the last stable one', async () => {
  const { hosted, github, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  const { sha } = push(hosted, 'main', FEATURE);
  ask('tag', 'v1.5.0-beta.0', sha);
  const options = {
    ...releasing({ bump: 'release', commit: 'false' }),
    env: { GITHUB_RUN_ATTEMPT: '2' },
  };
  const run = await runAction(
    hosted,
    eventOf('workflow_dispatch', sha, 'refs/heads/main'),
    options,
  );
  expect(run.outputs).toMatchObject({ released: 'true', tag: 'v1.5.0' });
  expect(github.releases).toMatchObject([
    { body: expect.stringContaining('`/age`') },
  ]);
});

test('a version that a later push has corrected is not released by a late run', async () => {
  const { hosted, ask } = await writable();
  ask('tag', 'v1.4.2', 'main');
  const typo = push(hosted, 'main', manifest('15.0.0'));
  await runAction(hosted, push(hosted, 'main', manifest('1.5.0')), releasing());
  await runAction(hosted, typo, releasing());
  expect(ask('tag')).toBe('v1.4.2\nv1.5.0');
});

test('another branch that is moved to a release does not release it again', async () => {
  const { hosted, ask } = await writable();
  const before = ask('rev-parse', 'main');
  await runAction(hosted, push(hosted, 'main', FEATURE), releasing());
  ask('branch', 'stable', 'v1.5.0');
  const run = await runAction(
    hosted,
    eventOf('push', ask('rev-parse', 'stable'), 'refs/heads/stable', {
      before,
    }),
    releasing(),
  );
  expect(run).toMatchObject({ status: 0, outputs: { released: 'false' } });
});
