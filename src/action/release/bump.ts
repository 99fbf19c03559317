// This folder bumps and releases in the action. A bump is prepared before the
// report is shown, and applied after it. Start reading at `prepareBump`, which
// chooses one of three ways:
//
// - unmerged-bump.ts, for a pull request or a merge queue;
// - tag-push.ts, for the push of a version's tag;
// - branch-release.ts, for any other run, such as a push to a branch.

import { countOf } from '../../model/findings.js';
import { commitTargetOf } from '../commit-target.js';
import type { Reviewed } from '../review-sides.js';
import type { Step } from '../step.js';
import { prepareBranchRelease } from './branch-release.js';
import { NO_BUMP, type PreparedBump, WITHHELD } from './prepared-bump.js';
import { createProject, type Projects } from './project.js';
import { findPushedTag, prepareTagPush } from './tag-push.js';
import { prepareUnmergedBump } from './unmerged-bump.js';

/** Nothing is written until the result's `apply` is called. */
export async function prepareBump(
  step: Step,
  reviewed: Reviewed,
): Promise<PreparedBump> {
  const { job, inputs } = step;
  const target = commitTargetOf(job);
  const hasErrors = countOf(reviewed.report.findings, 'error') > 0;

  // Under `fail-on: never`, errors would hold a release back and still leave
  // the step green. That case goes on, so that a release that is due fails it.
  if (hasErrors && (target.isUnmerged || inputs.failOn !== 'never')) {
    return WITHHELD;
  }

  const [first, ...others] = reviewed.parts.map((part) =>
    createProject(step, reviewed, part),
  );
  if (!first) return NO_BUMP;
  const projects: Projects = [first, ...others];

  if (target.isUnmerged) {
    if (inputs.bump.kind === 'none') return NO_BUMP;
    return prepareUnmergedBump(projects, target);
  }

  const pushedTag = findPushedTag(projects);
  if (pushedTag) return prepareTagPush(pushedTag);
  return prepareBranchRelease(projects, target, hasErrors);
}
