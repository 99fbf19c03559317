import { planTidy } from '../../edit/index.js';
import { writeFiles } from '../../edit/write-files.js';
import { plural } from '../../model/words.js';
import { folderStore } from '../../store/folder-store.js';
import { EXIT } from '../exit-codes.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { printableLines } from '../terminal.js';
import { loadValidProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { write?: boolean; format: PlainFormat },
): Promise<number> {
  const { root, options } = loadValidProject(flags).workspace;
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
  await printResult(flags.format, result, () => printableLines(lines));
  return EXIT.fine;
}
