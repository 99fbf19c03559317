import { countOf } from '../../base/findings.js';
import { type BumpFiles, chooseFiles, earlierVersion, hasVersion } from '../../bump/files.js';
import { groundsOfLabels } from '../../bump/grounds.js';
import {
  isUntouched,
  lastChange,
  lastRelease,
  messagesSince,
  type Release,
  versionInCommit,
} from '../../bump/history.js';
import { isAbove } from '../../bump/next-version.js';
import { type BumpPlan, planBump, type PlanRequest, today, withEdits } from '../../bump/plan.js';
import { fetchCommit } from '../../git/fetch.js';
import { messageOfCommit } from '../../git/log.js';
import { type Review, review } from '../../review/review.js';
import { commitStore } from '../../source/commit-store.js';
import type { Store } from '../../source/store.js';
import { mergeBaseWith } from '../sides/merge-base.js';
import { type Context, isOurMessage } from './context.js';
import type { Situation } from './situation.js';

/** A bump of one project's files in one commit. */
export interface Planned {
  context: Context;
  request: PlanRequest;
  plan: BumpPlan;
  /** The last release, where the version counts from one. */
  release?: Release;
}

/** The bumps of all projects, which go into one commit. */
export interface Round {
  tip: string;
  store: Store;
  planned: Planned[];
}

interface Start extends Pick<PlanRequest, 'released' | 'labels' | 'settled' | 'revocable'> {
  /** The commit that the changes are counted from. */
  since?: string;
  release?: Release;
  review: () => Review | Promise<Review>;
}

export async function storeAt({ means, reviewed }: Context, commit: string): Promise<Store> {
  await fetchCommit(means.scratch(), commit);
  return commitStore(means.scratch(), commit, reviewed.stores.head);
}

async function fromBase(
  context: Context,
  { pullRequest }: Situation,
  tip: string,
  store: Store,
  files: BumpFiles,
): Promise<Start> {
  const { history, means, part } = context;
  const { base, head } = context.reviewed.sides;
  const labels = pullRequest?.labels?.map(({ name }) => name);
  if (base.kind !== 'commit') return { review: part.review, labels, settled: true };
  let released = versionInCommit(history, base.commit, files.from);
  if (pullRequest && head.commit === pullRequest.head.sha) {
    // The base is then a merge base, and its branch may have been released since.
    await fetchCommit(means.scratch(), pullRequest.base.sha);
    const later = versionInCommit(history, pullRequest.base.sha, files.from);
    if (later && (!released || isAbove(later, released))) released = later;
  }
  const stated = earlierVersion(store, files.from) ?? '';
  const overridden =
    /^(?:auto|commits)$/.test(context.bump.kind) &&
    groundsOfLabels(labels ?? []) &&
    isAbove(stated, released ?? stated);
  const revocable =
    overridden &&
    isOurMessage(
      context,
      messageOfCommit(history.repository, await lastChange(history, tip, files.from, stated)),
    );
  const start = { released, labels, revocable, since: base.commit };
  if (!pullRequest || tip === pullRequest.head.sha) {
    const settled =
      released === undefined ||
      (part.name !== undefined && isUntouched(history, base.commit, head.commit ?? tip));
    return { ...start, settled, review: part.review };
  }
  const now = await mergeBaseWith(means, pullRequest.base.ref, tip);
  const forkPoint = now.kind === 'commit' ? now.commit : base.commit;
  const earlier = await storeAt(context, forkPoint);
  const settled = released === undefined || (part.name !== undefined && isUntouched(history, forkPoint, tip));
  return { ...start, settled, review: () => review(part.options, store, earlier) };
}

