import type { Client } from './client.js';
import { failedAs, unlessFailed } from './errors.js';

const GIT = '/repos/{owner}/{repo}/git';

export interface NewCommit {
  parent: string;
  /** The parent's tree. Without it, every other file would be deleted. */
  tree: string;
  message: string;
  /** One without bytes is deleted. */
  files: { path: string; mode: string; bytes?: Buffer }[];
}

/** Making an object twice does no harm, so each call is simply repeated. */
function create(
  client: Client,
  kind: string,
  parameters: Record<string, unknown>,
): Promise<string> {
  return client.retrying(
    async () =>
      (await client.send<{ sha: string }>(`POST ${GIT}/${kind}`, parameters))
        .data.sha,
  );
}

export async function createTree(
  client: Client,
  { tree, files }: NewCommit,
): Promise<string> {
  const entries = [];
  for (const { path, mode, bytes } of files) {
    const content = bytes?.toString('base64');
    const sha =
      content === undefined
        ? null
        : await create(client, 'blobs', { content, encoding: 'base64' });
    entries.push({ path, mode, type: 'blob', sha });
  }
  return create(client, 'trees', { base_tree: tree, tree: entries });
}

/**
 * With no author or committer named, GitHub signs the commit of a bot or an
 * app.
 */
export function createCommit(
  client: Client,
  { message, parent }: NewCommit,
  tree: string,
): Promise<string> {
  return create(client, 'commits', { message, tree, parents: [parent] });
}

interface Pointed {
  object: { sha: string; type: string };
}

/**
 * The commit of `heads/NAME` or `tags/NAME`, or nothing when there is no such
 * ref.
 */
export function readRef(
  client: Client,
  ref: string,
): Promise<string | undefined> {
  const peeled = client.retrying(async () => {
    let { object } = (
      await client.send<Pointed>(`GET ${GIT}/ref/{ref}`, { ref })
    ).data;
    while (object.type === 'tag') {
      ({ object } = (
        await client.send<Pointed>(`GET ${GIT}/tags/{tag_sha}`, {
          tag_sha: object.sha,
        })
      ).data);
    }
    return object.sha;
  });
  return unlessFailed(peeled, 'missing');
}

/**
 * Returns the commit that the ref has: another one when somebody else made it
 * first.
 */
export async function createRef(
  client: Client,
  ref: string,
  sha: string,
): Promise<string> {
  try {
    await client.retrying(() =>
      client.send(`POST ${GIT}/refs`, { ref: `refs/${ref}`, sha }),
    );
    return sha;
  } catch (error) {
    const existing = failedAs(error, 'rejected')
      ? await readRef(client, ref)
      : undefined;
    if (existing === undefined) throw error;
    return existing;
  }
}

/**
 * False when the branch has moved meanwhile. A rule and a lost race get the
 * same status, so the ref is read again.
 */
export async function advanceBranch(
  client: Client,
  branch: string,
  from: string,
  to: string,
): Promise<boolean> {
  const ref = `heads/${branch}`;
  try {
    await client.retrying(() =>
      client.send(`PATCH ${GIT}/refs/{ref}`, { ref, sha: to, force: false }),
    );
    return true;
  } catch (error) {
    const now = failedAs(error, 'rejected') ? await readRef(client, ref) : from;
    if (now === from) throw error;
    return now === to;
  }
}

/** Only for a branch that holds nothing but our own commit. */
export async function resetBranch(
  client: Client,
  branch: string,
  sha: string,
): Promise<void> {
  await client.retrying(() =>
    client.send(`PATCH ${GIT}/refs/{ref}`, {
      ref: `heads/${branch}`,
      sha,
      force: true,
    }),
  );
}
