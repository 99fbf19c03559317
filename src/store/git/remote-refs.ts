import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { certificateAdvice } from './fetch.js';
import { type Repository, tryGit } from './run.js';

/**
 * The tags or branches of origin, each with its commit. No object is fetched.
 */
export function remoteRefs(
  repository: Repository,
  kind: 'tags' | 'heads',
  ...patterns: string[]
): Map<string, string> {
  const { ok, stdout, stderr } = tryGit(
    repository,
    ['ls-remote', `--${kind}`, 'origin', ...patterns],
    {
      timeoutMs: 120_000,
    },
  );
  if (!ok) {
    throw new UsageError(
      `The ${kind === 'tags' ? 'tags' : 'branches'} are needed, and origin does not list them: ${quote(stderr.replace(/\s+/g, ' '))}. ${certificateAdvice(stderr) ?? 'Check the access to it.'}`,
    );
  }
  // An annotated tag is listed twice. Its second line, which ends in `^{}`, has
  // the commit.
  const lines = stdout
    .toString()
    .matchAll(/^(\w+)\trefs\/\w+\/(.+?)(?:\^\{\})?$/gm);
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
