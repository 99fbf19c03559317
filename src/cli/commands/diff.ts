import { UsageError } from '../../model/errors.js';
import { diffVersions } from '../../review/diff/diff.js';
import type { Report } from '../../review/report.js';
import type { BaseFlags, ReportFormat, TreeFlags } from '../options.js';
import { printReport } from '../print-report.js';
import { positionOf, reviewOf, soundProject } from '../tree.js';

type Flags = TreeFlags &
  BaseFlags & { from?: string; to?: string; format: ReportFormat };

/**
 * Judging is `check`'s job, but a diff of a broken tree is incomplete and must
 * say why.
 */
function unjudged<T extends Report>(report: T): T {
  const findings = report.findings.filter(
    ({ severity, id }) => severity === 'error' && id === undefined,
  );
  return { ...report, findings, projects: report.projects?.map(unjudged) };
}

async function reportOf(flags: Flags): Promise<Report> {
  if (flags.base !== undefined) return unjudged((await reviewOf(flags)).report);
  if (flags.from === undefined || flags.to === undefined) {
    throw new UsageError(
      'Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.',
    );
  }
  const { composition } = soundProject(flags);
  const difference = diffVersions(
    composition,
    positionOf(composition, flags.from),
    positionOf(composition, flags.to),
  );
  return {
    schemaVersion: 1,
    ...difference,
    findings: [],
    compared: true,
    notes: [],
    loosened: [],
    copies: composition.copies && true,
  };
}

export async function run(flags: Flags): Promise<number> {
  const report = await reportOf(flags);
  await printReport(report, flags);
  return report.findings.length > 0 ? 1 : 0;
}
