import { UsageError } from '../../model/errors.js';
import { certificateAdvice } from './fetch.js';
import { quoteStderr, type Repository, tryGit } from './run.js';

const TIMEOUT_MS = 2 * 60_000;
const REF_LINE = /^(\w+)\trefs\/\w+\/(.+?)(?:\^\{\})?$/gm;

/**
 * The tags or branches of origin, each with its commit. No object is fetched.
 */
export function remoteRefs(
  repository: Repository,
  kind: 'tags' | 'heads',
  ...patterns: string[]
): Map<string, string> {
  const args = ['ls-remote', `--${kind}`, 'origin', ...patterns];
  const result = tryGit(repository, args, { timeoutMs: TIMEOUT_MS });
  if (!result.ok) {
    const refs = kind === 'tags' ? 'tags' : 'branches';
    const cause = quoteStderr(result.stderr);
    const advice =
      certificateAdvice(result.stderr) ?? 'Check the access to it.';
    throw new UsageError(
      `The ${refs} are needed, and origin does not list them: ${cause}. ${advice}`,
    );
  }

  // An annotated tag is listed twice. Its second line ends in `^{}` and has the
  // commit, and that line wins in the map.
  const lines = result.stdout.toString().matchAll(REF_LINE);
  return new Map(
    Array.from(lines, ([, commit = '', name = '']) => [name, commit]),
  );
}

export function remoteBranchTip(
  repository: Repository,
  branch: string,
): string | undefined {
  return remoteRefs(repository, 'heads', `refs/heads/${branch}`).get(branch);
}
