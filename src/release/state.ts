// What a run on a branch needs to know of the repository before it releases.
// Nothing is decided or written here.

import { isAbove } from '../edit/bump/spelling.js';
import type { Release } from './history.js';
import { isLargerStep } from './next-version.js';
import { planRelease } from './release-plan.js';
import type {
  BranchRun,
  LastRelease,
  Line,
  ReleaseState,
} from './release-types.js';

// How many versions without a tag are passed over on the way back to one that
// has a tag.
const MOST_UNTAGGED = 5;

/**
 * With tags and no commit, the files fall behind, and only the tags tell the
 * version.
 */
function countsFromTags({ mode, publishes, bumps }: BranchRun): boolean {
  return mode === 'false' && publishes && bumps;
}

async function releaseAt(
  line: Line,
  run: BranchRun,
  commit: string,
): Promise<Release | undefined> {
  const stated = await line.statedRelease(commit);
  if (!stated || !countsFromTags(run)) return stated;
  return (await line.highestTagAbove(stated.version, commit)) ?? stated;
}

async function releaseBefore(
  line: Line,
  run: BranchRun,
  release: Release,
): Promise<Release | undefined> {
  const parent = await line.parentOf(release.commit);
  const earlier =
    parent === undefined ? undefined : await releaseAt(line, run, parent);
  if (parent === undefined || earlier?.version !== release.version) {
    return earlier;
  }
  // The tag lies on a later commit than the one that brought its version.
  const beforeChange = await line.parentOf(
    await line.changeTo(release.version, parent),
  );
  return beforeChange === undefined
    ? undefined
    : releaseAt(line, run, beforeChange);
}

/**
 * A version that was passed over has no release, so its changes belong to the
 * next one.
 */
async function previousRelease(
  line: Line,
  run: BranchRun,
  release: Release,
): Promise<Release | undefined> {
  const nearest = await releaseBefore(line, run, release);
  let earlier = nearest;
  for (
    let passed = 0;
    earlier && run.publishes && passed < MOST_UNTAGGED;
    passed++
  ) {
    if (earlier.tagged) return earlier;
    earlier = await releaseBefore(line, run, earlier);
  }
  return nearest;
}

/**
 * Whether a commit is the bump that a run on its parent makes. A person may
 * word a commit as we do.
 */
async function isBumpOf(
  line: Line,
  run: BranchRun,
  commit: string,
): Promise<boolean> {
  if (run.mode !== 'true' || !(await line.hasOurMessage(commit))) return false;
  return (
    planRelease(await stateAt(line, run, run.commit)).bump?.version ===
    (await line.versionAt(commit))
  );
}

/**
 * With a token whose commits start runs, our own bump arrives as a push. Its
 * release belongs to the push before.
 */
async function isOurOwnPush(line: Line, run: BranchRun): Promise<boolean> {
  const { before, commit } = run;
  if (before === undefined || (await line.parentOf(commit)) !== before) {
    return false;
  }
  const earlier = {
    ...run,
    trigger: 'other',
    commit: before,
    before: undefined,
    isRetry: false,
  } as const;
  // A manual run may have asked for another step than this run's inputs give.
  const isByUs =
    run.mode === 'true' &&
    (await line.hasOurMessage(commit)) &&
    (await line.isByBot(commit));
  return isByUs || isBumpOf(line, earlier, commit);
}

/**
 * Whether a tag on the run's commit is the one that this run makes, and not
 * that of another run on the same commit.
 */
async function isOwnTag(
  line: Line,
  run: BranchRun,
  release: Release,
): Promise<boolean> {
  const previous = await previousRelease(line, run, release);
  return (
    (await line.versionAt(run.commit)) === release.version ||
    (await line.nextVersion(previous, run.commit)) === release.version
  );
}

/** Whether a version came with the run's own event. */
async function cameWithRun(
  line: Line,
  run: BranchRun,
  release: Release,
): Promise<boolean> {
  const { trigger, before, commit } = run;
  const isAtCommit = release.commit === commit;
  if (run.mode === 'false' && !run.publishes) return false;
  if (before !== undefined) {
    const [was, is] = [
      await line.versionAt(before),
      await line.versionAt(commit),
    ];
    const isArrival = is === release.version && was !== is;
    const isTaggedHere =
      release.tagged &&
      isAtCommit &&
      countsFromTags(run) &&
      (await isOwnTag(line, run, release));
    if (!isArrival && !isTaggedHere) return false;
    return (
      !(release.tagged && (await line.isFromElsewhere(release, before))) &&
      !(await isOurOwnPush(line, run))
    );
  }
  // Without a commit before it, only the attempt's number tells a run that made
  // a tag from one that finds it.
  if (release.tagged) {
    if (!run.isRetry || !isAtCommit) return false;
    return countsFromTags(run)
      ? isOwnTag(line, run, release)
      : run.mode === 'false' || trigger === 'new-branch';
  }
  return (
    run.publishes &&
    (trigger === 'new-branch' ? isAtCommit : trigger === 'manual' && !run.bumps)
  );
}

