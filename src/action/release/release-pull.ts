// The pull request that holds the bump under `commit: pull-request`.

import * as core from '@actions/core';
import { closePull, findOpenPull, syncPull } from '../../github/pulls.js';
import { quote } from '../../model/words.js';
import { subjectOf } from '../../release/commits.js';
import { code, prose } from '../../render/markup.js';
import { versionStepText } from '../../render/summary.js';
import { withAdvice } from '../advice.js';
import {
  bumpsWithEdits,
  type CombinedBump,
  hasEdits,
  type ProjectBump,
} from './combined-bump.js';
import { commitOf } from './commit.js';
import type { Project } from './project.js';
import { releaseBranchFor, writeReleaseBranch } from './release-pull-branch.js';

const PULL_REQUEST_ADVICE = {
  permission: 'pull-requests: write',
  ruleAdvice:
    "Allow GitHub Actions to create pull requests in the repository's settings, or use an app's token.",
};

/**
 * Keeps one pull request that holds the bump, and closes it when no bump is
 * due. Returns the pull request's commit.
 */
export async function syncReleasePull(
  project: Project,
  base: string,
  combined: CombinedBump,
): Promise<string | undefined> {
  const branch = releaseBranchFor(project, base);
  if (!hasEdits(combined)) {
    await closeReleasePull(project, branch);
    return undefined;
  }

  const commit = await withAdvice(
    { description: `write the branch ${quote(branch)}` },
    () => writeReleaseBranch(project, branch, combined),
  );
  if (commit === undefined) return undefined;

  const title = subjectOf(commitOf(project, combined).message);
  const body = bumpsWithEdits(combined).map(describeBump).join('\n\n');
  const number = await withAdvice(
    { ...PULL_REQUEST_ADVICE, description: 'open the release pull request' },
    () => syncPull(project.client, { branch, base, title, body }),
  );

  core.info(`Pull request ${number} holds the release.`);
  return commit;
}

function closeReleasePull({ client }: Project, branch: string): Promise<void> {
  const description = 'close the release pull request';
  return withAdvice({ ...PULL_REQUEST_ADVICE, description }, async () => {
    const pull = await findOpenPull(client, branch);
    if (pull) await closePull(client, pull.number);
  });
}

function describeBump({ project, plan }: ProjectBump): string {
  const { name } = project.part;
  const prefix = name === undefined ? '' : `${code(name)} `;
  const heading = `${prefix}${code(versionStepText(plan))}: ${prose(plan.reason)}`;
  return `${heading}\n\n${plan.notes}`.trimEnd();
}
