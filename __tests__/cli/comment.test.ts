import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { BROKEN, EDIT, TREE } from '../action/trees.js';
import { folder, git, gitEnv, projectRoot } from '../support/files.js';
import { host, pullRequest } from '../support/github/events.js';
import { startProxy } from '../support/github/proxy.js';
import { listen } from '../support/github/server.js';
import { TOKEN } from '../support/github/state.js';
import { AUTHORITY, startTls } from '../support/github/tls.js';
import { runAction } from '../support/runner.js';

const CLI = join(projectRoot, 'dist/cli/index.js');
const COMMENT = [
  CLI,
  ...'comment --repo org/api --pr 1 --base main'.split(' '),
];

/** Node runs asynchronously, because the servers are in this process. */
function node({ author, github }, args: string[], variables = {}) {
  const env = {
    PATH: process.env.PATH,
    ...gitEnv,
    GITHUB_TOKEN: TOKEN,
    GITHUB_API_URL: `${github.url}/api/v3`,
    ...variables,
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

const comment = (hosted, variables = {}) => node(hosted, COMMENT, variables);

/** The author's clone is on the branch of an open pull request. */
async function opened(files: object = EDIT) {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, files);
  git(hosted.author, 'checkout', '--quiet', 'topic');
  return { hosted, github: hosted.github, event };
}

test('it prints the report, and comments with links to the server', async () => {
  const { hosted, github } = await opened();
  expect(await comment(hosted)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 versions changed'),
  });
  expect(github.comments[0].body).toContain(`${github.url}/org/api/blob/`);
});

test('it keeps the same one comment as the action', async () => {
  const { hosted, github, event } = await opened();
  await comment(hosted);
  await runAction(hosted, event);
  pullRequest(hosted, BROKEN);
  await comment(hosted);
  expect(github.comments).toMatchObject([
    { body: expect.stringContaining('1 error') },
  ]);
});

test('it fails on findings', async () => {
  const { hosted } = await opened(BROKEN);
  expect(await comment(hosted)).toMatchObject({ status: 1 });
});

test.each([
  ['a missing token', { GITHUB_TOKEN: '' }, /Set GITHUB_TOKEN/],
  [
    'a refused token',
    { GITHUB_TOKEN: 'wrong' },
    /^semverist: Cannot comment: .*401/,
  ],
  [
    'an API without a URL',
    { GITHUB_API_URL: 'https://no url' },
    /GITHUB_API_URL must be a URL/,
  ],
  [
    "a password in the API's URL",
    { GITHUB_API_URL: 'http://me:secret@127.0.0.1:1' },
    /^(?!.*secret).*must not hold a name or password/s,
  ],
  [
    'a SOCKS proxy',
    {
      GITHUB_API_URL: 'https://github.invalid',
      https_proxy: 'socks5://127.0.0.1:1',
    },
    /^semverist: https_proxy must be an HTTP or HTTPS URL/,
  ],
])('%s is wrong use', async (_, variables, message) => {
  const { hosted } = await opened();
  expect(await comment(hosted, variables)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

// Undici may miss this close, and then waits for the request's time limit.
test('a first connection that is closed at once does not end the run', async () => {
  const { hosted } = await opened();
  let connections = 0;
  const gateway = createServer((_, response) =>
    response.writeHead(401, { 'content-type': 'application/json' }).end('{}'),
  );
  gateway.on('connection', (socket) => {
    connections++;
    if (connections === 1) socket.end();
  });
  const GITHUB_API_URL = `http://127.0.0.1:${await listen(gateway)}`;

  expect(await comment(hosted, { GITHUB_API_URL })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Trying again.*answered 401/s),
  });
});

// Loopback is never proxied, so the server goes by a reserved name that only
// the proxy can reach.
describe('a proxy', () => {
  test.each(['http_proxy', 'HTTP_PROXY'])('is taken from %s', async (name) => {
    const { hosted, github } = await opened();
    const tunnels = [];
    const run = await comment(hosted, {
      GITHUB_API_URL: 'http://github.invalid/api/v3',
      [name]: await startProxy(github, tunnels),
    });

    expect(run).toMatchObject({
      status: 0,
      stderr: 'Commented on the pull request.\n',
    });
    expect(github.comments).toHaveLength(1);
    expect(tunnels[0]).toEqual({ target: 'github.invalid:80' });
  });

  test('carries HTTPS to a server with a private certificate', async () => {
    const { hosted, github } = await opened();
    const port = await startTls(github);
    const run = await comment(hosted, {
      GITHUB_API_URL: 'https://github.invalid/api/v3',
      HTTPS_PROXY: await startProxy({ ...github, port }),
      NODE_EXTRA_CA_CERTS: AUTHORITY,
    });

    expect(run).toMatchObject({ status: 0 });
    expect(github.comments).toHaveLength(1);
  });

  test.each([
    ['me:p%40ss', 'me:p@ss'],
    ['only-a-name', 'only-a-name:'],
  ])('gets the credentials %s of its URL', async (inUrl, sent) => {
    const { hosted, github } = await opened();
    const tunnels = [];
    const proxy = await startProxy(github, tunnels);
    await comment(hosted, {
      GITHUB_API_URL: 'http://github.invalid/api/v3',
      http_proxy: proxy.replace('://', `://${inUrl}@`),
    });

    expect(tunnels[0].authorization).toBe(`Basic ${btoa(sent)}`);
  });

  test('is not used for loopback', async () => {
    const { hosted, github } = await opened();
    const tunnels = [];
    await comment(hosted, { http_proxy: await startProxy(github, tunnels) });

    expect(github.comments).toHaveLength(1);
    expect(tunnels).toEqual([]);
  });
});

test.each([
  ['`comment`', true, COMMENT],
  ['another command', false, [CLI, 'check']],
  ['the library', false, [join(projectRoot, 'dist/lib/index.js')]],
])('whether %s loads Octokit and undici: %s', async (_, loads, args) => {
  const { hosted } = await opened();
  const spy = folder({
    'spy.cjs': `process.on('exit', () => {
      const files = JSON.stringify(Object.keys(require.cache));
      require('node:fs').writeFileSync(__dirname + '/loaded.json', files);
    });`,
  });
  const run = await node(hosted, ['--require', join(spy, 'spy.cjs'), ...args]);
  expect(run).toMatchObject({ status: 0 });

  const files = JSON.parse(readFileSync(join(spy, 'loaded.json'), 'utf8'));
  const code = files.map((file) => readFileSync(file, 'utf8')).join('\n');
  expect({
    octokit: code.includes('octokit-core.js'),
    undici: code.includes('UND_ERR_'),
  }).toEqual({ octokit: loads, undici: loads });
});