/** With tags and no commit, the files fall behind, and the default branch's last release is its highest tag. */
async function laterTag(
  { bump, job, part, history }: Context,
  stated: Release | undefined,
): Promise<Release | undefined> {
  const tagsOnly = bump.commit === 'false' && (bump.tag || bump.release) && bump.kind !== 'none';
  if (!stated || !tagsOnly || job.ref !== `refs/heads/${job.payload.repository?.default_branch}`)
    return stated;
  const versions = (part.options.tags?.() ?? [])
    .filter((tag) => tag.startsWith(bump.tagPrefix))
    .map((tag) => tag.slice(bump.tagPrefix.length));
  const version = versions.reduce(
    (highest, each) => (isAbove(each, highest) ? each : highest),
    stated.version,
  );
  const commit = version === stated.version ? undefined : await history.tagged(version);
  return commit === undefined ? stated : { version, commit, tagged: true };
}

async function fromRelease(context: Context, tip: string, store: Store, files: BumpFiles): Promise<Start> {
  const { history, job, means, part } = context;
  const release = await laterTag(context, await lastRelease(history, tip, files.from));
  if (!release) return { review: part.review, settled: true };
  // Our own commit can start a push's run, and a merge's. A manual run was asked for, and only its re-run must stand still.
  const manual = job.event === 'workflow_dispatch' && part.name === undefined;
  if (manual) await fetchCommit(means.scratch(), job.sha);
  const settled = manual
    ? versionInCommit(history, job.sha, files.from) !== release.version
    : isUntouched(history, release.commit, tip);
  const earlier = await storeAt(context, release.commit);
  return {
    release,
    settled,
    released: release.version,
    since: release.commit,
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
  const { bump, history, part } = context;
  const { config } = part;
  const chosen = chooseFiles(store, config, part.options, { files: bump.files });
  // The next run counts from this file, so it is written even when the input leaves it out.
  const files = { ...chosen, targets: [chosen.from, ...chosen.targets] };
  const {
    review: reviewed,
    release,
    since,
    ...start
  } = situation.proposal
    ? await fromBase(context, situation, tip, store, files)
    : await fromRelease(context, tip, store, files);
  const request: PlanRequest = { ...start, kind: bump.kind, preid: bump.preid, files, config, date: today() };
  // In a monorepo, a project that nothing happened to is neither read nor bumped.
  if (part.name !== undefined && start.settled)
    return { context, request, release, plan: planBump(store, { ...request, kind: 'none' }) };

  const { report, project } = await reviewed();
  const treeless = project.composition.tree.form === 'missing';
  // A tree that was removed since the last release must not block every later one.
  const excused = treeless && part.review().project.composition.tree.form === 'missing';
  if (!excused && countOf(report.findings, 'error') > 0) return undefined;
  const logs = bump.kind === 'commits' || (treeless && (files.changelog !== undefined || bump.release));
  request.messages = logs && since !== undefined ? await messagesSince(history, since, tip) : undefined;
  // A version that the base does not have yet is its own first release.
  request.report = bump.kind === 'auto' && start.released === undefined ? undefined : report;
  const plan = planBump(store, request);
  const stated = earlierVersion(store, files.from) ?? '';
  if (situation.pullRequest && plan.edits.length > 0 && isAbove(plan.previousVersion, stated)) {
    plan.warnings.push(
      `The base was released as ${plan.previousVersion} since this branch left it. Merge the base, and keep ${plan.version} where the two conflict.`,
    );
  }
  return { context, request, release, plan };
}

/** Plans the bump of a commit's files, or of `checkout` on top of it. Nothing while a tree has errors there. */
export async function planAt(
  contexts: readonly Context[],
  situation: Situation,
  tip: string,
  checkout?: Store,
): Promise<Round | undefined> {
  const committed = await storeAt(contexts[0] as Context, tip);
  const round: Round = { tip, store: checkout ?? committed, planned: [] };
  for (const context of contexts) {
    const { part, bump } = context;
    const store = withEdits(
      round.store,
      round.planned.flatMap(({ plan }) => plan.edits),
    );
    if (part.name !== undefined && !hasVersion(store, part.config, part.options, bump)) continue;
    const planned = await planProject(context, situation, tip, store);
    if (!planned) return undefined;
    round.planned.push(planned);
  }
  return round;
}
