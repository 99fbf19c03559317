import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { findCommit, findMergeBase } from '../../store/git/commits.js';
import { hasCommit, isCommitId } from '../../store/git/history.js';
import { fetchMergeBase } from '../../github/merge-base.js';
import type { Base, Means } from './sides.js';

/**
 * The merge base of a commit and a ref that GitHub knows, which reports call
 * `name`.
 */
export async function mergeBaseWith(
  means: Means,
  ref: string,
  head: string,
  name = ref,
): Promise<Base> {
  const commit = await fetchMergeBase(means.client, ref, head);
  if (commit) {
    return {
      kind: 'commit',
      commit,
      reason: `the merge base with ${quote(name)}`,
    };
  }
  return {
    kind: 'empty',
    note: `This commit shares no history with ${quote(name)}, so everything is new.`,
  };
}

/**
 * The input `base-ref`. The clone is asked first, since only it can know a name
 * like `HEAD~2`.
 */
export async function baseOfRef(
  means: Means,
  ref: string,
  head?: string,
): Promise<Base> {
  const known = resolveInCheckout(means, ref);
  const from = head ?? means.checkout?.head;
  const atHand =
    known &&
    from &&
    [known, from].every((commit) => hasCommit(means.scratch(), commit));
  const commit = atHand && findMergeBase(means.scratch(), known, from);
  if (commit) {
    return {
      kind: 'commit',
      commit,
      reason: `the merge base with ${quote(ref)}`,
    };
  }
  if (!head || (!known && /[~^]/.test(ref))) {
    throw new UsageError(
      `The input \`base-ref\` (${quote(ref)}) is not in the checkout's history. Check its spelling, or raise \`fetch-depth\` in \`actions/checkout\`.`,
    );
  }
  return mergeBaseWith(
    means,
    known ?? ref.replace(/^(refs\/remotes\/)?origin\//, ''),
    head,
    ref,
  );
}

function resolveInCheckout(
  { checkout }: Means,
  ref: string,
): string | undefined {
  // Looking up an id that a partial clone lacks would fetch into that clone.
  if (isCommitId(ref)) return ref;
  if (!checkout) return undefined;
  return (
    findCommit(checkout.repository, ref) ??
    findCommit(checkout.repository, `origin/${ref}`)
  );
}
