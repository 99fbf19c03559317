import { firstLines } from '../model/words.js';
import type { Client } from './client.js';

const BODY_LIMIT = 65_000;

interface OpenPull {
  number: number;
  title: string;
  body: string | null;
}

interface WantedPull {
  branch: string;
  base: string;
  title: string;
  body: string;
}

/** The commit that a pull request is at now. This asks only once. */
export async function fetchPullHead(
  { octokit, repository }: Client,
  pullRequest: number,
): Promise<string> {
  const { data } = await octokit.rest.pulls.get({
    ...repository,
    pull_number: pullRequest,
  });
  return data.head.sha;
}

/** The open pull request of one of the repository's own branches, if any. */
export function findOpenPull(
  client: Client,
  branch: string,
): Promise<OpenPull | undefined> {
  return client.retrying(() => findOpenPullOnce(client, branch));
}

async function findOpenPullOnce(
  { octokit, repository }: Client,
  branch: string,
): Promise<OpenPull | undefined> {
  const { data: pulls } = await octokit.rest.pulls.list({
    ...repository,
    head: `${repository.owner}:${branch}`,
    state: 'open',
  });
  return pulls[0];
}

/**
 * Opens the pull request, or brings the open one up to date. Returns its
 * number.
 */
export function syncPull(client: Client, wanted: WantedPull): Promise<number> {
  return client.retrying(() => syncPullOnce(client, wanted));
}

async function syncPullOnce(
  client: Client,
  wanted: WantedPull,
): Promise<number> {
  const { octokit, repository } = client;
  const { branch, base, title } = wanted;
  const body = firstLines(wanted.body, BODY_LIMIT);

  const existing = await findOpenPullOnce(client, branch);
  if (!existing) {
    const { data: created } = await octokit.rest.pulls.create({
      ...repository,
      head: branch,
      base,
      title,
      body,
    });
    return created.number;
  }

  if (existing.title !== title || existing.body !== body) {
    await octokit.rest.pulls.update({
      ...repository,
      pull_number: existing.number,
      title,
      body,
    });
  }
  return existing.number;
}

export async function closePull(
  { octokit, repository, retrying }: Client,
  pullRequest: number,
): Promise<void> {
  await retrying(() =>
    octokit.rest.pulls.update({
      ...repository,
      pull_number: pullRequest,
      state: 'closed',
    }),
  );
}
