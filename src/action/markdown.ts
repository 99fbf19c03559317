import { appendFileSync } from 'node:fs';
import { COMMENT_LIMIT } from '../github/comment.js';
import { type MarkdownOptions, renderMarkdown } from '../render/markdown.js';
import type { Job } from './job.js';
import type { Reviewed } from './review-sides.js';

// The runner drops a summary of more than 1 MiB whole.
const SUMMARY_LIMIT = 1_000_000;

export function writeSummary(job: Job, reviewed: Reviewed): void {
  if (!job.summaryFile) return;
  const rest = { label: 'the JSON report (the `report-file` output)' };
  const text = renderMarkdown(reviewed.report, {
    ...contextOf(job, reviewed),
    limit: SUMMARY_LIMIT,
    rest,
  });
  appendFileSync(job.summaryFile, `${text}\n`);
}

export function commentText(job: Job, reviewed: Reviewed): string {
  const rest = { label: 'the job summary', url: job.runUrl };
  return renderMarkdown(reviewed.report, {
    ...contextOf(job, reviewed),
    limit: COMMENT_LIMIT,
    rest,
  });
}

/** How a contributor's clone most likely names the base. */
export function baseRefOf({ payload }: Job): string | undefined {
  return payload.pull_request && `origin/${payload.pull_request.base.ref}`;
}

function contextOf(job: Job, reviewed: Reviewed): MarkdownOptions {
  const { pull_request: pullRequest } = job.payload;
  const takesLabels = pullRequest?.head.repo?.full_name === job.repository;
  return {
    links: linksOf(job, reviewed),
    baseRef: baseRefOf(job),
    takesLabels,
  };
}

function linksOf(
  job: Job,
  { sides: { head, base } }: Reviewed,
): { repository: string; head: string; base?: string } | undefined {
  if (!head.commit) return undefined;
  return {
    repository: `${job.serverUrl}/${job.repository}`,
    head: head.commit,
    base: base.kind === 'commit' ? base.commit : undefined,
  };
}
