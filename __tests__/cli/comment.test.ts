import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { BROKEN, EDIT, TREE } from '../action/trees.js';
import { git, gitEnv, projectRoot } from '../support/files.js';
import { host, pullRequest } from '../support/github/events.js';
import { TOKEN } from '../support/github/state.js';
import { runAction } from '../support/runner.js';

function comment({ author, github }, token = TOKEN) {
  const args = [
    join(projectRoot, 'dist/cli/index.js'),
    'comment',
    '--repo',
    'org/api',
    '--pr',
    '1',
    '--base',
    'main',
  ];
  const env = {
    PATH: process.env.PATH,
    ...gitEnv,
    GITHUB_TOKEN: token,
    GITHUB_API_URL: `${github.url}/api/v3`,
  };
  return new Promise((done) => {
    execFile(
      process.execPath,
      args,
      { cwd: author, env },
      (error, stdout, stderr) =>
        done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test('it keeps the same one comment as the action, and fails on findings', async () => {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  git(hosted.author, 'checkout', '--quiet', 'topic');
  expect(await comment(hosted)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 versions changed'),
  });
  expect(hosted.github.comments[0].body).toContain(
    `${hosted.github.url}/org/api/blob/`,
  );
  await runAction(hosted, event);
  pullRequest(hosted, BROKEN);
  expect(await comment(hosted)).toMatchObject({ status: 1 });
  expect(hosted.github.comments).toMatchObject([
    { body: expect.stringContaining('1 error') },
  ]);
});

test('a missing or refused token is wrong use', async () => {
  const hosted = await host(TREE);
  pullRequest(hosted, EDIT);
  expect(await comment(hosted, '')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Set GITHUB_TOKEN'),
  });
  expect(await comment(hosted, 'wrong')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^semverist: Cannot comment: .*401/),
  });
});
