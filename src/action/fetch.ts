import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { HttpClient } from '@actions/http-client';

interface Init {
  method: string;
  headers: Record<string, string>;
  body?: string;
  signal: AbortSignal;
}

/** What Octokit reads of a `Response`. */
interface Answer extends Pick<
  Response,
  'status' | 'statusText' | 'url' | 'text'
> {
  headers: Map<string, string>;
  arrayBuffer(): Promise<ArrayBuffer>;
}

async function exchange(
  http: HttpClient,
  url: string,
  { method, headers, body }: Init,
): Promise<Answer> {
  const { message } = await http.request(method, url, body ?? null, {
    ...headers,
  });
  const bytes = await buffer(message);
  return {
    url,
    status: message.statusCode ?? 0,
    statusText: message.statusMessage ?? '',
    headers: new Map(
      Object.entries(message.headers).map(([name, value]) => [
        name,
        String(value),
      ]),
    ),
    text: () => Promise.resolve(bytes.toString()),
    arrayBuffer: () => Promise.resolve(new Uint8Array(bytes).buffer),
  };
}

/**
 * A `fetch` for Octokit. Node's own first compiles a WebAssembly parser, which
 * takes a fifth of a whole run.
 */
export function quickFetch(): (url: string, init: Init) => Promise<Answer> {
  let kept: HttpClient | undefined;
  return async (url, init) => {
    const http = (kept ??= new HttpClient(undefined, [], { keepAlive: true }));
    const aborted = once(init.signal, 'abort').then(() =>
      Promise.reject(init.signal.reason as Error),
    );
    try {
      return await Promise.race([exchange(http, url, init), aborted]);
    } catch (error) {
      // An open socket would keep the process alive.
      http.dispose();
      if (kept === http) kept = undefined;
      throw error;
    }
  };
}
