// Which paths differ between two commits, or between a commit and a work tree.

import { escapeRegex } from '../../model/words.js';
import { git, readOnly, recordsOf, type Repository } from './run.js';
import { pathInStatus } from './work-tree.js';

const LIST_CHANGES = ['diff-tree', '-r', '-z', '--name-only', '--no-renames'];
// A command line has room for only so many characters.
const MAX_PATHSPEC_LENGTH = 20_000;
// A record of `git ls-tree -z` with the mode of a link. It captures the path.
const LINK_RECORD = /(?:^|\0)120000 [^\t]*\t([^\0]*)/g;

export function pathsBetween(
  repository: Repository,
  one: string,
  other: string,
): string[] {
  return recordsOf(git(repository, [...LIST_CHANGES, one, other]), '\0');
}

/**
 * The files that both commits have, and in which an added or removed line
 * contains `text`.
 */
export function editsMentioning(
  repository: Repository,
  one: string,
  other: string,
  text: string,
): string[] {
  const output = git(repository, [
    ...LIST_CHANGES,
    '--no-textconv',
    '--diff-filter=M',
    `-G${escapeRegex(text)}`,
    one,
    other,
  ]);
  return recordsOf(output, '\0');
}

/**
 * The paths at which a work tree differs from its HEAD, ignored files included.
 * git looks only under `within`, unless that list is too long to pass.
 */
function uncommittedPaths(
  repository: Repository,
  within: readonly string[],
): string[] {
  const fits = within.join().length < MAX_PATHSPEC_LENGTH;
  const pathspecs = fits ? within.map((path) => path || '.') : [];
  const output = git(readOnly(repository), [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--ignored',
    '--untracked-files=normal',
    '--',
    ...pathspecs,
  ]);
  const paths = recordsOf(output, '\0').map(pathInStatus);
  return paths.map((path) => path.replace(/\/$/, ''));
}

function linksIn(repository: Repository, commit: string): string[] {
  const args = ['ls-tree', '-r', '-z', '--full-tree', commit];
  const listing = git(repository, args).toString();
  return Array.from(listing.matchAll(LINK_RECORD), ([, path = '']) => path);
}

/**
 * Takes the paths that the projects read, and returns paths that may differ
 * from the base. No difference under the given paths is left out.
 */
export type Touched = (inputs: readonly string[]) => string[];

export function touchedSince(
  repository: Repository,
  base: string,
  head: string,
  work?: Repository,
): Touched {
  return (inputs) => [
    ...pathsBetween(repository, base, head),
    // Every link counts as touched, because its target may have changed.
    ...linksIn(repository, head),
    ...(work ? uncommittedPaths(work, inputs) : []),
  ];
}
