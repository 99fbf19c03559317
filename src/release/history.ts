import { earlierVersion } from '../edit/bump/files.js';
import { isUnfinished } from '../edit/bump/spelling.js';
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
  /** Gets more of the history behind some commits, or throws. */
  deepen: (commits: string[]) => Promise<void>;
  /** The commit of a version's tag, which is then at hand. */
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
  return earlierVersion(commitStore(repository, commit), from);
}

export async function lastChange(
  history: History,
  tip: string,
  from: Target,
  version: string,
): Promise<string> {
  const { repository } = history;
  const file = resolveInside(commitStore(repository, tip), from.file);
  const passed = new Set<string>();
  for (;;) {
    const cut = shallowCommits(repository);
    const commits = commitsTouching(repository, tip, file);
    for (const commit of commits.filter((each) => !passed.has(each))) {
      const [parent] = parentsOf(repository, commit);
      if (parent !== undefined && cut.has(commit)) break;
      if (
        parent === undefined ||
        versionInCommit(history, parent, from) !== version
      ) {
        return commit;
      }
      passed.add(commit);
    }
    if (commits.every((commit) => passed.has(commit))) {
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
  const tag = await history.tagged(version);
  return {
    version,
    commit: tag ?? (await lastChange(history, tip, from, version)),
    tagged: tag !== undefined,
  };
}

/** A commit that changed the version. */
export interface VersionChange {
  commit: string;
  parent: string;
  earlier: string;
  version: string;
}

/**
 * The change that led to the version of a commit. Nothing when that version was
 * the first.
 */
export async function versionChangeAt(
  history: History,
  tip: string,
  from: Target,
): Promise<VersionChange | undefined> {
  const version = versionInCommit(history, tip, from);
  if (version === undefined) return undefined;
  const commit = await lastChange(history, tip, from, version);
  const [parent] = parentsOf(history.repository, commit);
  const earlier =
    parent === undefined ? undefined : versionInCommit(history, parent, from);
  return parent === undefined || earlier === undefined
    ? undefined
    : { commit, parent, earlier, version };
}

/** The nearest commit, from one backwards, whose version is no prerelease. */
async function stableCommitAt(
  history: History,
  tip: string,
  from: Target,
): Promise<string | undefined> {
  let commit: string | undefined = tip;
  while (
    commit !== undefined &&
    isUnfinished(versionInCommit(history, commit, from) ?? '0')
  ) {
    commit = (await versionChangeAt(history, commit, from))?.parent;
  }
  return commit;
}

export async function stableChangeAt(
  history: History,
  tip: string,
  from: Target,
): Promise<VersionChange | undefined> {
  const commit = await stableCommitAt(history, tip, from);
  return commit === undefined
    ? undefined
    : versionChangeAt(history, commit, from);
}

export async function lastStableRelease(
  history: History,
  tip: string,
  from: Target,
): Promise<Release | undefined> {
  const commit = await stableCommitAt(history, tip, from);
  return commit === undefined ? undefined : lastRelease(history, commit, from);
}

/**
 * The messages of the commits that `tip` has and `since` lacks, newest first.
 */
export async function messagesSince(
  history: History,
  since: string,
  tip: string,
): Promise<string[]> {
  for (;;) {
    const cut = shallowCommits(history.repository);
    const commits = commitsBetween(history.repository, since, tip);
    const isCut = (commit: string): boolean =>
      cut.has(commit) && parentsOf(history.repository, commit).length > 0;
    // A root among them can mean that `since` is cut short, and older commits
    // are taken for new ones.
    const unsure = commits.some(
      ({ commit, parents }) => parents === 0 && (isCut(commit) || isCut(since)),
    );
    if (!unsure) {
      return (
        history.folder
          ? commitsBetween(history.repository, since, tip, history.folder)
          : commits
      ).map(({ message }) => message);
    }
    await history.deepen([tip, since]);
  }
}

export function isUntouched(
  { repository, folder = '' }: History,
  since: string,
  tip: string,
): boolean {
  return !pathsBetween(repository, since, tip).some((path) =>
    liesIn(path, folder),
  );
}
