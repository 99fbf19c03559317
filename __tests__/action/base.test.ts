import { describe, expect, test } from '@jest/globals';
import { commit, folder, git } from '../support/files.js';
import {
  asTarget,
  eventOf,
  host,
  pullRequest,
  push,
  tipOf,
} from '../support/github/events.js';
import { COMPARE } from '../support/github/routes.js';
import { checkout, runAction } from '../support/runner.js';
import { changedIn, EDIT, OTHER_EDIT, TREE } from './trees.js';

/**
 * A pull request that edits `user`, whose base branch has since gained someone
 * else's edit of `plan`.
 */
async function overtaken() {
  const hosted = await host(TREE);
  const start = tipOf(hosted, 'main');
  push(hosted, 'topic', EDIT);
  push(hosted, 'main', OTHER_EDIT);
  const event = pullRequest(hosted, { 'notes.txt': 'a second commit' });
  return { hosted, event, start, pull: event.payload.pull_request };
}

describe('pull_request', () => {
  test("uses the test merge's first parent, even when the payload's base lags", async () => {
    const { hosted, event, start, pull } = await overtaken();
    pull.base.sha = start;
    const run = await runAction(hosted, event);
    expect(changedIn(run)).toEqual(['user']);
    expect(run.calls).not.toContain(COMPARE);
  });

  test.each([1, 0])(
    'uses the merge base when the head is checked out at depth %i',
    async (depth) => {
      const { hosted, event, pull } = await overtaken();
      const workspace = checkout(hosted, event, { ref: pull.head.sha, depth });
      const run = await runAction(hosted, event, { workspace });
      expect(changedIn(run)).toEqual(['user']);
      expect(run.calls.length).toBeLessThanOrEqual(5);
      expect(hosted.github.comments[0].body).toContain(
        `/blob/${pull.head.sha}/`,
      );
    },
  );

  test('does not take a head that merged its base branch for the test merge', async () => {
    const { hosted, start } = await overtaken();
    git(hosted.author, 'checkout', '--quiet', 'topic');
    git(hosted.author, 'merge', '--quiet', '--no-edit', 'main');
    git(
      hosted.author,
      'push',
      '--quiet',
      hosted.github.bare,
      'topic',
      'topic:refs/pull/1/head',
    );
    const sha = tipOf(hosted, 'topic');
    const pull = {
      number: 1,
      head: { sha, ref: 'topic' },
      base: { sha: start, ref: 'main' },
    };
    const event = eventOf('pull_request', sha, 'refs/pull/1/merge', {
      pull_request: pull,
    });
    expect(changedIn(await runAction(hosted, event))).toEqual(['user']);
  });

  test('handles a base branch with a slash in its name', async () => {
    const hosted = await host(TREE);
    push(hosted, 'release/1', {});
    const event = pullRequest(hosted, EDIT, { base: 'release/1' });
    const workspace = checkout(hosted, event, { ref: 'topic' });
    expect(changedIn(await runAction(hosted, event, { workspace }))).toEqual([
      'user',
    ]);
  });

  test('accepts the branch checked out by name after it moved on', async () => {
    const { hosted, event } = await overtaken();
    push(hosted, 'topic', { 'versions/1/0/0/order.json': { open: false } });
    const workspace = checkout(hosted, event, {
      ref: 'topic',
      branch: 'topic',
    });
    expect(changedIn(await runAction(hosted, event, { workspace }))).toEqual([
      'order',
      'user',
    ]);
  });

  test('sees what an earlier step committed on top', async () => {
    const { hosted, event } = await overtaken();
    const workspace = checkout(hosted, event);
    commit(workspace, { 'versions/1/0/0/order.json': { open: false } });
    expect(changedIn(await runAction(hosted, event, { workspace }))).toEqual([
      'order',
      'user',
    ]);
  });

  test('fails when the checkout is not the pull request at all', async () => {
    const { hosted, event } = await overtaken();
    const workspace = checkout(hosted, event, { ref: 'main', branch: 'main' });
    const run = await runAction(hosted, event, { workspace });
    expect(run.status).toBe(1);
    expect(run.errors).toEqual([expect.stringContaining('Remove `ref`')]);
  });

  test('reports a squashed pull request when it closes, without a comment', async () => {
    const { hosted, event, pull } = await overtaken();
    const { sha, ref } = push(hosted, 'main', EDIT);
    Object.assign(pull, { state: 'closed', merged: true });
    const run = await runAction(hosted, { ...event, sha, ref });
    expect(changedIn(run)).toEqual(['user']);
    expect(run.calls).toEqual([]);
  });

  test('counts everything as new when the base has no tree', async () => {
    const hosted = await host({ 'README.md': 'soon' });
    const run = await runAction(hosted, pullRequest(hosted, TREE));
    expect(run.status).toBe(0);
    expect(run.report.versions.added).toEqual(['1.0.0', '1.1.0']);
  });
});

