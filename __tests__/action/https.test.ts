// An Enterprise Server whose certificate is from a private authority.
import { expect, test } from '@jest/globals';
import { git } from '../support/files.js';
import { host, pullRequest } from '../support/github/events.js';
import { startProxy } from '../support/github/proxy.js';
import { AUTHORITY, startTls } from '../support/github/tls.js';
import { checkout, runAction } from '../support/runner.js';
import { changedIn, EDIT, TREE } from './trees.js';

const TRUSTED = { NODE_EXTRA_CA_CERTS: AUTHORITY, GIT_SSL_CAINFO: AUTHORITY };

async function runSecurely(settings, { isProxied = false } = {}) {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const port = await startTls(hosted.github);
  // Loopback is never proxied, so the server then goes by a reserved name that
  // only the proxy can reach.
  const server = isProxied
    ? 'https://github.invalid'
    : `https://127.0.0.1:${port}`;
  const workspace = checkout(hosted, event);
  git(workspace, 'remote', 'set-url', 'origin', `${server}/org/api`);
  const env = {
    ...settings,
    ...(isProxied && {
      https_proxy: await startProxy({ ...hosted.github, port }),
    }),
    GITHUB_SERVER_URL: server,
    GITHUB_API_URL: `${server}/api/v3`,
    GITHUB_GRAPHQL_URL: `${server}/api/graphql`,
  };
  return {
    ...(await runAction(hosted, event, { workspace, env })),
    comments: hosted.github.comments,
  };
}

test.each([false, true])(
  'it is trusted once both settings name it; through a proxy: %s',
  async (isProxied) => {
    const run = await runSecurely(TRUSTED, { isProxied });
    expect([run.status, changedIn(run), run.comments.length]).toEqual([
      0,
      ['user'],
      1,
    ]);
  },
);

test.each([
  ['GIT_SSL_CAINFO', false],
  ['NODE_EXTRA_CA_CERTS', false],
  ['NODE_EXTRA_CA_CERTS', true],
])(
  'without %s, the failure names that setting; through a proxy: %s',
  async (setting, isProxied) => {
    const run = await runSecurely(
      { ...TRUSTED, [setting]: undefined },
      { isProxied },
    );
    expect(run).toMatchObject({
      status: 1,
      errors: [expect.stringContaining(setting)],
    });
  },
);
