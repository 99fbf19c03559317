import * as core from '@actions/core';
import { originOf } from '../github/comment-origin.js';
import {
  type CommentTarget,
  OUTCOME_MESSAGES,
  syncComment,
} from '../github/comment.js';
import { CERTIFICATE_ADVICE, failedAs, GitHubError } from '../github/errors.js';
import {
  syncReviewComments,
  type WantedNote,
} from '../github/review-comments.js';
import { UsageError } from '../model/errors.js';
import { tryDecode } from '../model/value/decode.js';
import { lineNotes } from '../render/line-notes.js';
import { isQuiet } from '../render/summary.js';
import { blamingFile, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import { TOKEN_ADVICE } from './advice.js';
import {
  isByDependabot,
  isFromFork,
  type Job,
  type PullRequest,
} from './job.js';
import { commentText } from './markdown.js';
import type { Reviewed } from './review-sides.js';
import type { Step } from './step.js';

/**
 * Writes the report's comment and the comments on lines, as the inputs ask.
 * Returns the id of the report's comment, when there is one.
 */
export async function commentOnPullRequest(
  step: Step,
  reviewed: Reviewed,
): Promise<number | undefined> {
  const { inputs, job, client } = step;
  const pullRequest = job.payload.pull_request;
  if (!pullRequest || pullRequest.state === 'closed') return undefined;
  if (inputs.comment === 'never' && !inputs.reviewComments) return undefined;
  if (!inputs.token) {
    core.warning(
      'Cannot comment: the input `token` is empty. Give it a token, or set `comment: never`.',
    );
    return undefined;
  }

  const target: CommentTarget = {
    pullRequest: pullRequest.number,
    heads: reviewedHeads(pullRequest, reviewed),
    key: inputs.commentKey ?? reviewed.key,
  };
  let commentId: number | undefined;
  try {
    if (inputs.comment !== 'never') {
      commentId = await syncReport(step, reviewed, target);
    }
    if (inputs.reviewComments) {
      const notes = wantedNotes(reviewed);
      await syncReviewComments(client, target, notes, core.info);
    }
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    warnOrThrow(error, job, pullRequest);
  }
  return commentId;
}

/** The report stays true when our own port becomes the pull request's head. */
function reviewedHeads(
  pullRequest: PullRequest,
  { sides, report }: Reviewed,
): CommentTarget['heads'] {
  const others = [sides.head.commit, report.port?.commit];
  return [
    pullRequest.head.sha,
    ...others.filter((commit) => commit !== undefined),
  ];
}

async function syncReport(
  { inputs, job, client }: Step,
  reviewed: Reviewed,
  target: CommentTarget,
): Promise<number | undefined> {
  const hasChosenKey = inputs.commentKey !== undefined;
  const { outcome, id } = await syncComment(client, {
    ...target,
    origin: hasChosenKey ? undefined : originOf(reviewed, job.stepId),
    text: commentText(job, reviewed),
    create: inputs.comment === 'always' || !isQuiet(reviewed.report),
  });

  core.info(OUTCOME_MESSAGES[outcome]);
  return id;
}

function wantedNotes({ report, stores }: Reviewed): WantedNote[] {
  const notes: WantedNote[] = [];
  for (const { file, line, inBase, text } of lineNotes(report)) {
    const store = inBase ? stores.base : stores.head;
    const source = store && readLine(store, file, line);
    if (source === undefined) continue;

    const side = inBase ? 'LEFT' : 'RIGHT';
    notes.push({ path: file, side, line, source, text });
  }
  return notes;
}

function readLine(
  store: Store,
  file: string,
  line: number,
): string | undefined {
  const bytes = blamingFile(file, () => readFile(store, file));
  if (!bytes) return undefined;
  return tryDecode(bytes)?.text.split(/\r?\n/)[line - 1];
}

/**
 * A fork's missing permission or an outage says nothing about the change, so it
 * is only a warning. A bad token or request needs mending, and fails the step.
 */
function warnOrThrow(
  error: GitHubError,
  job: Job,
  pullRequest: PullRequest,
): void {
  const advice = adviceFor(error, job, pullRequest);
  const message = `Cannot comment: ${error.message}. ${advice} The report is in the job summary.`;

  if (failedAs(error, 'unauthorized', 'rejected', 'untrusted')) {
    throw new UsageError(message);
  }
  core.warning(message);
}

function adviceFor(
  { kind }: GitHubError,
  job: Job,
  pullRequest: PullRequest,
): string {
  if (kind === 'unavailable') return 'Run the job again later.';
  if (kind === 'unauthorized') return TOKEN_ADVICE;
  if (kind === 'untrusted') return CERTIFICATE_ADVICE;
  if (kind === 'rejected') return 'Set `comment: never` to go without.';

  if (isByDependabot(job)) {
    return "Dependabot's runs get no Actions secrets. Add `pull-requests: write` to the job's `permissions`.";
  }
  if (isFromFork(job, pullRequest) && job.event !== 'pull_request_target') {
    return 'That needs `pull-requests: write`, which the run of a pull request from a fork does not get.';
  }
  return "Add `pull-requests: write` to the job's `permissions`.";
}
