// What the action takes from the runner's environment.
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder } from '../support/files.js';
import { host, pullRequest, push } from '../support/github/events.js';
import { runAction } from '../support/runner.js';
import { EDIT, TREE } from './trees.js';

const events = folder({ 'broken.json': '{' });

test.each([
  ['no repository', { GITHUB_REPOSITORY: '' }, 'GITHUB_REPOSITORY is not set'],
  [
    'an event that is not JSON',
    { GITHUB_EVENT_PATH: join(events, 'broken.json') },
    'Cannot read the event',
  ],
  [
    'an event that is missing',
    { GITHUB_EVENT_PATH: join(events, 'missing.json') },
    'Cannot read the event',
  ],
  ['an API without a URL', { GITHUB_API_URL: 'no url' }, 'GITHUB_API_URL'],
])('%s fails the step with a remedy', async (_, env, remedy) => {
  const hosted = await host(TREE);
  const run = await runAction(hosted, push(hosted, 'main', EDIT), { env });
  expect(run).toMatchObject({
    status: 1,
    errors: [expect.stringContaining(remedy)],
  });
});

test.each(['socks5://127.0.0.1:1', 'localhost:1'])(
  'the proxy %s does not fail a run that calls no API',
  async (proxy) => {
    const hosted = await host(TREE);
    const env = {
      https_proxy: proxy,
      GITHUB_API_URL: 'https://github.invalid/api/v3',
    };
    const run = await runAction(hosted, push(hosted, 'main', EDIT), { env });
    expect(run).toMatchObject({ status: 0, errors: [] });
  },
);

test('without a run id, the comment links to no run', async () => {
  const keys = (value) =>
    Object.fromEntries(
      Array.from({ length: 1500 }, (_, n) => [`key${n}`, `${value} ${n}`]),
    );
  const hosted = await host({ 'versions/1/a.json': keys('old') });
  const event = pullRequest(hosted, { 'versions/1/a.json': keys('new') });
  await runAction(hosted, event, { env: { GITHUB_RUN_ID: '' } });

  const [{ body }] = hosted.github.comments;
  expect(body).toContain('the job summary');
  expect(body).not.toContain('/actions/runs/');
});
