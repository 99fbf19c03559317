// The report as Markdown, for the job summary and for the comment.

import { appendFileSync } from 'node:fs';
import { COMMENT_LIMIT } from '../github/comment.js';
import { type MarkdownOptions, renderMarkdown } from '../render/markdown.js';
import { isFromFork, type Job } from './job.js';
import type { Reviewed } from './review-sides.js';

// The runner drops the whole summary when it is larger than 1 MiB.
const SUMMARY_LIMIT = 1_000_000;

export function writeSummary(job: Job, reviewed: Reviewed): void {
  if (!job.summaryFile) return;

  const text = renderMarkdown(reviewed.report, {
    ...sharedOptions(job, reviewed),
    limit: SUMMARY_LIMIT,
    rest: { label: 'the JSON report (the `report-file` output)' },
  });
  appendFileSync(job.summaryFile, `${text}\n`);
}

export function commentText(job: Job, reviewed: Reviewed): string {
  return renderMarkdown(reviewed.report, {
    ...sharedOptions(job, reviewed),
    limit: COMMENT_LIMIT,
    rest: { label: 'the job summary', url: job.runUrl },
  });
}

/** How a contributor's clone most likely names the base. */
export function baseRefOf({ payload }: Job): string | undefined {
  return payload.pull_request && `origin/${payload.pull_request.base.ref}`;
}

function sharedOptions(job: Job, reviewed: Reviewed): MarkdownOptions {
  const pullRequest = job.payload.pull_request;
  return {
    links: linksOf(job, reviewed),
    baseRef: baseRefOf(job),
    takesLabels: pullRequest ? !isFromFork(job, pullRequest) : false,
  };
}

function linksOf(job: Job, { sides }: Reviewed): MarkdownOptions['links'] {
  const { head, base } = sides;
  if (!head.commit) return undefined;

  return {
    repository: `${job.serverUrl}/${job.repository}`,
    head: head.commit,
    base: base.kind === 'commit' ? base.commit : undefined,
  };
}
