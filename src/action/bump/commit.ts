import * as core from '@actions/core';
import { UsageError } from '../../base/errors.js';
import { quote } from '../../base/words.js';
import { treeOf } from '../../git/log.js';
import { advanceBranch, createCommit, createTree, type NewCommit, readRef } from '../../github/commit.js';
import { commitMessage, type Context } from './context.js';
import { planAt, type Planned } from './planning.js';
import { attempt } from './refusal.js';
import type { Situation } from './situation.js';

const ATTEMPTS = 4;
const PROTECTED =
  'If the branch is protected, set `commit: pull-request`, or use a token that may bypass its rules.';

export function commitOf(context: Context, { tip, store, plan }: Planned): NewCommit {
  return {
    parent: tip,
    tree: treeOf(context.history.repository, tip),
    message: commitMessage(context, plan.version),
    files: plan.edits.map(({ file, bytes = [] }) => ({
      path: file,
      bytes: Buffer.from(bytes),
      mode: store.modeOf?.(file) ?? '100644',
    })),
  };
}

export function tipOf({ client }: Context, branch: string): Promise<string | undefined> {
  return attempt(`read the branch ${quote(branch)}`, { needs: 'contents: read' }, () =>
    readRef(client, `heads/${branch}`),
  );
}

export interface Committed {
  planned?: Planned;
  commit?: string;
}

/** Commits a plan. When the branch moves first, the plan is made again from its new files. */
export async function commitBump(
  context: Context,
  situation: Situation,
  branch: string,
  first: Planned,
): Promise<Committed> {
  const { client } = context;
  let planned: Planned | undefined = first;
  for (let round = 1; planned && planned.plan.edits.length > 0; round++) {
    if (round > ATTEMPTS) {
      throw new UsageError(
        `The branch ${quote(branch)} moved ${ATTEMPTS} times while the bump was made. Run the job again.`,
      );
    }
    const wanted = commitOf(context, planned);
    const commit = await attempt(`commit to ${quote(branch)}`, { rejected: PROTECTED }, async () => {
      const made = await createCommit(client, wanted, await createTree(client, wanted));
      return (await advanceBranch(client, branch, wanted.parent, made)) ? made : undefined;
    });
    if (commit !== undefined) {
      core.info(`Committed ${planned.plan.version} as ${commit.slice(0, 7)}.`);
      return { planned, commit };
    }
    core.info('The branch moved meanwhile, so the bump is made again.');
    const tip = await tipOf(context, branch);
    planned = tip === undefined ? undefined : await planAt(context, situation, tip);
  }
  return { planned };
}
