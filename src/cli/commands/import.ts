import type { Size } from '../../edit/import/import.js';
import type { CopiesEntry } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import { plural, printable, quote } from '../../model/words.js';
import { loadConfig, loadProject } from '../../review/project.js';
import { headStore, openWorkspace } from '../../review/workspace.js';
import type { Composition } from '../../source/compose/composition.js';
import type { PlainFormat } from '../options.js';
import { printResult } from '../print-report.js';
import { say, showProgress } from '../terminal.js';

interface Flags {
  out: string;
  copies?: CopiesEntry[];
  series?: string;
  tags?: string;
  path?: string;
  wholeFiles?: boolean;
  format: PlainFormat;
}

const inWords = ({ files, bytes }: Size): string =>
  `${plural(files, 'file')}, ${plural(bytes, 'byte')}`;

/** The copies that `--copies` or the configuration names, if either does. */
function watchedCopies(flags: Flags): Composition | undefined {
  const workspace = openWorkspace(flags);
  const store = headStore(workspace);
  const config = loadConfig(store, workspace.options);
  return config.copies === undefined
    ? undefined
    : loadProject(store, workspace.options, config).composition;
}

export async function run(flags: Flags, folder?: string): Promise<number> {
  const isNamed = flags.tags !== undefined || folder !== undefined;
  if (isNamed && flags.copies) {
    throw new UsageError(
      'Name the copies once: as a folder, with `--copies`, or with `--tags`.',
    );
  }
  const watched = isNamed ? undefined : watchedCopies(flags);
  if (
    flags.tags === undefined &&
    ((folder === undefined && !watched) || flags.path !== undefined)
  ) {
    throw new UsageError(
      "Name the folder of the copies or their pattern (`--copies`), or take them from tags with `--tags 'v*' --path FOLDER`.",
    );
  }
  const { importCopies } = await import('../../edit/index.js');
  const result = showProgress((progress) =>
    importCopies({ ...flags, copies: folder ?? '.', watched, progress }),
  );
  const { versions, before, after, skipped } = result;
  for (const each of skipped) say(`Skipped: ${each}`);
  for (const each of result.warnings) say(`warning: ${each}`);
  const share =
    before.bytes > 0
      ? ` (${Math.round((100 * after.bytes) / before.bytes)}%)`
      : '';
  const title = printable(
    `Imported ${plural(versions.length, 'version')} into ${quote(flags.out)}. Each composes back to its copy.`,
  );
  await printResult(
    flags.format,
    result,
    () =>
      `${title}\nBefore: ${inWords(before)}\nAfter:  ${inWords(after)}${share}\nByte for byte: ${result.exact.toLocaleString('en')} of ${plural(before.files, 'file')}\n`,
  );
  return 0;
}
