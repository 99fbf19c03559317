// Keeps the comments on single lines of a pull request's diff.

import { getOrCreate } from '../model/maps.js';
import { quote } from '../model/words.js';
import type { Client } from './client.js';
import { type CommentTarget, isSuperseded, PAGE_SIZE } from './comment.js';
import { failedAs, unlessFailed } from './errors.js';
import {
  type Comment,
  hasMarker,
  markerFor,
  textOf,
  writtenByUs,
} from './own-comments.js';
import { findLine, linesOfPatch, type PatchLine, type Side } from './patch.js';

// GitHub limits how fast comments may be created, and more than this many would
// be of no use to a reader.
const MOST_COMMENTS = 20;

export interface WantedNote {
  path: string;
  side: Side;
  line: number;
  /** What the file says on that line. */
  source: string;
  text: string;
}

interface ReviewComment extends Comment {
  path: string;
  side?: Side;
  /** Null once the line is no longer in the diff. */
  line?: number | null;
}

/** Makes our comments on lines be exactly these notes. */
export function syncReviewComments(
  client: Client,
  target: CommentTarget,
  notes: readonly WantedNote[],
  log: (message: string) => void,
): Promise<void> {
  return client.retrying(() => syncOnce(client, target, notes, log));
}

async function syncOnce(
  client: Client,
  target: CommentTarget,
  notes: readonly WantedNote[],
  log: (message: string) => void,
): Promise<void> {
  if (await isSuperseded(client, target)) return;

  const stale = new Set(await listOurComments(client, target));
  const placed = await placeInDiff(client, target.pullRequest, notes);

  for (const note of placed.slice(0, MOST_COMMENTS)) {
    const body = bodyOf(note, target);
    const existing = [...stale].find(
      (comment) => isOnLineOf(note, comment) && textOf(comment) === body,
    );
    if (existing) stale.delete(existing);
    else await createComment(client, target, note, log);
  }

  for (const comment of stale) await deleteComment(client, comment);
}

function bodyOf({ text }: WantedNote, { key }: CommentTarget): string {
  return `${text}\n\n${markerFor(key)}`;
}

function isOnLineOf(note: WantedNote, comment: ReviewComment): boolean {
  return (
    comment.path === note.path &&
    comment.line === note.line &&
    (comment.side ?? 'RIGHT') === note.side
  );
}

async function listOurComments(
  client: Client,
  { pullRequest, key }: CommentTarget,
): Promise<ReviewComment[]> {
  const { octokit, repository } = client;
  const comments = await octokit.paginate(
    octokit.rest.pulls.listReviewComments,
    { ...repository, pull_number: pullRequest, per_page: PAGE_SIZE },
  );

  const marked = comments.filter((comment) => hasMarker(comment, key));
  return writtenByUs(client, marked);
}

/** The notes whose lines are in the diff, with the diff's line numbers. */
async function placeInDiff(
  { octokit, repository }: Client,
  pullRequest: number,
  notes: readonly WantedNote[],
): Promise<WantedNote[]> {
  if (notes.length === 0) return [];

  const files = await octokit.paginate(octokit.rest.pulls.listFiles, {
    ...repository,
    pull_number: pullRequest,
    per_page: PAGE_SIZE,
  });
  const patches = new Map(files.map((file) => [file.filename, file.patch]));

  const parsedPatches = new Map<string, PatchLine[]>();
  const placed: WantedNote[] = [];
  for (const note of notes) {
    const lines = getOrCreate(parsedPatches, note.path, (path) =>
      linesOfPatch(patches.get(path) ?? ''),
    );
    const line = findLine(lines, note.side, note.line, note.source);
    if (line !== undefined) placed.push({ ...note, line });
  }
  return placed;
}

async function createComment(
  { octokit, repository }: Client,
  target: CommentTarget,
  note: WantedNote,
  log: (message: string) => void,
): Promise<void> {
  const { path, side, line } = note;
  try {
    await octokit.rest.pulls.createReviewComment({
      ...repository,
      pull_number: target.pullRequest,
      commit_id: target.heads[0],
      path,
      side,
      line,
      body: bodyOf(note, target),
    });
  } catch (error) {
    // GitHub may see the diff differently, and reject the line.
    if (!failedAs(error, 'rejected')) throw error;
    log(`No comment on ${quote(`${path}:${line}`)}: ${error.message}.`);
  }
}

async function deleteComment(
  { octokit, repository }: Client,
  { id }: ReviewComment,
): Promise<void> {
  await unlessFailed(
    octokit.rest.pulls.deleteReviewComment({ ...repository, comment_id: id }),
    'missing',
  );
}
