import * as core from '@actions/core';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { treeOf } from '../../store/git/log.js';
import { advanceBranch, createCommit, createTree, type NewCommit } from '../../github/commit.js';
import { type Context, tipOf } from './context.js';
import { planAt, type Planned, type Round } from './planning.js';
import { attempt } from './refusal.js';
import type { Situation } from './situation.js';

const ATTEMPTS = 4;
const PROTECTED =
  'If the branch is protected, set `commit: pull-request`, or use a token that may bypass its rules.';

export function editing({ planned }: Round): Planned[] {
  return planned.filter(({ plan }) => plan.edits.length > 0);
}

/** In a monorepo, `{version}` stands for the tags of all that is bumped. */
export function commitOf({ bump, history }: Context, round: Round): NewCommit {
  const { tip, store } = round;
  const versions = editing(round).map(
    ({ context, plan }) => (context.part.name === undefined ? '' : context.bump.tagPrefix) + plan.version,
  );
  // A later project's edit of a shared file was made on top of the earlier one's.
  const edits = new Map(
    round.planned.flatMap(({ plan }) =>
      plan.edits.map(({ file, bytes = [] }) => [file, Buffer.from(bytes)] as const),
    ),
  );
  return {
    parent: tip,
    tree: treeOf(history.repository, tip),
    message: bump.commitMessage.replaceAll('{version}', () => versions.join(', ')),
    files: [...edits].map(([path, bytes]) => ({ path, bytes, mode: store.modeOf?.(path) ?? '100644' })),
  };
}

export interface Committed {
  round?: Round;
  commit?: string;
}

/** Commits the plans. When the branch moves first, they are made again from its new files. */
export async function commitBump(
  contexts: readonly Context[],
  situation: Situation,
  branch: string,
  first: Round,
): Promise<Committed> {
  const context = contexts[0] as Context;
  const { client } = context;
  let round: Round | undefined = first;
  for (let tries = 1; round && editing(round).length > 0; tries++) {
    if (tries > ATTEMPTS) {
      throw new UsageError(
        `The branch ${quote(branch)} moved ${ATTEMPTS} times while the bump was made. Run the job again.`,
      );
    }
    const wanted = commitOf(context, round);
    const commit = await attempt(`commit to ${quote(branch)}`, { rejected: PROTECTED }, async () => {
      const made = await createCommit(client, wanted, await createTree(client, wanted));
      return (await advanceBranch(client, branch, wanted.parent, made)) ? made : undefined;
    });
    if (commit !== undefined) {
      core.info(`Committed the bump as ${commit.slice(0, 7)}.`);
      return { round, commit };
    }
    core.info('The branch moved meanwhile, so the bump is made again.');
    const tip = await tipOf(context, branch);
    round = tip === undefined ? undefined : await planAt(contexts, situation, tip);
  }
  return { round };
}
