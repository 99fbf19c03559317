// Finds releases and changes of the version in git's history. The clone may be
// shallow, so each search deepens it until the answer is certain.

import { tryReadVersion } from '../edit/bump/files.js';
import { namesPrerelease } from '../edit/bump/spelling.js';
import type { Target } from '../edit/bump/targets.js';
import { liesIn } from '../model/paths.js';
import { commitStore } from '../store/commit-store.js';
import { parentsOf } from '../store/git/history.js';
import {
  commitsBetween,
  commitsTouching,
  shallowCommits,
} from '../store/git/log.js';
import type { Repository } from '../store/git/run.js';
import { pathsBetween } from '../store/git/touched.js';
import { resolveInside } from '../store/links.js';

/** A repository whose history may be cut short. */
export interface History {
  repository: Repository;
  /** In a monorepo, only what happened in this folder counts. */
  folder?: string;
  /** Fetches more of the history behind some commits, or throws. */
  deepen: (commits: string[]) => Promise<void>;
  /** Gives the commit of a version's tag, and fetches it if need be. */
  tagged: (version: string) => Promise<string | undefined>;
}

export interface Release {
  version: string;
  commit: string;
  tagged: boolean;
}

export function versionInCommit(
  { repository }: History,
  commit: string,
  from: Target,
): string | undefined {
  return tryReadVersion(commitStore(repository, commit), from);
}

/**
 * The last commit, up to `tip`, that changed the stated version to `version`.
 */
export async function commitThatSetVersion(
  history: History,
  tip: string,
  from: Target,
  version: string,
): Promise<string> {
  const { repository } = history;
  const file = resolveInside(commitStore(repository, tip), from.file);
  // These commits edit the file, but leave its version as it was.
  const ruledOut = new Set<string>();
  for (;;) {
    const shallow = shallowCommits(repository);
    const commits = commitsTouching(repository, tip, file);
    for (const commit of commits) {
      if (ruledOut.has(commit)) continue;
      const [parent] = parentsOf(repository, commit);
      if (parent === undefined) return commit;
      // The clone ends here, so the parent must be fetched first.
      if (shallow.has(commit)) break;
      if (versionInCommit(history, parent, from) !== version) return commit;
      ruledOut.add(commit);
    }

    if (commits.every((commit) => ruledOut.has(commit))) {
      return commits.at(-1) ?? tip;
    }
    await history.deepen([tip]);
  }
}

/**
 * The release of the version that a commit states: its tag, or else the last
 * commit that changed the version.
 */
export async function lastRelease(
  history: History,
  tip: string,
  from: Target,
): Promise<Release | undefined> {
  const version = versionInCommit(history, tip, from);
  if (version === undefined) return undefined;

  const taggedCommit = await history.tagged(version);
  if (taggedCommit !== undefined) {
    return { version, commit: taggedCommit, tagged: true };
  }
  const commit = await commitThatSetVersion(history, tip, from, version);
  return { version, commit, tagged: false };
}

/** A commit that changed the version. */
export interface VersionChange {
  commit: string;
  parent: string;
  /** The version at `parent`. */
  earlier: string;
  version: string;
}

/**
 * The change that led to the version at `tip`. There is no such change when
 * that version is the project's first.
 */
export async function versionChangeAt(
  history: History,
  tip: string,
  from: Target,
): Promise<VersionChange | undefined> {
  const version = versionInCommit(history, tip, from);
  if (version === undefined) return undefined;

  const commit = await commitThatSetVersion(history, tip, from, version);
  const [parent] = parentsOf(history.repository, commit);
  if (parent === undefined) return undefined;

  const earlier = versionInCommit(history, parent, from);
  if (earlier === undefined) return undefined;
  return { commit, parent, earlier, version };
}

/** The last commit, up to `tip`, whose version is not a prerelease. */
async function stableCommitAt(
  history: History,
  tip: string,
  from: Target,
): Promise<string | undefined> {
  let commit: string | undefined = tip;
  while (commit !== undefined) {
    const version = versionInCommit(history, commit, from);
    if (version === undefined || !namesPrerelease(version)) return commit;
    const change = await versionChangeAt(history, commit, from);
    commit = change?.parent;
  }
  return undefined;
}

export async function stableChangeAt(
  history: History,
  tip: string,
  from: Target,
): Promise<VersionChange | undefined> {
  const commit = await stableCommitAt(history, tip, from);
  if (commit === undefined) return undefined;
  return versionChangeAt(history, commit, from);
}

export async function lastStableRelease(
  history: History,
  tip: string,
  from: Target,
): Promise<Release | undefined> {
  const commit = await stableCommitAt(history, tip, from);
  if (commit === undefined) return undefined;
  return lastRelease(history, commit, from);
}

/**
 * The messages of the commits that `tip` has and `since` lacks, newest first.
 */
export async function messagesSince(
  history: History,
  since: string,
  tip: string,
): Promise<string[]> {
  const { repository, folder } = history;
  for (;;) {
    const shallow = shallowCommits(repository);
    const lacksParents = (commit: string): boolean =>
      shallow.has(commit) && parentsOf(repository, commit).length > 0;
    const commits = commitsBetween(repository, since, tip);

    // A commit without parents may only be where the clone ends. It may also be
    // older than `since`, which git cannot see while `since` lacks its parents.
    const mayBeWrong = commits.some(
      ({ commit, parents }) =>
        parents === 0 && (lacksParents(commit) || lacksParents(since)),
    );
    if (!mayBeWrong) {
      const relevant = folder
        ? commitsBetween(repository, since, tip, folder)
        : commits;
      return relevant.map(({ message }) => message);
    }
    await history.deepen([tip, since]);
  }
}

/** Whether the project's files are the same at two commits. */
export function isUntouched(
  { repository, folder = '' }: History,
  since: string,
  tip: string,
): boolean {
  const changedPaths = pathsBetween(repository, since, tip);
  return !changedPaths.some((path) => liesIn(path, folder));
}
