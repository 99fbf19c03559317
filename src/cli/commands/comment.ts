import { isToken } from '../../github/access.js';
import {
  COMMENT_LIMIT,
  type CommentMode,
  OUTCOMES,
  syncComment,
} from '../../github/comment.js';
import { CERTIFICATE_ADVICE, GitHubError } from '../../github/errors.js';
import { useOf } from '../../github/use.js';
import { UsageError } from '../../model/errors.js';
import { type FailOn, fails } from '../../model/findings.js';
import { renderMarkdown } from '../../render/markdown.js';
import { isQuiet } from '../../render/verdict.js';
import { requireRepository } from '../../review/workspace.js';
import { requireCommit } from '../../store/git/commits.js';
import { parentsOf } from '../../store/git/history.js';
import type { BaseFlags, ReportFormat, TreeFlags } from '../options.js';
import { printReport } from '../print-report.js';
import { say } from '../terminal.js';
import { reviewOf } from '../tree.js';

interface Flags extends TreeFlags, BaseFlags {
  repo: string;
  pr: string;
  comment: CommentMode;
  commentKey?: string;
  failOn: FailOn;
  format: ReportFormat;
}

function readEnvironment({ repo, pr }: Flags): {
  token: string;
  apiUrl: string;
  serverUrl: string;
} {
  if (!/^[\w.-]+\/[\w.-]+$/.test(repo)) {
    throw new UsageError('`--repo` must be OWNER/NAME.');
  }
  if (!/^[1-9]\d{0,14}$/.test(pr)) {
    throw new UsageError("`--pr` must be the pull request's number.");
  }
  const token = process.env.GITHUB_TOKEN?.trim() ?? '';
  if (!isToken(token)) {
    throw new UsageError(
      'Set GITHUB_TOKEN to a token that may write to pull requests.',
    );
  }
  const apiUrl = (
    process.env.GITHUB_API_URL || 'https://api.github.com'
  ).replace(/\/$/, '');
  if (!/^https?:\/\//.test(apiUrl)) {
    throw new UsageError(
      'GITHUB_API_URL must be a URL, such as https://github.example/api/v3.',
    );
  }
  const serverUrl =
    process.env.GITHUB_SERVER_URL ||
    apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://');
  return { token, apiUrl, serverUrl };
}

export async function run(flags: Flags): Promise<number> {
  const { token, apiUrl, serverUrl } = readEnvironment(flags);
  const reviews = await reviewOf(flags);
  const { report, key, workspace, baseCommit } = reviews;
  await printReport(report, flags);

  const repository = requireRepository(workspace);
  const head = requireCommit(repository, flags.head ?? 'HEAD');
  const parents = parentsOf(repository, head);
  // A CI may test a merge of its own making, which GitHub has no page for.
  const links =
    parents.length > 1
      ? undefined
      : { repository: `${serverUrl}/${flags.repo}`, head, base: baseCommit };
  const { connectRest } = await import('../../github/rest.js');
  try {
    const { outcome } = await syncComment(
      connectRest({ token, apiUrl, repository: flags.repo, log: say }),
      {
        pullRequest: Number(flags.pr),
        heads: parents.length > 1 ? [head, ...parents] : [head],
        key: flags.commentKey ?? key,
        use: flags.commentKey === undefined ? useOf(reviews, '') : undefined,
        text: renderMarkdown(report, {
          limit: COMMENT_LIMIT,
          links,
          baseRef: flags.base,
          rest: { label: "the build's log" },
        }),
        create: flags.comment === 'always' || !isQuiet(report),
      },
    );
    say(OUTCOMES[outcome]);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    if (error.kind === 'untrusted') {
      throw new UsageError(
        `Cannot comment: ${error.message}. ${CERTIFICATE_ADVICE}`,
      );
    }
    const remedy =
      error.kind === 'unavailable'
        ? 'Try again later.'
        : 'Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`.';
    throw new UsageError(`Cannot comment: ${error.message}. ${remedy}`);
  }
  return fails(report.findings, flags.failOn) ? 1 : 0;
}
