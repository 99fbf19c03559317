import { UsageError } from '../../model/errors.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { buildsOn, parentsOf } from '../../store/git/history.js';
import type { PullRequest } from '../job.js';
import type { Step } from '../step.js';
import { mergeBaseWith } from './merge-base.js';
import { type Base, baseAt, type KnownHead } from './sides.js';

export function headOfPullRequest(
  { job, checkout, scratch }: Step,
  pullRequest: PullRequest,
): KnownHead {
  // This event checks out the default branch, and its token can write. So the
  // pull request's files, which may be a stranger's, never reach the disk.
  if (job.event === 'pull_request_target') {
    return { commit: pullRequest.head.sha, isReadFromGit: true };
  }
  if (!checkout) return { commit: job.sha };

  // An earlier step may have added a commit, which GitHub does not know.
  const onGitHub = [job.sha, pullRequest.head.sha].find((commit) =>
    buildsOn(scratch(), checkout.head, commit),
  );
  return { commit: onGitHub ?? checkout.head };
}

export async function baseOfPullRequest(
  step: Step,
  pullRequest: PullRequest,
  head: string,
): Promise<Base> {
  if (head === pullRequest.head.sha) {
    return mergeBaseOfBranch(step, pullRequest, head);
  }

  // The base of a merge is its first parent. The payload's `base.sha` can lag
  // behind that, and would blame other people's changes on this pull request.
  await fetchCommit(step.scratch(), head);
  const [firstParent, secondParent] = parentsOf(step.scratch(), head);
  const isOfPullRequest =
    head === step.job.sha || secondParent === pullRequest.head.sha;
  if (firstParent && secondParent && isOfPullRequest) {
    return baseAt(firstParent, "the merge's first parent");
  }

  if (pullRequest.merged) {
    return baseAt(pullRequest.base.sha, "the merged pull request's base");
  }
  if (isNewerHead(step, pullRequest, head)) {
    return mergeBaseOfBranch(step, pullRequest, head);
  }
  throw new UsageError(
    'The checkout holds neither this pull request nor its test merge. Remove `ref` from `actions/checkout`, or set `base-ref`.',
  );
}

async function mergeBaseOfBranch(
  step: Step,
  pullRequest: PullRequest,
  head: string,
): Promise<Base> {
  const { ref, sha } = pullRequest.base;
  const base = await mergeBaseWith(step, ref, head);

  // Once the pull request is merged, the base branch contains its head. Only
  // the payload then knows where that branch was before.
  const isMerged = base.kind === 'commit' && base.commit === head;
  return isMerged ? mergeBaseWith(step, sha, head, ref) : base;
}

/** Whether the branch was checked out by name, and moved after the event. */
function isNewerHead(
  { checkout }: Step,
  pullRequest: PullRequest,
  head: string,
): boolean {
  return (
    checkout?.branch === pullRequest.head.ref && head !== pullRequest.base.sha
  );
}
