import * as core from '@actions/core';
import {
  advanceBranch,
  createCommit,
  createTree,
  type NewCommit,
} from '../../github/commit.js';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { treeOf } from '../../store/git/log.js';
import type { Context } from './context.js';
import { attempt } from './refusal.js';
import { editing, type Round } from './round.js';

export const COMMIT_ATTEMPTS = 4;
const PROTECTED =
  'If the branch is protected, set `commit: pull-request`, or use a token that may bypass its rules.';

/** In a monorepo, `{version}` stands for the tags of all that is bumped. */
export function commitOf({ bump, history }: Context, round: Round): NewCommit {
  const { tip, store } = round;
  const versions = editing(round).map(
    ({ context, plan }) =>
      (context.part.name === undefined ? '' : context.bump.tagPrefix) +
      plan.version,
  );
  // A later project's edit of a shared file was made on top of the earlier
  // one's.
  const edits = new Map(
    round.planned.flatMap(({ plan }) =>
      plan.edits.map(
        ({ file, bytes = [] }) => [file, Buffer.from(bytes)] as const,
      ),
    ),
  );
  return {
    parent: tip,
    tree: treeOf(history.repository, tip),
    message: bump.commitMessage.replaceAll('{version}', () =>
      versions.join(', '),
    ),
    files: [...edits].map(([path, bytes]) => ({
      path,
      bytes,
      mode: store.modeOf?.(path) ?? '100644',
    })),
  };
}

/** Nothing when the branch has moved meanwhile. */
export async function commitRound(
  context: Context,
  branch: string,
  round: Round,
): Promise<string | undefined> {
  const { client } = context;
  const wanted = commitOf(context, round);
  const commit = await attempt(
    `commit to ${quote(branch)}`,
    { rejected: PROTECTED },
    async () => {
      const made = await createCommit(
        client,
        wanted,
        await createTree(client, wanted),
      );
      return (await advanceBranch(client, branch, wanted.parent, made))
        ? made
        : undefined;
    },
  );
  if (commit === undefined) {
    core.info('The branch moved meanwhile, so the bump is planned again.');
    return undefined;
  }
  core.info(`Committed the bump as ${commit.slice(0, 7)}.`);
  core.setOutput('commit-sha', commit);
  return commit;
}

export function keptMoving(branch: string): UsageError {
  return new UsageError(
    `The branch ${quote(branch)} moved ${COMMIT_ATTEMPTS} times while the bump was made. Run the job again.`,
  );
}
