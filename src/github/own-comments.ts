// Tells our own comments from all others. Ours end in a hidden marker. Anyone
// can paste a marker, so the author has to be right too.

import { createHash } from 'node:crypto';
import type { Client } from './client.js';
import { fetchViewer } from './viewer.js';

const MARKER_DIGITS = 16;

/** What a comment on a pull request and a comment on a line have in common. */
export interface Comment {
  id: number;
  body?: string;
  user: { login: string } | null;
}

/** The key is hashed, because it can come from a pull request's files. */
export function markerFor(key: string): string {
  const hash = createHash('sha256').update(key).digest('hex');
  return `<!-- semverist ${hash.slice(0, MARKER_DIGITS)} -->`;
}

export function hasMarker(comment: Comment, key: string): boolean {
  return textOf(comment).endsWith(`\n${markerFor(key)}`);
}

/** An edit in the browser turns line ends into CRLF, which is undone here. */
export function textOf(comment: Comment): string {
  return (comment.body ?? '').replaceAll('\r\n', '\n').trimEnd();
}

/** GraphQL can leave the `[bot]` off a login, which the REST API never does. */
export function writtenBy<T extends Comment>(
  login: string | undefined,
  comments: T[],
): T[] {
  return comments.filter(
    ({ user }) =>
      user && (user.login === login || user.login === `${login}[bot]`),
  );
}

/** Those of the comments that were written with the client's login. */
export async function writtenByUs<T extends Comment>(
  client: Client,
  comments: T[],
): Promise<T[]> {
  if (comments.length === 0) return [];
  return writtenBy(await fetchViewer(client), comments);
}
