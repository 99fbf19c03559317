import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { Client } from './client.js';
import { CERTIFICATE_ADVICE, failedAs, GitHubError } from './errors.js';

/**
 * Asks GitHub, since a shallow clone lacks the history. Nothing when the two
 * share none.
 */
export async function fetchMergeBase(
  client: Client,
  base: string,
  head: string,
): Promise<string | undefined> {
  try {
    const { data } = await client.retrying(() =>
      client.send<{ merge_base_commit: { sha: string } }>(
        'GET /repos/{owner}/{repo}/compare/{basehead}',
        {
          basehead: `${base}...${head}`,
          per_page: 1,
        },
      ),
    );
    return data.merge_base_commit.sha;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    if (/no common ancestor/i.test(error.message)) return undefined;
    throw new UsageError(
      `Cannot find the merge base with ${quote(base)}: ${error.message}. ${remedy(error)}`,
    );
  }
}

function remedy(error: unknown): string {
  if (failedAs(error, 'unavailable')) return 'Run the job again later.';
  if (failedAs(error, 'untrusted')) return CERTIFICATE_ADVICE;
  if (failedAs(error, 'rejected')) {
    return 'GitHub cannot compare the two. Set `fetch-depth: 0` in `actions/checkout`, and name the base in `base-ref`.';
  }
  if (failedAs(error, 'missing')) {
    return 'Check that it is a branch, tag or commit on GitHub, and that the token has `contents: read`.';
  }
  return 'Use a valid token with the permission `contents: read`.';
}
