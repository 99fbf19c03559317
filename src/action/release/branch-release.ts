// Carries out the plan of a run on a branch. Versions that are on the branch
// already are published first. Then comes the bump's commit, and then its tags
// and releases.

import * as core from '@actions/core';
import { COMMIT_ATTEMPTS } from '../../github/commit.js';
import { UsageError } from '../../model/errors.js';
import { printable } from '../../model/words.js';
import { withAdvice } from '../advice.js';
import type { CommitTarget } from '../commit-target.js';
import type { SetOutcome } from '../outputs.js';
import {
  type BranchPlan,
  planBranch,
  type ProjectRelease,
} from './branch-plan.js';
import { isOpenPullRequest } from './branch.js';
import { advanceCheckout, bumpCheckout } from './checkout.js';
import {
  announce,
  hasEdits,
  logMessages,
  summariesOf,
} from './combined-bump.js';
import { commitBump, keptMovingError, uncommittedNotes } from './commit.js';
import { type PreparedBump, WITHHELD } from './prepared-bump.js';
import type { Project, Projects } from './project.js';
import { publish } from './publish.js';
import { syncReleasePull } from './release-pull.js';
import { releaseNotesFor } from './since-release.js';
import { requireFreeTag, tagOf } from './tags.js';

/** A version that the run's event led to. */
interface Released {
  project: Project;
  version: string;
  commit: string;
}

export async function prepareBranchRelease(
  projects: Projects,
  target: CommitTarget,
  hasErrors: boolean,
): Promise<PreparedBump> {
  const [first] = projects;
  const { branch, whyNoCommit } = await unlessOpenPullRequest(first, target);
  const firstPlan = await readPlan(projects, branch);
  if (hasErrors) return withhold(firstPlan);

  return {
    summaries: summariesOf(firstPlan),
    notes: uncommittedNotes(first, firstPlan, whyNoCommit),
    async apply(setOutcome) {
      noteUnreleased(firstPlan);

      for (let attempt = 1; attempt <= COMMIT_ATTEMPTS; attempt++) {
        const plan =
          attempt === 1 ? firstPlan : await readPlan(projects, branch);
        const outcome = await carryOut(first, plan, setOutcome);
        if (outcome === 'done') return;
      }
      throw keptMovingError(branch ?? '');
    },
  };
}

/** A push to the branch of an open pull request must not be released. */
async function unlessOpenPullRequest(
  project: Project,
  target: CommitTarget,
): Promise<CommitTarget> {
  const publishes = project.bump.tag || project.bump.release;
  if (target.branch === undefined || !publishes) return target;
  if (!(await isOpenPullRequest(project, target.branch))) return target;

  core.notice(
    'This branch is an open pull request, so no version is committed, tagged or released.',
  );
  return {
    ...target,
    branch: undefined,
    whyNoCommit: 'this branch is an open pull request',
  };
}

function readPlan(
  projects: Projects,
  branch: string | undefined,
): Promise<BranchPlan> {
  const task = {
    description: 'find the last release',
    permission: 'contents: read',
  };
  return withAdvice(task, () => planBranch(projects, branch));
}

/** Errors hold the release back. If a release is due, the step fails too. */
function withhold({ branch, bumps }: BranchPlan): PreparedBump {
  if (branch.name === undefined || !bumps.some(isReleaseDue)) return WITHHELD;

  const error = new UsageError(
    'A release is due, but is not made while there are errors. Mend or accept them.',
  );
  return { ...WITHHELD, apply: () => Promise.reject(error) };
}

function isReleaseDue({ release }: ProjectRelease): boolean {
  const { bump, existing, failure } = release;
  const lacksTag = existing !== undefined && !existing.tagged;
  return bump !== undefined || failure !== undefined || lacksTag;
}

/**
 * With `bump: none`, nothing else would tell the user that a change is waiting
 * for a new version.
 */
function noteUnreleased({ run, bumps }: BranchPlan): void {
  if (run.bumps || !run.publishes) return;

  for (const { project, plan, release } of bumps) {
    if (release.existing?.isOwn) continue;
    if (project.part.report.impact === 'none') continue;

    const notice = `The changes of this push are in no release, since the version is still ${plan.version}.`;
    core.notice(printable(notice));
  }
}

async function carryOut(
  project: Project,
  plan: BranchPlan,
  setOutcome: SetOutcome,
): Promise<'done' | 'branch-moved'> {
  const { run, branch, bumps } = plan;
  announce(plan, setOutcome);
  for (const { release } of bumps) logMessages(release);
  if (project.bump.commit === 'false') bumps.forEach(bumpCheckout);

  const existing = await publishExisting(plan);
  for (const { release } of bumps) {
    if (release.failure !== undefined) throw new UsageError(release.failure);
  }
  if (branch.name === undefined) return 'done';

  await requireFreeTags(plan);
  let bumpCommit: string | undefined;
  if (run.mode === 'true' && hasEdits(plan)) {
    bumpCommit = await commitBump(project, branch.name, plan);
    if (bumpCommit === undefined) return 'branch-moved';
  }
  const bumped = await publishBumps(plan, bumpCommit ?? plan.tip);

  // The outputs say `released` only once the checkout holds the release.
  const released = [...existing, ...bumped];
  const newest = bumpCommit ?? newestReleasedFollower(plan, released);
  if (newest !== undefined) await advanceCheckout(project, run.commit, newest);
  setReleasedOutputs(plan, released, setOutcome);

  if (run.mode === 'pull-request' && branch.followers.position === 'tip') {
    const pullCommit = await syncReleasePull(project, branch.name, plan);
    core.setOutput('commit-sha', pullCommit);
  }
  return 'done';
}

async function publishExisting({
  run,
  bumps,
}: BranchPlan): Promise<Released[]> {
  const released: Released[] = [];
  for (const { project, release } of bumps) {
    const { existing } = release;
    if (!existing) continue;

    if (run.publishes) {
      await publish(project, existing, () =>
        releaseNotesFor(project, existing, existing.previous),
      );
    }
    const { version, commit, isOwn } = existing;
    if (isOwn) released.push({ project, version, commit });
  }
  return released;
}

async function requireFreeTags({ bumps }: BranchPlan): Promise<void> {
  for (const { project, release } of bumps) {
    if (!release.bump?.isReleased) continue;
    await requireFreeTag(project, release.bump.version);
  }
}

async function publishBumps(
  { run, bumps }: BranchPlan,
  commit: string,
): Promise<Released[]> {
  const released: Released[] = [];
  for (const { project, plan, release } of bumps) {
    if (!release.bump?.isReleased) continue;

    const { version, notes } = plan;
    if (run.publishes) {
      const publication = { version, commit, tagged: false, isOwn: true };
      await publish(project, publication, () => notes);
    }
    released.push({ project, version, commit });
  }
  return released;
}

/** A re-run finds the bump that it committed before among the later commits. */
function newestReleasedFollower(
  { branch }: BranchPlan,
  released: readonly Released[],
): string | undefined {
  const releasedCommits = new Set(released.map(({ commit }) => commit));
  return branch.followers.quiet.findLast((commit) =>
    releasedCommits.has(commit),
  );
}

function setReleasedOutputs(
  { run }: BranchPlan,
  released: readonly Released[],
  setOutcome: SetOutcome,
): void {
  for (const { project, version } of released) {
    const tag = run.publishes ? tagOf(project, version) : undefined;
    setOutcome(project.part.name, { released: true, tag });
  }
}
