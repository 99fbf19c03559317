import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { shallowCommits } from './log.js';
import { git, recordsOf, type Repository, tryGit } from './run.js';

export function localTags(repository: Repository): string[] {
  return recordsOf(git(repository, ['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags']), '\n');
}

/** Only the names are fetched. */
export function remoteTags(repository: Repository): string[] {
  const { ok, stdout, stderr } = tryGit(repository, ['ls-remote', '--tags', '--refs', 'origin'], {
    timeoutMs: 120_000,
  });
  if (ok) return stdout.toString().match(/(?<=\trefs\/tags\/).+/g) ?? [];
  throw new UsageError(
    `\`frozen: tags\` needs the tags, and origin does not list them: ${quote(stderr.replace(/\s+/g, ' '))}. Check the access to it.`,
  );
}

/** A shallow clone lacks most tags, so its origin is asked too. */
export function allTags(repository: Repository): string[] {
  const asksOrigin =
    shallowCommits(repository).size > 0 && tryGit(repository, ['remote', 'get-url', 'origin']).ok;
  return [...localTags(repository), ...(asksOrigin ? remoteTags(repository) : [])];
}
