// Finds the release that a commit belongs to, and the release before that.

import type { Release } from './history.js';
import type { BranchRun, BranchVersions } from './release-types.js';

// The search for a tagged release gives up after this many untagged versions.
const MOST_UNTAGGED = 5;

/**
 * A workflow that tags its bumps but does not commit them leaves an old version
 * in the files. Only the tags then tell the current version.
 */
export function countsFromTags({ mode, publishes, bumps }: BranchRun): boolean {
  return mode === 'false' && publishes && bumps;
}

export async function releaseAt(
  branch: BranchVersions,
  run: BranchRun,
  commit: string,
): Promise<Release | undefined> {
  const stated = await branch.statedRelease(commit);
  if (!stated || !countsFromTags(run)) return stated;
  const higherTag = await branch.highestTagAbove(stated.version, commit);
  return higherTag ?? stated;
}

async function releaseJustBefore(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<Release | undefined> {
  const parent = await branch.parentOf(release.commit);
  if (parent === undefined) return undefined;
  const earlier = await releaseAt(branch, run, parent);
  if (earlier?.version !== release.version) return earlier;

  // The parent has the same version, so the tag lies on a later commit than
  // the commit that changed the version.
  const change = await branch.changeTo(release.version, parent);
  const beforeChange = await branch.parentOf(change);
  if (beforeChange === undefined) return undefined;
  return releaseAt(branch, run, beforeChange);
}

/**
 * The release that the changes of `release` are counted from. Where releases
 * are tagged, a version without a tag was never released, and its changes
 * belong to the next release. Such versions are therefore skipped.
 */
export async function previousRelease(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<Release | undefined> {
  const nearest = await releaseJustBefore(branch, run, release);
  if (!run.publishes) return nearest;

  let candidate = nearest;
  for (let skipped = 0; candidate && skipped < MOST_UNTAGGED; skipped++) {
    if (candidate.tagged) return candidate;
    candidate = await releaseJustBefore(branch, run, candidate);
  }
  return nearest;
}
