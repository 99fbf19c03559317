import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { graphqlUrlOf } from '../github/access.js';
import { messageOf, UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';

interface Side {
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
  head: Side;
  base: Side;
}

/** The parts of GitHub's event payloads that the action reads. */
export interface Payload {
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
  /** `owner/name` */
  repository: string;
  serverUrl: string;
  graphqlUrl: string;
  runUrl?: string;
  /** Who started the run's first attempt. */
  actor?: string;
  isRetry: boolean;
  isRefProtected: boolean;
  /**
   * Tells this step from the others of all workflows, and is the same in every
   * run.
   */
  step: string;
  workspace: string;
  temp: string;
  summaryFile?: string;
}

export function readJob(env: NodeJS.ProcessEnv): Job {
  const required = (name: string): string => {
    const value = env[name];
    if (value) return value;
    throw new UsageError(
      `${name} is not set. Outside GitHub Actions, use the \`semverist\` command.`,
    );
  };
  const repository = required('GITHUB_REPOSITORY');
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(
    /\/$/,
    '',
  );
  const apiUrl = env.GITHUB_API_URL || 'https://api.github.com';
  return {
    event: required('GITHUB_EVENT_NAME'),
    payload: env.GITHUB_EVENT_PATH ? readPayload(env.GITHUB_EVENT_PATH) : {},
    sha: required('GITHUB_SHA'),
    ref: env.GITHUB_REF ?? '',
    repository,
    serverUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL || graphqlUrlOf(apiUrl),
    runUrl: env.GITHUB_RUN_ID
      ? `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`
      : undefined,
    actor: env.GITHUB_ACTOR,
    isRetry: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    isRefProtected: env.GITHUB_REF_PROTECTED === 'true',
    step: [env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION].join('\n'),
    workspace: required('GITHUB_WORKSPACE'),
    temp: env.RUNNER_TEMP || tmpdir(),
    summaryFile: env.GITHUB_STEP_SUMMARY,
  };
}

export function isByDependabot({ actor, payload }: Job): boolean {
  return [
    actor,
    payload.sender?.login,
    payload.pull_request?.user?.login,
  ].includes('dependabot[bot]');
}

function readPayload(file: string): Payload {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Payload;
  } catch (error) {
    throw new UsageError(
      `Cannot read the event from GITHUB_EVENT_PATH: ${quote(messageOf(error))}.`,
    );
  }
}
