import { compareText } from '../../model/order.js';
import { nameOf } from '../../model/version/level.js';
import { painter } from '../../render/colours.js';
import {
  renderGrid,
  renderInspection,
  renderSeries,
} from '../../render/inspection.js';
import { gridOf } from '../../review/inspect/grid.js';
import { inspectName, inspectTree } from '../../review/inspect/inspect.js';
import { attributeNamed } from '../../review/inspect/lookup.js';
import { loadConfig, patternsIn } from '../../review/project.js';
import { headStore, openWorkspace } from '../../review/workspace.js';
import { allSeries, hasSeries } from '../../source/copies/all-series.js';
import { orderedVersions } from '../../source/copies/compose.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { hasColour } from '../terminal.js';
import { positionsOf, soundProject, unknownName } from '../tree.js';

/** Lists the series of copies that have several, and tells whether it did. */
async function printSeries(
  flags: TreeFlags & { format: PlainFormat },
): Promise<boolean> {
  const workspace = openWorkspace(flags);
  const store = headStore(workspace);
  const config = loadConfig(store, workspace.options);
  const patterns = patternsIn(config, workspace.options);
  const all = hasSeries(patterns)
    ? [...allSeries(store, patterns, config)]
    : [];
  if (all.length < 2) return false;
  const series = all.map(([name, each]) => ({
    name,
    versions: orderedVersions(each, config).map(nameOf),
  }));
  series.sort((one, other) => compareText(one.name, other.name));
  await printResult(flags.format, { series }, () => renderSeries(series));
  return true;
}

export async function run(
  flags: TreeFlags & { range?: string; format: PlainFormat },
  name?: string,
): Promise<number> {
  if (
    name === undefined &&
    flags.series === undefined &&
    (await printSeries(flags))
  ) {
    return 0;
  }
  const { composition } = soundProject(flags);
  const positions =
    flags.range === undefined
      ? [...composition.names.keys()]
      : positionsOf(composition, flags.range);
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
  const inspection = inspectName(
    composition,
    attributeNamed(composition, name),
    positions,
  );
  if (!inspection) throw unknownName(composition, name);
  await printResult(flags.format, inspection, () =>
    renderInspection(inspection, paint),
  );
  return inspection.exists ? 0 : 1;
}
