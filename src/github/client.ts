import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../model/errors.js';
import {
  GitHubError,
  graphqlLimit,
  type Headers,
  toGitHubError,
} from './errors.js';

const ATTEMPTS = 4;
const TIMEOUT_MS = 30_000;
const LONGEST_TOTAL_WAIT_MS = 120_000;

export type Parameters = Record<string, unknown>;

export interface Reply<T> {
  status: number;
  headers: Headers;
  data: T;
}

/** The `request` of any Octokit. */
export type Request = (
  route: string,
  parameters: Parameters,
) => Promise<Reply<unknown>>;

export interface ClientOptions {
  owner: string;
  repo: string;
  /**
   * A whole URL, since Enterprise Server does not keep it under the REST API's.
   */
  graphqlUrl: string;
  timeoutMs?: number;
  log?: (line: string) => void;
}

export interface Client {
  /** Sends once, with `{owner}` and `{repo}` filled in. Throws GitHubError. */
  send<T>(route: string, parameters?: Parameters): Promise<Reply<T>>;
  /** Sends once. What GraphQL could not answer is missing from the result. */
  graphql<T>(query: string): Promise<Partial<T>>;
  /**
   * Starts `work` over after a rate limit or an outage. A write that seemed to
   * fail may have landed, so the unit is not one request: work that writes must
   * begin by reading.
   */
  retrying<T>(work: () => Promise<T>): Promise<T>;
}

interface GraphqlAnswer<T> {
  data?: Partial<T> | null;
  errors?: { message: string }[];
}

export function createClient(request: Request, options: ClientOptions): Client {
  const { owner, repo, graphqlUrl, timeoutMs = TIMEOUT_MS, log } = options;

  async function send<T>(
    route: string,
    parameters: Parameters = {},
  ): Promise<Reply<T>> {
    const reply = await request(route, {
      ...(route.includes('{owner}') && { owner, repo }),
      ...parameters,
      request: { signal: AbortSignal.timeout(timeoutMs) },
    }).catch((error: unknown) => {
      throw toGitHubError(error);
    });
    // Octokit hands over a body that was cut short, or a proxy's page, as a
    // success.
    if (
      reply.status !== 204 &&
      (typeof reply.data !== 'object' || reply.data instanceof ArrayBuffer)
    ) {
      throw new GitHubError(
        'GitHub sent an answer that is not JSON',
        'unavailable',
      );
    }
    return reply as Reply<T>;
  }

  async function graphql<T>(query: string): Promise<Partial<T>> {
    const { data, headers } = await send<GraphqlAnswer<T>>(
      `POST ${graphqlUrl}`,
      { query },
    );
    const limit = data.errors?.find(({ message }) =>
      /rate limit/i.test(message),
    );
    if (limit) throw graphqlLimit(limit.message, headers);
    return data.data ?? {};
  }

  async function retrying<T>(work: () => Promise<T>): Promise<T> {
    let waited = 0;
    for (let attempt = 1; ; attempt++) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof GitHubError) || error.kind !== 'unavailable') {
          throw error;
        }
        const wait = error.waitMs ?? 1000 * 2 ** (attempt - 1);
        waited += wait;
        if (attempt === ATTEMPTS || waited > LONGEST_TOTAL_WAIT_MS) throw error;
        log?.(
          `${messageOf(error)}. Trying again in ${Math.ceil(wait / 1000)} s.`,
        );
        await sleep(wait);
      }
    }
  }

  return { send, graphql, retrying };
}
