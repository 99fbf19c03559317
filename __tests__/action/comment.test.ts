import { expect, test } from '@jest/globals';
import { under } from '../support/files.js';
import { asTarget, host, pullRequest } from '../support/github/events.js';
import { CREATE, LIST, UPDATE } from '../support/github/routes.js';
import { addComment, BOT } from '../support/github/state.js';
import { runAction } from '../support/runner.js';
import { BROKEN, EDIT, OTHER_EDIT, TREE } from './trees.js';

const writesOf = ({ calls }) =>
  calls.filter((route) => route.includes('comments') && route !== LIST);

const MOST_CALLS = 4;

/** A pull request after its first run. */
async function commented() {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const first = await runAction(hosted, event);
  return { hosted, comments: hosted.github.comments, event, first };
}

test('the first run comments, with links to the lines', async () => {
  const { hosted, comments, event, first } = await commented();
  expect(first).toMatchObject({
    status: 0,
    outputs: { 'comment-id': String(comments[0].id) },
  });
  expect(comments[0].body.split('\n')[0]).toContain('2 versions changed');
  expect(comments[0].body).toContain(
    `${hosted.github.url}/org/api/blob/${event.sha}/versions/1/user.json#L2`,
  );
  expect(first.calls.length).toBeLessThanOrEqual(MOST_CALLS);
});

test('a re-run leaves the comment alone', async () => {
  const { hosted, event, first } = await commented();
  const again = await runAction(hosted, event);
  expect(writesOf(again)).toEqual([]);
  expect(again.outputs['comment-id']).toBe(first.outputs['comment-id']);
  expect(again.calls.length).toBeLessThanOrEqual(MOST_CALLS);
});

test('a further change edits the comment', async () => {
  const { hosted, comments } = await commented();
  const edited = await runAction(hosted, pullRequest(hosted, OTHER_EDIT));
  expect(writesOf(edited)).toEqual([UPDATE]);
  expect(comments[0].body).toContain('plan');
  expect(edited.calls.length).toBeLessThanOrEqual(MOST_CALLS);
});

test('a change that is taken back is cleared from the comment', async () => {
  const { hosted, comments } = await commented();
  await runAction(hosted, pullRequest(hosted, TREE));
  expect(comments).toHaveLength(1);
  expect(comments[0].body).not.toContain('user');
});

test('a quiet pull request gets a comment only with `always`', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, { 'notes.txt': 'no version changes' });
  const run = await runAction(hosted, event);
  expect(run).toMatchObject({
    calls: [LIST],
    outputs: { changed: 'false', 'comment-id': '' },
  });
  expect(
    writesOf(await runAction(hosted, event, { with: { comment: 'always' } })),
  ).toEqual([CREATE]);
});

test('`never` makes no API call', async () => {
  const hosted = await host(TREE);
  const run = await runAction(hosted, pullRequest(hosted, EDIT), {
    with: { comment: 'never' },
  });
  expect(run).toMatchObject({ status: 0, calls: [] });
});

test('two sources, or two keys, keep their comments apart', async () => {
  const hosted = await host({ ...TREE, ...under('other', TREE) });
  const event = pullRequest(hosted, { ...EDIT, ...under('other', EDIT) });
  await runAction(hosted, event);
  await runAction(hosted, event, { with: { 'working-directory': 'other' } });
  await runAction(hosted, event, { with: { 'comment-key': 'a --> b' } });
  expect(hosted.github.comments).toHaveLength(3);
  expect(hosted.github.calls).not.toContain(UPDATE);
});

test('the run of an older commit leaves the comment alone', async () => {
  const hosted = await host(TREE);
  const older = pullRequest(hosted, EDIT);
  await runAction(hosted, pullRequest(hosted, OTHER_EDIT));
  const run = await runAction(hosted, older);
  expect(run.status).toBe(0);
  expect(writesOf(run)).toEqual([]);
  expect(run.log).toContain('newer commit');
});

test('a retry after a lost answer does not double the comment', async () => {
  const hosted = await host(TREE);
  addComment(hosted.github, BOT, "another workflow's comment");
  hosted.github.failures.push({ route: CREATE, socket: 'reset', lands: true });
  const run = await runAction(hosted, pullRequest(hosted, EDIT));
  expect(writesOf(run)).toEqual([CREATE]);
  expect(run.outputs['comment-id']).toBe(String(hosted.github.comments[1].id));
});

