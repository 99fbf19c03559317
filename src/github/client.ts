// This folder makes every call to GitHub's API. Start here: the action and the
// command line both create their client with `createClient`. The other files
// each do one job with that client, such as keeping a comment up to date.
//
// Importing this file loads Octokit and undici. The other jobs import just the
// client's type, so that the command line can import them at no cost.

import { Octokit } from '@octokit/rest';
import { UsageError } from '../model/errors.js';
import {
  GitHubError,
  graphqlRateLimitError,
  mentionsRateLimit,
  toGitHubError,
} from './errors.js';
import { createFetch } from './fetch.js';
import { withRetries } from './retry.js';

const TIMEOUT_MS = 30_000;
const NO_CONTENT = 204;

interface ClientOptions {
  token?: string;
  /** As `owner/name`. */
  repository: string;
  apiUrl: string;
  /** By default, this is worked out from `apiUrl`. */
  graphqlUrl?: string;
  /** The time limit of each request. */
  timeoutMs?: number;
  /** Hears why the client waits before it tries again. */
  log?: (message: string) => void;
}

export interface Client {
  /** Sends each request once, and throws a GitHubError when it fails. */
  octokit: Octokit;
  /** The two parameters that name the repository in a call of `octokit`. */
  repository: { owner: string; repo: string };
  /** Sends once. What GraphQL could not answer is missing from the result. */
  graphql: <T>(query: string) => Promise<Partial<T>>;
  /**
   * Starts `work` over after a rate limit or an outage. A write that seemed to
   * fail may have taken effect. So work that must not be done twice, such as
   * creating a comment, has to begin by reading what is there.
   */
  retrying: <T>(work: () => Promise<T>) => Promise<T>;
}

interface GraphqlAnswer<T> {
  data?: Partial<T> | null;
  errors?: { message: string }[];
}

export function createClient(options: ClientOptions): Client {
  const octokit = createOctokit(options);
  const graphqlUrl = options.graphqlUrl ?? graphqlUrlOf(options.apiUrl);
  const [owner = '', repo = ''] = options.repository.split('/');

  return {
    octokit,
    repository: { owner, repo },
    graphql: (query) => queryGraphql(octokit, graphqlUrl, query),
    retrying: (work) => withRetries(work, options.log),
  };
}

function createOctokit(options: ClientOptions): Octokit {
  const { token, apiUrl, timeoutMs = TIMEOUT_MS } = options;
  const ignore = (): void => undefined;
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl,
    userAgent: 'semverist-action',
    request: { fetch: createFetch(apiUrl, timeoutMs) },
    // Octokit would print every failed request, even a 404 that we expect.
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
  });

  octokit.hook.error('request', (error) => {
    // Octokit wraps what our own `fetch` throws.
    const { cause } = error;
    const isOurs = cause instanceof UsageError || cause instanceof GitHubError;
    throw isOurs ? cause : toGitHubError(error);
  });
  octokit.hook.after('request', requireJson);
  octokit.hook.after('request', (response) => {
    keepPagesOnServer(response, apiUrl);
  });
  return octokit;
}

/**
 * Octokit takes a body that was cut short, or a proxy's own page, for a
 * success, and hands it over as text or bytes.
 */
function requireJson(response: { status: number; data: unknown }): void {
  const { status, data } = response;
  const isJson = typeof data === 'object' && !(data instanceof ArrayBuffer);
  if (isJson || status === NO_CONTENT) return;

  throw new GitHubError(
    'GitHub sent an answer that is not JSON',
    'unavailable',
  );
}

/**
 * Octokit sends the token to whatever address a page names as the next one.
 * Behind a gateway, that may be an internal host. Only the query of such an
 * address is kept.
 */
function keepPagesOnServer(
  { url, headers }: { url: string; headers: { link?: string } },
  apiUrl: string,
): void {
  if (headers.link === undefined) return;
  const { origin } = new URL(apiUrl);
  const ownAddress = origin + new URL(url).pathname;
  headers.link = headers.link.replace(/(?<=<)[^?>]*/g, (address) =>
    address.startsWith(`${origin}/`) ? address : ownAddress,
  );
}

/**
 * Enterprise Server has its REST API at /api/v3, and GraphQL at /api/graphql.
 */
function graphqlUrlOf(apiUrl: string): string {
  return `${apiUrl.replace(/\/v3$/, '')}/graphql`;
}

/**
 * `octokit.graphql` is not used, because it would ignore the URL that the
 * runner names, and would throw away an answer that is only partly complete.
 */
async function queryGraphql<T>(
  octokit: Octokit,
  url: string,
  query: string,
): Promise<Partial<T>> {
  const response = await octokit.request(`POST ${url}`, { query });
  const { data, errors } = response.data as GraphqlAnswer<T>;

  const rateLimit = errors?.find(({ message }) => mentionsRateLimit(message));
  if (rateLimit) {
    throw graphqlRateLimitError(rateLimit.message, response.headers);
  }
  return data ?? {};
}
