// The history of the user's own clone. Unlike the action, the command line and
// the library never fetch, so a shallow clone stays shallow.

import { isAbove } from '../edit/bump/spelling.js';
import { UsageError } from '../model/errors.js';
import type { ProjectOptions } from '../review/project.js';
import { findCommit, requireCommit } from '../store/git/commits.js';
import type { Repository } from '../store/git/run.js';
import { mergedTags } from '../store/git/tags.js';
import type { History, Release } from './history.js';

const TOO_SHALLOW =
  'The clone is too shallow to find what is new. ' +
  'Run `git fetch --unshallow --tags`.';

export function localHistory(
  repository: Repository,
  options: ProjectOptions,
  tagPrefix: string,
): History {
  return {
    repository,
    folder: options.projectName === undefined ? undefined : options.directory,
    deepen: () => Promise.reject(new UsageError(TOO_SHALLOW)),
    tagged: (version) =>
      Promise.resolve(
        findCommit(repository, `refs/tags/${tagPrefix}${version}`),
      ),
  };
}

export function headCommit({ repository }: History): string {
  return requireCommit(repository, 'HEAD');
}

/**
 * The highest tag in the history of HEAD, if it is above the version that the
 * files state. That happens where releases are tagged but not committed.
 */
export function highestTagAbove(
  { repository }: History,
  tagPrefix: string,
  stated: string,
): Release | undefined {
  let highest = stated;
  for (const tag of mergedTags(repository, 'HEAD')) {
    if (!tag.startsWith(tagPrefix)) continue;
    const version = tag.slice(tagPrefix.length);
    if (isAbove(version, highest)) highest = version;
  }
  if (highest === stated) return undefined;

  const commit = requireCommit(repository, `refs/tags/${tagPrefix}${highest}`);
  return { version: highest, commit, tagged: true };
}

/**
 * Runs `read`, which fails in a clone that is too shallow. Where the history
 * only improves the result, that is no reason to stop, and nothing is returned.
 */
export async function readHistory<T>(
  read: () => Promise<T>,
  { isRequired }: { isRequired: boolean },
): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (isRequired || !(error instanceof UsageError)) throw error;
    return undefined;
  }
}
