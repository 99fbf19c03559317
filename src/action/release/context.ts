import { readRef } from '../../github/commit.js';
import { UsageError } from '../../model/errors.js';
import { escapeRegex, quote } from '../../model/words.js';
import { subjectOf } from '../../release/commits.js';
import type { History } from '../../release/history.js';
import { tagPrefixOf } from '../../review/project.js';
import type { ReviewedPart } from '../../review/review-all.js';
import { commitStore } from '../../store/commit-store.js';
import { fetchCommit, fetchDepth } from '../../store/git/fetch.js';
import type { Store } from '../../store/store.js';
import type { BumpInputs } from '../inputs.js';
import type { BumpOutcome } from '../outputs.js';
import type { Reviewed, Step } from '../review-sides.js';
import type { Means } from '../sides/sides.js';
import { attempt } from './refusal.js';

/** What every step of a bump may use. */
export interface Context extends Step {
  bump: BumpInputs & { tagPrefix: string };
  means: Means;
  reviewed: Reviewed;
  part: ReviewedPart;
  history: History;
}

/**
 * Hears each project's outcome as soon as it is known, so that a later failure
 * loses none.
 */
export type Tell = (context: Context, outcome: BumpOutcome) => void;

// Git's own spelling of "all of it".
export const WHOLE_HISTORY = 2 ** 31 - 1;
const DEPTHS = [20, 200, 2000, WHOLE_HISTORY];

export function contextOf(
  step: Step,
  means: Means,
  reviewed: Reviewed,
  part: ReviewedPart,
): Context {
  const bump = {
    ...step.inputs.bump,
    tagPrefix: tagPrefixOf(part.config, part.options),
  };
  const tried = new Map<string, number>();
  const history: History = {
    repository: means.scratch(),
    folder: part.name === undefined ? undefined : part.options.directory,
    async deepen(commits) {
      const round = tried.get(commits.join()) ?? 0;
      tried.set(commits.join(), round + 1);
      const depth = DEPTHS[round];
      if (
        depth === undefined ||
        !(await fetchDepth(means.scratch(), commits, depth))
      ) {
        throw new UsageError(
          'The history since the last release cannot be fetched. Push again to start a fresh run.',
        );
      }
    },
    async tagged(version) {
      const commit = await readRef(
        step.client,
        `tags/${bump.tagPrefix}${version}`,
      );
      if (commit !== undefined) await fetchCommit(means.scratch(), commit);
      return commit;
    },
  };
  return { ...step, bump, means, reviewed, part, history };
}

/** Whether a message is one that we would write, or a squash of it. */
export function isOurMessage({ bump }: Context, message: string): boolean {
  const subject = subjectOf(bump.commitMessage)
    .split('{version}')
    .map(escapeRegex)
    .join('\\S+(?:, \\S+)*');
  return new RegExp(`^${subject}(?: \\(#\\d+\\))?$`).test(subjectOf(message));
}

export async function storeAt(
  { means, reviewed }: Context,
  commit: string,
): Promise<Store> {
  await fetchCommit(means.scratch(), commit);
  return commitStore(means.scratch(), commit, reviewed.stores.head);
}

export function tipOf(
  { client }: Context,
  branch: string,
): Promise<string | undefined> {
  return attempt(
    `read the branch ${quote(branch)}`,
    { needs: 'contents: read' },
    () => readRef(client, `heads/${branch}`),
  );
}

export function headOf({ job }: Context, branch: string): string {
  return `${job.repository.split('/')[0]}:${branch}`;
}

export function isDefaultBranch({ job }: Context, branch: string): boolean {
  return branch === (job.payload.repository?.default_branch ?? branch);
}
