import { quote } from '../../model/words.js';
import { buildsOn } from '../../store/git/history.js';
import { repositoryAt } from '../connect.js';
import { baseOfRef, mergeBaseWith } from './merge-base.js';
import { baseOfPullRequest, headOfPullRequest } from './pull-request.js';
import { baseOfPush } from './push.js';
import type { Base, Head, Means, Sides } from './sides.js';

/** Decides which files are reviewed, and what they are compared with. */
export async function findSides(
  means: Means,
  baseRef: string | undefined,
): Promise<Sides> {
  const pullRequest = means.job.payload.pull_request;
  const other = otherRepository(means);
  if (other) {
    const note = `The checkout is of ${quote(other)}, which this event is not about, so nothing was compared.`;
    return {
      head: {},
      base: baseRef ? await baseOfRef(means, baseRef) : { kind: 'none', note },
    };
  }
  const head = pullRequest
    ? headOfPullRequest(means, pullRequest)
    : headOfCheckout(means);
  if (baseRef) {
    return { head, base: await baseOfRef(means, baseRef, head.commit) };
  }
  if (pullRequest) {
    return {
      head,
      base: await baseOfPullRequest(means, pullRequest, head.commit),
    };
  }
  return { head, base: await baseOfEvent(means, head.commit) };
}

function otherRepository({ job, checkout }: Means): string | undefined {
  if (
    job.event === 'pull_request_target' ||
    !checkout?.origin ||
    checkout.head === job.sha
  ) {
    return undefined;
  }
  const name = repositoryAt(job, checkout.origin);
  const ours = [job.repository, job.payload.pull_request?.head.repo?.full_name];
  return ours.some((each) => each?.toLowerCase() === name) ? undefined : name;
}

/**
 * An earlier step may have committed on top of the event's commit; GitHub knows
 * nothing of that.
 */
function headOfCheckout({
  job,
  checkout,
  scratch,
}: Means): Head & { commit: string } {
  if (!checkout || checkout.head === job.sha) return { commit: job.sha };
  return {
    commit: buildsOn(scratch(), checkout.head, job.sha)
      ? job.sha
      : checkout.head,
  };
}

async function baseOfEvent(means: Means, head: string): Promise<Base> {
  const { event, payload, ref, sha } = means.job;
  if (head !== sha && `refs/heads/${means.checkout?.branch}` !== ref) {
    const note =
      "The checkout is not this event's commit, so nothing was compared. Set `base-ref` to compare.";
    return { kind: 'none', note };
  }
  if (event === 'push') return baseOfPush(means, head);
  if (payload.merge_group) {
    return {
      kind: 'commit',
      commit: payload.merge_group.base_sha,
      reason: "the merge group's parent",
    };
  }
  const trunk = payload.repository?.default_branch;
  if (event === 'workflow_dispatch' && trunk && ref !== `refs/heads/${trunk}`) {
    return mergeBaseWith(means, trunk, head);
  }
  return { kind: 'none' };
}
