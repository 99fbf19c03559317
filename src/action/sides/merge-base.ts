import { fetchMergeBase } from '../../github/merge-base.js';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { findCommit, findMergeBase } from '../../store/git/commits.js';
import { hasCommit, isCommitId } from '../../store/git/history.js';
import type { Step } from '../step.js';
import { type Base, baseAt } from './sides.js';

const REMOTE_PREFIX = /^(refs\/remotes\/)?origin\//;

/**
 * The merge base of a commit and a ref that GitHub knows. Messages call the ref
 * by `name`.
 */
export async function mergeBaseWith(
  { client }: Step,
  ref: string,
  head: string,
  name = ref,
): Promise<Base> {
  const commit = await fetchMergeBase(client, ref, head);
  if (commit) return baseAt(commit, `the merge base with ${quote(name)}`);

  return {
    kind: 'empty',
    note: `This commit shares no history with ${quote(name)}, so everything is new.`,
  };
}

/**
 * The base that the input `base-ref` names. The checkout is asked before
 * GitHub, because only the checkout can know a name such as `HEAD~2`.
 */
export async function baseOfRef(
  step: Step,
  ref: string,
  head?: string,
): Promise<Base> {
  const refCommit = resolveInCheckout(step, ref);
  const headCommit = head ?? step.checkout?.head;
  if (refCommit && headCommit) {
    const commit = localMergeBase(step, refCommit, headCommit);
    if (commit) return baseAt(commit, `the merge base with ${quote(ref)}`);
  }

  const isUnknownRelativeRef = !refCommit && /[~^]/.test(ref);
  if (!head || isUnknownRelativeRef) {
    throw new UsageError(
      `The input \`base-ref\` (${quote(ref)}) is not in the checkout's history. Check its spelling, or raise \`fetch-depth\` in \`actions/checkout\`.`,
    );
  }

  const refOnGitHub = refCommit ?? ref.replace(REMOTE_PREFIX, '');
  return mergeBaseWith(step, refOnGitHub, head, ref);
}

function resolveInCheckout(
  { checkout }: Step,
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

function localMergeBase(
  { scratch }: Step,
  base: string,
  head: string,
): string | undefined {
  const hasBoth = hasCommit(scratch(), base) && hasCommit(scratch(), head);
  return hasBoth ? findMergeBase(scratch(), base, head) : undefined;
}
