import { messageOf } from '../model/errors.js';
import { quote } from '../model/words.js';

/**
 * `unavailable` is a rate limit, a server error or no answer: the only kind
 * that trying again can mend.
 */
export type FailureKind =
  | 'unavailable'
  | 'unauthorized'
  | 'forbidden'
  | 'missing'
  | 'rejected'
  | 'untrusted';

export class GitHubError extends Error {
  override name = 'GitHubError';

  constructor(
    message: string,
    readonly kind: FailureKind,
    /** How long GitHub asked to be left alone. */
    readonly waitMs?: number,
  ) {
    super(message);
  }
}

export type Headers = Record<string, string | number | undefined>;

interface Response {
  status: number;
  headers: Headers;
}

/** The remedy for `untrusted`. */
export const CERTIFICATE_ADVICE =
  "If it is from a private authority, set NODE_EXTRA_CA_CERTS to a file that holds the authority's certificate.";

/** What GitHub asks for when it names no time. */
const RATE_LIMIT_WAIT_MS = 60_000;
const KINDS: Record<number, FailureKind> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'missing',
};

/** Keeps only the words of Octokit's error, which also holds the request. */
export function toGitHubError(error: unknown): GitHubError {
  const said = messageOf(error).replace(/ - https?:\S+$/, '');
  const { response } = error as { response?: Response };
  if (!response && /certificate/i.test(said)) {
    return new GitHubError(
      `GitHub's certificate is not trusted (${quote(said)})`,
      'untrusted',
    );
  }
  if (!response) {
    return new GitHubError(
      `GitHub did not answer (${quote(said)})`,
      'unavailable',
    );
  }
  const waitMs = requestedWait(response, said);
  const passing =
    waitMs !== undefined || response.status >= 500 || response.status === 408;
  const kind = passing ? 'unavailable' : (KINDS[response.status] ?? 'rejected');
  return new GitHubError(
    `GitHub answered ${response.status} (${quote(said)})`,
    kind,
    waitMs,
  );
}

/**
 * A rate limit can be a 403, like a missing permission: only the headers and
 * the words tell them apart.
 */
function requestedWait(
  { status, headers }: Response,
  said: string,
): number | undefined {
  if (status === 422 && /submitted too quickly/i.test(said)) {
    return RATE_LIMIT_WAIT_MS;
  }
  if (status !== 403 && status !== 429 && status < 500) return undefined;
  return (
    namedWait(headers) ??
    (status === 429 || /rate limit/i.test(said)
      ? RATE_LIMIT_WAIT_MS
      : undefined)
  );
}

function namedWait(headers: Headers): number | undefined {
  const seconds = Number.parseInt(String(headers['retry-after']), 10);
  if (seconds >= 0) return seconds * 1000;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    return Math.max(1000, reset * 1000 - Date.now());
  }
  return undefined;
}

/** GraphQL reports its rate limit with status 200. */
export function graphqlLimit(said: string, headers: Headers): GitHubError {
  return new GitHubError(
    `GitHub answered ${quote(said)}`,
    'unavailable',
    namedWait(headers) ?? RATE_LIMIT_WAIT_MS,
  );
}

export function failedAs(
  error: unknown,
  ...kinds: FailureKind[]
): error is GitHubError {
  return error instanceof GitHubError && kinds.includes(error.kind);
}

/** The call's result, or nothing when it fails in one of these ways. */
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
