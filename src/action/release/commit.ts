import * as core from '@actions/core';
import {
  COMMIT_ATTEMPTS,
  commitToBranch,
  type NewCommit,
} from '../../github/commit.js';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { treeOf } from '../../store/git/log.js';
import { MODES } from '../../store/store.js';
import { withAdvice } from '../advice.js';
import { shortId } from '../short-id.js';
import {
  allEdits,
  bumpsWithEdits,
  type CombinedBump,
  hasEdits,
} from './combined-bump.js';
import { fillMessage, versionInMessage } from './commit-message.js';
import type { Project } from './project.js';

const PROTECTED_BRANCH_ADVICE =
  'If the branch is protected, set `commit: pull-request`, or use a token that may bypass its rules.';

export function commitOf(
  { bump, scratch }: Project,
  combined: CombinedBump,
): NewCommit {
  const { tip, store } = combined;
  const versions = bumpsWithEdits(combined).map(({ project, plan }) =>
    versionInMessage(project, plan.version),
  );

  // When two projects edit one file, the later edit includes the earlier one.
  const contents = new Map<string, Buffer>();
  for (const { file, bytes = [] } of allEdits(combined)) {
    contents.set(file, Buffer.from(bytes));
  }

  return {
    parent: tip,
    parentTree: treeOf(scratch(), tip),
    message: fillMessage(bump.commitMessage, versions),
    files: [...contents].map(([path, bytes]) => ({
      path,
      bytes,
      mode: store.modeOf?.(path) ?? MODES.file,
    })),
  };
}

/** Returns the commit, or undefined when the branch has moved meanwhile. */
export async function commitBump(
  project: Project,
  branch: string,
  combined: CombinedBump,
): Promise<string | undefined> {
  const wanted = commitOf(project, combined);
  const task = {
    description: `commit to ${quote(branch)}`,
    ruleAdvice: PROTECTED_BRANCH_ADVICE,
  };
  const commit = await withAdvice(task, () =>
    commitToBranch(project.client, branch, wanted),
  );

  if (commit === undefined) {
    core.info('The branch moved meanwhile, so the bump is planned again.');
    return undefined;
  }
  core.info(`Committed the bump as ${shortId(commit)}.`);
  core.setOutput('commit-sha', commit);
  return commit;
}

export function keptMovingError(branch: string): UsageError {
  return new UsageError(
    `The branch ${quote(branch)} moved ${COMMIT_ATTEMPTS} times while the bump was made. Run the job again.`,
  );
}

/** The report's note on a bump that was to be committed, but cannot be. */
export function uncommittedNotes(
  { bump }: Project,
  combined: CombinedBump,
  reason: string | undefined,
): string[] {
  const isWanted = bump.commit !== 'false' && hasEdits(combined);
  if (!isWanted || reason === undefined) return [];
  return [`The bump is not committed, because ${reason}.`];
}