/**
 * Whether an untagged version was meant to be released, so that its run was
 * only skipped or failed.
 */
async function isPending(
  line: Line,
  run: BranchRun,
  release: Release,
  previous: Release,
): Promise<boolean> {
  if (previous.tagged) return true;
  const isWanted = !run.bumps || (await line.hasOurMessage(release.commit));
  return isWanted && line.hasNotes(previous, release.commit);
}

async function lastReleaseOf(
  line: Line,
  run: BranchRun,
  found: Release,
): Promise<LastRelease> {
  const isArrival = await cameWithRun(line, run, found);
  const mayBePending =
    !found.tagged && (run.publishes || run.mode === 'pull-request');
  if (!isArrival && !mayBePending) return { ...found, origin: 'earlier' };
  const previous = await previousRelease(line, run, found);
  if (found.tagged) {
    return {
      ...found,
      previous,
      origin: found.commit === run.commit ? 'own' : 'push',
    };
  }
  if (
    !isArrival &&
    !(previous && (await isPending(line, run, found, previous)))
  ) {
    return { ...found, origin: 'earlier' };
  }

  // The tag goes on the push's last commit, which is what the checkout holds.
  const last: LastRelease = isArrival
    ? { ...found, previous, commit: run.commit, origin: 'own' }
    : { ...found, previous, origin: 'pending' };
  if (!previous) return last;
  const neededAt = async (
    commit: string | undefined,
  ): Promise<string | undefined> => {
    const needed =
      commit === undefined
        ? undefined
        : await line.neededVersion(previous, commit);
    return needed !== undefined && isLargerStep(needed, found.version)
      ? needed
      : undefined;
  };
  // Whoever chose the version saw their own changes, and may have lowered it
  // with a label. They did not see these.
  const isChosen =
    isArrival &&
    !(run.mode === 'pull-request' && (await line.hasOurMessage(found.commit)));
  const beforeArrival =
    (isChosen ? run.before : undefined) ?? (await line.parentOf(found.commit));
  return {
    ...last,
    needs: run.followsImpact ? await neededAt(beforeArrival) : undefined,
    advised: isArrival ? await neededAt(run.commit) : undefined,
  };
}

async function nextAfter(
  line: Line,
  run: BranchRun,
  last: LastRelease | undefined,
  tip: string,
): Promise<string | undefined> {
  if (!run.bumps || (last?.origin === 'own' && last.tagged)) return undefined;
  if (last?.needs === undefined) return line.nextVersion(last, tip);
  const next = await line.nextVersion(last.previous, tip);
  return next !== undefined && isAbove(next, last.needs) ? next : last.needs;
}

async function stateAt(
  line: Line,
  run: BranchRun,
  tip: string,
): Promise<ReleaseState> {
  const found = await releaseAt(line, run, tip);
  const last = found && (await lastReleaseOf(line, run, found));
  const looksForTags = last && run.publishes && !countsFromTags(run);
  const mayRepeat =
    last?.origin === 'earlier' && last.tagged && run.publishes && !run.bumps;
  return {
    run,
    tip,
    position: 'tip',
    last,
    next: await nextAfter(line, run, last, tip),
    higherTag: looksForTags
      ? await line.highestTagAbove(last.version, tip)
      : undefined,
    isRepeated:
      mayRepeat &&
      run.before !== undefined &&
      (await line.bumpsTo(last.version, run.before, run.commit)),
  };
}

/** The state of a run that has committed its bump in an earlier attempt. */
async function stateAfterBump(
  line: Line,
  run: BranchRun,
  commit: string,
): Promise<ReleaseState> {
  const release = (await line.statedRelease(commit)) as Release;
  const previous = await previousRelease(line, run, release);
  const origin = release.commit === commit ? 'own' : 'push';
  return {
    run,
    tip: commit,
    position: 'tip',
    last: { ...release, previous, origin },
  };
}

export async function readState(
  line: Line,
  run: BranchRun,
): Promise<ReleaseState> {
  const { quiet, position } = await line.commitsAfter(run.commit);
  let tip = run.commit;
  for (const commit of quiet) {
    if ((await line.versionAt(commit)) !== (await line.versionAt(tip))) {
      if (await isBumpOf(line, run, commit)) {
        return stateAfterBump(line, run, commit);
      }
      return { ...(await stateAt(line, run, run.commit)), position: 'behind' };
    }
    tip = commit;
  }
  // Without a commit of ours, the tag goes on what the checkout holds.
  const isCommitted = run.mode !== 'false' && position === 'tip';
  const state = {
    ...(await stateAt(line, run, isCommitted ? tip : run.commit)),
    position,
  };
  const { last } = state;
  const isOvertaken =
    position === 'behind' &&
    last?.tagged === false &&
    run.publishes &&
    (await line.hasLaterTagBelow(last.version, run.commit));
  return { ...state, isOvertaken };
}
