// Commits a port to the pull request's branch.

import { planPorts, type PortPlan, versionLabel } from '../edit/port.js';
import type { Edit } from '../edit/write-files.js';
import {
  COMMIT_ATTEMPTS,
  commitToBranch,
  type NewFile,
} from '../github/commit.js';
import { UsageError } from '../model/errors.js';
import { listOf, quote } from '../model/words.js';
import type { ProjectOptions } from '../review/project.js';
import type { PortSummary } from '../review/report.js';
import { reviewAll } from '../review/review-all.js';
import { commitStore } from '../store/commit-store.js';
import { fetchCommit } from '../store/git/fetch.js';
import { treeOf } from '../store/git/log.js';
import { MODES, type Store } from '../store/store.js';
import { withAdvice } from './advice.js';
import { fetchTip } from './branch-tip.js';
import { openBase, projectOptions, type Reviewed } from './review-sides.js';
import { mergeBaseWith } from './sides/merge-base.js';
import type { Step } from './step.js';

const MOST_VERSIONS_IN_MESSAGE = 8;

export function summaryOf(to: string, { versions }: PortPlan): PortSummary {
  const ported = versions.filter(({ outcome }) => outcome === 'ported');
  const conflicts = versions.filter(({ outcome }) => outcome === 'conflict');
  return {
    to,
    ported: ported.map(versionLabel),
    conflicts: conflicts.map(versionLabel),
  };
}

/**
 * The checkout is a test merge, which has the base's changes too. So the port
 * is planned anew on the branch's own files, and again whenever the branch
 * moves before the commit lands.
 */
export async function commitPort(
  step: Step,
  reviewed: Reviewed,
  branch: string,
  to: string,
): Promise<PortSummary> {
  const checkoutStore = reviewed.stores.head;
  // A branch that left the base before the base had a configuration is read
  // with the checkout's configuration.
  const options = { ...projectOptions(step), spareConfig: checkoutStore };

  for (let attempt = 1; attempt <= COMMIT_ATTEMPTS; attempt++) {
    const tip = await fetchTip(step, branch);
    if (tip === undefined) {
      const plan = planPorts(reviewed.parts, to, checkoutStore);
      return { ...summaryOf(to, plan), barred: 'its branch is gone' };
    }

    const { parts, head } = await reviewBranch(step, reviewed, options, tip);
    const plan = planPorts(parts, to, head);
    const summary = summaryOf(to, plan);
    if (plan.edits.length === 0) return summary;

    const wanted = {
      parent: tip,
      parentTree: treeOf(step.scratch(), tip),
      message: messageFor(summary.ported),
      files: plan.edits.map((edit) => fileOf(edit, head)),
    };
    const commit = await withAdvice(
      { description: `commit to ${quote(branch)}` },
      () => commitToBranch(step.client, branch, wanted),
    );
    if (commit !== undefined) return { ...summary, commit };
  }

  throw new UsageError(
    `The branch ${quote(branch)} moved ${COMMIT_ATTEMPTS} times while the edit was ported. Run the job again.`,
  );
}

/** Reviews the branch's tip against the commit at which it left the base. */
async function reviewBranch(
  step: Step,
  reviewed: Reviewed,
  options: ProjectOptions,
  tip: string,
): Promise<{ parts: Reviewed['parts']; head: Store }> {
  const baseBranch = step.job.payload.pull_request?.base.ref ?? '';
  const mergeBase = await mergeBaseWith(step, baseBranch, tip);

  await fetchCommit(step.scratch(), tip);
  const head = commitStore(step.scratch(), tip, reviewed.stores.head);
  const base = await openBase(step, mergeBase, head);

  const { parts } = await reviewAll(options, { head, base });
  return { parts, head };
}

function messageFor(versions: string[]): string {
  // The names come from a pull request's folders. A name such as `@org/team`
  // would be a mention, so only plain characters are kept.
  const names = versions.map((name) => name.replace(/[^\w ./+-]/g, ''));
  return `Port the edit to ${listOf(names, MOST_VERSIONS_IN_MESSAGE)}`;
}

function fileOf(edit: Edit, store: Store): NewFile {
  return {
    path: edit.file,
    mode: modeAfter(edit, store),
    bytes: edit.bytes && Buffer.from(edit.bytes),
  };
}

function modeAfter({ file, executable }: Edit, store: Store): string {
  if (executable === undefined) return store.modeOf?.(file) ?? MODES.file;
  return executable ? MODES.executable : MODES.file;
}
