import { printable } from '../../model/words.js';
import { writeFiles } from '../../edit/write-files.js';
import { bumpStep } from '../../render/verdict.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { say } from '../terminal.js';
import { brokenTree } from '../tree.js';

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

export async function run(flags: Flags, kind: string): Promise<number> {
  // The editors bring parsers that no other command needs.
  const { planLocalBump } = await import('../../release/local.js');
  const { root, plans, broken } = await planLocalBump({
    ...flags,
    kind,
    files: flags.file,
  });
  if (broken) {
    throw brokenTree(broken.report.findings, broken.report.versions.all);
  }
  const { dryRun = false } = flags;
  if (!dryRun) {
    writeFiles(
      root,
      plans.flatMap(({ edits }) => edits),
    );
  }

  const results = plans.map(
    ({
      project,
      previousVersion,
      version,
      reason,
      edits,
      reasons,
      notices,
      warnings,
    }) => {
      for (const notice of notices) say(`notice: ${notice}`);
      for (const warning of warnings) say(`warning: ${warning}`);
      return {
        project,
        previousVersion,
        version,
        reason,
        files: edits.map(({ file }) => file),
        reasons,
        notices,
        warnings,
        dryRun,
      };
    },
  );
  const lines = results.flatMap((result) => [
    `${result.project === undefined ? '' : `${result.project}: `}${bumpStep(result)}: ${result.reason}`,
    ...result.files.map((file) =>
      dryRun
        ? `  would write ${file}: ${result.reasons[file]}`
        : `  wrote ${file}`,
    ),
  ]);
  const single = results.find(({ project }) => project === undefined);
  await printResult(flags.format, single ?? { projects: results }, () =>
    lines.map((line) => `${printable(line)}\n`).join(''),
  );
  return 0;
}
