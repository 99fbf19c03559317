// Keeps the one comment that holds the report on a pull request.

import type { Client } from './client.js';
import { type CommentOrigin, hasOrigin, originLine } from './comment-origin.js';
import { unlessFailed } from './errors.js';
import {
  type Comment,
  hasMarker,
  markerFor,
  textOf,
  writtenBy,
  writtenByUs,
} from './own-comments.js';
import { fetchPullHead } from './pulls.js';

const GITHUB_COMMENT_LIMIT = 65_536;
const ROOM_FOR_HIDDEN_LINES = 400;

/** The most characters that a comment's text may have. */
export const COMMENT_LIMIT = GITHUB_COMMENT_LIMIT - ROOM_FOR_HIDDEN_LINES;

/** The most items that GitHub puts on one page of a list. */
export const PAGE_SIZE = 100;

export interface CommentTarget {
  pullRequest: number;
  /**
   * The head commits that the report is true of. Once the pull request is at
   * any other commit, nothing is written.
   */
  heads: readonly [string, ...string[]];
  key: string;
}

export interface WantedComment extends CommentTarget {
  /** Absent when the user chose the key, since such a key never changes. */
  origin?: CommentOrigin;
  text: string;
  /** When false, an existing comment is brought up to date but none is made. */
  create: boolean;
}

interface CommentResult {
  outcome: 'created' | 'updated' | 'unchanged' | 'unneeded' | 'superseded';
  id?: number;
}

export type CommentMode = 'changes' | 'always' | 'never';

export const OUTCOME_MESSAGES: Record<CommentResult['outcome'], string> = {
  created: 'Commented on the pull request.',
  updated: 'Updated the comment.',
  unchanged: 'The comment is up to date.',
  unneeded: 'There is nothing to comment on.',
  superseded:
    'The pull request has a newer commit, so the comment is left to its run.',
};

/**
 * Makes the pull request hold one comment of ours for this key, with this text.
 */
export function syncComment(
  client: Client,
  wanted: WantedComment,
): Promise<CommentResult> {
  return client.retrying(() => syncOnce(client, wanted));
}

/** Whether the pull request has a commit that the report does not know. */
export async function isSuperseded(
  client: Client,
  { pullRequest, heads }: CommentTarget,
): Promise<boolean> {
  return !heads.includes(await fetchPullHead(client, pullRequest));
}

async function syncOnce(
  client: Client,
  wanted: WantedComment,
): Promise<CommentResult> {
  const body = bodyOf(wanted);
  const comments = await listComments(client, wanted.pullRequest);
  const marked = comments.filter((comment) => isMarkedFor(wanted, comment));
  const [kept, ...duplicates] = await writtenByUs(client, marked);

  if (!kept && !wanted.create) return { outcome: 'unneeded' };
  if (kept && textOf(kept) === body && duplicates.length === 0) {
    return { outcome: 'unchanged', id: kept.id };
  }
  if (await isSuperseded(client, wanted)) {
    return { outcome: 'superseded', id: kept?.id };
  }
  if (kept) return keepOnly(client, kept, duplicates, body);

  const lastPage = Math.max(1, Math.ceil(comments.length / PAGE_SIZE));
  return createUnique(client, wanted, lastPage);
}

function bodyOf({ text, origin, key }: WantedComment): string {
  const lines = [text.trimEnd(), ''];
  if (origin) lines.push(originLine(origin));
  lines.push(markerFor(key));
  return lines.join('\n');
}

function isMarkedFor(wanted: WantedComment, comment: Comment): boolean {
  if (hasMarker(comment, wanted.key)) return true;
  return wanted.origin !== undefined && hasOrigin(comment, wanted.origin);
}

/**
 * GitHub has no call that creates a comment only if it is absent, so a parallel
 * job may create one at the same moment. The list is therefore read again from
 * what was its last page, and the oldest of our comments is kept.
 */
async function createUnique(
  client: Client,
  wanted: WantedComment,
  lastPage: number,
): Promise<CommentResult> {
  const { octokit, repository } = client;
  const body = bodyOf(wanted);
  const { data: created } = await octokit.rest.issues.createComment({
    ...repository,
    issue_number: wanted.pullRequest,
    body,
  });

  const recent = await listComments(client, wanted.pullRequest, lastPage);
  const marked = recent.filter((comment) => isMarkedFor(wanted, comment));
  const [oldest, ...duplicates] = writtenBy(created.user?.login, marked);
  if (!oldest || oldest.id === created.id) {
    return { outcome: 'created', id: created.id };
  }

  if (await isSuperseded(client, wanted)) {
    await deleteComment(client, created);
    return { outcome: 'superseded', id: oldest.id };
  }
  return keepOnly(client, oldest, duplicates, body);
}

function listComments(
  { octokit, repository }: Client,
  pullRequest: number,
  firstPage = 1,
): Promise<Comment[]> {
  return octokit.paginate(octokit.rest.issues.listComments, {
    ...repository,
    issue_number: pullRequest,
    per_page: PAGE_SIZE,
    page: firstPage,
  });
}

async function keepOnly(
  client: Client,
  kept: Comment,
  duplicates: Comment[],
  body: string,
): Promise<CommentResult> {
  const isUpToDate = textOf(kept) === body;
  if (!isUpToDate) {
    await client.octokit.rest.issues.updateComment({
      ...client.repository,
      comment_id: kept.id,
      body,
    });
  }

  for (const duplicate of duplicates) await deleteComment(client, duplicate);
  return { outcome: isUpToDate ? 'unchanged' : 'updated', id: kept.id };
}

async function deleteComment(
  { octokit, repository }: Client,
  { id }: Comment,
): Promise<void> {
  // A parallel job may have deleted the comment first.
  await unlessFailed(
    octokit.rest.issues.deleteComment({ ...repository, comment_id: id }),
    'missing',
  );
}
