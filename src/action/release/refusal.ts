import { UsageError } from '../../model/errors.js';
import { GitHubError } from '../../github/errors.js';

export interface Remedies {
  /** The permission that the work needs. */
  needs?: string;
  /** What to do when a rule of the repository stands in the way. */
  rejected?: string;
  /** Another cause that looks like a missing permission. */
  also?: string;
}

/** Runs a call, and turns GitHub's refusal of it into advice. */
export async function attempt<T>(what: string, remedies: Remedies, work: () => Promise<T>): Promise<T> {
  const { needs = 'contents: write', rejected = "Check the repository's rules." } = remedies;
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const permission = `Add \`${needs}\` to the job's \`permissions\`. ${remedies.also ?? ''}`.trim();
    const byRule = /protected|rule|not permitted/i.test(error.message);
    const remedy = {
      unavailable: 'Run the job again: it finishes what this run left.',
      unauthorized: 'Check that the input `token` is valid and has not expired.',
      forbidden: byRule ? rejected : permission,
      missing: permission,
      rejected,
    }[error.kind];
    throw new UsageError(`Cannot ${what}: ${error.message}. ${remedy}`);
  }
}
