import { explain } from '../../review/inspect/explain.js';
import { painter } from '../../render/colours.js';
import { renderExplanation } from '../../render/inspection.js';
import { EXIT } from '../exit-codes.js';
import { positionOf, requireCell } from '../names.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { hasColour } from '../terminal.js';
import { loadValidProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { format: PlainFormat },
  attribute: string,
  version: string,
): Promise<number> {
  const { composition } = loadValidProject(flags);
  const position = positionOf(composition, version);
  const cell = requireCell(composition, attribute, position);
  const explanation = explain(cell, composition.names[position] as string);

  const paint = painter(hasColour(process.stdout));
  await printResult(flags.format, explanation, () =>
    renderExplanation(explanation, paint),
  );
  return EXIT.fine;
}
