// One project's versions along a branch, as git and GitHub tell them.

import type { BumpFiles } from '../../edit/bump/files.js';
import { asSemver, isAbove, isUnfinished } from '../../edit/bump/spelling.js';
import { UsageError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { subjectOf } from '../../release/commits.js';
import { groundsOfCommits } from '../../release/grounds.js';
import {
  isUntouched,
  lastChange,
  lastRelease,
  lastStableRelease,
  messagesSince,
  type Release,
  versionInCommit,
} from '../../release/history.js';
import { followsImpact, needsTree } from '../../release/kinds.js';
import { nextVersion } from '../../release/next-version.js';
import {
  endsPrereleases,
  notesOf,
  planBump,
  type PlanRequest,
  today,
} from '../../release/plan.js';
import type { Line } from '../../release/release-types.js';
import { review } from '../../review/review.js';
import type { Review } from '../../review/types.js';
import { emptyStore } from '../../store/empty-store.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { parentsOf } from '../../store/git/history.js';
import {
  authorOf,
  commitsBetween,
  messageOfCommit,
} from '../../store/git/log.js';
import type { Store } from '../../store/store.js';
import type { Branch } from './branch.js';
import { withChanges } from './changes.js';
import { type Context, isOurMessage, storeAt, tipOf } from './context.js';

export interface ProjectLine extends Line {
  /** All that a bump of a commit needs to know. */
  requestFor(
    since: Release | undefined,
    commit: string,
    kind?: string,
  ): Promise<PlanRequest>;
  /** A release after prereleases lists all since the last stable one. */
  notesOf(
    version: string,
    since: Release | undefined,
    commit: string,
  ): Promise<string>;
}

/** The tags of a project as versions with their commits, the highest first. */
export function taggedVersions(
  { bump: { tagPrefix } }: Context,
  branch: Branch,
): Release[] {
  const versions = [...branch.tags()]
    .filter(
      ([tag]) =>
        tag.startsWith(tagPrefix) && /^\d/.test(tag.slice(tagPrefix.length)),
    )
    .map(([tag, commit]) => ({
      version: tag.slice(tagPrefix.length),
      commit,
      tagged: true,
    }));
  return versions
    .filter(({ version }) => asSemver(version) !== undefined)
    .sort(
      (one, other) =>
        Number(isAbove(other.version, one.version)) -
        Number(isAbove(one.version, other.version)),
    );
}

function brokenSince({ report }: Review): UsageError {
  const error =
    report.findings.find(
      ({ severity, id }) => severity === 'error' && id === undefined,
    ) ?? report.findings[0];
  return new UsageError(
    `No version can be released while the tree has errors. ${error?.message ?? ''}`,
    error,
  );
}

/**
 * `storeOf` gives a commit's files, which for a run that commits nothing are
 * the checkout's.
 */
export function lineOf(
  context: Context,
  branch: Branch,
  files: BumpFiles,
  storeOf: (commit: string) => Promise<Store>,
): ProjectLine {
  const { history, means, part, bump, job } = context;
  const { repository } = history;
  const reviews = new Map<string, Promise<Review>>();

  async function parentOf(commit: string): Promise<string | undefined> {
    const [parent] = parentsOf(repository, commit);
    if (parent !== undefined) await fetchCommit(means.scratch(), parent);
    return parent;
  }

  async function versionAt(commit: string): Promise<string | undefined> {
    await fetchCommit(means.scratch(), commit);
    return versionInCommit(history, commit, files.from);
  }

  function reviewSince(
    since: Release | undefined,
    commit: string,
  ): Promise<Review> {
    return entryOf(reviews, `${since?.commit} ${commit}`, async () => {
      const store = await storeOf(commit);
      return review(
        part.options,
        store,
        since ? await storeAt(context, since.commit) : emptyStore(),
      );
    });
  }

  /**
   * A manual run was asked for, so it steps even when nothing came after the
   * last release.
   */
  function isSettled(since: Release, commit: string): boolean {
    return (
      (job.event !== 'workflow_dispatch' || part.name !== undefined) &&
      isUntouched(history, since.commit, commit)
    );
  }

  async function requestFor(
    since: Release | undefined,
    commit: string,
    kind = bump.kind,
  ): Promise<PlanRequest> {
    const settled = !since || isSettled(since, commit);
    const request = {
      kind,
      preid: bump.preid,
      files,
      config: part.config,
      released: since?.version,
      settled,
      date: today(),
    };
    // In a monorepo, a project that nothing happened to is neither read nor
    // bumped.
    if (kind === 'none' || (part.name !== undefined && settled)) {
      return { ...request, kind: 'none' };
    }
    // The guards have judged each change as it came. On the whole span they
    // would judge it again, by later rules.
    const reviewed = await reviewSince(since, commit);
    if (reviewed.broken && needsTree(kind)) throw brokenSince(reviewed);
    return withChanges(context, request, reviewed, since?.commit, commit);
  }

  async function notesSince(
    since: Release | undefined,
    commit: string,
  ): Promise<string> {
    const { report } = await reviewSince(since, commit);
    return (
      notesOf(report) ||
      notesOf(
        undefined,
        since && (await messagesSince(history, since.commit, commit)),
      )
    );
  }

  async function stableBefore({
    version,
    commit,
  }: Release): Promise<Release | undefined> {
    for (const tag of taggedVersions(context, branch).filter(
      (each) => !isUnfinished(each.version) && isAbove(version, each.version),
    )) {
      if (await branch.isAncestor(tag.commit, commit)) return tag;
    }
    return lastStableRelease(history, commit, files.from);
  }

  async function neededVersion(
    since: Release,
    commit: string,
  ): Promise<string | undefined> {
    if (bump.kind !== 'none' && !followsImpact(bump.kind)) return undefined;
    try {
      const request = await requestFor(
        since,
        commit,
        bump.kind === 'commits' ? 'commits' : 'auto',
      );
      const stated = { version: since.version, file: files.from.file, line: 1 };
      const { due, version } = nextVersion({
        ...part.config.bump,
        ...request,
        stated,
        difference: request.report,
      });
      return due ? version : undefined;
    } catch (error) {
      // An earlier commit may have been broken, or not yet configured, and then
      // it calls for nothing.
      if (error instanceof UsageError && error.place) return undefined;
      throw error;
    }
  }

  async function bumpsTo(
    version: string,
    before: string,
    commit: string,
  ): Promise<boolean> {
    // A squash keeps no commits, but lists their subjects.
    const subjects = (await messagesSince(history, before, commit)).flatMap(
      (message) => message.split('\n'),
    );
    const ours = subjectOf(bump.commitMessage).replaceAll(
      '{version}',
      () => (part.name === undefined ? '' : bump.tagPrefix) + version,
    );
    if (
      subjects.some(
        (subject) => subject.replace(/^\* | \(#\d+\)$/g, '').trim() === ours,
      )
    ) {
      return true;
    }
    for (const { commit: each, parents } of commitsBetween(
      repository,
      before,
      commit,
    )) {
      const parent = parents === 1 ? await parentOf(each) : undefined;
      if (
        parent !== undefined &&
        (await versionAt(each)) === version &&
        (await versionAt(parent)) !== version
      ) {
        return true;
      }
    }
    return false;
  }

  return {
    parentOf,
    versionAt,
    requestFor,
    notesOf: async (version, since, commit) =>
      notesSince(
        since && endsPrereleases(since.version, version)
          ? ((await stableBefore(since)) ?? since)
          : since,
        commit,
      ),
    neededVersion,
    bumpsTo,
    commitsAfter: () => Promise.resolve(branch.followers),
    changeTo: (version, commit) =>
      lastChange(history, commit, files.from, version),
    statedRelease: (commit) => lastRelease(history, commit, files.from),
    isByBot: (commit) =>
      Promise.resolve(authorOf(repository, commit).endsWith('[bot]')),
    async hasNotes(since, commit) {
      const { report } = await reviewSince(since, commit);
      return (
        report.impact !== 'none' ||
        groundsOfCommits(await messagesSince(history, since.commit, commit))
          .impact !== 'none'
      );
    },
    async hasOurMessage(commit) {
      const [, merged] = parentsOf(repository, commit);
      if (merged !== undefined) await fetchCommit(means.scratch(), merged);
      return isOurMessage(
        context,
        messageOfCommit(repository, merged ?? commit),
      );
    },
    async hasLaterTagBelow(version, commit) {
      const [highest] = taggedVersions(context, branch).filter((tag) =>
        isAbove(version, tag.version),
      );
      return (
        highest !== undefined &&
        highest.commit !== commit &&
        branch.isAncestor(commit, highest.commit)
      );
    },
    async isFromElsewhere({ commit }, before) {
      const trunk = job.payload.repository?.default_branch;
      const mayBeOld = job.payload.forced === true || commit !== job.sha;
      if (mayBeOld && (await branch.isAncestor(commit, before))) return true;
      const tip =
        trunk === undefined || trunk === branch.name
          ? undefined
          : await tipOf(context, trunk);
      return tip !== undefined && branch.isAncestor(commit, tip);
    },
    async highestTagAbove(version, commit) {
      for (const tag of taggedVersions(context, branch).filter((each) =>
        isAbove(each.version, version),
      )) {
        if (!(await branch.isAncestor(tag.commit, commit))) continue;
        await fetchCommit(means.scratch(), tag.commit);
        return tag;
      }
      return undefined;
    },
    async nextVersion(since, commit) {
      const { due, version, previousVersion, edits } = planBump(
        await storeOf(commit),
        await requestFor(since, commit),
      );
      return due && (version !== previousVersion || edits.length > 0)
        ? version
        : undefined;
    },
  };
}
