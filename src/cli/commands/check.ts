import { type FailOn, fails } from '../../model/findings.js';
import type { BaseFlags, ReportFormat, TreeFlags } from '../options.js';
import { printReport } from '../print-report.js';
import { reviewOf } from '../tree.js';

export async function run(
  flags: TreeFlags & BaseFlags & { format: ReportFormat; failOn: FailOn },
): Promise<number> {
  const { report } = await reviewOf(flags);
  await printReport(report, flags);
  return fails(report.findings, flags.failOn) ? 1 : 0;
}
