// Reads what a run of the action on a branch must know before it releases.
// Nothing is written here, and release-plan.ts makes the decisions.

import { isAbove } from '../edit/bump/spelling.js';
import type { Release } from './history.js';
import { isLargerStep } from './next-version.js';
import {
  countsFromTags,
  previousRelease,
  releaseAt,
} from './previous-release.js';
import { planRelease } from './release-plan.js';
import type {
  BranchRun,
  LastRelease,
  BranchVersions,
  ReleaseState,
} from './release-types.js';

/**
 * Whether `commit` is the bump that `run` makes. The message alone does not
 * prove that, because a person may word a commit as the action does.
 */
async function isBumpOfRun(
  branch: BranchVersions,
  run: BranchRun,
  commit: string,
): Promise<boolean> {
  if (run.mode !== 'true') return false;
  if (!(await branch.hasOurMessage(commit))) return false;
  const { bump } = planRelease(await stateAt(branch, run, run.commit));
  return bump?.version === (await branch.versionAt(commit));
}

/**
 * With a token whose commits start runs, the action's own bump arrives as a
 * push. The release of that bump belongs to the run of the push before.
 */
async function isPushOfOurBump(
  branch: BranchVersions,
  run: BranchRun,
): Promise<boolean> {
  const { before, commit } = run;
  if (before === undefined) return false;
  if ((await branch.parentOf(commit)) !== before) return false;

  // A manual run may have asked for another step than this run's inputs give,
  // so a bot's commit is recognised without comparing versions.
  const isByOurBot =
    run.mode === 'true' &&
    (await branch.hasOurMessage(commit)) &&
    (await branch.isByBot(commit));
  if (isByOurBot) return true;

  const runBefore: BranchRun = {
    ...run,
    trigger: 'other',
    commit: before,
    before: undefined,
    isRetry: false,
  };
  return isBumpOfRun(branch, runBefore, commit);
}

/**
 * Whether a tag on the run's commit is the tag that this run makes. Another run
 * on the same commit may have made a different tag.
 */
