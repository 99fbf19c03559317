import { shallowCommits } from './log.js';
import { remoteRefs } from './remote-refs.js';
import { git, recordsOf, type Repository, tryGit } from './run.js';

function listTags(repository: Repository, filters: string[]): string[] {
  const output = git(repository, [
    'for-each-ref',
    ...filters,
    '--format=%(refname:strip=2)',
    'refs/tags',
  ]);
  return recordsOf(output, '\n');
}

export function localTags(repository: Repository): string[] {
  return listTags(repository, []);
}

/** The tags in a commit's history. */
export function mergedTags(repository: Repository, commit: string): string[] {
  return listTags(repository, [`--merged=${commit}`]);
}

/** Each tag of origin with its commit. */
export function remoteTagCommits(repository: Repository): Map<string, string> {
  return remoteRefs(repository, 'tags');
}

export function remoteTags(repository: Repository): string[] {
  return [...remoteTagCommits(repository).keys()];
}

/** A shallow clone lacks most tags, so its origin is asked too. */
export function allTags(repository: Repository): string[] {
  const asksOrigin =
    shallowCommits(repository).size > 0 &&
    tryGit(repository, ['remote', 'get-url', 'origin']).ok;
  const tags = localTags(repository);
  return asksOrigin ? [...tags, ...remoteTags(repository)] : tags;
}
