// Turns a failed call to GitHub into an error that tells the user what to do.

import { CERTIFICATE_ADVICE, GitHubError } from '../github/errors.js';
import { UsageError } from '../model/errors.js';

export const TOKEN_ADVICE =
  'Check that the input `token` is valid and has not expired.';

/** Some work that calls GitHub, and what to advise when it fails. */
export interface Task {
  /** Completes "Cannot …", as in `open the release pull request`. */
  description: string;
  /** The permission that the work needs. The default is `contents: write`. */
  permission?: string;
  /** What to do when a rule of the repository stands in the way. */
  ruleAdvice?: string;
  /** Another cause that looks like a missing permission. */
  otherCause?: string;
}

export async function withAdvice<T>(
  task: Task,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof GitHubError) throw errorWithAdvice(task, error);
    throw error;
  }
}

export function errorWithAdvice(task: Task, error: GitHubError): UsageError {
  const advice = adviceFor(task, error);
  return new UsageError(
    `Cannot ${task.description}: ${error.message}. ${advice}`,
  );
}

function adviceFor(task: Task, { kind, message }: GitHubError): string {
  const {
    permission = 'contents: write',
    ruleAdvice = "Check the repository's rules.",
    otherCause = '',
  } = task;
  const addPermission = `Add \`${permission}\` to the job's \`permissions\`.`;
  const permissionAdvice = `${addPermission} ${otherCause}`.trim();
  const namesRule = /protected|\brule|not permitted/i.test(message);

  switch (kind) {
    case 'unavailable':
      return 'Run the job again: it finishes what this run left.';
    case 'unauthorized':
      return TOKEN_ADVICE;
    case 'untrusted':
      return CERTIFICATE_ADVICE;
    case 'forbidden':
      return namesRule ? ruleAdvice : permissionAdvice;
    case 'missing':
      return permissionAdvice;
    case 'rejected':
      return ruleAdvice;
  }
}
