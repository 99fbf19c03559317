import * as core from '@actions/core';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { lastRelease, messagesSince, type Release, versionInCommit } from '../../release/history.js';
import { isUnfinished } from '../../release/kinds.js';
import { notesOf } from '../../release/plan.js';
import type { Target } from '../../edit/bump/targets.js';
import { fetchCommit, tryFetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import { messageOfCommit } from '../../store/git/log.js';
import { createRef } from '../../github/commit.js';
import { findOpenPull } from '../../github/pulls.js';
import { createRelease, hasRelease } from '../../github/release.js';
import { review } from '../../review/review.js';
import { emptyStore } from '../../store/empty-store.js';
import { type Context, headOf, isOurMessage, storeAt } from './context.js';
import { attempt } from './refusal.js';

const WORKFLOWS =
  "GitHub also refuses this token when the commit's workflows differ from the default branch's.";

function isDefault({ job }: Context, branch: string): boolean {
  return branch === (job.payload.repository?.default_branch ?? branch);
}

/** A branch other than the default one may be a pull request that is not merged yet. */
export async function mayPublish(context: Context, branch: string): Promise<boolean> {
  const { bump, client } = context;
  if (!bump.tag && !bump.release) return false;
  if (isDefault(context, branch)) return true;
  const open = await attempt('look for a pull request of this branch', { needs: 'pull-requests: read' }, () =>
    client.retrying(() => findOpenPull(client, headOf(context, branch))),
  );
  if (open) core.info('This branch is an open pull request, so nothing is tagged or released.');
  return !open;
}

export function tagTaken(tag: string): UsageError {
  return new UsageError(
    `The tag ${quote(tag)} is on another commit already. Raise the version past it, or delete the tag.`,
  );
}

/** The tag, then the release. Each is left alone when it exists. Returns the tag. */
export async function publish(
  context: Context,
  branch: string,
  { version, commit, tagged }: Release,
  notes: () => Promise<string> | string,
): Promise<string> {
  const { bump, client } = context;
  const tag = bump.tagPrefix + version;
  if (bump.tag && !tagged) {
    const at = await attempt(`make the tag ${quote(tag)}`, { also: WORKFLOWS }, () =>
      createRef(client, `tags/${tag}`, commit),
    );
    if (at !== commit) throw tagTaken(tag);
    core.info(`Tagged ${commit.slice(0, 7)} as ${quote(tag)}.`);
  }
  if (!bump.release) return tag;
  await attempt(`make the release ${quote(tag)}`, { also: WORKFLOWS }, async () => {
    if (await hasRelease(client, tag)) return;
    const prerelease = isUnfinished(version);
    const latest = !prerelease && isDefault(context, branch);
    await createRelease(client, { tag, commit, notes: await notes(), prerelease, latest });
    core.info(`Released ${quote(tag)}.`);
  });
  return tag;
}

/** Whether a version came with this event or from us. An old one that was never tagged is not ours to publish. */
export async function isRecent(
  context: Context,
  { version, commit }: Release,
  from: Target,
): Promise<boolean> {
  const { job, history, means } = context;
  const { before, pull_request: merged } = job.payload;
  if (context.bump.kind === 'none' || /^0+$/.test(before ?? ''))
    return context.bump.kind === 'none' || commit === job.sha;
  const earlier = merged?.base.sha ?? before ?? job.sha;
  if ((await tryFetchCommit(means.scratch(), earlier)) && versionInCommit(history, earlier, from) !== version)
    return true;
  const [, second] = parentsOf(history.repository, commit);
  if (second !== undefined) await fetchCommit(means.scratch(), second);
  return isOurMessage(context, messageOfCommit(history.repository, second ?? commit));
}

/** The release before one that is committed already. */
export async function releaseBefore(
  context: Context,
  { commit, version }: Release,
  from: Target,
): Promise<Release | undefined> {
  const { history, means } = context;
  const [parent] = parentsOf(history.repository, commit);
  if (parent === undefined) return undefined;
  await fetchCommit(means.scratch(), parent);
  const earlier = await lastRelease(history, parent, from);
  return earlier?.version === version ? undefined : earlier;
}

export async function notesBetween(
  context: Context,
  earlier: Release | undefined,
  { commit }: Release,
): Promise<string> {
  const base = earlier ? await storeAt(context, earlier.commit) : emptyStore();
  const { report } = review(context.part.options, await storeAt(context, commit), base);
  return (
    notesOf(report) ||
    notesOf(undefined, earlier && (await messagesSince(context.history, earlier.commit, commit)))
  );
}
