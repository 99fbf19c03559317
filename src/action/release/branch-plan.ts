// Reads the state of a branch, and plans the release of each project on it.
// Nothing is written here.

import {
  decideVersion,
  endsPrereleases,
  planBump,
} from '../../release/plan.js';
import { planRelease, type ReleasePlan } from '../../release/release-plan.js';
import type { BranchRun, ReleaseState } from '../../release/release-types.js';
import { readState } from '../../release/state.js';
import type { Store } from '../../store/store.js';
import { readBranchRun } from './branch-run.js';
import { type Branch, readBranch } from './branch.js';
import {
  type CombinedBump,
  type ProjectBump,
  storeAfter,
} from './combined-bump.js';
import { isVersioned, type Projects, storeAt } from './project.js';
import { withLearnedPlaces } from './request.js';
import {
  onBranch,
  type ProjectOnBranch,
  releaseNotesFor,
  requestSince,
} from './since-release.js';
import { versionHistoryOf } from './version-history.js';

/** A project's bump, with what the planner decided to tag and release. */
export interface ProjectRelease extends ProjectBump {
  project: ProjectOnBranch;
  release: ReleasePlan;
}

export interface BranchPlan extends CombinedBump {
  run: BranchRun;
  branch: Branch;
  bumps: ProjectRelease[];
}

/** What a project's bump is planned from. */
interface Planning {
  project: ProjectOnBranch;
  state: ReleaseState;
  store: Store;
}

type RequestAndPlan = Omit<ProjectBump, 'project'>;

export async function planBranch(
  projects: Projects,
  branchName: string | undefined,
): Promise<BranchPlan> {
  const [first] = projects;
  const run = await readBranchRun(first, branchName !== undefined);
  const writesToGitHub = run.mode !== 'false' || run.publishes;
  const writtenBranch = writesToGitHub ? branchName : undefined;
  const branch = await readBranch(first, writtenBranch, run.commit);

  // A release is made of what the commit holds, because the checkout may be
  // sparse, or edited by an earlier step. Any other run reads the checkout.
  const { sides, stores } = first.reviewed;
  const readsCheckout = !writesToGitHub && !sides.head.isReadFromGit;
  async function storeOf(commit: string): Promise<Store> {
    const committed = await storeAt(first, commit);
    return readsCheckout && commit === run.commit ? stores.head : committed;
  }

  const tip = commitToBump(run, branch);
  const tipStore = await storeOf(tip);
  const plan: BranchPlan = { run, branch, tip, store: tipStore, bumps: [] };

  for (const project of projects) {
    const store = storeAfter(plan);
    if (!isVersioned(project, store)) continue;

    const projectOnBranch = onBranch(project, branch, store, storeOf);
    plan.bumps.push(await planProject(projectOnBranch, run, store));
  }
  return plan;
}

/** The bump goes on top of later commits, if none of them starts a run. */
function commitToBump(run: BranchRun, { followers }: Branch): string {
  if (run.mode === 'false' || followers.position !== 'tip') return run.commit;
  return followers.quiet.at(-1) ?? run.commit;
}

async function planProject(
  project: ProjectOnBranch,
  run: BranchRun,
  store: Store,
): Promise<ProjectRelease> {
  const state = await readState(versionHistoryOf(project), run);
  const release = planRelease(state);
  const { request, plan } = await planEdits({ project, state, store }, release);
  return { project, release, request, plan };
}

/** The planner decides the version. This adds the edits and the notes. */
function planEdits(
  planning: Planning,
  { bump, existing }: ReleasePlan,
): Promise<RequestAndPlan> {
  if (bump) return planNewVersion(planning, bump);
  if (existing?.isOwn) return planExistingVersion(planning, existing);
  return planNoBump(planning);
}

async function planNewVersion(
  { project, state, store }: Planning,
  { since, version }: NonNullable<ReleasePlan['bump']>,
): Promise<RequestAndPlan> {
  const { tip } = state;
  let request = await requestSince(project, since, tip);

  // The planner may have chosen another version than the input `bump` gives.
  if (decideVersion(store, request).version !== version) {
    request = { ...request, kind: version };
  }
  request = await withLearnedPlaces(project, request, store, tip);

  if (since && endsPrereleases(since.version, version)) {
    const release = { version, commit: tip };
    request.notes = await releaseNotesFor(project, release, since);
  }
  return { request, plan: planBump(store, request) };
}

/** The run's event has led to this version already, as a re-run finds. */
async function planExistingVersion(
  { project, state, store }: Planning,
  { version, previous }: NonNullable<ReleasePlan['existing']>,
): Promise<RequestAndPlan> {
  const { run, tip } = state;

  // When bumps are never committed, the files lag behind the tags. Only then
  // does the checkout need the edits again.
  const kind = run.mode === 'false' && run.bumps ? version : 'none';
  const changes = await requestSince(project, previous, tip, kind);
  const request = await withLearnedPlaces(project, changes, store, tip);

  const plan = {
    ...planBump(store, request),
    previousVersion: previous?.version ?? version,
    version,
    reason: 'this push led to it',
  };
  return { request, plan };
}

async function planNoBump({
  project,
  state,
  store,
}: Planning): Promise<RequestAndPlan> {
  const { last, next, tip } = state;

  // There is a version to release, but the planner leaves it to another run.
  const isWithheld = next !== undefined || last?.origin === 'own';
  const kind = isWithheld ? 'none' : project.bump.kind;
  const request = await requestSince(project, last, tip, kind);

  const plan = { ...planBump(store, request), due: false, edits: [] };
  if (isWithheld) plan.reason = 'this run releases nothing';
  return { request, plan };
}
