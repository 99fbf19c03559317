import { entryOf } from '../model/maps.js';
import { quote } from '../model/words.js';
import type { Client } from './client.js';
import {
  type Comment,
  hasMovedOn,
  markerFor,
  textOf,
  type WantedComment,
  writtenBy,
} from './comment.js';
import { failedAs, unlessFailed } from './errors.js';
import { listPages } from './pages.js';
import { findLine, linesOfPatch, type Side } from './patch.js';
import { fetchViewer } from './viewer.js';

const PULL = '/repos/{owner}/{repo}/pulls/{pull_number}';
// GitHub limits how fast comments are made, and a reader how many are of use.
const MOST_COMMENTS = 20;

export interface WantedNote {
  path: string;
  side: Side;
  line: number;
  /** What that line says. */
  source: string;
  text: string;
}

interface ReviewComment extends Comment {
  path: string;
  side?: Side;
  /** Null once the line is no longer in the diff. */
  line?: number | null;
}

async function listAll<T>(
  client: Client,
  route: string,
  pullRequest: number,
): Promise<T[]> {
  return (await listPages<T>(client, route, { pull_number: pullRequest }))
    .items;
}

async function inDiff(
  client: Client,
  pullRequest: number,
  notes: readonly WantedNote[],
): Promise<WantedNote[]> {
  if (notes.length === 0) return [];
  const files = await listAll<{ filename: string; patch?: string }>(
    client,
    `GET ${PULL}/files`,
    pullRequest,
  );
  const patches = new Map(
    files.map(({ filename, patch }) => [filename, patch ?? '']),
  );
  const parsed = new Map<string, ReturnType<typeof linesOfPatch>>();
  return notes.flatMap((note) => {
    const lines = entryOf(parsed, note.path, (path) =>
      linesOfPatch(patches.get(path) ?? ''),
    );
    const line = findLine(lines, note.side, note.line, note.source);
    return line === undefined ? [] : [{ ...note, line }];
  });
}

/** Makes our comments on lines be exactly these. */
export function syncReviewComments(
  client: Client,
  target: Pick<WantedComment, 'pullRequest' | 'heads' | 'key'>,
  notes: readonly WantedNote[],
  log: (line: string) => void,
): Promise<void> {
  const { pullRequest, heads, key } = target;
  const marker = markerFor(key);
  return client.retrying(async () => {
    if (await hasMovedOn(client, target)) return;
    const marked = (
      await listAll<ReviewComment>(client, `GET ${PULL}/comments`, pullRequest)
    ).filter((each) => textOf(each).endsWith(`\n${marker}`));
    const stale = new Set(
      marked.length > 0 ? writtenBy(await fetchViewer(client), marked) : [],
    );
    for (const { path, side, line, text } of (
      await inDiff(client, pullRequest, notes)
    ).slice(0, MOST_COMMENTS)) {
      const body = `${text}\n\n${marker}`;
      const kept = [...stale].find(
        (each) =>
          each.path === path &&
          each.line === line &&
          (each.side ?? 'RIGHT') === side &&
          textOf(each) === body,
      );
      if (kept) {
        stale.delete(kept);
        continue;
      }
      const made = {
        pull_number: pullRequest,
        commit_id: heads[0],
        path,
        side,
        line,
        body,
      };
      await client
        .send(`POST ${PULL}/comments`, made)
        .catch((error: unknown) => {
          // GitHub may see the diff otherwise, and reject the line.
          if (!failedAs(error, 'rejected')) throw error;
          log(`No comment on ${quote(`${path}:${line}`)}: ${error.message}.`);
        });
    }
    for (const { id } of stale) {
      await unlessFailed(
        client.send(
          'DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}',
          { comment_id: id },
        ),
        'missing',
      );
    }
  });
}
