// Reads the state of a branch, and plans the release of each project on it.
// Nothing is written here.

import { followsImpact } from '../../release/kinds.js';
import {
  decideVersion,
  endsPrereleases,
  planBump,
} from '../../release/plan.js';
import { planRelease, type ReleasePlan } from '../../release/release-plan.js';
import type { BranchRun, ReleaseState } from '../../release/release-types.js';
import { readState } from '../../release/state.js';
import { tryFetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import type { Store } from '../../store/store.js';
import { type Branch, readBranch } from './branch.js';
import { withLessons } from './changes.js';
import { type Context, storeAt } from './context.js';
import { lineOf, type ProjectLine } from './line.js';
import {
  filesOf,
  isVersioned,
  type Planned,
  type Round,
  storeAfter,
} from './round.js';

export interface ProjectRelease {
  planned: Planned;
  release: ReleasePlan;
  line: ProjectLine;
}

export interface BranchPlan {
  run: BranchRun;
  branch: Branch;
  round: Round;
  projects: ProjectRelease[];
}

export function commitOfRun({ job, reviewed }: Context): string {
  const merged = job.payload.pull_request;
  return (
    (merged ? merged.merge_commit_sha : reviewed.sides.head.commit) ?? job.sha
  );
}

async function triggerOf(
  context: Context,
): Promise<Pick<BranchRun, 'trigger' | 'before'>> {
  const { job, means } = context;
  const merged = job.payload.pull_request;
  // A pull request's `base.sha` may lag far behind what the branch was before
  // the merge.
  if (merged && (await tryFetchCommit(means.scratch(), commitOfRun(context)))) {
    const [first, second] = parentsOf(means.scratch(), commitOfRun(context));
    const isOneCommit = second !== undefined || (merged.commits ?? 1) === 1;
    if (first !== undefined && isOneCommit) {
      return { trigger: 'push', before: first };
    }
  }
  const before = merged?.base.sha ?? job.payload.before;
  if (before === undefined) {
    return { trigger: job.event === 'workflow_dispatch' ? 'manual' : 'other' };
  }
  const isKnown =
    !/^0+$/.test(before) && (await tryFetchCommit(means.scratch(), before));
  return isKnown ? { trigger: 'push', before } : { trigger: 'new-branch' };
}

/** Without a branch, a run only says what the version would be. */
async function runOf(
  context: Context,
  branchName: string | undefined,
): Promise<BranchRun> {
  const { bump, job } = context;
  const isOnBranch = branchName !== undefined;
  return {
    ...(await triggerOf(context)),
    mode: isOnBranch ? bump.commit : 'false',
    publishes: isOnBranch && (bump.tag || bump.release),
    bumps: bump.kind !== 'none',
    followsImpact: followsImpact(bump.kind),
    commit: commitOfRun(context),
    isRetry: job.isRetry,
  };
}

/** The edits and the words for what the plan has decided. */
async function bumpFor(
  context: Context,
  line: ProjectLine,
  state: ReleaseState,
  { bump, existing }: ReleasePlan,
  store: Store,
): Promise<Planned> {
  const { last, tip, next, run } = state;
  if (bump) {
    const found = await line.requestFor(bump.since, tip);
    const request = await withLessons(
      context,
      decideVersion(store, found).version === bump.version
        ? found
        : { ...found, kind: bump.version },
      store,
      tip,
    );
    if (bump.since && endsPrereleases(bump.since.version, bump.version)) {
      request.notes = await line.notesOf(bump.version, bump.since, tip);
    }
    return { context, request, plan: planBump(store, request) };
  }
  if (existing?.isOwn) {
    // Only a checkout whose files lag behind the tags needs the edits again.
    const kind = run.mode === 'false' && run.bumps ? existing.version : 'none';
    const request = await withLessons(
      context,
      await line.requestFor(existing.previous, tip, kind),
      store,
      tip,
    );
    const previousVersion = existing.previous?.version ?? existing.version;
    return {
      context,
      request,
      plan: {
        ...planBump(store, request),
        previousVersion,
        version: existing.version,
        reason: 'this push led to it',
      },
    };
  }
  const isWithheld = next !== undefined || last?.origin === 'own';
  const request = await line.requestFor(
    last,
    tip,
    isWithheld ? 'none' : undefined,
  );
  const plan = { ...planBump(store, request), due: false, edits: [] };
  return {
    context,
    request,
    plan: isWithheld ? { ...plan, reason: 'this run releases nothing' } : plan,
  };
}

export async function planBranch(
  contexts: readonly Context[],
  branchName: string | undefined,
): Promise<BranchPlan> {
  const first = contexts[0] as Context;
  const run = await runOf(first, branchName);
  const isStampOnly = run.mode === 'false' && !run.publishes;
  const branch = await readBranch(
    first,
    isStampOnly ? undefined : branchName,
    run.commit,
  );
  const { quiet, position } = branch.followers;
  // What is released is what the commit holds. The checkout may be sparse, or
  // stamped by an earlier step.
  const readsCheckout = isStampOnly && !first.reviewed.sides.head.fromObjects;
  const storeOf = async (commit: string): Promise<Store> => {
    const committed = await storeAt(first, commit);
    return readsCheckout && commit === run.commit
      ? first.reviewed.stores.head
      : committed;
  };

  const tip =
    run.mode !== 'false' && position === 'tip'
      ? (quiet.at(-1) ?? run.commit)
      : run.commit;
  const round: Round = { tip, store: await storeOf(tip), planned: [] };
  const projects: ProjectRelease[] = [];
  for (const context of contexts) {
    const store = storeAfter(round);
    if (!isVersioned(context, store)) continue;
    const line = lineOf(context, branch, filesOf(context, store), storeOf);
    const state = await readState(line, run);
    const release = planRelease(state);
    const planned = await bumpFor(context, line, state, release, store);
    round.planned.push(planned);
    projects.push({ planned, release, line });
  }
  return { run, branch, round, projects };
}
