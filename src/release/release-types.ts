// What state.ts reads of a branch, and hands to release-plan.ts.

import type { Release } from './history.js';

/** One run of the action on a branch. */
export interface BranchRun {
  /** The action's input `commit`. */
  mode: 'false' | 'true' | 'pull-request';
  /** Whether the run makes tags or releases. */
  publishes: boolean;
  /** Whether the input `bump` is anything but `none`. */
  bumps: boolean;
  /** Whether the changes choose the step, as under `auto` and `commits`. */
  followsImpact: boolean;
  trigger: 'push' | 'new-branch' | 'manual' | 'other';
  commit: string;
  /** For a push: the commit at which the branch was before. */
  before?: string;
  isRetry: boolean;
}

/**
 * Where a run's commit lies on its branch:
 * - `tip`: no later commit starts a run.
 * - `behind`: a later commit has a run of its own.
 * - `gone`: the commit is no longer on the branch, as after a forced push.
 */
export type Position = 'tip' | 'behind' | 'gone';

/** What follows a run's commit on its branch. */
export interface LaterCommits {
  /**
   * The commits right after the run's commit that start no run of their own,
   * such as those with `[skip ci]`. The oldest comes first.
   */
  quiet: string[];
  position: Position;
}

/** Answers questions about one project's versions along one branch. */
export interface BranchVersions {
  commitsAfter(commit: string): Promise<LaterCommits>;
  parentOf(commit: string): Promise<string | undefined>;
  /** The version that the files state at a commit. */
  versionAt(commit: string): Promise<string | undefined>;
  /** The last commit, up to `commit`, that changed the files to `version`. */
  changeTo(version: string, commit: string): Promise<string>;
  /**
   * The release of the version that the files state. Its commit is that of the
   * version's tag or, without a tag, the commit that changed the version.
   */
  statedRelease(commit: string): Promise<Release | undefined>;
  /** The highest tag in a commit's history, if that tag is above `version`. */
  highestTagAbove(
    version: string,
    commit: string,
  ): Promise<Release | undefined>;
  /** Whether a commit after `commit` has the tag of a lower version. */
  hasLaterTagBelow(version: string, commit: string): Promise<boolean>;
  /**
   * Whether a push only moves the branch to a release that was made before,
   * either earlier on the same branch or on the default branch.
   */
  isFromElsewhere(release: Release, before: string): Promise<boolean>;
  /**
   * Whether a commit has the message that the action gives its bumps, or is the
   * merge of such a commit.
   */
  hasOurMessage(commit: string): Promise<boolean>;
  isByBot(commit: string): Promise<boolean>;
  /** Whether any commit of a push raises the version to `version`. */
  bumpsTo(version: string, before: string, commit: string): Promise<boolean>;
  /** Whether any change or commit since a release has an impact. */
  hasNotes(since: Release, commit: string): Promise<boolean>;
  /** The version that the input `bump` gives a commit, if a bump is due. */
  nextVersion(
    since: Release | undefined,
    commit: string,
  ): Promise<string | undefined>;
  /**
   * The version that the changes up to a commit call for, if any. It does not
   * depend on the version that the files state, and is known under `bump: none`
   * too.
   */
  neededVersion(since: Release, commit: string): Promise<string | undefined>;
}

export interface LastRelease extends Release {
  /**
   * How the version came onto the branch:
   * - `own`: the run's event led to this release.
   * - `push`: it came with the event too, but is tagged on another commit.
   * - `pending`: it came earlier, and its run was skipped or failed.
   * - `earlier`: it came earlier, and nothing is left to do for it.
   */
  origin: 'own' | 'push' | 'pending' | 'earlier';
  previous?: Release;
  /**
   * A higher version that the changes merged before this version call for. When
   * this is set, the version is not released.
   */
  needs?: string;
  /**
   * A higher version that the changes of the version's own push call for. The
   * version is still released, with a warning.
   */
  advised?: string;
}

export interface ReleaseState {
  run: BranchRun;
  /**
   * The commit that a bump is made for. That is the run's commit, or a later
   * commit that starts no run.
   */
  tip: string;
  position: Position;
  last?: LastRelease;
  /**
   * The version that is due at the tip. It equals the last version when the
   * only thing to do is to bring some files into line.
   */
  next?: string;
  /** A tag in the tip's history that is above the version in the files. */
  higherTag?: Release;
  /**
   * Set when a later commit is released as a lower version, which means that
   * the version of `last` was taken back.
   */
  isOvertaken?: boolean;
  /** Set when the push raises the version to one that is released already. */
  isRepeated?: boolean;
}
