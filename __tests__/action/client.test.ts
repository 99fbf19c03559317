// The one client that the action and the command line share.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, expect, test } from '@jest/globals';
import { createClient } from '../../src/github/client.js';
import { listen } from '../support/github/server.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const originalEnv = process.env;

afterEach(() => {
  process.env = originalEnv;
});

/** A client of a loopback server that answers every request with `answer`. */
async function clientOf(answer, timeoutMs?: number) {
  const server = createServer(answer);
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));

  const client = createClient({
    token: 'secret',
    repository: 'org/api',
    apiUrl: `http://127.0.0.1:${await listen(server)}/api/v3`,
    timeoutMs,
  });
  const { octokit, repository } = client;
  const listComments = (issue = 1) =>
    octokit.paginate(octokit.rest.issues.listComments, {
      ...repository,
      issue_number: issue,
    });
  return { ...client, listComments, sockets };
}

test.each([301, 302, 307, 308])(
  'a write follows a %d with its token and its text',
  async (status) => {
    const { octokit, repository } = await clientOf(
      async (request, response) => {
        const { url, method, headers } = request;
        const body = await text(request);
        if (url === '/new') {
          response
            .writeHead(201, JSON_TYPE)
            .end(JSON.stringify([url, method, headers.authorization, body]));
        } else {
          response
            .writeHead(status, {
              ...JSON_TYPE,
              location: `http://${headers.host}/new`,
            })
            .end('{"message":"Moved Permanently"}');
        }
      },
    );

    const { data } = await octokit.rest.issues.createComment({
      ...repository,
      issue_number: 1,
      body: 'größer → 🎉',
    });
    expect(data).toEqual([
      '/new',
      'POST',
      'token secret',
      '{"body":"größer → 🎉"}',
    ]);
  },
);

/** A second loopback server, which should hear of nothing. */
async function bystander() {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(200, JSON_TYPE).end('[]');
  });
  return { url: `http://127.0.0.1:${await listen(server)}`, requests };
}

test('a write is not redirected to another server', async () => {
  const other = await bystander();
  const { octokit, repository } = await clientOf((_, response) =>
    response.writeHead(307, { location: other.url }).end(),
  );
  const write = octokit.rest.issues.createComment({
    ...repository,
    issue_number: 1,
    body: 'a',
  });
  await expect(write).rejects.toMatchObject({ kind: 'rejected' });
  expect(other.requests).toEqual([]);
});

test('the next page is asked of our server, whatever host the link names', async () => {
  const other = await bystander();
  const { listComments } = await clientOf(({ url }, response) => {
    const link = `<${other.url}/repositories/7/issues/1/comments?page=2>; rel="next"`;
    response
      .writeHead(
        200,
        url.includes('page=2') ? JSON_TYPE : { ...JSON_TYPE, link },
      )
      .end(JSON.stringify([url]));
  });
  expect(await listComments()).toEqual([
    '/api/v3/repos/org/api/issues/1/comments',
    '/api/v3/repos/org/api/issues/1/comments?page=2',
  ]);
  expect(other.requests).toEqual([]);
});

test('calls that follow each other share one connection', async () => {
  const { listComments, sockets } = await clientOf((_, response) =>
    response.writeHead(200, JSON_TYPE).end('[]'),
  );
  for (let call = 0; call < 6; call++) await listComments();
  expect(sockets).toHaveLength(1);
});

test.each([
  ['never starts', () => {}],
  [
    'stalls halfway',
    (response) => response.writeHead(200, JSON_TYPE).write('[1,'),
  ],
  [
    'is cut off',
    (response) =>
      response.writeHead(200, JSON_TYPE).write('[1]', () => response.destroy()),
  ],
  [
    "is a proxy's page",
    (response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end('Log in'),
  ],
])(
  'an answer that %s is an outage, and the next call works',
  async (_, spoil) => {
    const { listComments } = await clientOf((request, response) => {
      if (request.url.includes('/issues/1/')) spoil(response);
      else response.writeHead(200, JSON_TYPE).end('[]');
    }, 2000);

    await expect(listComments(1)).rejects.toMatchObject({
      kind: 'unavailable',
    });
    expect(await listComments(2)).toEqual([]);
  },
);

// Left to itself, Octokit's paging takes a 409 for the end of the list.
test.each([
  [409, 'rejected'],
  [502, 'unavailable'],
])('a %i on a later page fails the whole list', async (status, kind) => {
  const { listComments } = await clientOf(({ url, headers }, response) => {
    const link = `<http://${headers.host}/second>; rel="next"`;
    if (url === '/second') response.writeHead(status, JSON_TYPE).end('{}');
    else response.writeHead(200, { ...JSON_TYPE, link }).end('[{"id":1}]');
  });
  await expect(listComments()).rejects.toMatchObject({ kind });
});

test("GraphQL is asked beside an Enterprise Server's REST API", async () => {
  const { graphql } = await clientOf(({ url }, response) =>
    response.writeHead(200, JSON_TYPE).end(JSON.stringify({ data: { url } })),
  );
  expect(await graphql('{ url }')).toEqual({ url: '/api/graphql' });
});

test('a rate limit that GraphQL sends with 200 is known as one', async () => {
  const body = { errors: [{ message: 'API rate limit exceeded' }] };
  const { graphql } = await clientOf((_, response) =>
    response.writeHead(200, JSON_TYPE).end(JSON.stringify(body)),
  );
  await expect(graphql('{ viewer { login } }')).rejects.toMatchObject({
    kind: 'unavailable',
    waitMs: 60_000,
  });
});

test('a rate limit that REST sends with 422 is known as one', async () => {
  const body = { message: 'was submitted too quickly' };
  const { listComments } = await clientOf((_, response) =>
    response.writeHead(422, JSON_TYPE).end(JSON.stringify(body)),
  );
  await expect(listComments()).rejects.toMatchObject({
    kind: 'unavailable',
    waitMs: 60_000,
  });
});

test.each([
  ['hangs up', (socket) => socket.end(), 'other side closed'],
  [
    'wants a password',
    (socket) => socket.end('HTTP/1.1 407 Log in\r\n\r\n'),
    '407',
  ],
  ['stays silent', () => {}, 'did not answer'],
])('a proxy that %s is asked once, and let go', async (_, answer, message) => {
  const closings = [];
  const proxy = createServer().on('connect', (request, socket) => {
    closings.push(once(socket, 'end').then(() => socket.destroy()));
    answer(socket.resume());
  });
  process.env = { https_proxy: `http://127.0.0.1:${await listen(proxy)}` };

  // The reserved name is only ever sent to the proxy.
  const { octokit } = createClient({
    repository: 'org/api',
    apiUrl: 'https://github.invalid',
    timeoutMs: 2000,
  });
  await expect(octokit.rest.users.getAuthenticated()).rejects.toMatchObject({
    kind: 'unavailable',
    message: expect.stringContaining(message),
  });
  expect(await Promise.all(closings)).toHaveLength(1);
});
