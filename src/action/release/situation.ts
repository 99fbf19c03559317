import { isByDependabot, type Job, type PullRequest } from '../job.js';

export const RELEASE_BRANCH = 'semverist/release/';

const DEPENDABOT = "Dependabot's runs get no secrets";

/** What an event allows a bump to do. */
export interface Situation {
  /**
   * Set when the version counts from a base, and not from the last release.
   * Nothing is then tagged.
   */
  proposal: boolean;
  pullRequest?: PullRequest;
  /** The branch that a commit would go on. */
  branch?: string;
  /** Why none can. */
  barred?: string;
}

function ofPullRequest(job: Job, pullRequest: PullRequest): Situation {
  if (pullRequest.merged) {
    return { proposal: false, branch: pullRequest.base.ref };
  }
  const proposal = { proposal: true, pullRequest };
  if (pullRequest.state === 'closed') {
    return { ...proposal, barred: 'the pull request is closed' };
  }
  if (pullRequest.head.repo?.full_name !== job.repository) {
    return { ...proposal, barred: 'the pull request is from a fork' };
  }
  if (isByDependabot(job)) return { ...proposal, barred: DEPENDABOT };
  if (pullRequest.head.ref.startsWith(RELEASE_BRANCH)) {
    return { ...proposal, barred: 'this is the release pull request' };
  }
  return { ...proposal, branch: pullRequest.head.ref };
}

export function situationOf(job: Job): Situation {
  const { payload, ref } = job;
  if (payload.pull_request) return ofPullRequest(job, payload.pull_request);
  const branch = /^refs\/heads\/(.+)/s.exec(ref)?.[1];
  if (payload.merge_group || branch?.startsWith('gh-readonly-queue/')) {
    return { proposal: true, barred: 'this is a merge queue' };
  }
  if (branch?.startsWith(RELEASE_BRANCH)) {
    return {
      proposal: true,
      barred: "this is the release pull request's branch",
    };
  }
  if (branch?.startsWith('dependabot/')) {
    return { proposal: true, barred: DEPENDABOT };
  }
  return branch && !payload.deleted
    ? { proposal: false, branch }
    : { proposal: false, barred: 'this run is on no branch' };
}
