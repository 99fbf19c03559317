import { chooseFiles, earlierVersion, hasVersion } from '../../edit/bump/files.js';
import { countOf } from '../../model/findings.js';
import { messagesSince, type Release } from '../../release/history.js';
import { isAbove } from '../../release/next-version.js';
import { type BumpPlan, planBump, type PlanRequest, today, withEdits } from '../../release/plan.js';
import type { Store } from '../../store/store.js';
import { type Context, storeAt } from './context.js';
import type { Situation } from './situation.js';
import { fromBase, fromRelease } from './start.js';

/** A bump of one project's files in one commit. */
export interface Planned {
  context: Context;
  request: PlanRequest;
  plan: BumpPlan;
  /** The last release, where the version counts from one. */
  release?: Release;
}

/** The bumps of all projects, which go into one commit. */
export interface Round {
  tip: string;
  store: Store;
  planned: Planned[];
}

/** Nothing while the tree has errors there. */
async function planProject(
  context: Context,
  situation: Situation,
  tip: string,
  store: Store,
): Promise<Planned | undefined> {
  const { bump, history, part } = context;
  const { config } = part;
  const chosen = chooseFiles(store, config, part.options, { files: bump.files });
  // The next run counts from this file, so it is written even when the input leaves it out.
  const files = { ...chosen, targets: [chosen.from, ...chosen.targets] };
  const {
    review: reviewed,
    release,
    since,
    ...start
  } = situation.proposal
    ? await fromBase(context, situation, tip, store, files)
    : await fromRelease(context, tip, store, files);
  const request: PlanRequest = { ...start, kind: bump.kind, preid: bump.preid, files, config, date: today() };
  // In a monorepo, a project that nothing happened to is neither read nor bumped.
  if (part.name !== undefined && start.settled)
    return { context, request, release, plan: planBump(store, { ...request, kind: 'none' }) };

  const { report, missing: treeless } = await reviewed();
  // A tree that was removed since the last release must not block every later one.
  const excused = treeless && part.review().missing;
  if (!excused && countOf(report.findings, 'error') > 0) return undefined;
  const logs = bump.kind === 'commits' || (treeless && (files.changelog !== undefined || bump.release));
  request.messages = logs && since !== undefined ? await messagesSince(history, since, tip) : undefined;
  // A version that the base does not have yet is its own first release.
  request.report = bump.kind === 'auto' && start.released === undefined ? undefined : report;
  const plan = planBump(store, request);
  const stated = earlierVersion(store, files.from) ?? '';
  if (situation.pullRequest && plan.edits.length > 0 && isAbove(plan.previousVersion, stated)) {
    plan.warnings.push(
      `The base was released as ${plan.previousVersion} since this branch left it. Merge the base, and keep ${plan.version} where the two conflict.`,
    );
  }
  return { context, request, release, plan };
}

/** Plans the bump of a commit's files, or of `checkout` on top of it. Nothing while a tree has errors there. */
export async function planAt(
  contexts: readonly Context[],
  situation: Situation,
  tip: string,
  checkout?: Store,
): Promise<Round | undefined> {
  const committed = await storeAt(contexts[0] as Context, tip);
  const round: Round = { tip, store: checkout ?? committed, planned: [] };
  for (const context of contexts) {
    const { part, bump } = context;
    const store = withEdits(
      round.store,
      round.planned.flatMap(({ plan }) => plan.edits),
    );
    if (part.name !== undefined && !hasVersion(store, part.config, part.options, bump)) continue;
    const planned = await planProject(context, situation, tip, store);
    if (!planned) return undefined;
    round.planned.push(planned);
  }
  return round;
}
