import { UsageError } from '../../model/errors.js';
import { plural, printable, quote } from '../../model/words.js';
import type { Size } from '../../edit/import/import.js';
import type { PlainFormat } from '../options.js';
import { printResult } from '../print-report.js';
import { say, showProgress } from '../terminal.js';

interface Flags {
  out: string;
  tags?: string;
  path?: string;
  wholeFiles?: boolean;
  format: PlainFormat;
}

const inWords = ({ files, bytes }: Size): string => `${plural(files, 'file')}, ${plural(bytes, 'byte')}`;

export async function run(flags: Flags, copies?: string): Promise<number> {
  if (flags.tags === undefined && (copies === undefined || flags.path !== undefined)) {
    throw new UsageError(
      "Name the folder of the copies, or take them from tags with `--tags 'v*' --path FOLDER`.",
    );
  }
  const { importCopies } = await import('../../edit/index.js');
  const result = showProgress((progress) => importCopies({ ...flags, copies: copies ?? '.', progress }));
  const { versions, before, after, skipped } = result;
  for (const each of skipped) say(`Skipped: ${each}`);
  for (const each of result.warnings) say(`warning: ${each}`);
  const share = before.bytes > 0 ? ` (${Math.round((100 * after.bytes) / before.bytes)}%)` : '';
  const title = printable(
    `Imported ${plural(versions.length, 'version')} into ${quote(flags.out)}. Each composes back to its copy.`,
  );
  await printResult(
    flags.format,
    result,
    () => `${title}\nBefore: ${inWords(before)}\nAfter:  ${inWords(after)}${share}\n`,
  );
  return 0;
}
