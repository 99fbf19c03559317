import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { hasCommit } from './history.js';
import { tryGit } from './run.js';
import type { Scratch } from './scratch.js';

const ATTEMPTS = 3;
const TIMEOUT_MS = 5 * 60_000;
const GONE =
  /not our ref|unadvertised object|couldn't find remote ref|no such remote ref/i;
const REFUSED =
  /could not read username|authentication failed|not found|error: 40[134]/i;

/** What mends a failure, when git did not trust the server. */
export function certificateAdvice(stderr: string): string | undefined {
  if (!/certificate/i.test(stderr)) return undefined;
  return "If the server's certificate is from a private authority, set GIT_SSL_CAINFO for git, and NODE_EXTRA_CA_CERTS for Node, to a file that holds the authority's certificate.";
}

/**
 * Fetches one commit without its history, unless it is at hand. False when the
 * remote no longer has it.
 */
export async function tryFetchCommit(
  scratch: Scratch,
  commit: string,
): Promise<boolean> {
  return hasCommit(scratch, commit) || fetchDepth(scratch, [commit], 1);
}

/** Fetches commits with so much of their history. */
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
  const inEnglish = { ...scratch, env: { ...scratch.env, LC_ALL: 'C' } };
  for (let attempt = 1; ; attempt++) {
    const { ok, stderr } = tryGit(inEnglish, args, { timeoutMs: TIMEOUT_MS });
    if (ok) return true;
    if (GONE.test(stderr)) return false;
    const lasting =
      certificateAdvice(stderr) ??
      (REFUSED.test(stderr)
        ? 'Give the token the permission `contents: read`.'
        : undefined);
    if (lasting !== undefined || attempt === ATTEMPTS) {
      const remedy =
        lasting ??
        'Check that the runner can reach the server, and run the job again.';
      throw new UsageError(
        `Cannot fetch commit ${commits[0]}: ${quote(stderr.replace(/\s+/g, ' '))}. ${remedy}`,
      );
    }
    await sleep(attempt * 1000);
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
