// The bump of a pull request or a merge queue. It counts from the base, and is
// never tagged.

import * as core from '@actions/core';
import { type BumpFiles, earlierVersion } from '../../edit/bump/files.js';
import { isAbove } from '../../edit/bump/spelling.js';
import type { Target } from '../../edit/bump/targets.js';
import { countOf } from '../../model/findings.js';
import { groundsOfLabels } from '../../release/grounds.js';
import {
  isUntouched,
  lastChange,
  versionInCommit,
} from '../../release/history.js';
import { followsImpact } from '../../release/kinds.js';
import { planBump, type PlanRequest, today } from '../../release/plan.js';
import { review } from '../../review/review.js';
import type { Review } from '../../review/types.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { messageOfCommit } from '../../store/git/log.js';
import type { Store } from '../../store/store.js';
import type { PullRequest } from '../job.js';
import { mergeBaseWith } from '../sides/merge-base.js';
import { isTreeless, withChanges, withLessons } from './changes.js';
import { stampCheckout } from './checkout.js';
import { COMMIT_ATTEMPTS, commitRound, keptMoving } from './commit.js';
import {
  type Context,
  isOurMessage,
  storeAt,
  type Tell,
  tipOf,
} from './context.js';
import { tagTaken } from './publish.js';
import {
  announce,
  editing,
  filesOf,
  isVersioned,
  type Planned,
  type Prepared,
  type Round,
  storeAfter,
  summariesOf,
  WITHHELD,
} from './round.js';
import type { Situation } from './situation.js';

/** What the bump counts from. */
interface Start extends Pick<
  PlanRequest,
  'released' | 'labels' | 'settled' | 'revocable'
> {
  /** The commit that the changes are counted from. */
  since?: string;
  review: () => Review;
}

async function versionOfBase(
  { history, means, reviewed }: Context,
  pullRequest: PullRequest | undefined,
  base: string,
  from: Target,
): Promise<string | undefined> {
  const version = versionInCommit(history, base, from);
  if (!pullRequest || reviewed.sides.head.commit !== pullRequest.head.sha) {
    return version;
  }
  // The base is then a merge base, and its branch may have been released since.
  await fetchCommit(means.scratch(), pullRequest.base.sha);
  const later = versionInCommit(history, pullRequest.base.sha, from);
  return later && (!version || isAbove(later, version)) ? later : version;
}

async function startOf(
  context: Context,
  { pullRequest }: Situation,
  tip: string,
  store: Store,
  { from }: BumpFiles,
): Promise<Start> {
  const { history, means, part, bump } = context;
  const { base, head } = context.reviewed.sides;
  const labels = pullRequest?.labels?.map(({ name }) => name);
  if (base.kind !== 'commit') {
    return { review: part.review, labels, settled: true };
  }
  const released = await versionOfBase(context, pullRequest, base.commit, from);
  const stated = earlierVersion(store, from) ?? '';
  const isOverridden =
    followsImpact(bump.kind) &&
    groundsOfLabels(labels ?? []) &&
    isAbove(stated, released ?? stated);
  const revocable =
    isOverridden &&
    isOurMessage(
      context,
      messageOfCommit(
        history.repository,
        await lastChange(history, tip, from, stated),
      ),
    );
  const between = (since: string, until: string): Omit<Start, 'review'> => {
    const settled =
      released === undefined ||
      (part.name !== undefined && isUntouched(history, since, until));
    return { released, labels, revocable, since, settled };
  };
  if (!pullRequest || tip === pullRequest.head.sha) {
    return { ...between(base.commit, head.commit ?? tip), review: part.review };
  }
  const now = await mergeBaseWith(means, pullRequest.base.ref, tip);
  const forkPoint = now.kind === 'commit' ? now.commit : base.commit;
  const earlier = await storeAt(context, forkPoint);
  return {
    ...between(forkPoint, tip),
    review: () => review(part.options, store, earlier),
  };
}

