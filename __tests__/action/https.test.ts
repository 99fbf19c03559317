// An Enterprise Server whose certificate is from a private authority.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { folder, git } from '../support/files.js';
import { host, pullRequest } from '../support/github/events.js';
import { startProxy } from '../support/github/proxy.js';
import { checkout, runAction } from '../support/runner.js';
import { changedIn, EDIT, TREE } from './trees.js';

const keys = folder({
  names: 'subjectAltName = IP:127.0.0.1, DNS:github.invalid\n',
});
const AUTHORITY = join(keys, 'authority.pem');
const TRUSTED = { NODE_EXTRA_CA_CERTS: AUTHORITY, GIT_SSL_CAINFO: AUTHORITY };
const servers = [];

beforeAll(() => {
  const openssl = (command) =>
    execFileSync('openssl', command.split(' '), { cwd: keys, stdio: 'pipe' });
  openssl(
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=authority -keyout authority.key -out authority.pem',
  );
  openssl(
    'req -newkey rsa:2048 -nodes -subj /CN=server -keyout server.key -out server.csr',
  );
  openssl(
    'x509 -req -in server.csr -CA authority.pem -CAkey authority.key -set_serial 1 -extfile names -out server.pem',
  );
});
afterEach(() => servers.splice(0).forEach((server) => server.close()));

/** Puts TLS in front of the loopback GitHub, and gives its port. */
async function secure({ port }): Promise<number> {
  const [key, cert] = ['server.key', 'server.pem'].map((name) =>
    readFileSync(join(keys, name)),
  );
  const server = createServer({ key, cert }, (socket) => {
    const onward = connect(port, '127.0.0.1');
    socket.on('error', () => onward.destroy()).pipe(onward);
    onward.on('error', () => socket.destroy()).pipe(socket);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return (server.address() as { port: number }).port;
}

async function runSecurely(settings, { isProxied = false } = {}) {
  const hosted = await host(TREE);
  const event = pullRequest(hosted, EDIT);
  const port = await secure(hosted.github);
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
