import type { Release } from './history.js';

/** One run of the action on a branch. */
export interface BranchRun {
  /** The input `commit`. */
  mode: 'false' | 'true' | 'pull-request';
  /** Whether it makes tags or releases. */
  publishes: boolean;
  /** Whether `bump` is anything but `none`. */
  bumps: boolean;
  /** Whether the changes choose the step, as under `auto` and `commits`. */
  followsImpact: boolean;
  trigger: 'push' | 'new-branch' | 'manual' | 'other';
  commit: string;
  /** For a push: where the branch was before. */
  before?: string;
  isRetry: boolean;
}

/**
 * Where a run's commit lies on its branch. At the `tip`, no later run is to
 * come.
 */
export type Position = 'tip' | 'behind' | 'gone';

export interface Followers {
  /**
   * The commits right after it that start no run of their own, oldest first.
   */
  quiet: string[];
  position: Position;
}

/** One project's versions along one branch. */
export interface Line {
  commitsAfter(commit: string): Promise<Followers>;
  parentOf(commit: string): Promise<string | undefined>;
  /** What the files say. */
  versionAt(commit: string): Promise<string | undefined>;
  /**
   * The commit that last made the files say the version that they say at
   * `commit`.
   */
  changeTo(version: string, commit: string): Promise<string>;
  /**
   * The tag of the version that the files say, or else the commit that brought
   * it.
   */
  statedRelease(commit: string): Promise<Release | undefined>;
  /**
   * Of the tags in a commit's history, the highest, when it is above a version.
   */
  highestTagAbove(
    version: string,
    commit: string,
  ): Promise<Release | undefined>;
  /** Whether a commit after this one has the tag of a lower version. */
  hasLaterTagBelow(version: string, commit: string): Promise<boolean>;
  /**
   * Whether a push only moves the branch to a release that was made before:
   * back in its own history, or on the default branch.
   */
  isFromElsewhere(release: Release, before: string): Promise<boolean>;
  /** Also true for the merge of such a commit. */
  hasOurMessage(commit: string): Promise<boolean>;
  isByBot(commit: string): Promise<boolean>;
  /** Whether one of the commits of a push raises the version to this one. */
  bumpsTo(version: string, before: string, commit: string): Promise<boolean>;
  hasNotes(since: Release, commit: string): Promise<boolean>;
  /** The version that `bump` gives a commit, when one is due. */
  nextVersion(
    since: Release | undefined,
    commit: string,
  ): Promise<string | undefined>;
  /**
   * The version that the changes up to a commit call for, if any, whatever
   * `bump` is and the files say.
   */
  neededVersion(since: Release, commit: string): Promise<string | undefined>;
}

export interface LastRelease extends Release {
  /**
   * `own` is the release that the run's event led to. `push` came with the
   * event too, but is tagged on another commit. `pending` came earlier, and its
   * run was skipped or failed.
   */
  origin: 'own' | 'push' | 'pending' | 'earlier';
  previous?: Release;
  /**
   * Set when changes that were on the branch before the version call for this
   * higher one.
   */
  needs?: string;
  /**
   * Set when the changes that came with the version call for this higher one.
   */
  advised?: string;
}

export interface ReleaseState {
  run: BranchRun;
  /**
   * The commit that a bump is made for: the run's own, or a later one that
   * starts no run.
   */
  tip: string;
  position: Position;
  last?: LastRelease;
  /**
   * The version that is due at the tip. It is the last one again when only some
   * files lag behind.
   */
  next?: string;
  /** A tag in the tip's history that is above what the files say. */
  higherTag?: Release;
  /**
   * Set when a later commit is released as a lower version, so that the last
   * one here was taken back.
   */
  isOvertaken?: boolean;
  /** Set when the push raises the version to one that is released already. */
  isRepeated?: boolean;
}
