import * as core from '@actions/core';
import { withEdits } from '../../edit/bump/edits.js';
import type { Edit } from '../../edit/write-files.js';
import { printable } from '../../model/words.js';
import type { BumpPlan, PlanRequest } from '../../release/plan.js';
import type { BumpSummary } from '../../review/report.js';
import type { Store } from '../../store/store.js';
import type { SetOutcome } from '../outputs.js';
import type { Project } from './project.js';

/** The bump of one project's files. */
export interface ProjectBump {
  project: Project;
  request: PlanRequest;
  plan: BumpPlan;
}

/** The bumps of all projects, which go into one commit on top of `tip`. */
export interface CombinedBump {
  tip: string;
  /** The files before any of the bumps. */
  store: Store;
  bumps: ProjectBump[];
}

export function bumpsWithEdits({ bumps }: CombinedBump): ProjectBump[] {
  return bumps.filter(({ plan }) => plan.edits.length > 0);
}

export function hasEdits(combined: CombinedBump): boolean {
  return bumpsWithEdits(combined).length > 0;
}

export function allEdits({ bumps }: CombinedBump): Edit[] {
  return bumps.flatMap(({ plan }) => plan.edits);
}

/**
 * The files as the bumps so far leave them. The next project is planned on
 * these, because projects can share a file.
 */
export function storeAfter(combined: CombinedBump): Store {
  return withEdits(combined.store, allEdits(combined));
}

export function summariesOf({
  bumps,
}: CombinedBump): Map<string | undefined, BumpSummary> {
  const summaries = new Map<string | undefined, BumpSummary>();
  for (const { project, plan } of bumps) {
    if (project.bump.kind === 'none') continue;

    const { previousVersion, version, reason } = plan;
    summaries.set(project.part.name, { previousVersion, version, reason });
  }
  return summaries;
}

/** Sets each project's version outputs, and logs what its plan has to say. */
export function announce(
  { bumps }: CombinedBump,
  setOutcome: SetOutcome,
): void {
  for (const { project, plan } of bumps) {
    const { previousVersion, version } = plan;
    setOutcome(project.part.name, { previousVersion, version });
    logMessages(plan);
  }
}

export function logMessages({
  notices,
  warnings,
}: Pick<BumpPlan, 'notices' | 'warnings'>): void {
  for (const notice of notices) core.notice(printable(notice));
  for (const warning of warnings) core.warning(printable(warning));
}
