import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { Client } from './client.js';
import { CERTIFICATE_ADVICE, GitHubError } from './errors.js';

/**
 * Asks GitHub for the merge base, because a shallow clone lacks the history.
 * Returns undefined when the two commits share no history.
 */
export async function fetchMergeBase(
  { octokit, repository, retrying }: Client,
  base: string,
  head: string,
): Promise<string | undefined> {
  try {
    const { data } = await retrying(() =>
      octokit.rest.repos.compareCommitsWithBasehead({
        ...repository,
        basehead: `${base}...${head}`,
        // The answer also lists the commits, which are not needed.
        per_page: 1,
      }),
    );
    return data.merge_base_commit.sha;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    if (/no common ancestor/i.test(error.message)) return undefined;

    const problem = `Cannot find the merge base with ${quote(base)}`;
    throw new UsageError(`${problem}: ${error.message}. ${adviceFor(error)}`);
  }
}

function adviceFor({ kind }: GitHubError): string {
  switch (kind) {
    case 'unavailable':
      return 'Run the job again later.';
    case 'untrusted':
      return CERTIFICATE_ADVICE;
    case 'rejected':
      return 'GitHub cannot compare the two. Set `fetch-depth: 0` in `actions/checkout`, and name the base in `base-ref`.';
    case 'missing':
      return 'Check that it is a branch, tag or commit on GitHub, and that the token has `contents: read`.';
    case 'unauthorized':
    case 'forbidden':
      return 'Use a valid token with the permission `contents: read`.';
  }
}
