import * as core from '@actions/core';
import type { Lesson } from '../../edit/bump/lesson.js';
import { listOf, quote } from '../../model/words.js';
import { messagesSince } from '../../release/history.js';
import { readLessons } from '../../release/lessons.js';
import { decideVersion, type PlanRequest } from '../../release/plan.js';
import type { Review } from '../../review/types.js';
import type { Store } from '../../store/store.js';
import type { Context } from './context.js';

/**
 * A tree that was removed since the last release must not block every later
 * one.
 */
export function isTreeless({ part }: Context, { missing }: Review): boolean {
  return missing && part.review().missing;
}

/**
 * Adds to a request what happened between two commits: the review of the
 * versions, and the commits' messages.
 */
export async function withChanges(
  { bump, history }: Context,
  request: PlanRequest,
  { report, missing }: Review,
  since: string | undefined,
  until: string,
): Promise<PlanRequest> {
  const { kind, files, released } = request;
  const readsLog =
    kind === 'commits' ||
    (missing && (files.changelog !== undefined || bump.release));
  return {
    ...request,
    messages:
      readsLog && since !== undefined
        ? await messagesSince(history, since, until)
        : undefined,
    // A version that no earlier commit has is its own first release.
    report: kind === 'auto' && released === undefined ? undefined : report,
  };
}

/**
 * Adds what the last release teaches, which takes history, and so is only read
 * once a bump is due.
 */
export async function withLessons(
  { history }: Context,
  request: PlanRequest,
  store: Store,
  tip: string,
): Promise<PlanRequest> {
  if (!decideVersion(store, request).due) return request;
  const lessons = await readLessons(history, tip, request.files.from);
  const isWorkflow = ({ file }: Lesson): boolean =>
    file.startsWith('.github/workflows/');
  const workflows = lessons
    .filter((lesson) => isWorkflow(lesson) && lesson.places.length > 0)
    .map(({ file }) => quote(file));
  // GitHub refuses the whole commit when the default token edits a workflow.
  if (workflows.length > 0) {
    core.warning(
      `The last release also changed the version in ${listOf(workflows, 5)}. A workflow is only bumped when \`bump.files\` names it.`,
    );
  }
  return {
    ...request,
    lessons: lessons.filter((lesson) => !isWorkflow(lesson)),
  };
}
