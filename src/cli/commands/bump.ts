import { writeFiles } from '../../edit/write-files.js';
import { planLocalBump, type ProjectPlan } from '../../release/local.js';
import { versionStepText } from '../../render/summary.js';
import { EXIT } from '../exit-codes.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { printableLines, say } from '../terminal.js';
import { refuseBrokenTree } from '../tree.js';

interface Flags extends TreeFlags {
  from?: string;
  file?: string[];
  base?: string;
  preid?: string;
  tagPrefix?: string;
  learn?: boolean;
  dryRun?: boolean;
  format: PlainFormat;
}

function planAsJson(plan: ProjectPlan, dryRun: boolean): object {
  return {
    project: plan.project,
    previousVersion: plan.previousVersion,
    version: plan.version,
    reason: plan.reason,
    files: plan.edits.map(({ file }) => file),
    reasons: plan.reasons,
    notices: plan.notices,
    warnings: plan.warnings,
    dryRun,
  };
}

function planAsLines(plan: ProjectPlan, dryRun: boolean): string[] {
  const { project, reason, edits, reasons } = plan;
  const prefix = project === undefined ? '' : `${project}: `;
  const fileLines = edits.map(({ file }) =>
    dryRun ? `  would write ${file}: ${reasons[file]}` : `  wrote ${file}`,
  );
  return [`${prefix}${versionStepText(plan)}: ${reason}`, ...fileLines];
}

export async function run(flags: Flags, kind: string): Promise<number> {
  const { dryRun = false } = flags;
  const request = { ...flags, kind, files: flags.file };
  const { root, plans, broken } = await planLocalBump(request);
  if (broken) {
    refuseBrokenTree(broken.report.findings, broken.report.versions.all);
  }

  const edits = plans.flatMap((plan) => plan.edits);
  if (!dryRun) writeFiles(root, edits);

  for (const { notices, warnings } of plans) {
    for (const notice of notices) say(`notice: ${notice}`);
    for (const warning of warnings) say(`warning: ${warning}`);
  }
  const onlyPlan = plans.find(({ project }) => project === undefined);
  const result = onlyPlan
    ? planAsJson(onlyPlan, dryRun)
    : { projects: plans.map((plan) => planAsJson(plan, dryRun)) };
  const lines = plans.flatMap((plan) => planAsLines(plan, dryRun));
  await printResult(flags.format, result, () => printableLines(lines));
  return EXIT.fine;
}
