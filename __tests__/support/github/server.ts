import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterEach, expect } from '@jest/globals';
import { folder, git } from '../files.js';
import { faultOf, findOperation, mayAnswer } from './openapi.js';
import { forbidden, GRAPHQL, notFound, routes } from './routes.js';
import { answerGit } from './smart-http.js';
import { type Answer, BOT, REPOSITORY, type State, TOKEN } from './state.js';

/** A loopback GitHub, with the addresses of an Enterprise Server. */
export interface GitHub extends State {
  url: string;
  port: number;
}

const servers: Server[] = [];
const states: State[] = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
  expect(states.splice(0).flatMap((state) => state.faults)).toEqual([]);
});

/** Listens until the test ends. */
export async function listen(server: Server): Promise<number> {
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/** Serves a copy of the repository at `source`. */
export async function startGitHub(source: string): Promise<GitHub> {
  const bare = folder();
  git(
    bare,
    'clone',
    '--quiet',
    '--bare',
    '--template=',
    '--config=uploadpack.allowFilter=true',
    source,
    '.',
  );
  const state: State = {
    bare,
    login: BOT,
    permissions: { contents: 'read', 'pull-requests': 'write' },
    comments: [],
    reviewComments: [],
    releases: [],
    pulls: [],
    protected: [],
    failures: [],
    before: {},
    calls: [],
    fetches: [],
    faults: [],
  };
  states.push(state);
  const server = createServer((request, response) => {
    handle(state, request, response).catch((error) => {
      state.faults.push(String(error));
      response.destroy();
    });
  });
  const port = await listen(server);
  return Object.assign(state, { port, url: `http://127.0.0.1:${port}` });
}

async function handle(
  state: State,
  request: IncomingMessage,
  response: ServerResponse,
) {
  const url = new URL(request.url, `http://${request.headers.host}`);
  const input = await buffer(request);
  const { route, answer } = url.pathname.startsWith('/api/')
    ? apiRequest(state, request, url, input)
    : { route: 'git', answer: () => answerGit(state, request, url, input) };

  state.before[route]?.();
  delete state.before[route];
  const failure = state.failures.find(
    (each) => each.route === route && (each.times ?? 1) > 0,
  );
  if (!failure) return send(response, answer());
  failure.times = (failure.times ?? 1) - 1;
  if (failure.lands) answer();
  if (failure.socket === 'reset') response.destroy();
  if (!failure.socket) {
    send(response, {
      status: 500,
      body: { message: 'Injected failure' },
      ...failure,
    });
  }
}

function apiRequest(
  state: State,
  request: IncomingMessage,
  url: URL,
  input: Buffer,
) {
  const graphql = request.method === 'POST' && url.pathname === '/api/graphql';
  const operation = graphql
    ? { route: GRAPHQL, values: {} }
    : findOperation(request.method, url.pathname.replace(/^\/api\/v3/, ''));
  if (!operation) {
    throw new Error(`GitHub has no ${request.method} ${url.pathname}`);
  }
  const { route, values } = operation;
  const parameters = { ...Object.fromEntries(url.searchParams), ...values };
  const body = input.length > 0 ? JSON.parse(input.toString()) : undefined;
  const fault = !graphql && faultOf(route, parameters, body);
  if (fault) throw new Error(`${route}: ${fault}`);
  state.calls.push(route);

  const answer = (): Answer => {
    if (
      request.headers.authorization?.replace(/^(token|bearer) /i, '') !== TOKEN
    ) {
      return { status: 401, body: { message: 'Bad credentials' } };
    }
    if (values.owner && `${values.owner}/${values.repo}` !== REPOSITORY) {
      return notFound;
    }
    const [scope, level] = routes[route].needs ?? [];
    if (scope && ![level, 'write'].includes(state.permissions[scope])) {
      return forbidden;
    }
    const result = routes[route].answer(state, { ...parameters, ...body }, url);
    if (!graphql && result.status < 400 && !mayAnswer(route, result.status)) {
      throw new Error(`${route} never answers ${result.status}`);
    }
    return result;
  };
  return { route, answer };
}

function send(response: ServerResponse, { status, headers, body }: Answer) {
  const raw =
    body === undefined || typeof body === 'string' || ArrayBuffer.isView(body);
  response.writeHead(status, {
    ...(!raw && { 'content-type': 'application/json' }),
    ...headers,
  });
  response.end(raw ? body : JSON.stringify(body));
}
