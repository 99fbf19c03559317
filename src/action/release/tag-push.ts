// The push of a version's tag. The version is decided, so only its release is
// left to make.

import { isAbove, isUnfinished } from '../../edit/bump/spelling.js';
import type { Release } from '../../release/history.js';
import { isExact } from '../../release/kinds.js';
import { planBump } from '../../release/plan.js';
import { type Branch, readBranch } from './branch.js';
import { stampCheckout } from './checkout.js';
import { type Context, storeAt } from './context.js';
import { lineOf, taggedVersions } from './line.js';
import { publish } from './publish.js';
import { filesOf, type Prepared } from './round.js';

/** The project and the version that a pushed tag names. */
export function pushedTag(
  contexts: readonly Context[],
): { context: Context; version: string } | undefined {
  for (const context of contexts) {
    const { job, bump } = context;
    const start = `refs/tags/${bump.tagPrefix}`;
    const version = job.ref.slice(start.length);
    const isPushed =
      job.event === 'push' && !job.payload.deleted && job.ref.startsWith(start);
    if (isPushed && bump.release && /^\d/.test(version) && isExact(version)) {
      return { context, version };
    }
  }
  return undefined;
}

async function tagBefore(
  context: Context,
  branch: Branch,
  version: string,
  commit: string,
): Promise<Release | undefined> {
  const isCandidate = (tag: Release): boolean =>
    isAbove(version, tag.version) &&
    (isUnfinished(version) || !isUnfinished(tag.version));
  for (const tag of taggedVersions(context, branch).filter(isCandidate)) {
    if (await branch.isAncestor(tag.commit, commit)) return tag;
  }
  return undefined;
}

export async function prepareTagPush(
  context: Context,
  version: string,
): Promise<Prepared> {
  const { bump, job, reviewed } = context;
  // The event of an annotated tag may name the tag's own object.
  const commit = (await context.history.tagged(version)) ?? job.sha;
  const store = reviewed.stores.head;
  const branch = await readBranch(context, undefined, commit);
  const line = lineOf(context, branch, filesOf(context, store), (each) =>
    storeAt(context, each),
  );
  const parent = await line.parentOf(commit);
  const stated =
    parent === undefined ? undefined : await line.statedRelease(parent);
  const previous =
    (await tagBefore(context, branch, version, commit)) ??
    (stated?.version === version ? undefined : stated);
  // A tag that we made with an app's token starts a run too, but the push to
  // the branch led to its release.
  const isOurs =
    bump.tag && job.payload.sender?.login.endsWith('[bot]') === true;
  return {
    notes: [],
    async apply(tell) {
      const notes = (): Promise<string> =>
        line.notesOf(version, previous, commit);
      await publish(
        { context, branch, notes },
        { version, commit, tagged: true, isOwn: true },
      );
      if (bump.commit === 'false' && bump.kind !== 'none') {
        const request = await line.requestFor(previous, commit, version);
        stampCheckout({ context, request, plan: planBump(store, request) });
      }
      const outcome = {
        previousVersion: previous?.version ?? version,
        version,
      };
      tell(
        context,
        isOurs
          ? outcome
          : { ...outcome, tag: bump.tagPrefix + version, released: true },
      );
    },
  };
}
