// What has happened to a project on a branch since one of its releases: the
// review of the changes, the bump that they call for, and the release notes.

import type { BumpFiles } from '../../edit/bump/files.js';
import { isAbove, namesPrerelease } from '../../edit/bump/spelling.js';
import { UsageError } from '../../model/errors.js';
import { getOrCreate } from '../../model/maps.js';
import { impactOfCommits } from '../../release/impact.js';
import {
  isUntouched,
  lastStableRelease,
  messagesSince,
  type Release,
} from '../../release/history.js';
import { followsImpact, needsTree } from '../../release/bump-kinds.js';
import { nextVersion } from '../../release/next-version.js';
import {
  endsPrereleases,
  releaseNotesOf,
  planBump,
  type PlanRequest,
} from '../../release/plan.js';
import { review } from '../../review/review.js';
import type { Review } from '../../review/types.js';
import { emptyStore } from '../../store/empty-store.js';
import type { Store } from '../../store/store.js';
import type { Branch } from './branch.js';
import {
  isInMonorepo,
  type Project,
  storeAt,
  versionFilesOf,
} from './project.js';
import { basicRequest, withChanges } from './request.js';
import { firstInHistory, taggedVersions } from './tags.js';

export interface ProjectOnBranch extends Project {
  branch: Branch;
  files: BumpFiles;
  /** A commit's files. A run that writes nothing to GitHub uses the checkout. */
  storeOf: (commit: string) => Promise<Store>;
  /** The reviews that have been made so far, by their two commits. */
  reviewCache: Map<string, Promise<Review>>;
}

export function onBranch(
  project: Project,
  branch: Branch,
  store: Store,
  storeOf: ProjectOnBranch['storeOf'],
): ProjectOnBranch {
  const files = versionFilesOf(project, store);
  return { ...project, branch, files, storeOf, reviewCache: new Map() };
}

/** All that is needed to plan the bump of a commit. */
export async function requestSince(
  project: ProjectOnBranch,
  since: Release | undefined,
  commit: string,
  kind = project.bump.kind,
): Promise<PlanRequest> {
  const settled = !since || isSettled(project, since, commit);
  const request = {
    ...basicRequest(project, project.files),
    kind,
    released: since?.version,
    settled,
  };

  // In a monorepo, a project that nothing happened to is neither read nor
  // bumped.
  if (kind === 'none' || (isInMonorepo(project) && settled)) {
    return { ...request, kind: 'none' };
  }

  // Only a broken tree stops the release. Other errors were judged as each
  // change came in, and must not be judged again by today's rules.
  const changes = await reviewSince(project, since, commit);
  if (changes.broken && needsTree(kind)) throw brokenTreeError(changes);

  return withChanges(project, request, {
    review: changes,
    since: since?.commit,
    until: commit,
  });
}

/** Whether there is nothing to release, since nothing followed the release. */
function isSettled(project: Project, since: Release, commit: string): boolean {
  // Somebody asked for a manual run, so it bumps a single tree in any case.
  const isManual = project.job.event === 'workflow_dispatch';
  if (isManual && !isInMonorepo(project)) return false;

  return isUntouched(project.history, since.commit, commit);
}

function reviewSince(
  project: ProjectOnBranch,
  since: Release | undefined,
  commit: string,
): Promise<Review> {
  const key = `${since?.commit} ${commit}`;
  return getOrCreate(project.reviewCache, key, async () => {
    const head = await project.storeOf(commit);
    const base = since ? await storeAt(project, since.commit) : emptyStore();
    return review(project.part.options, head, base);
  });
}

function brokenTreeError({ report }: Review): UsageError {
  // An error without an id is one that cannot be accepted.
  const unacceptable = report.findings.find(
    ({ severity, id }) => severity === 'error' && id === undefined,
  );
  const finding = unacceptable ?? report.findings[0];

  return new UsageError(
    `No version can be released while the tree has errors. ${finding?.message ?? ''}`,
    finding,
  );
}

/** The version that the input `bump` gives a commit, when a bump is due. */
export async function dueVersion(
  project: ProjectOnBranch,
  since: Release | undefined,
  commit: string,
): Promise<string | undefined> {
  const store = await project.storeOf(commit);
  const request = await requestSince(project, since, commit);
  const { due, version, previousVersion, edits } = planBump(store, request);

  const changesAnything = version !== previousVersion || edits.length > 0;
  return due && changesAnything ? version : undefined;
}

/** The version that the changes call for, whatever the files say. */
export async function neededVersion(
  project: ProjectOnBranch,
  since: Release,
  commit: string,
): Promise<string | undefined> {
  const { bump, part, files } = project;
  if (bump.kind !== 'none' && !followsImpact(bump.kind)) return undefined;

  const kind = bump.kind === 'commits' ? 'commits' : 'auto';
  try {
    const request = await requestSince(project, since, commit, kind);
    const { due, version } = nextVersion({
      ...part.config.bump,
      ...request,
      stated: { version: since.version, file: files.from.file, line: 1 },
      difference: request.report,
    });
    return due ? version : undefined;
  } catch (error) {
    // An earlier commit may have been broken, or not yet configured. Such a
    // commit calls for no version.
    if (error instanceof UsageError && error.place) return undefined;
    throw error;
  }
}

export async function hasNotableChanges(
  project: ProjectOnBranch,
  since: Release,
  commit: string,
): Promise<boolean> {
  const { report } = await reviewSince(project, since, commit);
  if (report.impact !== 'none') return true;

  const messages = await messagesSince(project.history, since.commit, commit);
  return impactOfCommits(messages).impact !== 'none';
}

/**
 * The notes of a release. When 2.0.0 follows 2.0.0-rc.2, they list everything
 * since the last stable release.
 */
export async function releaseNotesFor(
  project: ProjectOnBranch,
  { version, commit }: Pick<Release, 'version' | 'commit'>,
  previous: Release | undefined,
): Promise<string> {
  let since = previous;
  if (previous && endsPrereleases(previous.version, version)) {
    since = (await stableReleaseBefore(project, previous)) ?? previous;
  }

  const { report } = await reviewSince(project, since, commit);
  const notes = releaseNotesOf(report);
  if (notes) return notes;

  const messages =
    since && (await messagesSince(project.history, since.commit, commit));
  return releaseNotesOf(undefined, messages);
}

async function stableReleaseBefore(
  project: ProjectOnBranch,
  { version, commit }: Release,
): Promise<Release | undefined> {
  const { branch, history, files } = project;
  const lowerStable = taggedVersions(project, branch).filter(
    (tag) => !namesPrerelease(tag.version) && isAbove(version, tag.version),
  );

  const tagged = await firstInHistory(branch, lowerStable, commit);
  return tagged ?? lastStableRelease(history, commit, files.from);
}
