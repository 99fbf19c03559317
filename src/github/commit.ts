// Makes commits through the API. Creating a git object twice does no harm, so
// each call is simply repeated after an outage.

import type { Client } from './client.js';
import { advanceBranch } from './refs.js';

/** How often to make a commit anew when its branch has moved meanwhile. */
export const COMMIT_ATTEMPTS = 4;

export interface NewFile {
  path: string;
  mode: string;
  /** Absent for a file that the commit deletes. */
  bytes?: Buffer;
}

export interface NewCommit {
  parent: string;
  /** Without the parent's tree, every other file would be deleted. */
  parentTree: string;
  message: string;
  files: NewFile[];
}

/** Git's modes for a file, an executable file and a link. */
type BlobMode = '100644' | '100755' | '120000';

/**
 * Makes the commit and moves the branch to it. Returns the commit's id, or
 * undefined when the branch is no longer at the commit's parent.
 */
export async function commitToBranch(
  client: Client,
  branch: string,
  wanted: NewCommit,
): Promise<string | undefined> {
  const tree = await createTree(client, wanted);
  const commit = await createCommit(client, wanted, tree);
  const hasAdvanced = await advanceBranch(
    client,
    branch,
    wanted.parent,
    commit,
  );
  return hasAdvanced ? commit : undefined;
}

export async function createTree(
  client: Client,
  { parentTree, files }: NewCommit,
): Promise<string> {
  const { octokit, repository, retrying } = client;

  const entries: { path: string; mode: BlobMode; sha: string | null }[] = [];
  for (const { path, mode, bytes } of files) {
    const sha = bytes ? await createBlob(client, bytes) : null;
    entries.push({ path, mode: mode as BlobMode, sha });
  }

  const { data } = await retrying(() =>
    octokit.rest.git.createTree({
      ...repository,
      base_tree: parentTree,
      tree: entries.map((entry) => ({ ...entry, type: 'blob' })),
    }),
  );
  return data.sha;
}

async function createBlob(
  { octokit, repository, retrying }: Client,
  bytes: Buffer,
): Promise<string> {
  const content = bytes.toString('base64');
  const { data } = await retrying(() =>
    octokit.rest.git.createBlob({ ...repository, content, encoding: 'base64' }),
  );
  return data.sha;
}

/**
 * No author or committer is named, because only then does GitHub sign the
 * commit of a bot or an app.
 */
export async function createCommit(
  { octokit, repository, retrying }: Client,
  { message, parent }: NewCommit,
  tree: string,
): Promise<string> {
  const { data } = await retrying(() =>
    octokit.rest.git.createCommit({
      ...repository,
      message,
      tree,
      parents: [parent],
    }),
  );
  return data.sha;
}
