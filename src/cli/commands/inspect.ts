import { compareText } from '../../model/order.js';
import { nameOf } from '../../model/version/level.js';
import { painter } from '../../render/colours.js';
import {
  renderGrid,
  renderInspection,
  renderSeries,
  type SeriesVersions,
} from '../../render/inspection.js';
import { gridOf } from '../../review/inspect/grid.js';
import { inspectName, inspectTree } from '../../review/inspect/inspect.js';
import { attributeNamed } from '../../review/inspect/lookup.js';
import { loadConfig, patternsIn } from '../../review/project.js';
import { headStore, openWorkspace } from '../../review/workspace.js';
import { allSeries, hasSeries } from '../../source/copies/all-series.js';
import { orderedVersions } from '../../source/copies/compose.js';
import { EXIT } from '../exit-codes.js';
import { positionsOf, unknownNameError } from '../names.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { hasColour } from '../terminal.js';
import { loadValidProject } from '../tree.js';

interface Flags extends TreeFlags {
  range?: string;
  format: PlainFormat;
}

// The width of the table when the output is not a terminal.
const DEFAULT_COLUMNS = 160;

/** The series of the copies, if there are several. */
function severalSeries(flags: Flags): SeriesVersions[] | undefined {
  const workspace = openWorkspace(flags);
  const store = headStore(workspace);
  const config = loadConfig(store, workspace.options);
  const patterns = patternsIn(config, workspace.options);
  if (!hasSeries(patterns)) return undefined;

  const found = [...allSeries(store, patterns, config)];
  if (found.length < 2) return undefined;
  return found
    .map(([name, series]) => ({
      name,
      versions: orderedVersions(series, config).map(nameOf),
    }))
    .sort((one, other) => compareText(one.name, other.name));
}

async function printOverview(flags: Flags): Promise<number> {
  const series = flags.series === undefined ? severalSeries(flags) : undefined;
  if (series) {
    await printResult(flags.format, { series }, () => renderSeries(series));
    return EXIT.fine;
  }

  const { composition } = loadValidProject(flags);
  const positions = positionsOf(composition, flags.range);
  const tree = inspectTree(composition, positions);
  const grid = gridOf(composition).map((row) => ({
    ...row,
    marks: positions.map((position) => row.marks[position] ?? 'absent'),
  }));

  const width = process.stdout.columns || DEFAULT_COLUMNS;
  const paint = painter(hasColour(process.stdout));
  await printResult(flags.format, { ...tree, grid }, () =>
    renderGrid(tree, grid, width, paint),
  );
  return EXIT.fine;
}

async function printName(flags: Flags, name: string): Promise<number> {
  const { composition } = loadValidProject(flags);
  const positions = positionsOf(composition, flags.range);
  const attribute = attributeNamed(composition, name);
  const inspection = inspectName(composition, attribute, positions);
  if (!inspection) throw unknownNameError(composition, name);

  const paint = painter(hasColour(process.stdout));
  await printResult(flags.format, inspection, () =>
    renderInspection(inspection, paint),
  );
  return inspection.exists ? EXIT.fine : EXIT.failed;
}

export function run(flags: Flags, name?: string): Promise<number> {
  return name === undefined ? printOverview(flags) : printName(flags, name);
}
