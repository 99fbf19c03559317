import { messageOf } from '../model/errors.js';
import { quote } from '../model/words.js';

type FailureKind =
  /**
   * A rate limit, a server error or no answer. Only this kind is worth trying
   * again.
   */
  | 'unavailable'
  /** The token is not valid. */
  | 'unauthorized'
  /** The token lacks a permission. */
  | 'forbidden'
  /** There is no such thing, or the token may not see it. */
  | 'missing'
  /** GitHub refuses the request for any other reason. */
  | 'rejected'
  /** The server's certificate is not trusted. */
  | 'untrusted';

export class GitHubError extends Error {
  override name = 'GitHubError';

  constructor(
    message: string,
    readonly kind: FailureKind,
    /** How long GitHub asked us to wait before the next request. */
    readonly waitMs?: number,
  ) {
    super(message);
  }
}

type Headers = Record<string, string | number | undefined>;

interface ErrorResponse {
  status: number;
  headers: Headers;
}

/** What to tell the user after an `untrusted` failure. */
export const CERTIFICATE_ADVICE =
  "If it is from a private authority, set NODE_EXTRA_CA_CERTS to a file that holds the authority's certificate.";

const UNAUTHORIZED = 401;
const FORBIDDEN = 403;
const NOT_FOUND = 404;
const REQUEST_TIMEOUT = 408;
const UNPROCESSABLE = 422;
const TOO_MANY_REQUESTS = 429;
const FIRST_SERVER_ERROR = 500;

/** GitHub's manual asks for this wait when a rate limit names no time. */
const DEFAULT_WAIT_MS = 60_000;
const SHORTEST_RESET_WAIT_MS = 1000;

const DOCUMENTATION_LINK = / - https?:\S+$/;

/**
 * Octokit's error holds the whole request, so only its message is carried over.
 */
export function toGitHubError(error: unknown): GitHubError {
  const message = messageOf(error).replace(DOCUMENTATION_LINK, '');
  const { response } = error as { response?: ErrorResponse };
  if (!response) return connectionError(message);

  const waitMs = requestedWait(response, message);
  const kind = waitMs === undefined ? kindOf(response.status) : 'unavailable';
  return new GitHubError(
    `GitHub answered ${response.status} (${quote(message)})`,
    kind,
    waitMs,
  );
}

function connectionError(message: string): GitHubError {
  if (/certificate/i.test(message)) {
    return new GitHubError(
      `GitHub's certificate is not trusted (${quote(message)})`,
      'untrusted',
    );
  }
  return new GitHubError(
    `GitHub did not answer (${quote(message)})`,
    'unavailable',
  );
}

function kindOf(status: number): FailureKind {
  if (status >= FIRST_SERVER_ERROR || status === REQUEST_TIMEOUT) {
    return 'unavailable';
  }
  if (status === UNAUTHORIZED) return 'unauthorized';
  if (status === FORBIDDEN) return 'forbidden';
  if (status === NOT_FOUND) return 'missing';
  return 'rejected';
}

/**
 * A rate limit can be a 403, as a missing permission is. Only the headers and
 * the message tell the two apart.
 */
function requestedWait(
  { status, headers }: ErrorResponse,
  message: string,
): number | undefined {
  if (status === UNPROCESSABLE && /submitted too quickly/i.test(message)) {
    return DEFAULT_WAIT_MS;
  }

  const mayAskToWait =
    status === FORBIDDEN ||
    status === TOO_MANY_REQUESTS ||
    status >= FIRST_SERVER_ERROR;
  if (!mayAskToWait) return undefined;

  const waitMs = waitInHeaders(headers);
  if (waitMs !== undefined) return waitMs;

  const isLimited = status === TOO_MANY_REQUESTS || mentionsRateLimit(message);
  return isLimited ? DEFAULT_WAIT_MS : undefined;
}

function waitInHeaders(headers: Headers): number | undefined {
  const seconds = Number.parseInt(String(headers['retry-after']), 10);
  if (seconds >= 0) return seconds * 1000;

  const resetTime = Number(headers['x-ratelimit-reset']) * 1000;
  if (headers['x-ratelimit-remaining'] === '0' && resetTime > 0) {
    return Math.max(SHORTEST_RESET_WAIT_MS, resetTime - Date.now());
  }
  return undefined;
}

export function mentionsRateLimit(message: string): boolean {
  return /rate limit/i.test(message);
}

/** GraphQL reports its rate limit with status 200. */
export function graphqlRateLimitError(
  message: string,
  headers: Headers,
): GitHubError {
  return new GitHubError(
    `GitHub answered ${quote(message)}`,
    'unavailable',
    waitInHeaders(headers) ?? DEFAULT_WAIT_MS,
  );
}

export function failedAs(
  error: unknown,
  ...kinds: FailureKind[]
): error is GitHubError {
  return error instanceof GitHubError && kinds.includes(error.kind);
}

/** The call's result, or undefined when it fails in one of these ways. */
export async function unlessFailed<T>(
  call: Promise<T>,
  ...kinds: FailureKind[]
): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (failedAs(error, ...kinds)) return undefined;
    throw error;
  }
}
