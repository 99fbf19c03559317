import * as core from '@actions/core';
import { withEdits } from '../../edit/bump/edits.js';
import {
  type BumpFiles,
  chooseFiles,
  hasVersion,
} from '../../edit/bump/files.js';
import { printable } from '../../model/words.js';
import type { BumpPlan, PlanRequest } from '../../release/plan.js';
import type { BumpSummary } from '../../review/report.js';
import type { Store } from '../../store/store.js';
import type { Context, Tell } from './context.js';

/** A bump of one project's files. */
export interface Planned {
  context: Context;
  request: PlanRequest;
  plan: BumpPlan;
}

/** The bumps of all projects, which go into one commit on top of `tip`. */
export interface Round {
  tip: string;
  store: Store;
  planned: Planned[];
}

/** What is worked out before the report is shown, and done after it. */
export interface Prepared {
  /** By the project's name, which a single tree does not have. */
  summaries?: Map<string | undefined, BumpSummary>;
  notes: string[];
  apply?: (tell: Tell) => Promise<void>;
}

export const WITHHELD: Prepared = {
  notes: ['The version is not bumped while the tree has errors.'],
};

export function editing({ planned }: Round): Planned[] {
  return planned.filter(({ plan }) => plan.edits.length > 0);
}

/** A project of a monorepo need not have a version. */
export function isVersioned({ part, bump }: Context, store: Store): boolean {
  return (
    part.name === undefined ||
    hasVersion(store, part.config, part.options, bump)
  );
}

export function filesOf({ part, bump }: Context, store: Store): BumpFiles {
  const chosen = chooseFiles(store, part.config, part.options, {
    files: bump.files,
  });
  // The next run counts from this file, so it is written even when the input
  // leaves it out.
  return { ...chosen, targets: [chosen.from, ...chosen.targets] };
}

/**
 * A project's files, with the edits that were planned for the projects before
 * it.
 */
export function storeAfter({ store, planned }: Round): Store {
  return withEdits(
    store,
    planned.flatMap(({ plan }) => plan.edits),
  );
}

export function summariesOf({ planned }: Round): Prepared['summaries'] {
  const shown = planned.filter(({ context }) => context.bump.kind !== 'none');
  return new Map(
    shown.map(({ context, plan: { previousVersion, version, reason } }) => [
      context.part.name,
      { previousVersion, version, reason },
    ]),
  );
}

export function announce({ planned }: Round, tell: Tell): void {
  for (const { context, plan } of planned) {
    tell(context, {
      previousVersion: plan.previousVersion,
      version: plan.version,
    });
    for (const notice of plan.notices) core.notice(printable(notice));
    for (const warning of plan.warnings) core.warning(printable(warning));
  }
}