async function isTagOfRun(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<boolean> {
  const previous = await previousRelease(branch, run, release);
  return (
    (await branch.versionAt(run.commit)) === release.version ||
    (await branch.nextVersion(previous, run.commit)) === release.version
  );
}

/** `before` is the commit at which the branch was before the push. */
async function cameWithPush(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
  before: string,
): Promise<boolean> {
  const versionBefore = await branch.versionAt(before);
  const versionAfter = await branch.versionAt(run.commit);
  const isNewInFiles =
    versionAfter === release.version && versionBefore !== versionAfter;
  const isTaggedByRun =
    release.tagged &&
    release.commit === run.commit &&
    countsFromTags(run) &&
    (await isTagOfRun(branch, run, release));
  if (!isNewInFiles && !isTaggedByRun) return false;

  if (release.tagged && (await branch.isFromElsewhere(release, before))) {
    return false;
  }
  return !(await isPushOfOurBump(branch, run));
}

/** Whether a version came with the event that started the run. */
async function cameWithRun(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<boolean> {
  const { mode, trigger, before } = run;
  if (mode === 'false' && !run.publishes) return false;
  if (before !== undefined) return cameWithPush(branch, run, release, before);

  const isAtRunCommit = release.commit === run.commit;
  if (!release.tagged) {
    if (!run.publishes) return false;
    if (trigger === 'new-branch') return isAtRunCommit;
    return trigger === 'manual' && !run.bumps;
  }

  // There is no earlier commit to compare with. A first attempt cannot have
  // made the tag that it finds, but a retry may have made the tag before.
  if (!run.isRetry || !isAtRunCommit) return false;
  if (countsFromTags(run)) return isTagOfRun(branch, run, release);
  return mode === 'false' || trigger === 'new-branch';
}

/**
 * Whether an untagged version was meant to be released, and lacks its tag only
 * because its run was skipped or failed.
 */
async function isPending(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
  previous: Release,
): Promise<boolean> {
  if (previous.tagged) return true;
  const isWanted = !run.bumps || (await branch.hasOurMessage(release.commit));
  return isWanted && branch.hasNotes(previous, release.commit);
}

/**
 * The version that the changes from `previous` up to `commit` call for, if that
 * is a larger step than `version`.
 */
async function largerVersionNeeded(
  branch: BranchVersions,
  version: string,
  previous: Release,
  commit: string | undefined,
): Promise<string | undefined> {
  if (commit === undefined) return undefined;
  const needed = await branch.neededVersion(previous, commit);
  if (needed === undefined) return undefined;
  return isLargerStep(needed, version) ? needed : undefined;
}

/**
 * The last commit of the changes that were on the branch before a version
 * arrived with this run. Whoever chose the version saw the changes of their own
 * push, and may have lowered it with a label, but did not see these changes.
 */
async function commitBeforeArrival(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<string | undefined> {
  const isReleasePullRequest =
    run.mode === 'pull-request' && (await branch.hasOurMessage(release.commit));
  if (!isReleasePullRequest && run.before !== undefined) return run.before;
  return branch.parentOf(release.commit);
}

/** The last release, when its version came with the event of this run. */
async function arrivedRelease(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<LastRelease> {
  const { version, commit, tagged } = release;
  const previous = await previousRelease(branch, run, release);
  if (tagged) {
    const origin = commit === run.commit ? 'own' : 'push';
    return { ...release, previous, origin };
  }

  // The tag goes on the push's last commit, which is what the checkout holds.
  const last: LastRelease = {
    ...release,
    previous,
    commit: run.commit,
    origin: 'own',
  };
  if (!previous) return last;

  const before = await commitBeforeArrival(branch, run, release);
  if (run.followsImpact) {
    last.needs = await largerVersionNeeded(branch, version, previous, before);
  }
  last.advised = await largerVersionNeeded(
    branch,
    version,
    previous,
    run.commit,
  );
  return last;
}

/** The last release, when its version was on the branch before this run. */
async function earlierRelease(
  branch: BranchVersions,
  run: BranchRun,
  release: Release,
): Promise<LastRelease> {
  const { version, commit, tagged } = release;
  const mayBePending =
    !tagged && (run.publishes || run.mode === 'pull-request');
  if (!mayBePending) return { ...release, origin: 'earlier' };

  const previous = await previousRelease(branch, run, release);
  if (!previous || !(await isPending(branch, run, release, previous))) {
    return { ...release, origin: 'earlier' };
  }

  const last: LastRelease = { ...release, previous, origin: 'pending' };
  const before = await branch.parentOf(commit);
  if (run.followsImpact) {
    last.needs = await largerVersionNeeded(branch, version, previous, before);
  }
  return last;
}

async function lastReleaseAt(
  branch: BranchVersions,
  run: BranchRun,
  tip: string,
): Promise<LastRelease | undefined> {
  const release = await releaseAt(branch, run, tip);
  if (!release) return undefined;
  return (await cameWithRun(branch, run, release))
    ? arrivedRelease(branch, run, release)
    : earlierRelease(branch, run, release);
}

async function versionDueAt(
  branch: BranchVersions,
  run: BranchRun,
  last: LastRelease | undefined,
  tip: string,
): Promise<string | undefined> {
  const hasRunReleased = last?.origin === 'own' && last.tagged;
  if (!run.bumps || hasRunReleased) return undefined;
  if (last?.needs === undefined) return branch.nextVersion(last, tip);

  // The last version is too low to be released, so the count starts before it.
  const next = await branch.nextVersion(last.previous, tip);
  return next !== undefined && isAbove(next, last.needs) ? next : last.needs;
}

/**
 * Under `bump: none`, two pull requests may each raise the version to 1.5.0.
 * When the second is merged, 1.5.0 is released already, without its changes.
 */
async function repeatsRelease(
  branch: BranchVersions,
  run: BranchRun,
  last: LastRelease | undefined,
): Promise<boolean> {
  if (!run.publishes || run.bumps || run.before === undefined) return false;
  if (last?.origin !== 'earlier' || !last.tagged) return false;
  return branch.bumpsTo(last.version, run.before, run.commit);
}

async function stateAt(
  branch: BranchVersions,
  run: BranchRun,
  tip: string,
): Promise<ReleaseState> {
  const last = await lastReleaseAt(branch, run, tip);
  const next = await versionDueAt(branch, run, last, tip);
  const looksForTags = last && run.publishes && !countsFromTags(run);
  const higherTag = looksForTags
    ? await branch.highestTagAbove(last.version, tip)
    : undefined;
  const isRepeated = await repeatsRelease(branch, run, last);
  return { run, tip, position: 'tip', last, next, higherTag, isRepeated };
}

/** The state of a run that has committed its bump in an earlier attempt. */
async function stateAfterBump(
  branch: BranchVersions,
  run: BranchRun,
  commit: string,
): Promise<ReleaseState> {
  const release = (await branch.statedRelease(commit)) as Release;
  const previous = await previousRelease(branch, run, release);
  const origin = release.commit === commit ? 'own' : 'push';
  return {
    run,
    tip: commit,
    position: 'tip',
    last: { ...release, previous, origin },
  };
}

export async function readState(
  branch: BranchVersions,
  run: BranchRun,
): Promise<ReleaseState> {
  const { quiet, position } = await branch.commitsAfter(run.commit);

  // Later commits that start no run of their own are released by this run,
  // unless one of those commits changes the version.
  let tip = run.commit;
  for (const commit of quiet) {
    const version = await branch.versionAt(commit);
    if (version === (await branch.versionAt(tip))) {
      tip = commit;
    } else if (await isBumpOfRun(branch, run, commit)) {
      return stateAfterBump(branch, run, commit);
    } else {
      const state = await stateAt(branch, run, run.commit);
      return { ...state, position: 'behind' };
    }
  }

  // A run that makes no commit tags what the checkout holds.
  const mayCommit = run.mode !== 'false' && position === 'tip';
  const state = await stateAt(branch, run, mayCommit ? tip : run.commit);
  const { last } = state;
  const isOvertaken =
    position === 'behind' &&
    last?.tagged === false &&
    run.publishes &&
    (await branch.hasLaterTagBelow(last.version, run.commit));
  return { ...state, position, isOvertaken };
}
