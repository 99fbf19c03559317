import { accessSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type * as github from '@actions/github';
import { messageOf, UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';

interface PullRequestBranch {
  sha: string;
  ref: string;
  /** Null once a fork is deleted. */
  repo?: { full_name: string } | null;
}

export interface PullRequest {
  number: number;
  state?: string;
  merged?: boolean;
  merge_commit_sha?: string | null;
  commits?: number;
  user?: { login: string };
  labels?: { name: string }[];
  head: PullRequestBranch;
  base: PullRequestBranch;
}

/** The parts of GitHub's event payloads that the action reads. */
interface Payload {
  pull_request?: PullRequest;
  merge_group?: { base_sha: string };
  repository?: { default_branch?: string };
  sender?: { login: string };
  before?: string;
  deleted?: boolean;
  forced?: boolean;
}

/** What the runner says about this job. */
export interface Job {
  event: string;
  payload: Payload;
  sha: string;
  ref: string;
  /** As `owner/name`. */
  repository: string;
  serverUrl: string;
  apiUrl: string;
  graphqlUrl?: string;
  runUrl?: string;
  /** Who started the run's first attempt. */
  actor?: string;
  isRetry: boolean;
  isRefProtected: boolean;
  /**
   * Tells this step from all the other steps of the repository's workflows. It
   * is the same in every run.
   */
  stepId: string;
  workspace: string;
  tempFolder: string;
  summaryFile?: string;
}

export async function readJob(): Promise<Job> {
  const { env } = process;
  requireVariable('GITHUB_REPOSITORY');
  requireVariable('GITHUB_EVENT_NAME');
  requireVariable('GITHUB_SHA');
  const workspace = requireVariable('GITHUB_WORKSPACE');

  const context = await loadContext();
  const repository = `${context.repo.owner}/${context.repo.repo}`;
  const serverUrl = cleanUrl(context.serverUrl || 'https://github.com');
  const runUrl = `${serverUrl}/${repository}/actions/runs/${context.runId}`;

  return {
    event: context.eventName,
    payload: context.payload as Payload,
    sha: context.sha,
    ref: context.ref ?? '',
    repository,
    serverUrl,
    apiUrl: cleanUrl(context.apiUrl || 'https://api.github.com'),
    // When the variable is unset, the context names github.com, even on an
    // Enterprise Server. The token must not be sent there.
    graphqlUrl: env.GITHUB_GRAPHQL_URL ? context.graphqlUrl : undefined,
    runUrl: Number.isNaN(context.runId) ? undefined : runUrl,
    actor: context.actor,
    isRetry: context.runAttempt > 1,
    isRefProtected: env.GITHUB_REF_PROTECTED === 'true',
    stepId: [context.workflow, context.job, context.action].join('\n'),
    workspace,
    tempFolder: env.RUNNER_TEMP || tmpdir(),
    summaryFile: env.GITHUB_STEP_SUMMARY,
  };
}

function requireVariable(name: string): string {
  const value = process.env[name];
  if (value) return value;

  throw new UsageError(
    `${name} is not set. Outside GitHub Actions, use the \`semverist\` command.`,
  );
}

function cleanUrl(url: string): string {
  return url.replace(/\/$/, '');
}

/**
 * `@actions/github` reads the event's file while it is being imported. With a
 * static import, a fault in it would crash the action before it could say what
 * is wrong.
 */
async function loadContext(): Promise<typeof github.context> {
  const eventFile = process.env.GITHUB_EVENT_PATH;
  try {
    // The package would take a missing file for an empty event.
    if (eventFile) accessSync(eventFile);

    const { context } = await withoutProxy(() => import('@actions/github'));
    return context;
  } catch (error) {
    const reason = quote(messageOf(error));
    throw new UsageError(
      isFromReadingJson(error)
        ? `Cannot read the event from GITHUB_EVENT_PATH: ${reason}.`
        : `Cannot use the runner's settings: ${reason}. Check that GITHUB_API_URL is a URL.`,
    );
  }
}

/**
 * On import, the package also sets up a proxy for a client that we never use,
 * and throws on an address such as `proxy:3128` or `socks5://proxy`.
 */
async function withoutProxy<T>(load: () => Promise<T>): Promise<T> {
  const { env } = process;
  const exceptions = env.no_proxy;
  env.no_proxy = '*';
  try {
    return await load();
  } finally {
    if (exceptions === undefined) delete env.no_proxy;
    else env.no_proxy = exceptions;
  }
}

function isFromReadingJson(error: unknown): boolean {
  const isFileError = error instanceof Error && 'syscall' in error;
  return isFileError || error instanceof SyntaxError;
}

export function isByDependabot({ actor, payload }: Job): boolean {
  const sender = payload.sender?.login;
  const author = payload.pull_request?.user?.login;
  return [actor, sender, author].includes('dependabot[bot]');
}

export function isFromFork(job: Job, pullRequest: PullRequest): boolean {
  return pullRequest.head.repo?.full_name !== job.repository;
}

/** A push that creates a branch has only zeros as its `before`. */
export function isNullCommit(commit: string): boolean {
  return /^0+$/.test(commit);
}
