import { messagesSince } from '../../release/history.js';
import type { PlanRequest } from '../../release/plan.js';
import type { Review } from '../../review/types.js';
import type { Context } from './context.js';

/** A tree that was removed since the last release must not block every later one. */
export function isTreeless({ part }: Context, { missing }: Review): boolean {
  return missing && part.review().missing;
}

/** Adds to a request what happened between two commits: the review of the versions, and the commits' messages. */
export async function withChanges(
  { bump, history }: Context,
  request: PlanRequest,
  { report, missing }: Review,
  since: string | undefined,
  until: string,
): Promise<PlanRequest> {
  const { kind, files, released } = request;
  const readsLog = kind === 'commits' || (missing && (files.changelog !== undefined || bump.release));
  return {
    ...request,
    messages: readsLog && since !== undefined ? await messagesSince(history, since, until) : undefined,
    // A version that no earlier commit has is its own first release.
    report: kind === 'auto' && released === undefined ? undefined : report,
  };
}
