import * as core from '@actions/core';
import {
  type CommentResult,
  OUTCOMES,
  syncComment,
} from '../github/comment.js';
import { CERTIFICATE_ADVICE, GitHubError } from '../github/errors.js';
import {
  syncReviewComments,
  type WantedNote,
} from '../github/review-comments.js';
import { useOf } from '../github/use.js';
import { UsageError } from '../model/errors.js';
import { tryDecode } from '../model/value/decode.js';
import { lineNotes } from '../render/line-notes.js';
import { isQuiet } from '../render/verdict.js';
import { blaming, readFile } from '../store/read-file.js';
import { isByDependabot, type Job, type PullRequest } from './job.js';
import { commentText } from './markdown.js';
import type { Reviewed, Step } from './review-sides.js';

function wantedNotes({ report, stores }: Reviewed): WantedNote[] {
  return lineNotes(report).flatMap(({ file, line, inBase, text }) => {
    const store = inBase ? stores.base : stores.head;
    const bytes = store && blaming(file, () => readFile(store, file));
    const source = bytes && tryDecode(bytes)?.text.split(/\r?\n/)[line - 1];
    return source === undefined
      ? []
      : [{ path: file, side: inBase ? 'LEFT' : 'RIGHT', line, source, text }];
  });
}

/** The comment's id, when there is one. */
export async function comment(
  { inputs, job, client }: Step,
  reviewed: Reviewed,
): Promise<number | undefined> {
  const pullRequest = job.payload.pull_request;
  if (
    !pullRequest ||
    pullRequest.state === 'closed' ||
    (inputs.comment === 'never' && !inputs.reviewComments)
  ) {
    return undefined;
  }
  if (!inputs.token) {
    core.warning(
      'Cannot comment: the input `token` is empty. Give it a token, or set `comment: never`.',
    );
    return undefined;
  }
  const target = {
    pullRequest: pullRequest.number,
    heads: [
      pullRequest.head.sha,
      reviewed.sides.head.commit ?? pullRequest.head.sha,
      reviewed.report.port?.commit ?? [],
    ].flat(),
    key: inputs.commentKey ?? reviewed.key,
  };
  let result: CommentResult | undefined;
  try {
    if (inputs.comment !== 'never') {
      const create = inputs.comment === 'always' || !isQuiet(reviewed.report);
      const use =
        inputs.commentKey === undefined ? useOf(reviewed, job.step) : undefined;
      result = await syncComment(client, {
        ...target,
        use,
        text: commentText(job, reviewed),
        create,
      });
      core.info(OUTCOMES[result.outcome]);
    }
    if (inputs.reviewComments) {
      await syncReviewComments(
        client,
        target,
        wantedNotes(reviewed),
        core.info,
      );
    }
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const message = `Cannot comment: ${error.message}. ${remedy(error, job, pullRequest)} The report is in the job summary.`;
    // A fork or an outage says nothing about the tree. A bad token or request
    // is for someone to mend.
    if (['unauthorized', 'rejected', 'untrusted'].includes(error.kind)) {
      throw new UsageError(message);
    }
    core.warning(message);
  }
  return result?.id;
}

function remedy(
  { kind }: GitHubError,
  job: Job,
  pullRequest: PullRequest,
): string {
  if (kind === 'unavailable') return 'Run the job again later.';
  if (kind === 'unauthorized') {
    return 'Check that the input `token` is valid and has not expired.';
  }
  if (kind === 'untrusted') return CERTIFICATE_ADVICE;
  if (kind === 'rejected') return 'Set `comment: never` to go without.';
  if (isByDependabot(job)) {
    return "Dependabot's runs get no Actions secrets. Add `pull-requests: write` to the job's `permissions`.";
  }
  const fromFork = pullRequest.head.repo?.full_name !== job.repository;
  return fromFork && job.event !== 'pull_request_target'
    ? 'That needs `pull-requests: write`, which the run of a pull request from a fork does not get.'
    : "Add `pull-requests: write` to the job's `permissions`.";
}
