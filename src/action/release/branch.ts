// What git and GitHub say about the branch that a run is on. All projects of a
// monorepo share the answers.

import { unlessFailed } from '../../github/errors.js';
import { fetchMergeBase } from '../../github/merge-base.js';
import { findOpenPull } from '../../github/pulls.js';
import type { LaterCommits } from '../../release/release-types.js';
import { fetchCommit, fetchDepth } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import { ancestorsOf, authorOf, messageOfCommit } from '../../store/git/log.js';
import { remoteTagCommits } from '../../store/git/tags.js';
import { withAdvice } from '../advice.js';
import { fetchTip } from '../branch-tip.js';
import type { Step } from '../step.js';
import { isOurMessage } from './commit-message.js';
import { type Project, WHOLE_HISTORY } from './project.js';

export interface Branch {
  /** Absent when the run is on no branch, or may not write to it. */
  name?: string;
  /** What has come onto the branch after the run's commit. */
  followers: LaterCommits;
  /** The commit of each of the repository's tags. */
  tags: () => ReadonlyMap<string, string>;
  isAncestor: (ancestor: string, commit: string) => Promise<boolean>;
}

/** GitHub starts no workflow for a commit whose message has one of these. */
const SKIP_INSTRUCTION =
  /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

/** Names such as `v2`, `1.x`, `release/1.4` and `next`. */
const MAINTENANCE_BRANCH =
  /^(?:v?\d+(?:\.(?:\d+|x))*|(?:releases?|stable|maint(?:enance)?|support|lts)(?:[-/_].*)?|main|master|next|beta|alpha)$/i;

// After this many questions to GitHub, it is cheaper to fetch the history and
// ask git.
const MOST_COMPARISONS = 5;

export async function readBranch(
  project: Project,
  name: string | undefined,
  commit: string,
): Promise<Branch> {
  let listedTags: Map<string, string> | undefined;
  function tags(): Map<string, string> {
    listedTags ??= remoteTagCommits(project.scratch());
    return listedTags;
  }

  const followers = await followersOf(project, name, commit, tags);
  return { name, followers, tags, isAncestor: ancestorTest(project) };
}

async function followersOf(
  project: Project,
  name: string | undefined,
  commit: string,
  tags: Branch['tags'],
): Promise<LaterCommits> {
  if (name === undefined) return { quiet: [], position: 'tip' };

  const tip = await fetchTip(project, name);
  if (tip === commit) return { quiet: [], position: 'tip' };
  if (tip === undefined) return { quiet: [], position: 'gone' };

  const mergeBase = await fetchMergeBase(project.client, tip, commit);
  if (mergeBase !== commit) return { quiet: [], position: 'gone' };

  const later = await commitsAfter(project, commit, tip);
  if (!later) return { quiet: [], position: 'behind' };

  const firstWithRun = later.findIndex((laterCommit) =>
    startsRun(project, laterCommit, tags),
  );
  if (firstWithRun < 0) return { quiet: later, position: 'tip' };
  return { quiet: later.slice(0, firstWithRun), position: 'behind' };
}

/**
 * The commits after `commit` up to the tip, oldest first, along first parents.
 * Returns undefined when first parents do not lead from the tip to the commit.
 */
async function commitsAfter(
  { history, scratch }: Project,
  commit: string,
  tip: string,
): Promise<string[] | undefined> {
  await fetchCommit(scratch(), tip);

  for (;;) {
    const fetched = ancestorsOf(scratch(), tip, '--first-parent');
    const [unfetchedParent] = parentsOf(scratch(), fetched.at(-1) ?? tip);

    const index = [...fetched, unfetchedParent].indexOf(commit);
    if (index >= 0) return fetched.slice(0, index).reverse();
    if (unfetchedParent === undefined) return undefined;

    await history.deepen([tip]);
  }
}

/**
 * Whether a commit gets a run of its own. If it does not, the run before it
 * must not leave a release to that run.
 */
function startsRun(
  project: Project,
  commit: string,
  tags: Branch['tags'],
): boolean {
  const { scratch, bump } = project;
  const message = messageOfCommit(scratch(), commit);
  if (bump.commit === 'false' && [...tags().values()].includes(commit)) {
    return true;
  }
  if (SKIP_INSTRUCTION.test(message)) return false;

  // The merge of the release pull request has our message and our name, and it
  // does start a run.
  if (bump.commit === 'pull-request') return true;

  if (bump.commit === 'true' && isOurMessage(project, message)) return false;
  return authorOf(scratch(), commit) !== 'github-actions[bot]';
}

function ancestorTest({ client, scratch }: Step): Branch['isAncestor'] {
  const ancestorsByCommit = new Map<string, Set<string>>();
  let comparisons = 0;

  return async (ancestor, commit) => {
    if (ancestor === commit) return true;

    comparisons++;
    if (comparisons <= MOST_COMPARISONS) {
      return (await fetchMergeBase(client, ancestor, commit)) === ancestor;
    }

    let ancestors = ancestorsByCommit.get(commit);
    if (!ancestors) {
      await fetchDepth(scratch(), [commit], WHOLE_HISTORY);
      ancestors = new Set(ancestorsOf(scratch(), commit));
      ancestorsByCommit.set(commit, ancestors);
    }
    return ancestors.has(ancestor);
  };
}

/** When the event names no default branch, every branch counts as one. */
export function isDefaultBranch({ job }: Step, name: string): boolean {
  return name === (job.payload.repository?.default_branch ?? name);
}

/** Whether a pushed branch is somebody's open pull request. */
export async function isOpenPullRequest(
  step: Step,
  name: string,
): Promise<boolean> {
  const { client, job } = step;
  if (job.payload.pull_request) return false;

  // A maintenance branch has a pull request too, while it is merged back. It is
  // released all the same.
  const isLongLived =
    isDefaultBranch(step, name) ||
    job.isRefProtected ||
    MAINTENANCE_BRANCH.test(name);
  if (isLongLived) return false;

  // When the token may not list pull requests, we trust the workflow to run
  // only on branches that it should release.
  const task = { description: 'look for a pull request of this branch' };
  const pull = await withAdvice(task, () =>
    unlessFailed(findOpenPull(client, name), 'forbidden', 'missing'),
  );
  return pull !== undefined;
}
