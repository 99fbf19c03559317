// Opens the connections to GitHub, directly or through a proxy's tunnel.

import { unescape } from 'node:querystring';
import {
  Agent,
  type buildConnector,
  Client,
  type Dispatcher,
  Pool,
  ProxyAgent,
} from 'undici';
import { proxyFor } from './proxy.js';

export function createDispatcher(
  apiUrl: string,
  timeoutMs: number,
): Dispatcher {
  const proxy = proxyFor(new URL(apiUrl), process.env);
  if (!proxy) {
    // Our requests follow each other, so one connection serves them all.
    return new Agent({ connections: 1, connect: { timeout: timeoutMs } });
  }

  return new ProxyAgent({
    uri: proxy.origin,
    token: authorizationOf(proxy),
    // A request's signal does not end the wait for a tunnel. Without this
    // limit, a silent proxy would keep the process alive for five minutes.
    clientFactory: (origin, options) =>
      new Pool(origin, { ...options, headersTimeout: timeoutMs }),
    factory: createTunnelClient,
  });
}

/**
 * When a proxy hangs up before the tunnel is open, undici takes that for a
 * passing fault, and connects again without end. An error that lacks undici's
 * code fails the request instead.
 */
function createTunnelClient(origin: string | URL, options: object): Dispatcher {
  const { connect: openTunnel } = options as {
    connect: buildConnector.connector;
  };

  const connect: buildConnector.connector = (target, done) => {
    openTunnel(target, (error, socket) => {
      if (error) done(new Error(error.message), null);
      else done(null, socket);
    });
  };
  return new Client(origin, { ...options, connect });
}

/** Undici would leave out a user name that comes without a password. */
function authorizationOf({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;

  const credentials = unescape(`${username}:${password}`);
  return `Basic ${Buffer.from(credentials).toString('base64')}`;
}
