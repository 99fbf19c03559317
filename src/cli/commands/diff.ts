import { UsageError } from '../../model/errors.js';
import { diffVersions } from '../../review/diff/diff.js';
import type { Report } from '../../review/report.js';
import { EXIT } from '../exit-codes.js';
import { positionOf } from '../names.js';
import type { BaseFlags, ReportFormat, TreeFlags } from '../options.js';
import { printReport } from '../print-report.js';
import { loadValidProject, reviewOf } from '../tree.js';

interface Flags extends TreeFlags, BaseFlags {
  from?: string;
  to?: string;
  format: ReportFormat;
}

/**
 * Findings are the job of `check`. But the diff of a broken tree is incomplete
 * and must say why, so the errors that cannot be accepted are kept.
 */
function withOnlyTreeErrors<T extends Report>(report: T): T {
  const findings = report.findings.filter(
    ({ severity, id }) => severity === 'error' && id === undefined,
  );
  const projects = report.projects?.map(withOnlyTreeErrors);
  return { ...report, findings, projects };
}

async function reportOf(flags: Flags): Promise<Report> {
  if (flags.base !== undefined) {
    const { report } = await reviewOf(flags);
    return withOnlyTreeErrors(report);
  }

  if (flags.from === undefined || flags.to === undefined) {
    throw new UsageError(
      'Say what to compare: `--base REF`, or `--from VERSION --to VERSION`.',
    );
  }
  const { composition } = loadValidProject(flags);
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
    copies: composition.copies ? true : undefined,
  };
}

export async function run(flags: Flags): Promise<number> {
  const report = await reportOf(flags);
  await printReport(report, flags);
  return report.findings.length > 0 ? EXIT.failed : EXIT.fine;
}
