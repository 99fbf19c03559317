import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { Octokit } from '@octokit/rest';
import { quickFetch } from '../../src/action/fetch.js';
import { createClient } from '../../src/github/client.js';
import { listen } from '../support/github/server.js';

const JSON_TYPE = { 'content-type': 'application/json' };

async function clientOf(answer, timeoutMs?: number) {
  const server = createServer(answer);
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket));
  const baseUrl = `http://127.0.0.1:${await listen(server)}`;
  const silent = () => {};
  const log = { debug: silent, info: silent, warn: silent, error: silent };
  const { request } = new Octokit({
    auth: 'secret',
    baseUrl,
    log,
    request: { fetch: quickFetch() },
  });
  return {
    sockets,
    ...createClient(request, {
      owner: 'org',
      repo: 'api',
      graphqlUrl: '',
      timeoutMs,
    }),
  };
}

test('a write follows a renamed repository with its token and its text, on one connection', async () => {
  const { send, sockets } = await clientOf(async (request, response) => {
    const { url, method, headers } = request;
    const body = await text(request);
    if (url === '/old') {
      response.writeHead(307, { location: `http://${headers.host}/new` }).end();
    } else {
      response
        .writeHead(201, JSON_TYPE)
        .end(JSON.stringify([url, method, headers.authorization, body]));
    }
  });
  const { data } = await send('POST /old', { body: 'größer → 🎉' });
  expect(data).toEqual([
    '/new',
    'POST',
    'token secret',
    '{"body":"größer → 🎉"}',
  ]);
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
])(
  'an answer that %s is an outage, and the next call works',
  async (_, spoil) => {
    const { send } = await clientOf((request, response) => {
      if (request.url === '/bad') spoil(response);
      else response.writeHead(200, JSON_TYPE).end('[]');
    }, 2000);
    await expect(send('GET /bad')).rejects.toMatchObject({
      kind: 'unavailable',
    });
    expect((await send('GET /good')).data).toEqual([]);
  },
);
