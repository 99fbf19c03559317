import { expect, test } from '@jest/globals';
import { git } from '../support/files.js';
import { host, pullRequest } from '../support/github/events.js';
import { COMMIT } from '../support/github/write-routes.js';
import { runAction } from '../support/runner.js';

const COPIES = {
  'semverist.yml': 'copies: d/{version}/\n',
  ...Object.fromEntries(
    ['1.0', '1.1', '1.2'].flatMap((version) => [
      [`d/${version}/a.md`, 'The avarage.\n'],
      [`d/${version}/old.md`, 'Old.\n'],
    ]),
  ),
};
const EDIT = { 'd/1.1/a.md': 'The average.\n', 'd/1.1/old.md': null };

async function writable() {
  const hosted = await host(COPIES);
  hosted.github.permissions.contents = 'write';
  const portedFiles = () =>
    git(
      hosted.github.bare,
      'diff',
      '--name-status',
      'refs/pull/1/head',
      'topic',
    );
  return { hosted, portedFiles, comments: hosted.github.comments };
}

test('without `port`, the comment offers the command and the label', async () => {
  const { hosted, comments } = await writable();
  const run = await runAction(hosted, pullRequest(hosted, EDIT));
  expect(run.calls).not.toContain(COMMIT);
  expect(comments[0].body).toContain(
    '`semverist port --base origin/main`, or add the label `port:newer`',
  );
});

test('the input commits the edit to the branch', async () => {
  const { hosted, portedFiles, comments } = await writable();
  const event = pullRequest(hosted, EDIT);
  const run = await runAction(hosted, event, { with: { port: 'newer' } });
  expect(run).toMatchObject({
    status: 0,
    outputs: {
      warnings: '0',
      'commit-sha': git(hosted.github.bare, 'rev-parse', 'topic'),
    },
  });
  expect(portedFiles()).toBe('M\td/1.2/a.md\nD\td/1.2/old.md');
  expect(comments[0].body).toContain('The edit was ported to `1.2`');
});

test('a second run commits nothing', async () => {
  const { hosted } = await writable();
  const event = pullRequest(hosted, EDIT);
  await runAction(hosted, event, { with: { port: 'newer' } });
  const again = await runAction(hosted, event, { with: { port: 'newer' } });
  expect(again.calls).not.toContain(COMMIT);
  expect(again.outputs.warnings).toBe('0');
});

test('a label chooses the versions', async () => {
  const { hosted, portedFiles } = await writable();
  const event = pullRequest(hosted, { 'd/1.1/a.md': 'The average.\n' });
  event.payload.pull_request.labels = [{ name: 'port:<1.1' }];
  await runAction(hosted, event);
  expect(portedFiles()).toBe('M\td/1.0/a.md');
});

test('a fork gets the command to run', async () => {
  const { hosted, portedFiles } = await writable();
  const run = await runAction(
    hosted,
    pullRequest(hosted, EDIT, { fork: true }),
    { with: { port: 'all' } },
  );
  expect(run.status).toBe(0);
  expect(portedFiles()).toBe('');
  expect(run.summary).toContain('semverist port --base origin/main --to all');
});

test('a token that may not commit fails the step, after the comment', async () => {
  const { hosted, comments } = await writable();
  hosted.github.permissions.contents = 'read';
  const run = await runAction(hosted, pullRequest(hosted, EDIT), {
    with: { port: 'newer' },
  });
  expect(run.status).toBe(1);
  expect(run.errors.join()).toContain('contents: write');
  expect(comments[0].body).toContain('could not be ported');
});
