import { plural, printable } from '../../model/words.js';
import { writeFiles } from '../../edit/write-files.js';
import { folderStore } from '../../store/folder-store.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { soundProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { write?: boolean; format: PlainFormat },
): Promise<number> {
  const { root, options } = soundProject(flags).workspace;
  const { planTidy } = await import('../../edit/index.js');
  const { steps, notes, draft } = planTidy(folderStore(root), options);
  const edits = [...draft].map(([file, bytes]) => ({ file, bytes }));
  if (flags.write) writeFiles(root, edits);
  const files = plural(edits.length, 'file');
  const outcome = flags.write
    ? `Changed ${files}. Every version is the same.`
    : `This changes ${files} and no version. Add --write to apply it.`;
  const lines = [
    ...steps,
    ...notes,
    steps.length > 0 ? outcome : 'There is nothing to tidy.',
  ];
  const result = {
    steps,
    notes,
    files: [...draft.keys()],
    written: flags.write ?? false,
  };
  await printResult(flags.format, result, () =>
    lines.map((line) => `${printable(line)}\n`).join(''),
  );
  return 0;
}
