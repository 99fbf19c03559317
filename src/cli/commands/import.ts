import type { Imported, Size } from '../../edit/import/import.js';
import { importCopies } from '../../edit/index.js';
import type { CopiesEntry } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { plural, quote } from '../../model/words.js';
import { loadConfig, loadProject } from '../../review/project.js';
import { headStore, openWorkspace } from '../../review/workspace.js';
import type { Composition } from '../../source/compose/composition.js';
import { EXIT } from '../exit-codes.js';
import type { PlainFormat } from '../options.js';
import { printResult } from '../print-report.js';
import { printableLines, say, showProgress } from '../terminal.js';

interface Flags {
  out: string;
  copies?: CopiesEntry[];
  series?: string;
  tags?: string;
  path?: string;
  wholeFiles?: boolean;
  format: PlainFormat;
}

function sizeInWords({ files, bytes }: Size): string {
  return `${plural(files, 'file')}, ${plural(bytes, 'byte')}`;
}

function summaryLines(result: Imported, out: string): string[] {
  const { versions, before, tree, exact } = result;
  const percent = Math.round((100 * tree.bytes) / before.bytes);
  const share = before.bytes > 0 ? ` (${percent}%)` : '';
  const exactCount = exact.toLocaleString('en');
  return [
    `Imported ${plural(versions.length, 'version')} into ${quote(out)}. ` +
      'Each composes back to its copy.',
    `Before: ${sizeInWords(before)}`,
    `After:  ${sizeInWords(tree)}${share}, not counting semverist.yml`,
    `Byte for byte: ${exactCount} of ${plural(before.files, 'file')}`,
  ];
}

/** The copies that `--copies` or the configuration names, if either does. */
function watchedCopies(flags: Flags): Composition | undefined {
  const workspace = openWorkspace(flags);
  const store = headStore(workspace);
  const config = loadConfig(store, workspace.options);
  if (config.copies === undefined) return undefined;
  return loadProject(store, workspace.options, config).composition;
}

export async function run(flags: Flags, folder?: string): Promise<number> {
  const hasTags = flags.tags !== undefined;
  const hasFolderOrTags = hasTags || folder !== undefined;
  if (hasFolderOrTags && flags.copies) {
    throw new UsageError(
      'Name the copies once: as a folder, with `--copies`, or with `--tags`.',
    );
  }
  const watched = hasFolderOrTags ? undefined : watchedCopies(flags);
  const lacksCopies = !hasFolderOrTags && !watched;
  const hasPathWithoutTags = flags.path !== undefined && !hasTags;
  if (lacksCopies || hasPathWithoutTags) {
    throw new UsageError(
      'Name the folder of the copies or their pattern (`--copies`), ' +
        "or take them from tags with `--tags 'v*' --path FOLDER`.",
    );
  }

  const result = showProgress((progress) =>
    importCopies({ ...flags, copies: folder ?? '.', watched, progress }),
  );

  for (const skipped of result.skipped) say(`Skipped: ${skipped}`);
  for (const warning of result.warnings) say(`warning: ${warning}`);
  await printResult(flags.format, result, () =>
    printableLines(summaryLines(result, flags.out)),
  );
  return EXIT.fine;
}