test.each([
  ['a fork', true, EDIT, 0, 'from a fork'],
  ['a fork', true, BROKEN, 1, 'from a fork'],
  ['a read-only token', false, EDIT, 0, '`permissions`'],
])(
  '%s is told of the permission, and keeps its verdict (%#)',
  async (_, fork, files, status, remedy) => {
    const hosted = await host(TREE);
    hosted.github.permissions['pull-requests'] = 'read';
    const run = await runAction(hosted, pullRequest(hosted, files, { fork }));
    expect(run.status).toBe(status);
    expect(run.warnings).toEqual([
      expect.stringContaining('`pull-requests: write`'),
    ]);
    expect(run.warnings[0]).toContain(remedy);
    expect(run.summary).toContain('user');
    expect(writesOf(run)).toEqual([CREATE]);
  },
);

test('an outage is tried four times, and then only warned of', async () => {
  const hosted = await host(TREE);
  hosted.github.failures.push({
    route: LIST,
    status: 503,
    headers: { 'retry-after': '0' },
    times: Infinity,
  });
  const run = await runAction(hosted, pullRequest(hosted, EDIT));
  expect(run).toMatchObject({
    status: 0,
    warnings: [expect.stringContaining('503')],
  });
  expect(run.calls).toHaveLength(4);
});

test.each([401, 422])(
  'a %i fails the step, after the outputs are written',
  async (status) => {
    const hosted = await host(TREE);
    hosted.github.failures.push({ route: CREATE, status });
    const run = await runAction(hosted, pullRequest(hosted, EDIT));
    expect(run).toMatchObject({ status: 1, outputs: { changed: 'true' } });
    expect(run.errors).toEqual([expect.stringContaining('Cannot comment')]);
  },
);

test('a huge change fits, and points to the summary', async () => {
  const many = (text: string) =>
    Object.fromEntries(
      Array.from({ length: 1500 }, (_, n) => [
        `key-${n}`,
        `${text.repeat(20)} ${n}`,
      ]),
    );
  const hosted = await host({ ...TREE, 'versions/1/user.json': many('é') });
  const run = await runAction(
    hosted,
    pullRequest(hosted, { 'versions/1/user.json': many('語') }),
  );
  expect(run.status).toBe(0);
  const [{ body }] = hosted.github.comments;
  expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
  expect(body).toContain('/org/api/actions/runs/77');
  expect(Buffer.byteLength(run.summary)).toBeLessThanOrEqual(1024 * 1024);
  expect(run.report.changes).toHaveLength(1500);
});

test("a stranger's text makes no workflow command", async () => {
  const hosted = await host(TREE);
  const trap = 'x\n::notice::trapped\r::notice::trapped ##[notice]trapped';
  const files = {
    'versions/1/user.json': { rate: trap, [trap]: 1 },
    'versions/1/1/0/##[notice]a.json': `{ ${trap}`,
  };
  const run = await runAction(
    hosted,
    asTarget(hosted, pullRequest(hosted, files, { fork: true })),
  );
  expect(run.status).toBe(1);
  expect(run.log).toContain('trapped');
  expect(run.log).not.toMatch(/^\s*::notice|##\[/m);
});

test('when the source is renamed, its comment follows and loses the old error', async () => {
  const hosted = await host({ ...TREE, 'semverist.yml': 'source: versions\n' });
  await runAction(hosted, pullRequest(hosted, BROKEN));
  const moved = Object.fromEntries(
    Object.entries(TREE).map(([path, value]) => [
      path.replace('versions', 'api'),
      value,
    ]),
  );
  await runAction(
    hosted,
    pullRequest(hosted, {
      ...moved,
      versions: null,
      'semverist.yml': 'source: api\n',
    }),
  );
  expect(hosted.github.comments).toHaveLength(1);
  expect(hosted.github.comments[0].body).not.toContain('unreadable');
});

test('the log of a large change is short', async () => {
  const keys = (value) =>
    Object.fromEntries(
      Array.from({ length: 3000 }, (_, n) => [`key${n}`, `${value} ${n}`]),
    );
  const hosted = await host({ 'versions/1/a.json': keys('old') });
  const { log, report } = await runAction(
    hosted,
    pullRequest(hosted, { 'versions/1/a.json': keys('new') }),
  );
  expect(report.changes).toHaveLength(3000);
  expect(log.length).toBeLessThan(10_000);
  expect(log).toContain('2,985 more changes');
});
