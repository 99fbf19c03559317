// Plans the bump of a change that is not merged yet. Its version counts from
// the base's version, and not from the last release. Nothing is written here.

import { type BumpFiles, tryReadVersion } from '../../edit/bump/files.js';
import { isAbove } from '../../edit/bump/spelling.js';
import { countOf } from '../../model/findings.js';
import { impactOfLabels } from '../../release/impact.js';
import {
  isUntouched,
  commitThatSetVersion,
  versionInCommit,
} from '../../release/history.js';
import { followsImpact } from '../../release/bump-kinds.js';
import {
  type BumpPlan,
  planBump,
  type PlanRequest,
} from '../../release/plan.js';
import { review } from '../../review/review.js';
import type { Review } from '../../review/types.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { messageOfCommit } from '../../store/git/log.js';
import type { Store } from '../../store/store.js';
import type { CommitTarget } from '../commit-target.js';
import { mergeBaseWith } from '../sides/merge-base.js';
import {
  type CombinedBump,
  type ProjectBump,
  storeAfter,
} from './combined-bump.js';
import { isOurMessage } from './commit-message.js';
import {
  isInMonorepo,
  isVersioned,
  type Project,
  type Projects,
  storeAt,
  versionFilesOf,
} from './project.js';
import { basicRequest, withChanges, withLearnedPlaces } from './request.js';
import { requireFreeTag } from './tags.js';

/** What a project's bump is planned from. */
interface Planning {
  project: Project;
  target: CommitTarget;
  /** The commit that the bump would go on top of. */
  tip: string;
  store: Store;
  files: BumpFiles;
}

/** The two commits between which the change lies. */
interface Comparison {
  since: string;
  until: string;
  review: () => Review;
}

/** Returns undefined when a tree has errors. */
export async function planAtCommit(
  projects: Projects,
  target: CommitTarget,
  tip: string,
): Promise<CombinedBump | undefined> {
  const store = await storeAt(projects[0], tip);
  return planProjects(projects, target, tip, store);
}

/** Returns undefined when a tree has errors. */
export async function planInCheckout(
  projects: Projects,
  target: CommitTarget,
): Promise<CombinedBump | undefined> {
  const [{ job, reviewed, scratch }] = projects;
  const reviewedCommit = reviewed.sides.head.commit ?? job.sha;
  const tip = target.pullRequest?.head.sha ?? reviewedCommit;

  await fetchCommit(scratch(), tip);
  return planProjects(projects, target, tip, reviewed.stores.head);
}

async function planProjects(
  projects: Projects,
  target: CommitTarget,
  tip: string,
  tipStore: Store,
): Promise<CombinedBump | undefined> {
  const combined: CombinedBump = { tip, store: tipStore, bumps: [] };

  for (const project of projects) {
    const store = storeAfter(combined);
    if (!isVersioned(project, store)) continue;

    const files = versionFilesOf(project, store);
    const bump = await planProject({ project, target, tip, store, files });
    if (!bump) return undefined;
    combined.bumps.push(bump);
  }
  return combined;
}

async function planProject(
  planning: Planning,
): Promise<ProjectBump | undefined> {
  const { project, tip, store } = planning;
  const { request: fromBase, comparison } = await requestFromBase(planning);

  // In a monorepo, a project that nothing happened to is neither read nor
  // bumped.
  if (isInMonorepo(project) && fromBase.settled) {
    const plan = planBump(store, { ...fromBase, kind: 'none' });
    return { project, request: fromBase, plan };
  }

  const changes = comparison ? comparison.review() : project.part.review();
  if (hasBlockingErrors(project, changes)) return undefined;

  let request = await withChanges(project, fromBase, {
    review: changes,
    since: comparison?.since,
    until: tip,
  });
  request = await withLearnedPlaces(project, request, store, tip);
  const plan = planBump(store, request);

  if (commitsNewVersion(planning, plan)) {
    await requireFreeTag(project, plan.version);
  }
  if (isBehindBase(planning, plan)) {
    plan.warnings.push(
      `The base was released as ${plan.previousVersion} since this branch left it. Merge the base, and keep ${plan.version} where the two conflict.`,
    );
  }
  return { project, request, plan };
}

