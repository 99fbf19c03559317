import { asSemver, isAbove } from '../../edit/bump/spelling.js';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import type { Release } from '../../release/history.js';
import type { Branch } from './branch.js';
import type { Project } from './project.js';

export function tagOf({ bump }: Project, version: string): string {
  return bump.tagPrefix + version;
}

/** The project's tags as versions with their commits, the highest first. */
export function taggedVersions({ bump }: Project, branch: Branch): Release[] {
  const releases: Release[] = [];
  for (const [tag, commit] of branch.tags()) {
    if (!tag.startsWith(bump.tagPrefix)) continue;

    const version = tag.slice(bump.tagPrefix.length);
    if (/^\d/.test(version) && asSemver(version) !== undefined) {
      releases.push({ version, commit, tagged: true });
    }
  }
  return releases.sort(highestFirst);
}

function highestFirst(left: Release, right: Release): number {
  if (isAbove(left.version, right.version)) return -1;
  return isAbove(right.version, left.version) ? 1 : 0;
}

/** The first of these releases that is in a commit's history. */
export async function firstInHistory(
  branch: Branch,
  releases: readonly Release[],
  commit: string,
): Promise<Release | undefined> {
  for (const release of releases) {
    if (await branch.isAncestor(release.commit, commit)) return release;
  }
  return undefined;
}

/**
 * This is checked before a bump is committed. Otherwise the branch would be
 * left with a version that can never be tagged.
 */
export async function requireFreeTag(
  project: Project,
  version: string,
): Promise<void> {
  const commit = await project.history.tagged(version);
  if (commit !== undefined) throw tagTakenError(tagOf(project, version));
}

export function tagTakenError(tag: string): UsageError {
  return new UsageError(
    `The tag ${quote(tag)} is on another commit already. Raise the version past it, or delete the tag.`,
  );
}