/** Nothing while the tree has errors there. */
async function planProject(
  context: Context,
  situation: Situation,
  tip: string,
  store: Store,
): Promise<Planned | undefined> {
  const { bump, part } = context;
  const files = filesOf(context, store);
  const {
    review: reviewSince,
    since,
    ...start
  } = await startOf(context, situation, tip, store, files);
  const bare: PlanRequest = {
    ...start,
    kind: bump.kind,
    preid: bump.preid,
    files,
    config: part.config,
    date: today(),
  };
  // In a monorepo, a project that nothing happened to is neither read nor
  // bumped.
  if (part.name !== undefined && start.settled) {
    return {
      context,
      request: bare,
      plan: planBump(store, { ...bare, kind: 'none' }),
    };
  }

  const reviewed = reviewSince();
  if (
    !isTreeless(context, reviewed) &&
    countOf(reviewed.report.findings, 'error') > 0
  ) {
    return undefined;
  }
  const request = await withLessons(
    context,
    await withChanges(context, bare, reviewed, since, tip),
    store,
    tip,
  );
  const plan = planBump(store, request);
  const isCommitted =
    bump.commit === 'true' &&
    situation.branch !== undefined &&
    plan.edits.length > 0 &&
    plan.version !== plan.previousVersion;
  if (
    isCommitted &&
    (await context.history.tagged(plan.version)) !== undefined
  ) {
    throw tagTaken(bump.tagPrefix + plan.version);
  }
  const stated = earlierVersion(store, files.from) ?? '';
  if (
    situation.pullRequest &&
    plan.edits.length > 0 &&
    isAbove(plan.previousVersion, stated)
  ) {
    plan.warnings.push(
      `The base was released as ${plan.previousVersion} since this branch left it. Merge the base, and keep ${plan.version} where the two conflict.`,
    );
  }
  return { context, request, plan };
}

/**
 * Plans the bump of a commit's files, or of `checkout` on top of it. Nothing
 * while a tree has errors there.
 */
async function planAt(
  contexts: readonly Context[],
  situation: Situation,
  tip: string,
  checkout?: Store,
): Promise<Round | undefined> {
  const committed = await storeAt(contexts[0] as Context, tip);
  const round: Round = { tip, store: checkout ?? committed, planned: [] };
  for (const context of contexts) {
    const store = storeAfter(round);
    if (!isVersioned(context, store)) continue;
    const planned = await planProject(context, situation, tip, store);
    if (!planned) return undefined;
    round.planned.push(planned);
  }
  return round;
}

/**
 * When the branch moves first, the bump is planned again from its new files.
 */
async function commitProposal(
  contexts: readonly Context[],
  situation: Situation,
  branch: string,
  first: Round,
  tell: Tell,
): Promise<void> {
  const context = contexts[0] as Context;
  let round = first;
  for (let tries = 0; tries < COMMIT_ATTEMPTS; tries++) {
    if (
      editing(round).length === 0 ||
      (await commitRound(context, branch, round)) !== undefined
    ) {
      round.planned.forEach(stampCheckout);
      return;
    }
    const tip = await tipOf(context, branch);
    const again =
      tip === undefined ? undefined : await planAt(contexts, situation, tip);
    if (!again) {
      return core.warning(
        'The version is not bumped: the branch moved, and is now gone or has errors.',
      );
    }
    round = again;
    announce(round, tell);
  }
  throw keptMoving(branch);
}

export async function prepareProposal(
  contexts: readonly Context[],
  situation: Situation,
): Promise<Prepared> {
  const context = contexts[0] as Context;
  const { job, bump, reviewed } = context;
  const { branch, barred, pullRequest } = situation;
  const commits = bump.commit !== 'false';
  // A re-run keeps its old commit, so what is to be committed is planned on the
  // branch as it is now.
  const live =
    commits && branch !== undefined ? await tipOf(context, branch) : undefined;
  const tip =
    live ?? pullRequest?.head.sha ?? reviewed.sides.head.commit ?? job.sha;
  const round = await planAt(
    contexts,
    situation,
    tip,
    live === undefined ? reviewed.stores.head : undefined,
  );
  if (!round) return WITHHELD;

  const why =
    branch !== undefined && live === undefined ? 'its branch is gone' : barred;
  return {
    summaries: summariesOf(round),
    notes:
      commits && why && editing(round).length > 0
        ? [`The bump is not committed, because ${why}.`]
        : [],
    async apply(tell) {
      announce(round, tell);
      if (bump.commit === 'false') round.planned.forEach(stampCheckout);
      if (
        bump.commit === 'true' &&
        branch !== undefined &&
        live !== undefined
      ) {
        await commitProposal(contexts, situation, branch, round, tell);
      }
    },
  };
}
