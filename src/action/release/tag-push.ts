// The push of a version's tag. The version is decided, so only its release is
// left to make.

import { isAbove, namesPrerelease } from '../../edit/bump/spelling.js';
import type { Release } from '../../release/history.js';
import { isExactVersion } from '../../release/bump-kinds.js';
import { planBump } from '../../release/plan.js';
import type { BumpOutcome } from '../outputs.js';
import { readBranch } from './branch.js';
import { bumpCheckout } from './checkout.js';
import type { PreparedBump } from './prepared-bump.js';
import { type Project, type Projects, storeAt } from './project.js';
import { publish } from './publish.js';
import {
  onBranch,
  type ProjectOnBranch,
  releaseNotesFor,
  requestSince,
} from './since-release.js';
import { firstInHistory, taggedVersions, tagOf } from './tags.js';
import { versionHistoryOf } from './version-history.js';

interface PushedTag {
  project: Project;
  version: string;
}

/** The project and the version that the pushed tag names, if there is one. */
export function findPushedTag(projects: Projects): PushedTag | undefined {
  const [{ job, bump }] = projects;
  if (job.event !== 'push' || job.payload.deleted || !bump.release) {
    return undefined;
  }

  for (const project of projects) {
    const prefix = `refs/tags/${project.bump.tagPrefix}`;
    if (!job.ref.startsWith(prefix)) continue;

    const version = job.ref.slice(prefix.length);
    if (/^\d/.test(version) && isExactVersion(version)) {
      return { project, version };
    }
  }
  return undefined;
}

export async function prepareTagPush(tag: PushedTag): Promise<PreparedBump> {
  const { version } = tag;
  const { bump, job, reviewed, history, part } = tag.project;

  // The event of an annotated tag may name the tag's own object.
  const commit = (await history.tagged(version)) ?? job.sha;
  const release = { version, commit, tagged: true, isOwn: true };

  const store = reviewed.stores.head;
  const branch = await readBranch(tag.project, undefined, commit);
  const project = onBranch(tag.project, branch, store, (wantedCommit) =>
    storeAt(tag.project, wantedCommit),
  );
  const previous = await releaseBefore(project, release);

  return {
    notes: [],
    async apply(setOutcome) {
      await publish(project, release, () =>
        releaseNotesFor(project, release, previous),
      );

      if (bump.commit === 'false' && bump.kind !== 'none') {
        const request = await requestSince(project, previous, commit, version);
        bumpCheckout({ project, request, plan: planBump(store, request) });
      }
      setOutcome(part.name, outcomeOf(tag, previous));
    },
  };
}

/**
 * The highest lower tag in the release's history, or else the version that the
 * files had before. A stable version passes over the tags of prereleases.
 */
async function releaseBefore(
  project: ProjectOnBranch,
  { version, commit }: Release,
): Promise<Release | undefined> {
  const versionHistory = versionHistoryOf(project);
  const parent = await versionHistory.parentOf(commit);
  const stated =
    parent === undefined
      ? undefined
      : await versionHistory.statedRelease(parent);

  const lowerTags = taggedVersions(project, project.branch)
    .filter((tag) => isAbove(version, tag.version))
    .filter((tag) => namesPrerelease(version) || !namesPrerelease(tag.version));
  const tagged = await firstInHistory(project.branch, lowerTags, commit);
  if (tagged) return tagged;

  return stated?.version === version ? undefined : stated;
}

function outcomeOf(
  { project, version }: PushedTag,
  previous: Release | undefined,
): BumpOutcome {
  const outcome = { previousVersion: previous?.version ?? version, version };

  // A tag that we made with an app's token starts a run too. The run that made
  // the tag has said `released` already, so this run must not say it again.
  const isByBot = project.job.payload.sender?.login.endsWith('[bot]');
  if (project.bump.tag && isByBot) return outcome;

  return { ...outcome, tag: tagOf(project, version), released: true };
}
