// Reads and writes branches and tags. A ref is written here as `heads/NAME` or
// `tags/NAME`.

import type { Client } from './client.js';
import { failedAs, unlessFailed } from './errors.js';

/** The commit that a ref leads to, or undefined when there is no such ref. */
export function readRef(
  client: Client,
  ref: string,
): Promise<string | undefined> {
  const lookup = client.retrying(() => followRef(client, ref));
  return unlessFailed(lookup, 'missing');
}

async function followRef(
  { octokit, repository }: Client,
  ref: string,
): Promise<string> {
  const { data } = await octokit.rest.git.getRef({ ...repository, ref });

  // An annotated tag is an object of its own, which points at the commit.
  let target = data.object;
  while (target.type === 'tag') {
    const { data: tag } = await octokit.rest.git.getTag({
      ...repository,
      tag_sha: target.sha,
    });
    target = tag.object;
  }
  return target.sha;
}

/**
 * Returns the commit that the ref is at afterwards. That may not be `sha` when
 * somebody else created the ref first.
 */
export async function createRef(
  client: Client,
  ref: string,
  sha: string,
): Promise<string> {
  const { octokit, repository, retrying } = client;
  try {
    await retrying(() =>
      octokit.rest.git.createRef({ ...repository, ref: `refs/${ref}`, sha }),
    );
    return sha;
  } catch (error) {
    if (!failedAs(error, 'rejected')) throw error;

    const existing = await readRef(client, ref);
    if (existing === undefined) throw error;
    return existing;
  }
}

/** Returns false when somebody else has moved the branch in the meantime. */
export async function advanceBranch(
  client: Client,
  branch: string,
  from: string,
  to: string,
): Promise<boolean> {
  const { octokit, repository, retrying } = client;
  const ref = `heads/${branch}`;
  try {
    await retrying(() =>
      octokit.rest.git.updateRef({ ...repository, ref, sha: to, force: false }),
    );
    return true;
  } catch (error) {
    if (!failedAs(error, 'rejected')) throw error;

    // A protected branch and a lost race get the same status. If the branch
    // has not moved, there was no race.
    const tip = await readRef(client, ref);
    if (tip === from) throw error;
    return tip === to;
  }
}

/** This is a force push, so the branch must hold nobody's work but ours. */
export async function resetBranch(
  { octokit, repository, retrying }: Client,
  branch: string,
  sha: string,
): Promise<void> {
  const ref = `heads/${branch}`;
  await retrying(() =>
    octokit.rest.git.updateRef({ ...repository, ref, sha, force: true }),
  );
}
