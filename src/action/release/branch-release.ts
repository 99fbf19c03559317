// Carries out the plan of a run on a branch: earlier versions first, then the
// commit, then its tags and releases.

import * as core from '@actions/core';
import { UsageError } from '../../model/errors.js';
import { printable } from '../../model/words.js';
import {
  type BranchPlan,
  planBranch,
  type ProjectRelease,
} from './branch-plan.js';
import { isUnmerged } from './branch.js';
import { advanceCheckout, stampCheckout } from './checkout.js';
import { COMMIT_ATTEMPTS, commitRound, keptMoving } from './commit.js';
import type { Context, Tell } from './context.js';
import { publish, tagTaken } from './publish.js';
import { attempt } from './refusal.js';
import { syncReleasePull } from './release-pull.js';
import {
  announce,
  editing,
  type Prepared,
  summariesOf,
  WITHHELD,
} from './round.js';
import type { Situation } from './situation.js';

/** A version that the run's event led to. */
interface Released {
  context: Context;
  version: string;
  commit: string;
}

function hasWork({
  release: { bump, existing, failure },
}: ProjectRelease): boolean {
  return (
    bump !== undefined ||
    failure !== undefined ||
    (existing !== undefined && !existing.tagged)
  );
}

async function publishExisting({
  run,
  branch,
  projects,
}: BranchPlan): Promise<Released[]> {
  const released: Released[] = [];
  for (const {
    planned: { context },
    release: { existing },
    line,
  } of projects) {
    if (!existing) continue;
    const notes = (): Promise<string> =>
      line.notesOf(existing.version, existing.previous, existing.commit);
    if (run.publishes) await publish({ context, branch, notes }, existing);
    if (existing.isOwn) released.push({ ...existing, context });
  }
  return released;
}

/**
 * Checked before the commit, or the branch would be left with a version that
 * can never be tagged.
 */
async function refuseTakenTags({ projects }: BranchPlan): Promise<void> {
  for (const {
    planned: { context },
    release: { bump },
  } of projects) {
    if (
      bump?.isReleased &&
      (await context.history.tagged(bump.version)) !== undefined
    ) {
      throw tagTaken(context.bump.tagPrefix + bump.version);
    }
  }
}

async function publishBumps(
  { run, branch, projects }: BranchPlan,
  commit: string,
): Promise<Released[]> {
  const released: Released[] = [];
  for (const {
    planned: { context, plan },
    release,
  } of projects) {
    if (!release.bump?.isReleased) continue;
    const publication = {
      version: plan.version,
      commit,
      tagged: false,
      isOwn: true,
    };
    if (run.publishes) {
      await publish({ context, branch, notes: () => plan.notes }, publication);
    }
    released.push({ ...publication, context });
  }
  return released;
}

/** The checkout gets what was released, and only then do the outputs say so. */
async function handOver(
  { run, branch, round }: BranchPlan,
  released: readonly Released[],
  committed: string | undefined,
  tell: Tell,
): Promise<void> {
  const context = round.planned[0]?.context;
  const newest =
    committed ??
    branch.followers.quiet.findLast((each) =>
      released.some(({ commit }) => commit === each),
    );
  if (context && newest !== undefined) {
    await advanceCheckout(context, run.commit, newest);
  }
  for (const { context: project, version } of released) {
    tell(project, {
      released: true,
      tag: run.publishes ? project.bump.tagPrefix + version : undefined,
    });
  }
}

/** False when the branch moved before the commit. */
async function carryOut(
  plan: BranchPlan,
  context: Context,
  tell: Tell,
): Promise<boolean> {
  const { run, branch, round, projects } = plan;
  announce(round, tell);
  for (const { release } of projects) {
    for (const notice of release.notices) core.notice(printable(notice));
    for (const warning of release.warnings) core.warning(printable(warning));
  }
  if (context.bump.commit === 'false') round.planned.forEach(stampCheckout);
  const existing = await publishExisting(plan);
  const failure = projects.find(({ release }) => release.failure !== undefined)
    ?.release.failure;
  if (failure !== undefined) throw new UsageError(failure);
  if (branch.name === undefined) return true;

  await refuseTakenTags(plan);
  let committed: string | undefined;
  if (run.mode === 'true' && editing(round).length > 0) {
    committed = await commitRound(context, branch.name, round);
    if (committed === undefined) return false;
  }
  const bumped = await publishBumps(plan, committed ?? round.tip);
  await handOver(plan, [...existing, ...bumped], committed, tell);
  if (run.mode === 'pull-request' && branch.followers.position === 'tip') {
    core.setOutput(
      'commit-sha',
      await syncReleasePull(context, branch.name, round),
    );
  }
  return true;
}

/**
 * With `bump: none`, nothing else would say that a change waits for its
 * version.
 */
function noteUnreleased({ run, projects }: BranchPlan): void {
  if (run.bumps || !run.publishes) return;
  for (const {
    planned: { context, plan },
    release,
  } of projects) {
    if (!release.existing?.isOwn && context.part.report.impact !== 'none') {
      core.notice(
        printable(
          `The changes of this push are in no release, since the version is still ${plan.version}.`,
        ),
      );
    }
  }
}

export async function prepareBranch(
  contexts: readonly Context[],
  situation: Situation,
  hasErrors: boolean,
): Promise<Prepared> {
  const context = contexts[0] as Context;
  const { bump } = context;
  const isHeldBack =
    situation.branch !== undefined &&
    (bump.tag || bump.release) &&
    (await isUnmerged(context, situation.branch));
  const branch = isHeldBack ? undefined : situation.branch;
  const read = (): Promise<BranchPlan> =>
    attempt('find the last release', { needs: 'contents: read' }, () =>
      planBranch(contexts, branch),
    );
  const first = await read();
  if (hasErrors) {
    if (first.branch.name === undefined || !first.projects.some(hasWork)) {
      return WITHHELD;
    }
    const error = new UsageError(
      'A release is due, but is not made while there are errors. Mend or accept them.',
    );
    return { ...WITHHELD, apply: () => Promise.reject(error) };
  }

  const why = isHeldBack
    ? 'this branch is an open pull request'
    : situation.barred;
  const isUncommitted =
    bump.commit !== 'false' &&
    why !== undefined &&
    editing(first.round).length > 0;
  return {
    summaries: summariesOf(first.round),
    notes: isUncommitted ? [`The bump is not committed, because ${why}.`] : [],
    async apply(tell) {
      noteUnreleased(first);
      for (let tries = 0; tries < COMMIT_ATTEMPTS; tries++) {
        if (await carryOut(tries === 0 ? first : await read(), context, tell)) {
          return;
        }
      }
      throw keptMoving(branch ?? '');
    },
  };
}
