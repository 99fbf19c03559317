// What git and GitHub say of the branch that a run is on. All projects of a
// monorepo share it.

import * as core from '@actions/core';
import { unlessFailed } from '../../github/errors.js';
import { fetchMergeBase } from '../../github/merge-base.js';
import { findOpenPull } from '../../github/pulls.js';
import type { Followers } from '../../release/release-types.js';
import { fetchCommit, fetchDepth } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import { ancestorsOf, authorOf, messageOfCommit } from '../../store/git/log.js';
import { remoteTagCommits } from '../../store/git/tags.js';
import {
  type Context,
  headOf,
  isDefaultBranch,
  isOurMessage,
  tipOf,
  WHOLE_HISTORY,
} from './context.js';
import { attempt } from './refusal.js';

export interface Branch {
  /** Absent when the run is on no branch, or may not write to it. */
  name?: string;
  followers: Followers;
  tags: () => ReadonlyMap<string, string>;
  isAncestor: (ancestor: string, commit: string) => Promise<boolean>;
}

const SKIPS_RUNS =
  /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;
const RELEASE_LINE =
  /^(?:v?\d+(?:\.(?:\d+|x))*|(?:releases?|stable|maint(?:enance)?|support|lts)(?:[-/_].*)?|main|master|next|beta|alpha)$/i;
// After this many questions to GitHub, it is cheaper to fetch the history and
// ask git.
const MOST_COMPARISONS = 5;

/**
 * Whether a commit's own run never comes, so that the run before it must not
 * leave a release to it.
 */
function startsNoRun(
  context: Context,
  commit: string,
  tags: Branch['tags'],
): boolean {
  const { history, bump } = context;
  const message = messageOfCommit(history.repository, commit);
  if (bump.commit === 'false' && [...tags().values()].includes(commit)) {
    return false;
  }
  if (SKIPS_RUNS.test(message)) return true;
  // The merge of the release pull request has our message and our name, and it
  // does start a run.
  if (bump.commit === 'pull-request') return false;
  const isOurs = bump.commit === 'true' && isOurMessage(context, message);
  return (
    isOurs || authorOf(history.repository, commit) === 'github-actions[bot]'
  );
}

/**
 * The commits on the first-parent line from a commit to the tip, oldest first.
 * Nothing when it is not on that line.
 */
async function commitsUpTo(
  { history, means }: Context,
  commit: string,
  tip: string,
): Promise<string[] | undefined> {
  const { repository } = history;
  await fetchCommit(means.scratch(), tip);
  for (;;) {
    const line = ancestorsOf(repository, tip, '--first-parent');
    const [unfetched] = parentsOf(repository, line.at(-1) ?? tip);
    const at = [...line, unfetched].indexOf(commit);
    if (at >= 0) return line.slice(0, at).reverse();
    if (unfetched === undefined) return undefined;
    await history.deepen([tip]);
  }
}

async function followersOf(
  context: Context,
  name: string,
  commit: string,
  tags: Branch['tags'],
): Promise<Followers> {
  const tip = await tipOf(context, name);
  if (tip === commit) return { quiet: [], position: 'tip' };
  if (
    tip === undefined ||
    (await fetchMergeBase(context.client, tip, commit)) !== commit
  ) {
    return { quiet: [], position: 'gone' };
  }
  const later = await commitsUpTo(context, commit, tip);
  if (!later) return { quiet: [], position: 'behind' };
  const end = later.findIndex((each) => !startsNoRun(context, each, tags));
  return end < 0
    ? { quiet: later, position: 'tip' }
    : { quiet: later.slice(0, end), position: 'behind' };
}

function ancestry({ client, means, history }: Context): Branch['isAncestor'] {
  const known = new Map<string, Set<string>>();
  let comparisons = 0;
  return async (ancestor, commit) => {
    if (ancestor === commit) return true;
    comparisons++;
    if (comparisons <= MOST_COMPARISONS) {
      return (await fetchMergeBase(client, ancestor, commit)) === ancestor;
    }
    if (!known.has(commit)) {
      await fetchDepth(means.scratch(), [commit], WHOLE_HISTORY);
      known.set(commit, new Set(ancestorsOf(history.repository, commit)));
    }
    return known.get(commit)?.has(ancestor) === true;
  };
}

export async function readBranch(
  context: Context,
  name: string | undefined,
  commit: string,
): Promise<Branch> {
  let listed: Map<string, string> | undefined;
  const tags = (): Map<string, string> =>
    (listed ??= remoteTagCommits(context.means.scratch()));
  const followers: Followers =
    name === undefined
      ? { quiet: [], position: 'tip' }
      : await followersOf(context, name, commit, tags);
  return { name, followers, tags, isAncestor: ancestry(context) };
}

/**
 * Whether a pushed branch is somebody's open pull request, which is not
 * released. A maintenance branch has a pull request too while it is merged
 * back, and a token that may not list pull requests is taken to run only where
 * it should release.
 */
export async function isUnmerged(
  context: Context,
  name: string,
): Promise<boolean> {
  const { client, job } = context;
  if (
    isDefaultBranch(context, name) ||
    job.payload.pull_request ||
    job.isRefProtected ||
    RELEASE_LINE.test(name)
  ) {
    return false;
  }
  const lookup = client.retrying(() =>
    findOpenPull(client, headOf(context, name)),
  );
  const open = await attempt('look for a pull request of this branch', {}, () =>
    unlessFailed(lookup, 'forbidden', 'missing'),
  );
  if (open) {
    core.notice(
      'This branch is an open pull request, so no version is committed, tagged or released.',
    );
  }
  return open !== undefined;
}
