// Answers the release planner's questions about one project's versions along a
// branch, from git and GitHub. The planner's interface says what each question
// means.

import { isAbove } from '../../edit/bump/spelling.js';
import {
  commitThatSetVersion,
  lastRelease,
  messagesSince,
  type Release,
  versionInCommit,
} from '../../release/history.js';
import type { BranchVersions } from '../../release/release-types.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import {
  authorOf,
  commitsBetween,
  messageOfCommit,
} from '../../store/git/log.js';
import { fetchTip } from '../branch-tip.js';
import { isOurMessage, mentionsBumpTo } from './commit-message.js';
import {
  dueVersion,
  hasNotableChanges,
  neededVersion,
  type ProjectOnBranch,
} from './since-release.js';
import { firstInHistory, taggedVersions } from './tags.js';

export function versionHistoryOf(project: ProjectOnBranch): BranchVersions {
  const { history, branch, files, scratch } = project;

  return {
    commitsAfter: () => Promise.resolve(branch.followers),
    parentOf: (commit) => fetchParent(project, commit),
    versionAt: (commit) => versionAt(project, commit),
    changeTo: (version, commit) =>
      commitThatSetVersion(history, commit, files.from, version),
    statedRelease: (commit) => lastRelease(history, commit, files.from),
    highestTagAbove: (version, commit) =>
      highestTagAbove(project, version, commit),
    hasLaterTagBelow: (version, commit) =>
      hasLaterTagBelow(project, version, commit),
    isFromElsewhere: (release, before) =>
      isFromElsewhere(project, release, before),
    hasOurMessage: (commit) => hasOurMessage(project, commit),
    isByBot: (commit) =>
      Promise.resolve(authorOf(scratch(), commit).endsWith('[bot]')),
    bumpsTo: (version, before, commit) =>
      bumpsTo(project, version, before, commit),
    hasNotes: (since, commit) => hasNotableChanges(project, since, commit),
    nextVersion: (since, commit) => dueVersion(project, since, commit),
    neededVersion: (since, commit) => neededVersion(project, since, commit),
  };
}

async function fetchParent(
  { scratch }: ProjectOnBranch,
  commit: string,
): Promise<string | undefined> {
  const [parent] = parentsOf(scratch(), commit);
  if (parent !== undefined) await fetchCommit(scratch(), parent);
  return parent;
}

async function versionAt(
  { scratch, history, files }: ProjectOnBranch,
  commit: string,
): Promise<string | undefined> {
  await fetchCommit(scratch(), commit);
  return versionInCommit(history, commit, files.from);
}

async function highestTagAbove(
  project: ProjectOnBranch,
  version: string,
  commit: string,
): Promise<Release | undefined> {
  const { branch, scratch } = project;
  const higherTags = taggedVersions(project, branch).filter((tag) =>
    isAbove(tag.version, version),
  );

  const highest = await firstInHistory(branch, higherTags, commit);
  if (highest) await fetchCommit(scratch(), highest.commit);
  return highest;
}

async function hasLaterTagBelow(
  project: ProjectOnBranch,
  version: string,
  commit: string,
): Promise<boolean> {
  const { branch } = project;
  const nextLower = taggedVersions(project, branch).find((tag) =>
    isAbove(version, tag.version),
  );

  if (!nextLower || nextLower.commit === commit) return false;
  return branch.isAncestor(commit, nextLower.commit);
}

async function isFromElsewhere(
  project: ProjectOnBranch,
  { commit }: Release,
  before: string,
): Promise<boolean> {
  const { job, branch } = project;
  const mayBeOld = job.payload.forced === true || commit !== job.sha;
  if (mayBeOld && (await branch.isAncestor(commit, before))) return true;

  const defaultBranch = job.payload.repository?.default_branch;
  if (defaultBranch === undefined || defaultBranch === branch.name) {
    return false;
  }
  const defaultTip = await fetchTip(project, defaultBranch);
  return defaultTip !== undefined && branch.isAncestor(commit, defaultTip);
}

/** For a merge, the message that counts is that of the merged commit. */
async function hasOurMessage(
  project: ProjectOnBranch,
  commit: string,
): Promise<boolean> {
  const repository = project.scratch();
  const [, merged] = parentsOf(repository, commit);
  if (merged !== undefined) await fetchCommit(repository, merged);

  return isOurMessage(project, messageOfCommit(repository, merged ?? commit));
}

async function bumpsTo(
  project: ProjectOnBranch,
  version: string,
  before: string,
  after: string,
): Promise<boolean> {
  const messages = await messagesSince(project.history, before, after);
  if (messages.some((message) => mentionsBumpTo(project, version, message))) {
    return true;
  }

  const pushed = commitsBetween(project.scratch(), before, after);
  for (const { commit, parents } of pushed) {
    if (parents !== 1) continue;
    if (await changesVersionTo(project, version, commit)) return true;
  }
  return false;
}

async function changesVersionTo(
  project: ProjectOnBranch,
  version: string,
  commit: string,
): Promise<boolean> {
  const parent = await fetchParent(project, commit);
  if (parent === undefined) return false;

  return (
    (await versionAt(project, commit)) === version &&
    (await versionAt(project, parent)) !== version
  );
}
