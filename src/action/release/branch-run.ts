// Describes a run on a branch in the terms of the release planner.

import { followsImpact } from '../../release/bump-kinds.js';
import type { BranchRun } from '../../release/release-types.js';
import { tryFetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import { isNullCommit, type PullRequest } from '../job.js';
import type { Project } from './project.js';

/** Without a branch, a run only says what the version would be. */
export async function readBranchRun(
  project: Project,
  isOnBranch: boolean,
): Promise<BranchRun> {
  const { bump, job } = project;
  const commit = commitOfRun(project);
  const trigger = await triggerOf(project, commit);

  return {
    ...trigger,
    mode: isOnBranch ? bump.commit : 'false',
    publishes: isOnBranch && (bump.tag || bump.release),
    bumps: bump.kind !== 'none',
    followsImpact: followsImpact(bump.kind),
    commit,
    isRetry: job.isRetry,
  };
}

/** A run on a branch has a pull request only when that was just merged. */
function commitOfRun({ job, reviewed }: Project): string {
  const mergedPull = job.payload.pull_request;
  if (mergedPull) return mergedPull.merge_commit_sha ?? job.sha;
  return reviewed.sides.head.commit ?? job.sha;
}

async function triggerOf(
  project: Project,
  commit: string,
): Promise<Pick<BranchRun, 'trigger' | 'before'>> {
  const { job, scratch } = project;
  const mergedPull = job.payload.pull_request;

  // A pull request's `base.sha` may lag far behind what the branch was before
  // the merge, so git is asked first.
  if (mergedPull) {
    const before = await commitBeforeMerge(project, mergedPull, commit);
    if (before !== undefined) return { trigger: 'push', before };
  }

  const before = mergedPull?.base.sha ?? job.payload.before;
  if (before === undefined) {
    return { trigger: job.event === 'workflow_dispatch' ? 'manual' : 'other' };
  }

  const exists =
    !isNullCommit(before) && (await tryFetchCommit(scratch(), before));
  return exists ? { trigger: 'push', before } : { trigger: 'new-branch' };
}

/**
 * The first parent of the commit that merged a pull request. Returns undefined
 * when the pull request may have been rebased as several commits, because that
 * parent would then be one of them.
 */
async function commitBeforeMerge(
  { scratch }: Project,
  mergedPull: PullRequest,
  commit: string,
): Promise<string | undefined> {
  if (!(await tryFetchCommit(scratch(), commit))) return undefined;

  const [firstParent, secondParent] = parentsOf(scratch(), commit);
  const isMergeCommit = secondParent !== undefined;
  const hadOneCommit = (mergedPull.commits ?? 1) === 1;
  return isMergeCommit || hadOneCommit ? firstParent : undefined;
}
