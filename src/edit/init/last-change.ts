// After `init`, the user is shown the report of the last real change, as an
// example of what a pull request will get.

import type { Config } from '../../model/config/settings.js';
import {
  loadConfig,
  patternsIn,
  type ProjectOptions,
  sourceOf,
} from '../../review/project.js';
import type { Report } from '../../review/report.js';
import { review } from '../../review/review.js';
import {
  headStore,
  optionsAt,
  type Workspace,
} from '../../review/workspace.js';
import { copyMatcher } from '../../source/copies/series.js';
import { commitStore } from '../../store/commit-store.js';
import { findCommit } from '../../store/git/commits.js';
import { messageOfCommit } from '../../store/git/log.js';
import { git, type Repository } from '../../store/git/run.js';
import { pathsBetween } from '../../store/git/touched.js';

// How far back the last change is looked for, among the commits that touch the
// versions' folders.
const MOST_COMMITS = 200;

export interface LastChange {
  commit: string;
  subject: string;
  report: Report;
}

interface WatchedPaths {
  folders: string[];
  /** Copies lie among other files, so not all in those folders is watched. */
  isWatched: (path: string) => boolean;
}

function watchedPaths(config: Config, options: ProjectOptions): WatchedPaths {
  const patterns = patternsIn(config, options);
  if (patterns.length === 0) {
    return {
      folders: [sourceOf(config, options).source],
      isWatched: () => true,
    };
  }

  const matchers = patterns.map((pattern) => copyMatcher(pattern, config));
  const folders = patterns
    .flatMap((pattern) => [pattern, ...pattern.working])
    .map(({ folder }) => folder);
  return {
    folders,
    isWatched: (path) => matchers.some((matches) => matches(path)),
  };
}

function lastCommitIn(
  repository: Repository,
  tip: string,
  folders: readonly string[],
): string | undefined {
  const paths = folders.map((folder) => folder || '.');
  const output = git(repository, [
    'rev-list',
    '--first-parent',
    '--max-count=1',
    tip,
    '--',
    ...paths,
  ]);
  return output.toString().trim() || undefined;
}

function findLastChange(
  repository: Repository,
  { folders, isWatched }: WatchedPaths,
): { commit: string; parent: string } | undefined {
  let tip = 'HEAD';
  for (let tried = 0; tried < MOST_COMMITS; tried++) {
    const commit = lastCommitIn(repository, tip, folders);
    if (!commit) return undefined;
    const parent = findCommit(repository, `${commit}^`);
    if (!parent) return undefined;

    if (pathsBetween(repository, parent, commit).some(isWatched)) {
      return { commit, parent };
    }
    tip = parent;
  }
  return undefined;
}

/**
 * The review of the last commit that touched the versions, if the history at
 * hand has such a commit.
 */
export function lastChange(workspace: Workspace): LastChange | undefined {
  const { repository } = workspace;
  if (!repository || !findCommit(repository, 'HEAD')) return undefined;

  // The flags of `init` are left out, so that the new configuration decides.
  const { directory, tags } = workspace.options;
  const options = { directory, tags };
  const config = loadConfig(headStore(workspace), options);
  const change = findLastChange(repository, watchedPaths(config, options));
  if (!change) return undefined;

  const { commit, parent } = change;
  const head = commitStore(repository, commit);
  const headOptions = optionsAt({ ...workspace, options }, head);
  const base = commitStore(repository, parent, head);
  const { report } = review(headOptions, head, base);
  const [subject = ''] = messageOfCommit(repository, commit).split('\n');
  return { commit, subject, report };
}
