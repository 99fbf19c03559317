// Decides what a run on a branch releases. It reads and writes nothing.

import { isAbove } from '../edit/bump/spelling.js';
import { quote } from '../model/words.js';
import type { Release } from './history.js';
import type { LastRelease, ReleaseState } from './release-types.js';

/** A version that is to get a tag and a release, if it lacks them. */
export interface Publication extends Release {
  previous?: Release;
  /**
   * Whether the run's event led to this release. The output `released` is then
   * true.
   */
  isOwn: boolean;
}

interface Bump {
  version: string;
  /** The release that the bump counts from. */
  since?: Release;
  /**
   * Whether this run releases the version. That is false when the bump is only
   * proposed in a pull request, or only edits files.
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

/** The tag that an untagged version is not above, which blocks its release. */
function blockingTag(
  { version, previous, tagged }: LastRelease,
  higherTag: Release | undefined,
): Release | undefined {
  if (tagged) return undefined;
  const isLowered = previous?.tagged && isAbove(previous.version, version);
  return isLowered ? previous : higherTag;
}

function notAboveTagMessage(version: string, tag: Release): string {
  if (version === tag.version) {
    return (
      `The tag of ${quote(version)} is on another commit already. ` +
      'Raise the version past it, or delete the tag.'
    );
  }
  return (
    `${quote(version)} is below ${quote(tag.version)}, which is released on ` +
    'this branch already. Raise the version past it, or delete that tag.'
  );
}

function addBump(
  { run, last, next, position, higherTag }: ReleaseState,
  plan: ReleasePlan,
): void {
  if (next === undefined) return;
  const isNew = next !== last?.version;
  // Editing files on top of this run's release would leave the checkout
  // different from the tag.
  if (!isNew && last?.origin === 'own') return;

  if (position !== 'tip') {
    if (run.trigger === 'manual') {
      plan.failure =
        'The branch has moved since this run was started. Start a new run.';
    } else {
      plan.notices.push(
        'The branch has moved on, so the next release is left to the run ' +
          'of its newer commit.',
      );
    }
    return;
  }
  if (isNew && higherTag && !isAbove(next, higherTag.version)) {
    plan.failure = notAboveTagMessage(next, higherTag);
    return;
  }

  const releasesAtOnce =
    run.mode === 'true' || (run.mode === 'false' && run.publishes);
  const isLastSkipped = last?.needs !== undefined;
  plan.bump = {
    version: next,
    since: isLastSkipped ? last.previous : last,
    isReleased: isNew && releasesAtOnce,
  };
}

function addExistingVersion(
  { last, position, higherTag, isOvertaken }: ReleaseState,
  plan: ReleasePlan,
): void {
  if (!last || last.origin === 'earlier') return;
  if (position === 'gone' || isOvertaken) return;

  const { version, commit, tagged, previous, origin, needs, advised } = last;
  if (needs !== undefined) {
    plan.warnings.push(
      `${quote(version)} is not released, because changes that were merged ` +
        `before it call for ${quote(needs)}. ` +
        'To release it as it is, tag it by hand.',
    );
    return;
  }
  const tag = blockingTag(last, higherTag);
  if (tag) {
    if (origin === 'own') plan.failure ??= notAboveTagMessage(version, tag);
    return;
  }

  if (advised !== undefined) {
    plan.warnings.push(
      `${quote(version)} is released as it was chosen, though its changes ` +
        `call for ${quote(advised)}.`,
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
  addBump(state, plan);
  addExistingVersion(state, plan);
  if (state.isRepeated) {
    const version = quote(state.last?.version ?? '');
    plan.failure =
      `This push raises the version to ${version}, which was released ` +
      'without its changes. Raise the version again to release them.';
  }
  return plan;
}
