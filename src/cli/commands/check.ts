import { type FailOn, fails } from '../../model/findings.js';
import { EXIT } from '../exit-codes.js';
import type { BaseFlags, ReportFormat, TreeFlags } from '../options.js';
import { printReport } from '../print-report.js';
import { reviewOf } from '../tree.js';

interface Flags extends TreeFlags, BaseFlags {
  format: ReportFormat;
  failOn: FailOn;
}

export async function run(flags: Flags): Promise<number> {
  const { report } = await reviewOf(flags);
  await printReport(report, flags);
  return fails(report.findings, flags.failOn) ? EXIT.failed : EXIT.fine;
}