describe('pull_request_target', () => {
  test('reads the head from git, and leaves the checkout alone', async () => {
    const { hosted, event, pull } = await overtaken();
    const run = await runAction(hosted, asTarget(hosted, event), {
      with: { 'output-dir': 'out' },
    });
    expect(changedIn(run)).toEqual(['user']);
    expect(git(run.workspace, 'status', '--porcelain')).toBe('');
    expect(run.warnings).toEqual([
      expect.stringContaining('`output-dir` is not written'),
    ]);
    expect(hosted.github.comments[0].body).toContain(`/blob/${pull.head.sha}/`);
  });

  test('needs no checkout', async () => {
    const { hosted, event } = await overtaken();
    expect(
      changedIn(
        await runAction(hosted, asTarget(hosted, event), {
          workspace: folder(),
        }),
      ),
    ).toEqual(['user']);
  });

  test('finds the base when run again after the merge', async () => {
    const { hosted, event } = await overtaken();
    git(hosted.github.bare, 'update-ref', 'refs/heads/main', event.sha);
    expect(changedIn(await runAction(hosted, asTarget(hosted, event)))).toEqual(
      ['user'],
    );
  });
});

describe('push', () => {
  test('compares with the commit before, and makes no API call', async () => {
    const hosted = await host(TREE);
    push(hosted, 'main', OTHER_EDIT);
    const run = await runAction(hosted, push(hosted, 'main', EDIT));
    expect(changedIn(run)).toEqual(['user']);
    expect(run.calls).toEqual([]);
  });

  test('compares a new branch with where it left the default branch', async () => {
    const hosted = await host(TREE);
    const event = push(hosted, 'topic', EDIT);
    push(hosted, 'main', OTHER_EDIT);
    expect(changedIn(await runAction(hosted, event))).toEqual(['user']);
  });

  test.each([
    ['in the first push', 'refs/heads/main'],
    ['on a branch with no shared history', 'refs/heads/apart'],
  ])('counts everything as new %s', async (_, ref) => {
    const hosted = await host(TREE);
    git(hosted.author, 'checkout', '--quiet', '--orphan', 'apart');
    commit(hosted.author, EDIT);
    git(hosted.author, 'push', '--quiet', hosted.github.bare, 'apart');
    const run = await runAction(
      hosted,
      eventOf('push', tipOf(hosted, ref), ref, { before: '0'.repeat(40) }),
    );
    expect(run.report.versions.added).toEqual(['1.0.0', '1.1.0']);
  });

  test('compares a force push with what it replaced', async () => {
    const hosted = await host(TREE);
    push(hosted, 'topic', OTHER_EDIT);
    const event = push(hosted, 'topic', EDIT, 'main');
    expect(changedIn(await runAction(hosted, event))).toEqual(['plan', 'user']);
  });

  test('compares a force push with the default branch once what it replaced is gone', async () => {
    const hosted = await host(TREE);
    push(hosted, 'topic', OTHER_EDIT);
    const event = push(hosted, 'topic', EDIT, 'main');
    git(hosted.github.bare, 'prune', '--expire=now');
    const run = await runAction(hosted, event);
    expect(changedIn(run)).toEqual(['user']);
    expect(run.report.notes).toEqual([expect.stringContaining('force push')]);
  });

  test('only checks when a force push to the default branch left nothing to compare with', async () => {
    const hosted = await host(TREE);
    push(hosted, 'main', OTHER_EDIT);
    const event = push(hosted, 'main', EDIT, 'main~1');
    git(hosted.github.bare, 'prune', '--expire=now');
    const run = await runAction(hosted, event);
    expect(run.status).toBe(0);
    expect(run.report).toMatchObject({
      compared: false,
      notes: [expect.stringContaining('force push')],
    });
  });

  test('only checks a checkout of another repository', async () => {
    const hosted = await host(TREE);
    const event = push(hosted, 'main', EDIT);
    const workspace = checkout(hosted, event, {
      ref: event.payload.before,
      branch: 'main',
    });
    git(
      workspace,
      'remote',
      'set-url',
      'origin',
      `${hosted.github.url}/org/other`,
    );
    const { report } = await runAction(hosted, event, { workspace });
    expect(report).toMatchObject({
      compared: false,
      notes: [expect.stringContaining('org/other')],
    });
  });
});

