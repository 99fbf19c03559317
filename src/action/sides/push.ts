import { tryFetchCommit } from '../../store/git/fetch.js';
import { isNullCommit } from '../job.js';
import type { Step } from '../step.js';
import { mergeBaseWith } from './merge-base.js';
import { type Base, baseAt } from './sides.js';

export async function baseOfPush(step: Step, head: string): Promise<Base> {
  const { payload, ref } = step.job;
  const { before, deleted, forced } = payload;
  if (deleted) return { kind: 'none' };

  // When there is no commit before the push, any other branch can still be
  // compared with the default branch.
  const defaultBranch = payload.repository?.default_branch;
  const isDefaultBranch = ref === `refs/heads/${defaultBranch}`;
  const fallbackBranch = isDefaultBranch ? undefined : defaultBranch;

  if (!before || isNullCommit(before)) {
    if (fallbackBranch) return mergeBaseWith(step, fallbackBranch, head);
    const note = 'This is the first push, so everything is new.';
    return { kind: 'empty', note };
  }

  const isAvailable = !forced || (await tryFetchCommit(step.scratch(), before));
  if (isAvailable) return baseAt(before, 'the commit before the push');

  const problem = 'The commit that this force push replaced is gone';
  if (!fallbackBranch) {
    return { kind: 'none', note: `${problem}, so nothing was compared.` };
  }
  const base = await mergeBaseWith(step, fallbackBranch, head);
  const note = `${problem}, so the changes are those since the default branch.`;
  return { ...base, note: base.note ?? note };
}
