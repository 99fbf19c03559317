import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../model/errors.js';
import { hasCommit } from './history.js';
import { quoteStderr, tryGit, withEnv } from './run.js';
import type { Scratch } from './scratch.js';

const ATTEMPTS = 3;
const TIMEOUT_MS = 5 * 60_000;
const RETRY_DELAY_MS = 1000;
const GONE =
  /not our ref|unadvertised object|couldn't find remote ref|no such remote ref/i;
const REFUSED =
  /could not read username|authentication failed|not found|error: 40[134]/i;

/** What to do when git failed because it did not trust the server. */
export function certificateAdvice(stderr: string): string | undefined {
  if (!/certificate/i.test(stderr)) return undefined;
  return "If the server's certificate is from a private authority, set GIT_SSL_CAINFO for git, and NODE_EXTRA_CA_CERTS for Node, to a file that holds the authority's certificate.";
}

/** What to do about a failure that trying again would not mend. */
function adviceIfPermanent(stderr: string): string | undefined {
  const advice = certificateAdvice(stderr);
  if (advice !== undefined) return advice;
  if (!REFUSED.test(stderr)) return undefined;
  return 'Give the token the permission `contents: read`.';
}

/**
 * Fetches one commit without its history, unless the commit is already there.
 * Returns false when the remote no longer has the commit.
 */
export async function tryFetchCommit(
  scratch: Scratch,
  commit: string,
): Promise<boolean> {
  return hasCommit(scratch, commit) || fetchDepth(scratch, [commit], 1);
}

/**
 * Fetches commits with `depth` commits of their history. Returns false when the
 * remote no longer has one of them.
 */
export async function fetchDepth(
  scratch: Scratch,
  commits: readonly string[],
  depth: number,
): Promise<boolean> {
  const filter = scratch.partial ? ['--filter=blob:none'] : [];
  const args = [
    'fetch',
    '--quiet',
    '--no-tags',
    `--depth=${depth}`,
    ...filter,
    'origin',
    ...commits,
  ];
  // Git's messages are matched below, so they must not be translated.
  const inEnglish = withEnv(scratch, { LC_ALL: 'C' });

  for (let attempt = 1; ; attempt++) {
    const { ok, stderr } = tryGit(inEnglish, args, { timeoutMs: TIMEOUT_MS });
    if (ok) return true;
    if (GONE.test(stderr)) return false;

    const problem = `Cannot fetch commit ${commits[0]}: ${quoteStderr(stderr)}`;
    const advice = adviceIfPermanent(stderr);
    if (advice !== undefined) throw new UsageError(`${problem}. ${advice}`);
    if (attempt === ATTEMPTS) {
      throw new UsageError(
        `${problem}. Check that the runner can reach the server, and run the job again.`,
      );
    }
    await sleep(attempt * RETRY_DELAY_MS);
  }
}

export async function fetchCommit(
  scratch: Scratch,
  commit: string,
): Promise<void> {
  if (await tryFetchCommit(scratch, commit)) return;
  throw new UsageError(
    `The repository no longer has commit ${commit}. Push again to start a fresh run.`,
  );
}
