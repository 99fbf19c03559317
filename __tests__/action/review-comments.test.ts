import { expect, test } from '@jest/globals';
import { git } from '../support/files.js';
import { host, pullRequest, push } from '../support/github/events.js';
import { NOTE } from '../support/github/routes.js';
import { runAction } from '../support/runner.js';

const user = (top, rate) => ({
  'versions/1/user.yaml': `${top}a: 1\nb: 1\nc: 1\nd: 1\nrate: ${rate}\n`,
});
const inputs = { with: { 'review-comments': 'true' } };

/** A pull request after its first run. Its line is at 6 in the test merge. */
async function commented() {
  const hosted = await host({ ...user('', 1), 'versions/1/1/.gitkeep': '' });
  const { github } = hosted;
  push(hosted, 'topic', {});
  push(hosted, 'main', user('# moves the line in the test merge\n', 1));
  const event = pullRequest(hosted, user('', 2));
  await runAction(hosted, event, inputs);
  const [ours] = github.reviewComments;
  return { hosted, github, event, ours };
}

test("the comment is on the head's line", async () => {
  const { event, ours } = await commented();
  expect(ours).toMatchObject({
    path: 'versions/1/user.yaml',
    line: 5,
    side: 'RIGHT',
    commit_id: event.payload.pull_request.head.sha,
  });
  expect(ours.body).toMatch(/^This also changes `user` in `1.0.0 – 1.1.0`/);
});

test('a re-run does not comment again', async () => {
  const { hosted, event } = await commented();
  expect((await runAction(hosted, event, inputs)).calls).not.toContain(NOTE);
});

test("our comment goes once it no longer holds, and another author's copy stays", async () => {
  const { hosted, github, ours } = await commented();
  github.reviewComments.push({ ...ours, id: -1, user: { login: 'someone' } });
  await runAction(hosted, pullRequest(hosted, user('', 1)), inputs);
  expect(github.reviewComments).toMatchObject([{ id: -1 }]);
});

test('`frozen: tags` finds the tags from a shallow checkout', async () => {
  const hosted = await host({
    ...user('', 1),
    'semverist.yml': 'frozen: tags',
  });
  git(hosted.github.bare, 'tag', 'v1.0.0', 'main');
  const run = await runAction(hosted, pullRequest(hosted, user('', 2)));
  expect(run).toMatchObject({
    status: 1,
    report: { findings: [{ rule: 'frozen-changed' }] },
  });
});

test('a comment that GitHub rejects is logged, and fails nothing', async () => {
  const hosted = await host({ ...user('', 1), 'versions/1/1/.gitkeep': '' });
  hosted.github.failures.push({ route: NOTE, status: 422 });
  const run = await runAction(hosted, pullRequest(hosted, user('', 2)), inputs);
  expect(run).toMatchObject({
    status: 0,
    log: expect.stringContaining('No comment on `versions/1/user.yaml:5`'),
  });
});
