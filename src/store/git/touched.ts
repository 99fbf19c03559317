import { escapeRegex } from '../../model/words.js';
import { git, recordsOf, type Repository } from './run.js';

export function pathsBetween(
  repository: Repository,
  one: string,
  other: string,
): string[] {
  return recordsOf(
    git(repository, [
      'diff-tree',
      '-r',
      '-z',
      '--name-only',
      '--no-renames',
      one,
      other,
    ]),
    '\0',
  );
}

/**
 * The files that two commits both have, and whose added or removed lines hold a
 * text.
 */
export function editsMentioning(
  repository: Repository,
  one: string,
  other: string,
  text: string,
): string[] {
  const args = [
    'diff-tree',
    '-r',
    '-z',
    '--name-only',
    '--no-renames',
    '--no-textconv',
    '--diff-filter=M',
  ];
  return recordsOf(
    git(repository, [...args, `-G${escapeRegex(text)}`, one, other]),
    '\0',
  );
}

/**
 * What a work tree has otherwise than its HEAD under some paths, ignored files
 * too. It leaves the index as it is.
 */
function pathsInWork(
  repository: Repository,
  within: readonly string[],
): string[] {
  const args = [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--ignored',
    '--untracked-files=normal',
    '--',
    ...within,
  ];
  const quiet = {
    ...repository,
    env: { ...repository.env, GIT_OPTIONAL_LOCKS: '0' },
  };
  return recordsOf(git(quiet, args), '\0').map((record) =>
    record.slice(3).replace(/\/$/, ''),
  );
}

/**
 * The links of a commit. A change at the far end of one is a change to whatever
 * reads it.
 */
function linksIn(repository: Repository, commit: string): string[] {
  const listing = git(repository, [
    'ls-tree',
    '-r',
    '-z',
    '--full-tree',
    commit,
  ]).toString();
  return Array.from(
    listing.matchAll(/(?:^|\0)120000 [^\t]*\t([^\0]*)/g),
    (match) => match[1] as string,
  );
}

/**
 * Given what the projects read, the paths among it that may differ from the
 * base.
 */
export type Touched = (inputs: readonly string[]) => string[];

export function touchedSince(
  repository: Repository,
  base: string,
  head: string,
  work?: Repository,
): Touched {
  return (inputs) => {
    // A command line has room for only so many paths.
    const within =
      inputs.join().length < 20_000 ? inputs.map((path) => path || '.') : [];
    return [
      ...pathsBetween(repository, base, head),
      ...linksIn(repository, head),
      ...(work ? pathsInWork(work, within) : []),
    ];
  };
}
