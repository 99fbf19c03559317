// The branch of the release pull request. It is replaced whenever the bump
// changes, but never when somebody has added work of their own to it.

import { createHash } from 'node:crypto';
import * as core from '@actions/core';
import { createCommit, createTree } from '../../github/commit.js';
import { fetchMergeBase } from '../../github/merge-base.js';
import { createRef, resetBranch } from '../../github/refs.js';
import { quote } from '../../model/words.js';
import { type BumpPlan, planBump } from '../../release/plan.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import { messageOfCommit, treeOf, wasRewritten } from '../../store/git/log.js';
import { pathsBetween } from '../../store/git/touched.js';
import { fetchTip } from '../branch-tip.js';
import { RELEASE_BRANCH_PREFIX } from '../commit-target.js';
import type { CombinedBump } from './combined-bump.js';
import { isOurMessage } from './commit-message.js';
import { commitOf } from './commit.js';
import type { Project } from './project.js';

const HASH_DIGITS = 8;

/** No project has reached this version, so a bump to it is always due. */
const UNREACHED_VERSION = '999999.0.0';

/** Each base and working directory has a release branch of its own. */
export function releaseBranchFor({ location }: Project, base: string): string {
  if (location.directory === '' && !base.includes('/')) {
    return RELEASE_BRANCH_PREFIX + base;
  }

  // Git cannot have both the branches `a` and `a/b`. So the name gets no more
  // slashes, and a hash keeps it unique.
  const hash = createHash('sha256')
    .update(`${base}\0${location.directory}`)
    .digest('hex')
    .slice(0, HASH_DIGITS);
  return `${RELEASE_BRANCH_PREFIX}${base.replaceAll('/', '-')}-${hash}`;
}

/** Returns the branch's commit, or undefined when the branch is left alone. */
export async function writeReleaseBranch(
  project: Project,
  branch: string,
  combined: CombinedBump,
): Promise<string | undefined> {
  const { client, scratch } = project;
  const wanted = commitOf(project, combined);
  const branchTip = await fetchTip(project, branch);
  const tree = await createTree(client, wanted);

  if (branchTip === undefined) {
    const commit = await createCommit(client, wanted, tree);
    return createRef(client, `heads/${branch}`, commit);
  }

  await fetchCommit(scratch(), branchTip);
  if (treeOf(scratch(), branchTip) === tree) return branchTip;

  if (!(await isReplaceable(project, branchTip, combined))) {
    core.warning(
      `The branch ${quote(branch)} has somebody's commits, so it is left as it is. It may state too low a version: delete it to get a fresh one.`,
    );
    return undefined;
  }

  const commit = await createCommit(client, wanted, tree);
  await resetBranch(client, branch, commit);
  return commit;
}

/**
 * Whether replacing the branch loses nobody's work. That is so when the branch
 * is merged, or when it has only our commit and merges of the base.
 */
async function isReplaceable(
  project: Project,
  branchTip: string,
  combined: CombinedBump,
): Promise<boolean> {
  const { client, scratch } = project;
  const mergeBase = await fetchMergeBase(client, combined.tip, branchTip);
  if (mergeBase === undefined) return false;
  if (mergeBase === branchTip) return true;
  await fetchCommit(scratch(), mergeBase);

  const commit = await skipMerges(project, branchTip);
  if (!isOurMessage(project, messageOfCommit(scratch(), commit))) return false;
  if (wasRewritten(scratch(), commit)) return false;

  const [parent = ''] = parentsOf(scratch(), commit);
  const isRightOnBase =
    parent === mergeBase ||
    (await fetchMergeBase(client, combined.tip, parent)) === parent;
  if (!isRightOnBase) return false;

  const changedPaths = pathsBetween(scratch(), mergeBase, branchTip);
  return areVersionFiles(changedPaths, combined);
}

/** Follows first parents from the tip until a commit is not a merge. */
async function skipMerges({ scratch }: Project, tip: string): Promise<string> {
  let commit = tip;
  for (;;) {
    const [firstParent, secondParent] = parentsOf(scratch(), commit);
    if (!firstParent || !secondParent) return commit;

    await fetchCommit(scratch(), firstParent);
    commit = firstParent;
  }
}

/** Whether all of these files are ones that a bump writes. */
function areVersionFiles(
  paths: readonly string[],
  { bumps, store }: CombinedBump,
): boolean {
  const plans = bumps.map(({ plan }) => plan);
  if (editsAll(plans, paths)) return true;

  // The branch may hold the bump of a project whose change has since been taken
  // back. Forcing a bump of every project shows that project's files too.
  const forcedPlans = bumps.map(({ request }) =>
    planBump(store, { ...request, kind: UNREACHED_VERSION }),
  );
  return editsAll(forcedPlans, paths);
}

function editsAll(plans: BumpPlan[], paths: readonly string[]): boolean {
  const edits = plans.flatMap((plan) => plan.edits);
  const editedFiles = new Set(edits.map(({ file }) => file));
  return paths.every((path) => editedFiles.has(path));
}
