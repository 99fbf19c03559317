// Works out from the event which branch a bump or a port may be committed to.

import {
  isByDependabot,
  isFromFork,
  type Job,
  type PullRequest,
} from './job.js';

export const RELEASE_BRANCH_PREFIX = 'semverist/release/';

const DEPENDABOT_REASON = "Dependabot's runs get no secrets";

export interface CommitTarget {
  /**
   * Whether the change still waits to be merged, as in a pull request or a
   * merge queue. Its version then counts from the base and not from the last
   * release, and nothing is tagged.
   */
  isUnmerged: boolean;
  /** Absent once the pull request is merged. */
  pullRequest?: PullRequest;
  /** The branch that a commit would go on. */
  branch?: string;
  /** Set when there is no such branch. It completes "…, because …". */
  whyNoCommit?: string;
}

export function commitTargetOf(job: Job): CommitTarget {
  const { payload, ref } = job;
  if (payload.pull_request) {
    return targetOfPullRequest(job, payload.pull_request);
  }

  const branch = /^refs\/heads\/(.+)/s.exec(ref)?.[1];
  if (payload.merge_group || branch?.startsWith('gh-readonly-queue/')) {
    return { isUnmerged: true, whyNoCommit: 'this is a merge queue' };
  }
  if (branch?.startsWith(RELEASE_BRANCH_PREFIX)) {
    const whyNoCommit = "this is the release pull request's branch";
    return { isUnmerged: true, whyNoCommit };
  }
  if (branch?.startsWith('dependabot/')) {
    return { isUnmerged: true, whyNoCommit: DEPENDABOT_REASON };
  }
  if (!branch || payload.deleted) {
    return { isUnmerged: false, whyNoCommit: 'this run is on no branch' };
  }
  return { isUnmerged: false, branch };
}

function targetOfPullRequest(job: Job, pullRequest: PullRequest): CommitTarget {
  if (pullRequest.merged) {
    return { isUnmerged: false, branch: pullRequest.base.ref };
  }

  const whyNoCommit = whyNoCommitTo(job, pullRequest);
  if (whyNoCommit) return { isUnmerged: true, pullRequest, whyNoCommit };
  return { isUnmerged: true, pullRequest, branch: pullRequest.head.ref };
}

function whyNoCommitTo(job: Job, pullRequest: PullRequest): string | undefined {
  if (pullRequest.state === 'closed') return 'the pull request is closed';
  if (isFromFork(job, pullRequest)) return 'the pull request is from a fork';
  if (isByDependabot(job)) return DEPENDABOT_REASON;
  if (pullRequest.head.ref.startsWith(RELEASE_BRANCH_PREFIX)) {
    return 'this is the release pull request';
  }
  return undefined;
}
