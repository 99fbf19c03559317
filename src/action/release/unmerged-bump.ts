// The bump of a change that is not merged yet, as in a pull request or a merge
// queue. It may be committed, but it is never tagged. unmerged-plan.ts works
// out the version.

import * as core from '@actions/core';
import { COMMIT_ATTEMPTS } from '../../github/commit.js';
import { fetchTip } from '../branch-tip.js';
import type { CommitTarget } from '../commit-target.js';
import type { SetOutcome } from '../outputs.js';
import { bumpCheckout } from './checkout.js';
import {
  announce,
  type CombinedBump,
  hasEdits,
  summariesOf,
} from './combined-bump.js';
import { commitBump, keptMovingError, uncommittedNotes } from './commit.js';
import { type PreparedBump, WITHHELD } from './prepared-bump.js';
import type { Projects } from './project.js';
import { planAtCommit, planInCheckout } from './unmerged-plan.js';

export async function prepareUnmergedBump(
  projects: Projects,
  target: CommitTarget,
): Promise<PreparedBump> {
  const [first] = projects;
  const mode = first.bump.commit;
  const branch = mode === 'false' ? undefined : target.branch;

  // A re-run keeps its old commit. So a bump that is to be committed is planned
  // on the branch as it is now.
  const tip = branch === undefined ? undefined : await fetchTip(first, branch);
  const combined =
    tip === undefined
      ? await planInCheckout(projects, target)
      : await planAtCommit(projects, target, tip);
  if (!combined) return WITHHELD;

  const isGone = branch !== undefined && tip === undefined;
  const whyNoCommit = isGone ? 'its branch is gone' : target.whyNoCommit;

  return {
    summaries: summariesOf(combined),
    notes: uncommittedNotes(first, combined, whyNoCommit),
    async apply(setOutcome) {
      announce(combined, setOutcome);

      if (mode === 'false') combined.bumps.forEach(bumpCheckout);
      if (mode === 'true' && branch !== undefined && !isGone) {
        const branchTarget = { ...target, branch };
        await commitOrReplan(projects, branchTarget, combined, setOutcome);
      }
    },
  };
}

/** When the branch moves first, the bump is planned again on its new files. */
async function commitOrReplan(
  projects: Projects,
  target: CommitTarget & { branch: string },
  firstPlan: CombinedBump,
  setOutcome: SetOutcome,
): Promise<void> {
  const [first] = projects;
  const { branch } = target;
  let combined = firstPlan;

  for (let attempt = 1; attempt <= COMMIT_ATTEMPTS; attempt++) {
    let isOnBranch = true;
    if (hasEdits(combined)) {
      const commit = await commitBump(first, branch, combined);
      isOnBranch = commit !== undefined;
    }
    if (isOnBranch) {
      combined.bumps.forEach(bumpCheckout);
      return;
    }

    const tip = await fetchTip(first, branch);
    const replanned =
      tip === undefined ? undefined : await planAtCommit(projects, target, tip);
    if (!replanned) {
      core.warning(
        'The version is not bumped: the branch moved, and is now gone or has errors.',
      );
      return;
    }
    combined = replanned;
    announce(combined, setOutcome);
  }
  throw keptMovingError(branch);
}
