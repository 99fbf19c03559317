import { explain } from '../../review/inspect/explain.js';
import { painter } from '../../render/colours.js';
import { renderExplanation } from '../../render/inspection.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { hasColour } from '../terminal.js';
import { positionOf, requireCell, soundProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { format: PlainFormat },
  attribute: string,
  version: string,
): Promise<number> {
  const { composition } = soundProject(flags);
  const position = positionOf(composition, version);
  const explanation = explain(
    requireCell(composition, attribute, position),
    composition.names[position] as string,
  );
  await printResult(flags.format, explanation, () =>
    renderExplanation(explanation, painter(hasColour(process.stdout))),
  );
  return 0;
}
