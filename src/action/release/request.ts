// Builds the request that a bump is planned from. The parts that take history
// to read are added in steps, so that a run fetches only what it needs.

import * as core from '@actions/core';
import type { BumpFiles } from '../../edit/bump/files.js';
import type { ReleaseDiff } from '../../edit/bump/release-diff.js';
import { listOf, quote } from '../../model/words.js';
import { messagesSince } from '../../release/history.js';
import { readReleaseDiffs } from '../../release/release-diffs.js';
import { decideVersion, type PlanRequest, today } from '../../release/plan.js';
import type { Review } from '../../review/types.js';
import type { Store } from '../../store/store.js';
import type { Project } from './project.js';

const MOST_WORKFLOWS_NAMED = 5;

/** What the inputs and the configuration say. */
export function basicRequest(
  { bump, part }: Project,
  files: BumpFiles,
): PlanRequest {
  const { kind, preid } = bump;
  return { kind, preid, files, config: part.config, date: today() };
}

/** What happened between two commits. */
interface Changes {
  review: Review;
  /** Absent when nothing came before. */
  since?: string;
  until: string;
}

/** Adds the report of the changes and, where needed, the commits' messages. */
export async function withChanges(
  { bump, history }: Project,
  request: PlanRequest,
  { review, since, until }: Changes,
): Promise<PlanRequest> {
  const { kind, files, released } = request;

  // A project without a tree takes its release notes from the messages.
  const needsNotes = files.changelog !== undefined || bump.release;
  const needsMessages = kind === 'commits' || (review.missing && needsNotes);
  const messages =
    needsMessages && since !== undefined
      ? await messagesSince(history, since, until)
      : undefined;

  // A version that no earlier commit has is released as it is, however much
  // the report says has changed.
  const isFirstRelease = kind === 'auto' && released === undefined;
  const report = isFirstRelease ? undefined : review.report;
  return { ...request, messages, report };
}

/**
 * Adds the places where the last release's commit changed the version. Finding
 * them takes history, so they are read only when a bump is due.
 */
export async function withLearnedPlaces(
  { history }: Project,
  request: PlanRequest,
  store: Store,
  tip: string,
): Promise<PlanRequest> {
  if (!decideVersion(store, request).due) return request;
  const learned = await readReleaseDiffs(history, tip, request.files.from);

  // Workflows are left out, because GitHub refuses the whole commit when the
  // default token edits a workflow.
  const workflows = learned
    .filter((entry) => isWorkflow(entry) && entry.places.length > 0)
    .map(({ file }) => quote(file));
  if (workflows.length > 0) {
    const names = listOf(workflows, MOST_WORKFLOWS_NAMED);
    core.warning(
      `The last release also changed the version in ${names}. A workflow is only bumped when \`bump.files\` names it.`,
    );
  }
  return {
    ...request,
    releaseDiffs: learned.filter((entry) => !isWorkflow(entry)),
  };
}

function isWorkflow({ file }: ReleaseDiff): boolean {
  return file.startsWith('.github/workflows/');
}
