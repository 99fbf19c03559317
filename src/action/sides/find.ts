// This folder decides which files are reviewed (the head) and what they are
// compared with (the base). That depends on the event, on what the workflow
// checked out, and on the input `base-ref`. Start reading at `findSides`.

import { quote } from '../../model/words.js';
import { buildsOn } from '../../store/git/history.js';
import { repositoryAt } from '../git-remote.js';
import type { Step } from '../step.js';
import { baseOfRef, mergeBaseWith } from './merge-base.js';
import { baseOfPullRequest, headOfPullRequest } from './pull-request.js';
import { baseOfPush } from './push.js';
import { type Base, baseAt, type KnownHead, type Sides } from './sides.js';

export async function findSides(step: Step): Promise<Sides> {
  const { baseRef } = step.inputs;

  const otherRepository = otherRepositoryInCheckout(step);
  if (otherRepository) {
    if (baseRef) return { head: {}, base: await baseOfRef(step, baseRef) };

    const note = `The checkout is of ${quote(otherRepository)}, which this event is not about, so nothing was compared.`;
    return { head: {}, base: { kind: 'none', note } };
  }

  const head = findHead(step);
  const base = await findBase(step, head.commit);
  return { head, base };
}

/** The checked-out repository's name, if the event is not about it. */
function otherRepositoryInCheckout({
  job,
  checkout,
}: Step): string | undefined {
  if (job.event === 'pull_request_target') return undefined;
  if (!checkout?.origin || checkout.head === job.sha) return undefined;

  const checkedOut = repositoryAt(job, checkout.origin);
  const fork = job.payload.pull_request?.head.repo?.full_name;
  const isOfEvent = [job.repository, fork].some(
    (name) => name?.toLowerCase() === checkedOut,
  );
  return isOfEvent ? undefined : checkedOut;
}

function findHead(step: Step): KnownHead {
  const { job, checkout, scratch } = step;
  const pullRequest = job.payload.pull_request;
  if (pullRequest) return headOfPullRequest(step, pullRequest);
  if (!checkout || checkout.head === job.sha) return { commit: job.sha };

  // An earlier step may have committed on top of the event's commit. GitHub
  // does not know that commit, so the event's is named in its place.
  const isOnTop = buildsOn(scratch(), checkout.head, job.sha);
  return { commit: isOnTop ? job.sha : checkout.head };
}

async function findBase(step: Step, head: string): Promise<Base> {
  const { inputs, job, checkout } = step;
  const { event, payload, ref, sha } = job;
  if (inputs.baseRef) return baseOfRef(step, inputs.baseRef, head);
  if (payload.pull_request) {
    return baseOfPullRequest(step, payload.pull_request, head);
  }

  const isOnEventBranch = `refs/heads/${checkout?.branch}` === ref;
  if (head !== sha && !isOnEventBranch) {
    const note =
      "The checkout is not this event's commit, so nothing was compared. Set `base-ref` to compare.";
    return { kind: 'none', note };
  }

  if (event === 'push') return baseOfPush(step, head);
  if (payload.merge_group) {
    return baseAt(payload.merge_group.base_sha, "the merge group's parent");
  }

  const defaultBranch = payload.repository?.default_branch;
  const isManual = event === 'workflow_dispatch';
  if (isManual && defaultBranch && ref !== `refs/heads/${defaultBranch}`) {
    return mergeBaseWith(step, defaultBranch, head);
  }
  return { kind: 'none' };
}
