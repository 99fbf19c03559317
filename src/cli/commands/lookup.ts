import { objectOf } from '../../model/value/value.js';
import { quote } from '../../model/words.js';
import { jsonText } from '../../render/json.js';
import { versionFinder } from '../../review/inspect/lookup.js';
import {
  isText,
  loadedCellsAt,
  valueOf,
} from '../../source/compose/composition.js';
import { NotFound } from '../not-found.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { say } from '../terminal.js';
import { requireCell, soundProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { format: PlainFormat },
  wanted: string,
  attribute?: string,
): Promise<number> {
  const { composition } = soundProject(flags);
  const position = versionFinder(composition)(wanted);
  const version = composition.names[position];
  if (version === undefined) {
    throw new NotFound(
      `No version is at or before ${quote(wanted)}. The first is ${composition.names[0]}.`,
    );
  }
  if (attribute === undefined) {
    // The text is only the version, and for that no file need be read.
    const cells =
      flags.format === 'json' ? loadedCellsAt(composition, position) : [];
    const attributes = objectOf(
      cells.map((cell) => [cell.name, valueOf(cell)]),
    );
    await printResult(
      flags.format,
      { version, attributes },
      () => `${version}\n`,
    );
    return 0;
  }
  const cell = requireCell(composition, attribute, position);
  const value = valueOf(cell);
  await printResult(flags.format, { version, attribute, value }, () => {
    say(`${attribute} in ${version}`);
    return isText(cell) && typeof value === 'string' ? value : jsonText(value);
  });
  return 0;
}