test("merge_group compares with the group's parent", async () => {
  const hosted = await host(TREE);
  const parent = push(hosted, 'queue', OTHER_EDIT).sha;
  const { sha, ref } = push(hosted, 'queue', EDIT);
  const run = await runAction(
    hosted,
    eventOf('merge_group', sha, ref, { merge_group: { base_sha: parent } }),
  );
  expect(changedIn(run)).toEqual(['user']);
  expect(run.calls).toEqual([]);
});

describe('workflow_dispatch', () => {
  async function dispatch(branch: string) {
    const { hosted } = await overtaken();
    const ref = `refs/heads/${branch}`;
    return runAction(
      hosted,
      eventOf('workflow_dispatch', tipOf(hosted, branch), ref),
    );
  }

  test('compares a branch with the default branch', async () => {
    expect(changedIn(await dispatch('topic'))).toEqual(['user']);
  });

  test('only checks the default branch', async () => {
    expect(await dispatch('main')).toMatchObject({
      status: 0,
      report: { compared: false },
    });
  });
});

describe('base-ref', () => {
  test('takes a tag, a branch or a commit that the checkout lacks', async () => {
    const { hosted, event, start } = await overtaken();
    git(hosted.github.bare, 'tag', '--message=first', 'v1.0.0', start);
    const against = async (ref: string) =>
      changedIn(await runAction(hosted, event, { with: { 'base-ref': ref } }));
    expect(await against('v1.0.0')).toEqual(['plan', 'user']);
    expect(await against(start)).toEqual(['plan', 'user']);
    expect(await against('origin/main')).toEqual(['user']);
  });

  test('needs no network for what the checkout holds', async () => {
    const hosted = await host(TREE);
    push(hosted, 'main', OTHER_EDIT);
    const event = push(hosted, 'main', EDIT);
    const workspace = checkout(hosted, event, { depth: 3 });
    const run = await runAction(hosted, event, {
      workspace,
      with: { 'base-ref': 'HEAD~2', token: '' },
    });
    expect(changedIn(run)).toEqual(['plan', 'user']);
    expect([...run.calls, ...hosted.github.fetches]).toEqual([]);
  });

  test.each([
    ['HEAD~2', 'fetch-depth'],
    ['mian', 'branch, tag or commit'],
  ])('says what to do about %s', async (ref, remedy) => {
    const hosted = await host(TREE);
    const run = await runAction(hosted, push(hosted, 'main', EDIT), {
      with: { 'base-ref': ref },
    });
    expect(run).toMatchObject({
      status: 1,
      errors: [expect.stringContaining(remedy)],
    });
  });
});
