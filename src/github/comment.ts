import { createHash } from 'node:crypto';
import type { Client } from './client.js';
import { unlessFailed } from './errors.js';
import { listPages } from './pages.js';
import { isEarlierOf, type Use, useLine } from './use.js';
import { fetchViewer } from './viewer.js';

/** The room for a comment's text: GitHub's limit, less the hidden lines. */
export const COMMENT_LIMIT = 65_536 - 400;

export interface WantedComment {
  pullRequest: number;
  /**
   * The text speaks for these head commits. Once the pull request is at
   * another, nothing is written.
   */
  heads: readonly string[];
  key: string;
  /** Absent when the user chose the key, which then never goes. */
  use?: Use;
  text: string;
  /** When false, an existing comment is brought up to date but none is made. */
  create: boolean;
}

export interface CommentResult {
  outcome: 'created' | 'updated' | 'unchanged' | 'unneeded' | 'superseded';
  id?: number;
}

export type CommentMode = 'changes' | 'always' | 'never';

export const OUTCOMES: Record<CommentResult['outcome'], string> = {
  created: 'Commented on the pull request.',
  updated: 'Updated the comment.',
  unchanged: 'The comment is up to date.',
  unneeded: 'There is nothing to comment on.',
  superseded:
    'The pull request has a newer commit, so the comment is left to its run.',
};

export interface Comment {
  id: number;
  body?: string;
  user: { login: string } | null;
}

const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';
const COMMENT = '/repos/{owner}/{repo}/issues/comments/{comment_id}';

/**
 * Makes the pull request hold one comment of ours for this key, with this text.
 */
export function syncComment(
  client: Client,
  wanted: WantedComment,
): Promise<CommentResult> {
  return client.retrying(() => syncOnce(client, wanted));
}

async function syncOnce(
  client: Client,
  wanted: WantedComment,
): Promise<CommentResult> {
  const marker = markerFor(wanted.key);
  const { use } = wanted;
  const body = `${wanted.text.trimEnd()}\n\n${use ? `${useLine(use)}\n` : ''}${marker}`;
  const isOurs = (text: string): boolean =>
    text.endsWith(`\n${marker}`) ||
    (!!use && isEarlierOf(use, text, markerFor));
  const { marked, lastPage } = await listMarked(
    client,
    wanted.pullRequest,
    isOurs,
    1,
  );
  // Anyone can paste a marker, so the author counts too.
  const [kept, ...doubles] =
    marked.length > 0 ? writtenBy(await fetchViewer(client), marked) : [];
  if (!kept && !wanted.create) return { outcome: 'unneeded' };
  if (kept && textOf(kept) === body && doubles.length === 0) {
    return { outcome: 'unchanged', id: kept.id };
  }
  if (await hasMovedOn(client, wanted)) {
    return { outcome: 'superseded', id: kept?.id };
  }
  if (kept) return keepOnly(client, kept, doubles, body);

  const { data: made } = await client.send<Comment>(`POST ${COMMENTS}`, {
    issue_number: wanted.pullRequest,
    body,
  });
  // GitHub cannot create a comment only if it is absent: a parallel job may
  // have just made one too.
  const now = await listMarked(client, wanted.pullRequest, isOurs, lastPage);
  const [first = made, ...later] = writtenBy(made.user?.login, now.marked);
  if (first.id === made.id) return { outcome: 'created', id: made.id };
  if (!(await hasMovedOn(client, wanted))) {
    return keepOnly(client, first, later, body);
  }
  await remove(client, made);
  return { outcome: 'superseded', id: first.id };
}

/** Hashed, since the key can come from a pull request's configuration. */
export function markerFor(key: string): string {
  return `<!-- semverist ${createHash('sha256').update(key).digest('hex').slice(0, 16)} -->`;
}

/** An edit in the browser turns line ends into CRLF. */
export function textOf(comment: Comment): string {
  return (comment.body ?? '').replaceAll('\r\n', '\n').trimEnd();
}

export function writtenBy<T extends Comment>(
  login: string | undefined,
  comments: T[],
): T[] {
  return comments.filter(
    ({ user }) =>
      user && (user.login === login || user.login === `${login}[bot]`),
  );
}

async function listMarked(
  client: Client,
  pullRequest: number,
  isOurs: (text: string) => boolean,
  firstPage: number,
): Promise<{ marked: Comment[]; lastPage: number }> {
  const parameters = { issue_number: pullRequest };
  const { items, lastPage } = await listPages<Comment>(
    client,
    `GET ${COMMENTS}`,
    parameters,
    firstPage,
  );
  return {
    marked: items.filter((comment) => isOurs(textOf(comment))),
    lastPage,
  };
}

export async function hasMovedOn(
  client: Client,
  { pullRequest, heads }: Pick<WantedComment, 'pullRequest' | 'heads'>,
): Promise<boolean> {
  const { data } = await client.send<{ head: { sha: string } }>(
    'GET /repos/{owner}/{repo}/pulls/{pull_number}',
    { pull_number: pullRequest },
  );
  return !heads.includes(data.head.sha);
}

async function keepOnly(
  client: Client,
  kept: Comment,
  doubles: Comment[],
  body: string,
): Promise<CommentResult> {
  const same = textOf(kept) === body;
  if (!same) {
    await client.send(`PATCH ${COMMENT}`, { comment_id: kept.id, body });
  }
  for (const double of doubles) await remove(client, double);
  return { outcome: same ? 'unchanged' : 'updated', id: kept.id };
}

async function remove(client: Client, comment: Comment): Promise<void> {
  // A parallel job may get there first.
  await unlessFailed(
    client.send(`DELETE ${COMMENT}`, { comment_id: comment.id }),
    'missing',
  );
}
