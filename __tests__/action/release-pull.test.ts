// The pull request that `commit: pull-request` keeps.
import { expect, test } from '@jest/globals';
import { git } from '../support/files.js';
import { push } from '../support/github/events.js';
import { OPEN_PULL } from '../support/github/write-routes.js';
import { runAction } from '../support/runner.js';
import { merge, releasing, user, writable } from './bumping.js';

const BRANCH = 'semverist/release/main';
const FIX = user({ name: 'y' });
const FEATURE = user({ age: 1 });
const BREAK = user({ name: 1, age: 1 });
const inputs = releasing({ commit: 'pull-request' });

/** A protected main with a change, whose release pull request is open. */
async function opened(files = FIX) {
  const scene = await writable();
  const { hosted, github } = scene;
  github.protected.push('heads/main');
  const pushAndRun = (pushedFiles) =>
    runAction(hosted, push(hosted, 'main', pushedFiles), inputs);
  await pushAndRun(files);
  return { ...scene, pushAndRun };
}

/** Runs a git command on the release branch, and pushes the result. */
function onBranch({ author, github }, ...command) {
  git(author, 'fetch', '--quiet', github.bare, BRANCH);
  git(author, 'checkout', '--quiet', 'FETCH_HEAD');
  git(author, ...command);
  git(
    author,
    'push',
    '--quiet',
    '--force',
    github.bare,
    `HEAD:refs/heads/${BRANCH}`,
  );
}

test('a re-run opens the pull request that a failed run did not', async () => {
  const { hosted, github } = await writable();
  const event = push(hosted, 'main', FIX);
  github.failures.push({ route: OPEN_PULL, status: 401 });
  await runAction(hosted, event, inputs);
  await runAction(hosted, event, inputs);
  expect(github.pulls).toMatchObject([
    { title: 'chore(release): 1.4.3', head: BRANCH, base: 'main' },
  ]);
});

test('one pull request is kept up to date', async () => {
  const { github, ask, versionOn, pushAndRun } = await opened();
  await pushAndRun(FEATURE);
  expect(github.pulls).toMatchObject([
    { title: 'chore(release): 1.5.0', body: expect.stringContaining('`/age`') },
  ]);
  expect([versionOn(BRANCH), versionOn('main'), ask('tag')]).toEqual([
    '1.5.0',
    '1.4.2',
    '',
  ]);
});

test('its merge is tagged and released', async () => {
  const scene = await opened(FEATURE);
  const { hosted, github } = scene;
  const event = merge(scene, BRANCH);
  expect((await runAction(hosted, event, inputs)).outputs.tag).toBe('v1.5.0');
  expect(github.releases).toMatchObject([
    { target_commitish: event.sha, body: expect.stringContaining('`/age`') },
  ]);
  expect(github.pulls).toHaveLength(1);
});

test('it closes when nothing is due', async () => {
  const { github, pushAndRun } = await opened();
  await pushAndRun(user({}));
  expect(github.pulls).toMatchObject([{ state: 'closed' }]);
});

test("its branch keeps somebody's commit", async () => {
  const { hosted, ask, pushAndRun } = await opened();
  const { sha } = push(hosted, BRANCH, { 'mine.txt': 'x' });
  const run = await pushAndRun(FEATURE);
  expect([run.warnings.length, ask('rev-parse', BRANCH)]).toEqual([1, sha]);
});

test("its branch keeps somebody's amendment", async () => {
  const { hosted, ask, pushAndRun } = await opened();
  onBranch(
    hosted,
    'commit',
    '--quiet',
    '--amend',
    '--no-edit',
    '--date=2001-01-01T00:00:00',
  );
  const amended = ask('rev-parse', BRANCH);
  await pushAndRun(BREAK);
  expect(ask('rev-parse', BRANCH)).toBe(amended);
});

test('a merge of the base into its branch is no work to keep', async () => {
  const { hosted, versionOn, pushAndRun } = await opened();
  push(hosted, 'main', { other: 'x' });
  onBranch(hosted, 'merge', '--quiet', '--no-edit', 'main');
  await pushAndRun(FEATURE);
  expect(versionOn(BRANCH)).toBe('1.5.0');
});

test('a break that merges just before the release pull request gets a new major', async () => {
  const scene = await writable();
  const { hosted, github, ask } = scene;
  ask('tag', 'v1.4.2', 'main');
  await runAction(hosted, push(hosted, 'main', FEATURE), inputs);
  push(hosted, 'main', BREAK);
  const run = await runAction(hosted, merge(scene, BRANCH), inputs);
  expect(run).toMatchObject({
    outputs: { released: 'false' },
    warnings: [expect.stringContaining('call for `2.0.0`')],
  });
  expect(github.pulls.at(-1)).toMatchObject({
    state: 'open',
    title: 'chore(release): 2.0.0',
  });
  await runAction(hosted, merge(scene, BRANCH), inputs);
  expect(ask('tag')).toBe('v1.4.2\nv2.0.0');
  expect(github.releases).toMatchObject([
    { body: expect.stringMatching(/`\/name`[^]*`\/age`/) },
  ]);
});
