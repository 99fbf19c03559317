import { tryFetchCommit } from '../../store/git/fetch.js';
import { mergeBaseWith } from './merge-base.js';
import type { Base, Means } from './sides.js';

export async function baseOfPush(means: Means, head: string): Promise<Base> {
  const { payload, ref } = means.job;
  if (payload.deleted) return { kind: 'none' };
  const trunk = payload.repository?.default_branch;
  const otherTrunk = ref === `refs/heads/${trunk}` ? undefined : trunk;

  if (!payload.before || /^0+$/.test(payload.before)) {
    if (otherTrunk) return mergeBaseWith(means, otherTrunk, head);
    return {
      kind: 'empty',
      note: 'This is the first push, so everything is new.',
    };
  }
  if (
    !payload.forced ||
    (await tryFetchCommit(means.scratch(), payload.before))
  ) {
    return {
      kind: 'commit',
      commit: payload.before,
      reason: 'the commit before the push',
    };
  }
  const gone = 'The commit that this force push replaced is gone';
  if (!otherTrunk) {
    return { kind: 'none', note: `${gone}, so nothing was compared.` };
  }
  const note = `${gone}, so the changes are those since the default branch.`;
  return { note, ...(await mergeBaseWith(means, otherTrunk, head)) };
}
