import { originOf } from '../../github/comment-origin.js';
import {
  COMMENT_LIMIT,
  type CommentMode,
  OUTCOME_MESSAGES,
  syncComment,
  type WantedComment,
} from '../../github/comment.js';
import { CERTIFICATE_ADVICE, GitHubError } from '../../github/errors.js';
import { isToken } from '../../github/token.js';
import { UsageError } from '../../model/errors.js';
import { type FailOn, fails } from '../../model/findings.js';
import { renderMarkdown } from '../../render/markdown.js';
import { isQuiet } from '../../render/summary.js';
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

interface Environment {
  token: string;
  apiUrl: string;
  serverUrl: string;
}

type Reviews = Awaited<ReturnType<typeof reviewOf>>;

export async function run(flags: Flags): Promise<number> {
  checkFlags(flags);
  const { token, apiUrl, serverUrl } = readEnvironment();

  const reviews = await reviewOf(flags);
  await printReport(reviews.report, flags);
  const wanted = wantedComment(flags, reviews, serverUrl);

  // The client brings Octokit and undici, which are slow to load. A static
  // import would make every other command load them too.
  const { createClient } = await import('../../github/client.js');
  const client = createClient({
    token,
    apiUrl,
    repository: flags.repo,
    log: say,
  });

  try {
    const { outcome } = await syncComment(client, wanted);
    say(OUTCOME_MESSAGES[outcome]);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const advice = adviceFor(error);
    throw new UsageError(`Cannot comment: ${error.message}. ${advice}`);
  }
  return fails(reviews.report.findings, flags.failOn) ? 1 : 0;
}

function checkFlags({ repo, pr }: Flags): void {
  if (!/^[\w.-]+\/[\w.-]+$/.test(repo)) {
    throw new UsageError('`--repo` must be OWNER/NAME.');
  }
  if (!/^[1-9]\d{0,14}$/.test(pr)) {
    throw new UsageError("`--pr` must be the pull request's number.");
  }
}

function readEnvironment(): Environment {
  const { GITHUB_TOKEN, GITHUB_API_URL, GITHUB_SERVER_URL } = process.env;

  const token = GITHUB_TOKEN?.trim() ?? '';
  if (!isToken(token)) {
    throw new UsageError(
      'Set GITHUB_TOKEN to a token that may write to pull requests.',
    );
  }

  const givenUrl = GITHUB_API_URL || 'https://api.github.com';
  const apiUrl = givenUrl.replace(/\/$/, '');
  if (!/^https?:\/\//.test(apiUrl) || !URL.canParse(apiUrl)) {
    throw new UsageError(
      'GITHUB_API_URL must be a URL, such as https://github.example/api/v3.',
    );
  }

  // A failed request would quote the URL, and so the password.
  const { username, password } = new URL(apiUrl);
  if (username || password) {
    throw new UsageError(
      'GITHUB_API_URL must not hold a name or password. Set GITHUB_TOKEN instead.',
    );
  }

  return { token, apiUrl, serverUrl: GITHUB_SERVER_URL || serverUrlOf(apiUrl) };
}

/** The API of https://host is at https://host/api/v3 or https://api.host. */
function serverUrlOf(apiUrl: string): string {
  return apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://');
}

function wantedComment(
  flags: Flags,
  reviews: Reviews,
  serverUrl: string,
): WantedComment {
  const { report, key, workspace, baseCommit } = reviews;
  const repository = requireRepository(workspace);
  const head = requireCommit(repository, flags.head ?? 'HEAD');
  const parents = parentsOf(repository, head);

  // A CI service may test a merge that it made itself. GitHub then has no page
  // to link to, and the pull request's head is one of the merge's parents.
  const isMerge = parents.length > 1;
  const links = {
    repository: `${serverUrl}/${flags.repo}`,
    head,
    base: baseCommit,
  };
  const text = renderMarkdown(report, {
    limit: COMMENT_LIMIT,
    links: isMerge ? undefined : links,
    baseRef: flags.base,
    rest: { label: "the build's log" },
  });

  return {
    pullRequest: Number(flags.pr),
    heads: isMerge ? [head, ...parents] : [head],
    key: flags.commentKey ?? key,
    origin: flags.commentKey === undefined ? originOf(reviews, '') : undefined,
    text,
    create: flags.comment === 'always' || !isQuiet(report),
  };
}

function adviceFor({ kind }: GitHubError): string {
  if (kind === 'untrusted') return CERTIFICATE_ADVICE;
  if (kind === 'unavailable') return 'Try again later.';
  return 'Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`.';
}