/** The request as far as the base tells it. Without a base, nothing is due. */
async function requestFromBase(
  planning: Planning,
): Promise<{ request: PlanRequest; comparison?: Comparison }> {
  const { project, target, files } = planning;
  const { base } = project.reviewed.sides;
  const labels = target.pullRequest?.labels?.map(({ name }) => name);
  const basic = { ...basicRequest(project, files), labels };
  if (base.kind !== 'commit') return { request: { ...basic, settled: true } };

  const released = await versionOfBase(planning, base.commit);
  const revocable = await mayLowerOurBump(planning, labels ?? [], released);
  const comparison = await compareWithBase(planning, base.commit);

  const { since, until } = comparison;
  const settled =
    released === undefined ||
    (isInMonorepo(project) && isUntouched(project.history, since, until));
  return { request: { ...basic, released, revocable, settled }, comparison };
}

async function versionOfBase(
  { project, target, files }: Planning,
  baseCommit: string,
): Promise<string | undefined> {
  const { history, scratch, reviewed } = project;
  const { pullRequest } = target;
  const version = versionInCommit(history, baseCommit, files.from);
  if (!pullRequest || reviewed.sides.head.commit !== pullRequest.head.sha) {
    return version;
  }

  // The pull request's own head was reviewed, so the base is a merge base. The
  // base branch may have been released since that commit.
  await fetchCommit(scratch(), pullRequest.base.sha);
  const later = versionInCommit(history, pullRequest.base.sha, files.from);
  if (!later) return version;
  return !version || isAbove(later, version) ? later : version;
}

/**
 * If we have already committed a bump, only a `semver:` label can lower it. A
 * version that a person wrote is never lowered.
 */
async function mayLowerOurBump(
  planning: Planning,
  labels: string[],
  released: string | undefined,
): Promise<boolean> {
  const { project, tip, files } = planning;
  const stated = statedVersion(planning);
  if (!followsImpact(project.bump.kind)) return false;
  if (!impactOfLabels(labels)) return false;
  if (!isAbove(stated, released ?? stated)) return false;

  const bumpCommit = await commitThatSetVersion(
    project.history,
    tip,
    files.from,
    stated,
  );
  return isOurMessage(project, messageOfCommit(project.scratch(), bumpCommit));
}

async function compareWithBase(
  { project, target, tip, store }: Planning,
  baseCommit: string,
): Promise<Comparison> {
  const { part, reviewed } = project;
  const { pullRequest } = target;
  if (!pullRequest || tip === pullRequest.head.sha) {
    const until = reviewed.sides.head.commit ?? tip;
    return { since: baseCommit, until, review: part.review };
  }

  // The branch has moved since the event, so the run's review is out of date.
  const mergeBase = await mergeBaseWith(project, pullRequest.base.ref, tip);
  const since = mergeBase.kind === 'commit' ? mergeBase.commit : baseCommit;
  const baseStore = await storeAt(project, since);
  return {
    since,
    until: tip,
    review: () => review(part.options, store, baseStore),
  };
}

/** A tree that has been removed must not block every later bump. */
function hasBlockingErrors({ part }: Project, changes: Review): boolean {
  const hasNoTree = changes.missing && part.review().missing;
  return !hasNoTree && countOf(changes.report.findings, 'error') > 0;
}

function commitsNewVersion(
  { project, target }: Planning,
  plan: BumpPlan,
): boolean {
  return (
    project.bump.commit === 'true' &&
    target.branch !== undefined &&
    plan.edits.length > 0 &&
    plan.version !== plan.previousVersion
  );
}

/** Whether the base has a higher version than the pull request's files. */
function isBehindBase(planning: Planning, plan: BumpPlan): boolean {
  return (
    planning.target.pullRequest !== undefined &&
    plan.edits.length > 0 &&
    isAbove(plan.previousVersion, statedVersion(planning))
  );
}

function statedVersion({ store, files }: Planning): string {
  return tryReadVersion(store, files.from) ?? '';
}
