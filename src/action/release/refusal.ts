import { CERTIFICATE_ADVICE, GitHubError } from '../../github/errors.js';
import { UsageError } from '../../model/errors.js';

export interface Remedies {
  /** The permission that the work needs. */
  needs?: string;
  /** What to do when a rule of the repository stands in the way. */
  rejected?: string;
  /** Another cause that looks like a missing permission. */
  also?: string;
}

/** GitHub's refusal of some work, with advice. */
export function refusalOf(
  what: string,
  remedies: Remedies,
  error: GitHubError,
): UsageError {
  const {
    needs = 'contents: write',
    rejected = "Check the repository's rules.",
  } = remedies;
  const permission =
    `Add \`${needs}\` to the job's \`permissions\`. ${remedies.also ?? ''}`.trim();
  const byRule = /protected|rule|not permitted/i.test(error.message);
  const remedy = {
    unavailable: 'Run the job again: it finishes what this run left.',
    unauthorized: 'Check that the input `token` is valid and has not expired.',
    untrusted: CERTIFICATE_ADVICE,
    forbidden: byRule ? rejected : permission,
    missing: permission,
    rejected,
  }[error.kind];
  return new UsageError(`Cannot ${what}: ${error.message}. ${remedy}`);
}

export async function attempt<T>(
  what: string,
  remedies: Remedies,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof GitHubError
      ? refusalOf(what, remedies, error)
      : error;
  }
}
