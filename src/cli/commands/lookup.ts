import { objectOf } from '../../model/value/value.js';
import { quote } from '../../model/words.js';
import { jsonText } from '../../render/json.js';
import { versionFinder } from '../../review/inspect/lookup.js';
import {
  isText,
  loadedCellsAt,
  valueOf,
} from '../../source/compose/composition.js';
import { EXIT } from '../exit-codes.js';
import { requireCell } from '../names.js';
import { NotFound } from '../not-found.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { say } from '../terminal.js';
import { loadValidProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { format: PlainFormat },
  wanted: string,
  attribute?: string,
): Promise<number> {
  const { composition } = loadValidProject(flags);
  const findVersion = versionFinder(composition);
  const position = findVersion(wanted);
  const version = composition.names[position];
  if (version === undefined) {
    throw new NotFound(
      `No version is at or before ${quote(wanted)}. ` +
        `The first is ${composition.names[0]}.`,
    );
  }

  if (attribute === undefined) {
    // As text, only the version is printed, so no file needs to be read.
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
    return EXIT.fine;
  }

  const cell = requireCell(composition, attribute, position);
  const value = valueOf(cell);
  await printResult(flags.format, { version, attribute, value }, () => {
    say(`${attribute} in ${version}`);
    return isText(cell) && typeof value === 'string' ? value : jsonText(value);
  });
  return EXIT.fine;
}
