import { countOf } from '../../base/findings.js';
import { type BumpFiles, chooseFiles } from '../../bump/files.js';
import { lastRelease, messagesSince, type Release, versionInCommit } from '../../bump/history.js';
import { isAbove } from '../../bump/next-version.js';
import { type BumpPlan, planBump, type PlanRequest, today } from '../../bump/plan.js';
import { fetchCommit } from '../../git/fetch.js';
import { treeOf } from '../../git/log.js';
import type { Config } from '../../config/settings.js';
import { type Review, review } from '../../review/review.js';
import { commitStore } from '../../source/commit-store.js';
import type { Store } from '../../source/store.js';
import { projectOptions } from '../review-sides.js';
import { mergeBaseWith } from '../sides/merge-base.js';
import type { Context } from './context.js';
import type { Situation } from './situation.js';

/** A bump of one commit's files. */
export interface Planned {
  tip: string;
  store: Store;
  request: PlanRequest;
  plan: BumpPlan;
  /** The last release, where the version counts from one. */
  release?: Release;
}

type Start = Pick<PlanRequest, 'released' | 'messages' | 'labels' | 'settled'> & {
  reviewed: Review;
  release?: Release;
};

export async function storeAt({ means, reviewed }: Context, commit: string): Promise<Store> {
  await fetchCommit(means.scratch(), commit);
  return commitStore(means.scratch(), commit, reviewed.stores.head);
}

function filesIn(context: Context, store: Store, config: Config): BumpFiles {
  const files = chooseFiles(store, config, projectOptions(context), { files: context.bump.files });
  // The next run counts from this file, so it is written even when the input leaves it out.
  return { ...files, targets: [files.from, ...files.targets] };
}

function wantsMessages({ bump, reviewed }: Context, files: BumpFiles): boolean {
  const treeless = reviewed.project.composition.tree.form === 'missing';
  return bump.kind === 'commits' || (treeless && (files.changelog !== undefined || bump.release));
}

async function fromBase(
  context: Context,
  { pullRequest }: Situation,
  tip: string,
  store: Store,
  files: BumpFiles,
): Promise<Start> {
  const { history, means } = context;
  const { base, head } = context.reviewed.sides;
  const labels = pullRequest?.labels?.map(({ name }) => name);
  if (base.kind !== 'commit') return { reviewed: context.reviewed, labels, settled: true };
  let released = versionInCommit(history, base.commit, files.from);
  let reviewed: Review = context.reviewed;
  if (pullRequest && head.commit === pullRequest.head.sha) {
    // The base is then a merge base, and its branch may have been released since.
    await fetchCommit(means.scratch(), pullRequest.base.sha);
    const later = versionInCommit(history, pullRequest.base.sha, files.from);
    if (later && (!released || isAbove(later, released))) released = later;
  }
  if (pullRequest && tip !== pullRequest.head.sha) {
    const now = await mergeBaseWith(means, pullRequest.base.ref, tip);
    reviewed = review(
      projectOptions(context),
      store,
      await storeAt(context, now.kind === 'commit' ? now.commit : base.commit),
    );
  }
  const messages = wantsMessages(context, files) ? await messagesSince(history, base.commit, tip) : undefined;
  return { reviewed, released, messages, labels, settled: released === undefined };
}

async function fromRelease(context: Context, tip: string, store: Store, files: BumpFiles): Promise<Start> {
  const { history, job } = context;
  const release = await lastRelease(history, tip, files.from);
  if (!release) return { reviewed: context.reviewed, settled: true };
  const reviewed = review(projectOptions(context), store, await storeAt(context, release.commit));
  const messages = wantsMessages(context, files)
    ? await messagesSince(history, release.commit, tip)
    : undefined;
  // Our own commit can start a push's run, and a merge's. Any other run was asked for, and only its re-run must stand still.
  const settled =
    job.event === 'workflow_dispatch'
      ? versionInCommit(history, job.sha, files.from) !== release.version
      : treeOf(history.repository, tip) === treeOf(history.repository, release.commit);
  return { reviewed, release, released: release.version, messages, settled };
}

/** Plans the bump of a commit's files, or of `checkout` on top of it. Nothing while the tree has errors there. */
export async function planAt(
  context: Context,
  situation: Situation,
  tip: string,
  checkout?: Store,
): Promise<Planned | undefined> {
  const { bump, means, job } = context;
  const committed = await storeAt(context, tip);
  if (job.event === 'workflow_dispatch') await fetchCommit(means.scratch(), job.sha);
  const store = checkout ?? committed;
  const { config } = context.reviewed.project;
  const files = filesIn(context, store, config);
  const { reviewed, release, ...start } = situation.proposal
    ? await fromBase(context, situation, tip, store, files)
    : await fromRelease(context, tip, store, files);
  // A tree that was removed since the last release must not block every later one.
  const treeless = [reviewed, context.reviewed].every(
    ({ project }) => project.composition.tree.form === 'missing',
  );
  if (!treeless && countOf(reviewed.report.findings, 'error') > 0) return undefined;
  // A version that the base does not have yet is its own first release.
  const report = bump.kind === 'auto' && start.released === undefined ? undefined : reviewed.report;
  const request: PlanRequest = {
    ...start,
    kind: bump.kind,
    preid: bump.preid,
    files,
    config,
    report,
    date: today(),
  };
  return { tip, store, request, release, plan: planBump(store, request) };
}
