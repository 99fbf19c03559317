import { firstLines } from '../model/words.js';
import type { Client } from './client.js';
import { failedAs, unlessFailed } from './errors.js';

const RELEASES = '/repos/{owner}/{repo}/releases';
const BODY_LIMIT = 125_000;

export interface NewRelease {
  tag: string;
  commit: string;
  notes: string;
  prerelease: boolean;
  latest: boolean;
}

export async function hasRelease(
  client: Client,
  tag: string,
): Promise<boolean> {
  const lookup = client.retrying(() =>
    client.send(`GET ${RELEASES}/tags/{tag}`, { tag }),
  );
  return (await unlessFailed(lookup, 'missing')) !== undefined;
}

/**
 * GitHub makes the tag too, if there is none. It allows one release a tag, so a
 * repeat cannot double it.
 */
export async function createRelease(
  client: Client,
  { tag, commit, notes, prerelease, latest }: NewRelease,
): Promise<void> {
  const body = firstLines(notes, BODY_LIMIT);
  const release = {
    tag_name: tag,
    target_commitish: commit,
    name: tag,
    body,
    prerelease,
    make_latest: String(latest),
  };
  try {
    await client.retrying(() => client.send(`POST ${RELEASES}`, release));
  } catch (error) {
    if (!failedAs(error, 'rejected') || !(await hasRelease(client, tag))) {
      throw error;
    }
  }
}
