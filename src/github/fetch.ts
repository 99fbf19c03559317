// The `fetch` that Octokit sends its requests with. It is undici's, because
// Node's own cannot be given a proxy.

import {
  type Dispatcher,
  fetch,
  type RequestInit,
  type Response,
} from 'undici';
import { createDispatcher } from './dispatcher.js';
import { GitHubError } from './errors.js';

type Fetch = (url: string, init: RequestInit) => Promise<Response>;

const REDIRECT_STATUSES = new Set([301, 302, 307, 308]);
const MOST_REDIRECTS = 5;

export function createFetch(apiUrl: string, timeoutMs: number): Fetch {
  let dispatcher: Dispatcher | undefined;

  return async (url, init) => {
    // A run that makes no request must not fail on an unusable proxy.
    dispatcher ??= createDispatcher(apiUrl, timeoutMs);
    const signal = AbortSignal.timeout(timeoutMs);

    // Undici can miss that its first connection was closed. The signal's timer
    // does not keep Node alive, so the process would then end in silence.
    const keepAlive = setInterval(() => undefined, timeoutMs);
    try {
      const request = { ...init, dispatcher, signal };
      return await (init.method === 'GET'
        ? fetch(url, request)
        : sendWrite(url, request));
    } catch (error) {
      // The next try must not wait behind a dead connection.
      void dispatcher.destroy();
      dispatcher = undefined;
      throw error;
    } finally {
      clearInterval(keepAlive);
    }
  };
}

/**
 * After a 301 or 302, `fetch` would repeat a write as a GET, which succeeds
 * without writing anything. So this follows the redirects itself.
 */
async function sendWrite(
  firstUrl: string,
  init: RequestInit,
): Promise<Response> {
  let url = new URL(firstUrl);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(url, { ...init, redirect: 'manual' });
    const isRedirect = response.status >= 300 && response.status < 400;
    if (!isRedirect) return response;
    await response.arrayBuffer();

    const location = response.headers.get('location');
    if (!location || !REDIRECT_STATUSES.has(response.status)) break;
    const next = new URL(location, url);
    // The request holds the token.
    if (next.origin !== url.origin) break;
    url = next;
  }
  throw new GitHubError(
    "GitHub's address redirects a write to where it cannot be followed",
    'rejected',
  );
}
