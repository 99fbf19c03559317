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
import { git } from '../../store/git/run.js';
import { pathsBetween } from '../../store/git/touched.js';

// How far back the last change is looked for, among the commits that touch the
// versions' folders.
const MOST_COMMITS = 200;

export interface LastChange {
  commit: string;
  subject: string;
  report: Report;
}

function pathTest(
  config: Config,
  options: ProjectOptions,
): { folders: string[]; test: (path: string) => boolean } {
  const patterns = patternsIn(config, options);
  if (patterns.length === 0) {
    return { folders: [sourceOf(config, options).source], test: () => true };
  }
  const matchers = patterns.map((pattern) => copyMatcher(pattern, config));
  const folders = patterns
    .flatMap((pattern) => [pattern, ...pattern.working])
    .map(({ folder }) => folder);
  return { folders, test: (path) => matchers.some((matches) => matches(path)) };
}

/**
 * The review of the last commit that touched the versions. Nothing when the
 * history at hand has none.
 */
export function lastChange(workspace: Workspace): LastChange | undefined {
  const { repository } = workspace;
  if (!repository || !findCommit(repository, 'HEAD')) return undefined;
  const options = {
    directory: workspace.options.directory,
    tags: workspace.options.tags,
  };
  const { folders, test } = pathTest(
    loadConfig(headStore(workspace), options),
    options,
  );
  const log = ['rev-list', '--first-parent', '--max-count=1'];
  let tip = 'HEAD';
  for (let tried = 0; tried < MOST_COMMITS; tried++) {
    const [commit] = git(repository, [
      ...log,
      tip,
      '--',
      ...folders.map((folder) => folder || '.'),
    ])
      .toString()
      .split(/\s/);
    const parent = commit && findCommit(repository, `${commit}^`);
    if (!commit || !parent) return undefined;
    tip = parent;
    if (!pathsBetween(repository, parent, commit).some(test)) continue;
    const head = commitStore(repository, commit);
    const { report } = review(
      optionsAt({ ...workspace, options }, head),
      head,
      commitStore(repository, parent, head),
    );
    return {
      commit,
      subject: messageOfCommit(repository, commit).split('\n', 1).join(),
      report,
    };
  }
  return undefined;
}
