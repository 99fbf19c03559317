import { createHash } from 'node:crypto';
import * as core from '@actions/core';
import {
  createCommit,
  createRef,
  createTree,
  resetBranch,
} from '../../github/commit.js';
import { fetchMergeBase } from '../../github/merge-base.js';
import { closePull, findOpenPull, syncPull } from '../../github/pulls.js';
import { quote } from '../../model/words.js';
import { subjectOf } from '../../release/commits.js';
import { type BumpPlan, planBump } from '../../release/plan.js';
import { code, prose } from '../../render/markup.js';
import { bumpStep } from '../../render/verdict.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import { messageOfCommit, treeOf, wasRewritten } from '../../store/git/log.js';
import { pathsBetween } from '../../store/git/touched.js';
import { commitOf } from './commit.js';
import { type Context, headOf, isOurMessage, tipOf } from './context.js';
import { attempt } from './refusal.js';
import { editing, type Planned, type Round } from './round.js';
import { RELEASE_BRANCH } from './situation.js';

const REMEDIES = {
  needs: 'pull-requests: write',
  rejected:
    "Allow GitHub Actions to create pull requests in the repository's settings, or use an app's token.",
};

/**
 * One for each base and working directory. Git allows no branch below another,
 * so the name has no more slashes.
 */
function branchFor({ location }: Context, base: string): string {
  const plain = location.directory === '' && !base.includes('/');
  const hash = createHash('sha256')
    .update(`${base}\0${location.directory}`)
    .digest('hex')
    .slice(0, 8);
  return (
    RELEASE_BRANCH + (plain ? base : `${base.replaceAll('/', '-')}-${hash}`)
  );
}

/**
 * Whether a bump writes these files. That of a project whose change was taken
 * back counts too.
 */
function areBumped(
  paths: readonly string[],
  { planned, store }: Round,
): boolean {
  const covers = (plans: BumpPlan[]): boolean => {
    const files = new Set(
      plans.flatMap(({ edits }) => edits.map(({ file }) => file)),
    );
    return paths.every((path) => files.has(path));
  };
  return (
    covers(planned.map(({ plan }) => plan)) ||
    covers(
      planned.map(({ request }) =>
        planBump(store, { ...request, kind: '999999.0.0' }),
      ),
    )
  );
}

/**
 * Whether replacing the branch loses nobody's work: it is merged, or has only
 * our commit and merges of the base.
 */
async function isOursAlone(
  context: Context,
  existing: string,
  round: Round,
): Promise<boolean> {
  const { client, history, means } = context;
  const shared = await fetchMergeBase(client, round.tip, existing);
  if (shared === existing || shared === undefined) return shared === existing;
  await fetchCommit(means.scratch(), shared);
  let commit = existing;
  for (
    let [first, second] = parentsOf(history.repository, commit);
    first && second;
    [first, second] = parentsOf(history.repository, commit)
  ) {
    await fetchCommit(means.scratch(), (commit = first));
  }
  const [parent = ''] = parentsOf(history.repository, commit);
  return (
    isOurMessage(context, messageOfCommit(history.repository, commit)) &&
    !wasRewritten(history.repository, commit) &&
    (parent === shared ||
      (await fetchMergeBase(client, round.tip, parent)) === parent) &&
    areBumped(pathsBetween(history.repository, shared, existing), round)
  );
}

async function pushBranch(
  context: Context,
  branch: string,
  round: Round,
): Promise<string | undefined> {
  const { client, history, means } = context;
  const wanted = commitOf(context, round);
  const existing = await tipOf(context, branch);
  const tree = await createTree(client, wanted);
  if (existing === undefined) {
    return createRef(
      client,
      `heads/${branch}`,
      await createCommit(client, wanted, tree),
    );
  }
  await fetchCommit(means.scratch(), existing);
  if (treeOf(history.repository, existing) === tree) return existing;
  if (!(await isOursAlone(context, existing, round))) {
    core.warning(
      `The branch ${quote(branch)} has somebody's commits, so it is left as it is. It may state too low a version: delete it to get a fresh one.`,
    );
    return undefined;
  }
  const commit = await createCommit(client, wanted, tree);
  await resetBranch(client, branch, commit);
  return commit;
}

function describe({ context: { part }, plan }: Planned): string {
  const name = part.name === undefined ? '' : `${code(part.name)} `;
  return `${name}${code(bumpStep(plan))}: ${prose(plan.reason)}\n\n${plan.notes}`.trimEnd();
}

/**
 * Keeps one pull request that holds the bump, and closes it when none is due.
 * Returns its commit.
 */
export async function syncReleasePull(
  context: Context,
  base: string,
  round: Round,
): Promise<string | undefined> {
  const { client } = context;
  const branch = branchFor(context, base);
  const head = headOf(context, branch);
  if (editing(round).length === 0) {
    await attempt('close the release pull request', REMEDIES, async () => {
      const open = await client.retrying(() => findOpenPull(client, head));
      if (open) await closePull(client, open.number);
    });
    return undefined;
  }
  const commit = await attempt(`write the branch ${quote(branch)}`, {}, () =>
    pushBranch(context, branch, round),
  );
  if (commit === undefined) return undefined;
  const title = subjectOf(commitOf(context, round).message);
  const body = editing(round).map(describe).join('\n\n');
  const number = await attempt('open the release pull request', REMEDIES, () =>
    syncPull(client, { head, base, title, body }),
  );
  core.info(`Pull request ${number} holds the release.`);
  return commit;
}
