import { spawnSync } from 'node:child_process';
import type { IncomingMessage } from 'node:http';
import { gitEnv } from '../files.js';
import { type Answer, REPOSITORY, type State, TOKEN } from './state.js';

export const BASIC = `Basic ${Buffer.from(`x-access-token:${TOKEN}`).toString('base64')}`;

/** Serves the bare repository as a private one, through `git http-backend`. */
export function answerGit(
  state: State,
  request: IncomingMessage,
  url: URL,
  input: Buffer,
): Answer {
  const authorization = request.rawHeaders.filter(
    (_, index, all) =>
      index % 2 === 1 && all[index - 1].toLowerCase() === 'authorization',
  );
  const fetch = { authorization, objects: 0 };
  state.fetches.push(fetch);
  if (authorization.length > 1) return { status: 400 };
  if (authorization[0] !== BASIC) {
    return { status: 401, headers: { 'www-authenticate': 'Basic realm="x"' } };
  }
  const path = new RegExp(`^/${REPOSITORY}(?:\\.git)?(/.*)`).exec(
    url.pathname,
  )?.[1];
  if (!path || !state.permissions.contents) return { status: 404 };

  const { stdout } = spawnSync('git', ['http-backend'], {
    input,
    maxBuffer: Infinity,
    env: {
      ...process.env,
      ...gitEnv,
      GIT_PROJECT_ROOT: state.bare,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
      PATH_INFO: path,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'],
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
    },
  });
  const end = stdout.indexOf('\r\n\r\n');
  const lines = stdout.subarray(0, end).toString().split('\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(
    lines.map((line) => line.split(': ')),
  );
  const body = stdout.subarray(end + 4);
  const pack = body.indexOf('PACK\0\0\0\x02');
  if (pack >= 0) fetch.objects = body.readUInt32BE(pack + 8);
  return { status: Number.parseInt(Status), headers, body };
}
