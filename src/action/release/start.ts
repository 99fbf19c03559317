import { type BumpFiles, earlierVersion } from '../../edit/bump/files.js';
import { groundsOfLabels } from '../../release/grounds.js';
import {
  isUntouched,
  lastChange,
  lastRelease,
  type Release,
  versionInCommit,
} from '../../release/history.js';
import { isAbove } from '../../release/next-version.js';
import type { PlanRequest } from '../../release/plan.js';
import { review } from '../../review/review.js';
import type { Review } from '../../review/types.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { messageOfCommit } from '../../store/git/log.js';
import type { Store } from '../../store/store.js';
import { mergeBaseWith } from '../sides/merge-base.js';
import { type Context, isOurMessage, storeAt } from './context.js';
import type { Situation } from './situation.js';

/** What a bump counts from. */
interface Start extends Pick<PlanRequest, 'released' | 'labels' | 'settled' | 'revocable'> {
  /** The commit that the changes are counted from. */
  since?: string;
  release?: Release;
  review: () => Review | Promise<Review>;
}

export async function fromBase(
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
  const between = (since: string, until: string): Omit<Start, 'review'> => {
    const settled = released === undefined || (part.name !== undefined && isUntouched(history, since, until));
    return { released, labels, revocable, since, settled };
  };
  if (!pullRequest || tip === pullRequest.head.sha)
    return { ...between(base.commit, head.commit ?? tip), review: part.review };
  const now = await mergeBaseWith(means, pullRequest.base.ref, tip);
  const forkPoint = now.kind === 'commit' ? now.commit : base.commit;
  const earlier = await storeAt(context, forkPoint);
  return { ...between(forkPoint, tip), review: () => review(part.options, store, earlier) };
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

export async function fromRelease(
  context: Context,
  tip: string,
  store: Store,
  files: BumpFiles,
): Promise<Start> {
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
