import { printable } from '../../base/words.js';
import { writeFiles } from '../../output/write-files.js';
import { jsonText } from '../../report/json.js';
import { bumpStep } from '../../report/verdict.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { print, say } from '../terminal.js';
import { brokenTree } from '../tree.js';

interface Flags extends TreeFlags {
  from?: string;
  file?: string[];
  base?: string;
  preid?: string;
  tagPrefix?: string;
  dryRun?: boolean;
  format: PlainFormat;
}

export async function run(flags: Flags, kind: string): Promise<number> {
  // The editors bring parsers that no other command needs.
  const { planLocalBump } = await import('../../bump/local.js');
  const { root, plan, reviewed } = await planLocalBump({ ...flags, kind, files: flags.file });
  if (!plan) throw brokenTree(reviewed?.report.findings ?? [], reviewed?.report.versions.all ?? []);

  const { previousVersion, version, reason, notices, warnings, edits } = plan;
  if (!flags.dryRun) writeFiles(root, edits);
  for (const notice of notices) say(`notice: ${notice}`);
  for (const warning of warnings) say(`warning: ${warning}`);
  const files = edits.map(({ file }) => file);
  const lines = [
    `${bumpStep(plan)}: ${reason}`,
    ...files.map((file) => `  ${flags.dryRun ? 'would write' : 'wrote'} ${file}`),
  ];
  await print(
    flags.format === 'json'
      ? jsonText({
          previousVersion,
          version,
          reason,
          files,
          notices,
          warnings,
          dryRun: flags.dryRun ?? false,
        })
      : lines.map((line) => `${printable(line)}\n`),
  );
  return 0;
}
