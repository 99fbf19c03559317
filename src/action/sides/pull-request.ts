import { UsageError } from '../../model/errors.js';
import { fetchCommit } from '../../store/git/fetch.js';
import { buildsOn, parentsOf } from '../../store/git/history.js';
import type { PullRequest } from '../job.js';
import { mergeBaseWith } from './merge-base.js';
import type { Base, Head, Means } from './sides.js';

export function headOfPullRequest(
  means: Means,
  pullRequest: PullRequest,
): Head & { commit: string } {
  const { job, checkout, scratch } = means;
  // This event checks out the default branch, and its token can write: the pull
  // request stays off the disk.
  if (job.event === 'pull_request_target') {
    return { commit: pullRequest.head.sha, fromObjects: true };
  }
  if (!checkout) return { commit: job.sha };
  // An earlier step may have committed on top; GitHub knows nothing of that.
  const known = [job.sha, pullRequest.head.sha].find((commit) =>
    buildsOn(scratch(), checkout.head, commit),
  );
  return { commit: known ?? checkout.head };
}

export async function baseOfPullRequest(
  means: Means,
  pullRequest: PullRequest,
  head: string,
): Promise<Base> {
  if (head !== pullRequest.head.sha) {
    await fetchCommit(means.scratch(), head);
    const [first, second] = parentsOf(means.scratch(), head);
    // The payload's `base.sha` can lag behind the first parent, and would blame
    // others' changes on this one.
    if (
      first &&
      second &&
      (head === means.job.sha || second === pullRequest.head.sha)
    ) {
      return {
        kind: 'commit',
        commit: first,
        reason: "the merge's first parent",
      };
    }
    if (pullRequest.merged) {
      return {
        kind: 'commit',
        commit: pullRequest.base.sha,
        reason: "the merged pull request's base",
      };
    }
    if (!isNewerHead(means, pullRequest, head)) {
      throw new UsageError(
        'The checkout holds neither this pull request nor its test merge. Remove `ref` from `actions/checkout`, or set `base-ref`.',
      );
    }
  }
  const { ref, sha } = pullRequest.base;
  const base = await mergeBaseWith(means, ref, head);
  // Once the pull request is merged, the branch holds its head, and only the
  // payload knows the base.
  return base.kind === 'commit' && base.commit === head
    ? mergeBaseWith(means, sha, head, ref)
    : base;
}

/** The branch was checked out by name, and had moved since the event. */
function isNewerHead(
  { checkout }: Means,
  pullRequest: PullRequest,
  head: string,
): boolean {
  return (
    checkout?.branch === pullRequest.head.ref && head !== pullRequest.base.sha
  );
}
