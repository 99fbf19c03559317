import { firstLines } from '../model/words.js';
import type { Client } from './client.js';
import { failedAs, unlessFailed } from './errors.js';

const BODY_LIMIT = 125_000;

interface NewRelease {
  tag: string;
  commit: string;
  notes: string;
  prerelease: boolean;
  latest: boolean;
}

export async function hasRelease(
  { octokit, repository, retrying }: Client,
  tag: string,
): Promise<boolean> {
  const lookup = retrying(() =>
    octokit.rest.repos.getReleaseByTag({ ...repository, tag }),
  );
  const release = await unlessFailed(lookup, 'missing');
  return release !== undefined;
}

/**
 * GitHub creates the tag too, if it does not exist. A tag can have only one
 * release, so the call is safe to repeat.
 */
export async function createRelease(
  client: Client,
  { tag, commit, notes, prerelease, latest }: NewRelease,
): Promise<void> {
  const { octokit, repository, retrying } = client;
  try {
    await retrying(() =>
      octokit.rest.repos.createRelease({
        ...repository,
        tag_name: tag,
        target_commitish: commit,
        name: tag,
        body: firstLines(notes, BODY_LIMIT),
        prerelease,
        make_latest: latest ? 'true' : 'false',
      }),
    );
  } catch (error) {
    if (!failedAs(error, 'rejected')) throw error;

    // An earlier attempt or a parallel job may have created the release.
    if (!(await hasRelease(client, tag))) throw error;
  }
}
