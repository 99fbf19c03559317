// Decides what a run on a branch releases. It reads and writes nothing.

import { isAbove } from '../edit/bump/spelling.js';
import { quote } from '../model/words.js';
import type { Release } from './history.js';
import type { LastRelease, ReleaseState } from './release-types.js';

/** A version that gets its tag and its release, where it lacks them. */
export interface Publication extends Release {
  previous?: Release;
  /**
   * Whether the run's event led to it, so that the output `released` is true.
   */
  isOwn: boolean;
}

export interface Bump {
  version: string;
  /** What it counts from. */
  since?: Release;
  /**
   * Whether it is a new release, and not a proposal or only an edit of files.
   */
  isReleased: boolean;
}

export interface ReleasePlan {
  /** A version that is on the branch already. */
  existing?: Publication;
  bump?: Bump;
  notices: string[];
  warnings: string[];
  /** Why a release that is due cannot be made. */
  failure?: string;
}

function isLowered({ version, previous, tagged }: LastRelease): boolean {
  return (
    !tagged && previous?.tagged === true && isAbove(previous.version, version)
  );
}

function lowerThanTag(version: string, tag: Release): string {
  return version === tag.version
    ? `The tag of ${quote(version)} is on another commit already. Raise the version past it, or delete the tag.`
    : `${quote(version)} is below ${quote(tag.version)}, which is released on this branch already. Raise the version past it, or delete that tag.`;
}

function planBump(
  { run, last, next, position, higherTag }: ReleaseState,
  plan: ReleasePlan,
): void {
  if (next === undefined) return;
  const isNew = next !== last?.version;
  // An edit on top of a release would leave the checkout with something that
  // the tag lacks.
  if (!isNew && last?.origin === 'own') return;
  if (position !== 'tip') {
    if (run.trigger === 'manual') {
      plan.failure =
        'The branch has moved since this run was started. Start a new run.';
    } else {
      plan.notices.push(
        'The branch has moved on, so the next release is left to the run of its newer commit.',
      );
    }
    return;
  }
  if (isNew && higherTag && !isAbove(next, higherTag.version)) {
    plan.failure = lowerThanTag(next, higherTag);
    return;
  }
  const isMadeNow =
    run.mode === 'true' || (run.mode === 'false' && run.publishes);
  plan.bump = {
    version: next,
    since: last?.needs === undefined ? last : last.previous,
    isReleased: isNew && isMadeNow,
  };
}

function planExisting(
  { last, position, higherTag, isOvertaken }: ReleaseState,
  plan: ReleasePlan,
): void {
  if (
    !last ||
    last.origin === 'earlier' ||
    position === 'gone' ||
    isOvertaken
  ) {
    return;
  }
  const { version, commit, tagged, previous, origin, needs, advised } = last;
  if (needs !== undefined) {
    plan.warnings.push(
      `${quote(version)} is not released, because changes that were merged before it call for ${quote(needs)}. To release it as it is, tag it by hand.`,
    );
    return;
  }
  const above = isLowered(last) ? previous : higherTag;
  if (above && !tagged) {
    if (origin === 'own') plan.failure ??= lowerThanTag(version, above);
    return;
  }
  if (advised !== undefined) {
    plan.warnings.push(
      `${quote(version)} is released as it was chosen, though its changes call for ${quote(advised)}.`,
    );
  }
  plan.existing = {
    version,
    commit,
    tagged,
    previous,
    isOwn: origin === 'own' && !plan.bump?.isReleased,
  };
}

export function planRelease(state: ReleaseState): ReleasePlan {
  const plan: ReleasePlan = { notices: [], warnings: [] };
  planBump(state, plan);
  planExisting(state, plan);
  if (state.isRepeated) {
    plan.failure = `This push raises the version to ${quote(state.last?.version ?? '')}, which was released without its changes. Raise the version again to release them.`;
  }
  return plan;
}
