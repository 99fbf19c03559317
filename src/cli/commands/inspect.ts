import { gridOf, inspectName, inspectTree } from '../../review/inspect/inspect.js';
import { painter } from '../../render/colours.js';
import { renderGrid, renderInspection } from '../../render/inspection.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { hasColour } from '../terminal.js';
import { positionsOf, soundProject, unknownName } from '../tree.js';

export async function run(
  flags: TreeFlags & { range?: string; format: PlainFormat },
  name?: string,
): Promise<number> {
  const { composition } = soundProject(flags);
  const positions =
    flags.range === undefined ? [...composition.names.keys()] : positionsOf(composition, flags.range);
  const paint = painter(hasColour(process.stdout));
  if (name === undefined) {
    const tree = inspectTree(composition, positions);
    const grid = gridOf(composition).map((row) => ({
      ...row,
      marks: positions.map((at) => row.marks[at] ?? 'absent'),
    }));
    await printResult(flags.format, { ...tree, grid }, () =>
      renderGrid(tree, grid, process.stdout.columns || 160, paint),
    );
    return 0;
  }
  const inspection = inspectName(composition, name.normalize(), positions);
  if (!inspection) throw unknownName(composition, name);
  await printResult(flags.format, inspection, () => renderInspection(inspection, paint));
  return inspection.exists ? 0 : 1;
}
