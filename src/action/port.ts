// Ports a pull request's edits of copies to other versions, when the input
// `port` or a label asks for it. port-commit.ts makes the commit.

import * as core from '@actions/core';
import { planPorts, PORT_TARGETS, versionLabel } from '../edit/port.js';
import { UsageError } from '../model/errors.js';
import { countOf } from '../model/findings.js';
import type { SeriesFinding } from '../render/digest/findings.js';
import type { ProjectReport, Report } from '../review/report.js';
import { type CommitTarget, commitTargetOf } from './commit-target.js';
import { commitPort, summaryOf } from './port-commit.js';
import type { Reviewed } from './review-sides.js';
import type { Step } from './step.js';

interface PortResult {
  reviewed: Reviewed;
  /** This is to fail the step, but only after the review has been reported. */
  failure?: Error;
}

const PORT_LABEL = /^port:\s*(\S.*)$/i;

export async function portEdits(
  step: Step,
  reviewed: Reviewed,
): Promise<PortResult> {
  const to = wantedVersions(step);
  const target = commitTargetOf(step.job);
  // Where there are no copies, a label may be meant for another use of the
  // action, or for another tool.
  const isForUs =
    step.inputs.port !== undefined ||
    reviewed.parts.some(({ config }) => config.copies !== undefined);
  if (to === undefined || !isForUs || !target.pullRequest) return { reviewed };

  try {
    const report = await portAndReport(step, reviewed, target, to);
    return { reviewed: { ...reviewed, report } };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;

    const notes = [
      ...reviewed.report.notes,
      'The edit could not be ported. The log of the run says why.',
    ];
    const report = { ...reviewed.report, notes };
    return { reviewed: { ...reviewed, report }, failure: error };
  }
}

/**
 * The versions to port to: `all`, `newer`, `older` or a range. Labels come
 * before the input, and several labels are combined where they can be.
 */
function wantedVersions({ inputs, job }: Step): string | undefined {
  const labels = job.payload.pull_request?.labels ?? [];
  const values = labels
    .map(({ name }) => PORT_LABEL.exec(name)?.[1]?.trim())
    .filter((value) => value !== undefined);

  const isBothWays = values.includes('newer') && values.includes('older');
  if (values.includes('all') || isBothWays) return 'all';

  const ranges = values.filter((value) => !PORT_TARGETS.includes(value));
  if (ranges.length > 0) return ranges.join(' || ');
  return values[0] ?? inputs.port;
}

/** Commits the port where that is allowed. Returns the report that says so. */
async function portAndReport(
  step: Step,
  reviewed: Reviewed,
  { branch, whyNoCommit }: CommitTarget,
  to: string,
): Promise<Report> {
  const { report, parts, stores } = reviewed;
  const plan = planPorts(parts, to, stores.head);
  const planned = summaryOf(to, plan);

  const hasErrors = countOf(report.findings, 'error') > 0;
  const barred = hasErrors ? 'the change has errors' : whyNoCommit;
  if (plan.edits.length === 0 || barred !== undefined || branch === undefined) {
    return {
      ...report,
      port: { ...planned, barred },
    };
  }

  const summary = await commitPort(step, reviewed, branch, to);
  if (summary.commit !== undefined) {
    core.setOutput('commit-sha', summary.commit);
  }

  // A re-run reviews its old commit, although the branch has the port by now
  // and nothing is left to commit. So the reviewed commit's plan says which
  // versions are no longer missed.
  const onBranch = summary.barred === undefined ? planned.ported : [];
  const ported = onBranch.filter((name) => !summary.conflicts.includes(name));
  return { ...withoutPorted(report, new Set(ported)), port: summary };
}

/**
 * Takes the ported versions out of the `missed-version` findings. Our commit
 * may start no new run, so this report has to be right about them already.
 */
function withoutPorted<T extends Report>(
  report: T,
  ported: ReadonlySet<string>,
): T {
  const reportProject = (report as Partial<ProjectReport>).project;

  const findings = report.findings.flatMap((finding: SeriesFinding) => {
    if (finding.rule !== 'missed-version') return [finding];

    const project = finding.project ?? reportProject;
    const series = project === '.' ? undefined : project;
    const versions = finding.versions.filter(
      (version) => !ported.has(versionLabel({ series, version })),
    );
    return versions.length > 0 ? [{ ...finding, versions }] : [];
  });

  const projects = report.projects?.map((projectReport) =>
    withoutPorted(projectReport, ported),
  );
  return { ...report, findings, projects };
}
