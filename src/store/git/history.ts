import { git, type Repository, tryGit } from './run.js';

export function isCommitId(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

export function hasCommit(repository: Repository, commit: string): boolean {
  // `cat-file -e` would make a partial clone fetch the commit with all of its
  // history.
  const result = tryGit(repository, [
    'rev-list',
    '--no-walk',
    '--missing=allow-any',
    commit,
    '--',
  ]);
  return result.ok && result.stdout.length > 0;
}

/**
 * Reads the commit itself, since a shallow clone hides parents from every other
 * command.
 */
export function parentsOf(repository: Repository, commit: string): string[] {
  const text = git(repository, ['cat-file', 'commit', commit]).toString();
  const [header = ''] = text.split('\n\n', 1);
  return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
}

/**
 * Whether `commit` is `ancestor` or descends from it, as far as the fetched
 * history shows.
 */
export function buildsOn(
  repository: Repository,
  commit: string,
  ancestor: string,
): boolean {
  if (commit === ancestor) return true;
  return (
    hasCommit(repository, ancestor) &&
    tryGit(repository, ['merge-base', '--is-ancestor', ancestor, commit]).ok
  );
}
