import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import type { Config } from '../../model/config/settings.js';
import { type Cell, type Cells, isPresent } from './composition.js';
import type { Layer } from './layer.js';
import { type Member, tiesOf } from './membership.js';
import {
  live,
  revise,
  type Run,
  spanFrom,
  type Timeline,
  timelineOf,
} from './run.js';
import { newStack, stackOf } from './stack.js';

function sortedGroups(
  layers: Layer[],
  keyOf: (layer: Layer) => string,
): [string, Layer[]][] {
  return [...groupBy(layers, keyOf)].sort(([one], [other]) =>
    compareText(one, other),
  );
}

function timelinesBy(
  layers: Layer[],
  keyOf: (layer: Layer) => string,
): Map<string, Timeline> {
  return new Map(
    sortedGroups(layers, keyOf).map(([key, each]) => [key, timelineOf(each)]),
  );
}

/**
 * The run of a default or group where a cell starts, without the layer `left`.
 * Ends the cell where that changes.
 */
function runIn(timeline: Timeline, cell: Cell, left?: Layer): Run | undefined {
  const span = spanFrom(timeline, cell.from);
  if (!span) return undefined;
  cell.to = Math.min(cell.to, span.from > cell.from ? span.from : span.to);
  if (span.from > cell.from) return undefined;
  return left && left.role !== 'attribute'
    ? revise(span.run, [], [left])
    : span.run;
}

/**
 * Works out which layers make each attribute in each version. The cost follows
 * the number of layers.
 */
export function cellsOf(
  layers: readonly Layer[],
  members: readonly Member[],
  config: Config,
): Cells {
  const own = timelinesBy(
    layers.filter(({ role }) => role === 'attribute'),
    ({ name }) => name,
  );
  // By group, then by kind. A default has no name of its own.
  const shared = new Map(
    sortedGroups(
      layers.filter(({ role }) => role !== 'attribute'),
      ({ role, stem }) => (role === 'group' ? stem : ''),
    ).map(([group, each]) => [group, timelinesBy(each, ({ kind }) => kind)]),
  );
  const ties = tiesOf(members, layers, config);
  const bottom = newStack(config);

  const timelineAt = (group: string, kind: string): Timeline =>
    shared.get(group)?.get(kind) ?? [];

  /**
   * The cell that starts at `from`. It ends at `to`, or sooner when a default
   * or group changes.
   */
  function cellOf(run: Run, from: number, to: number, left?: Layer): Cell {
    const { name, kind } = run.layer;
    const cell: Cell = {
      from,
      to,
      name,
      own: run,
      shared: [],
      stack: undefined,
    };
    if (!live(run)) return cell;
    const first = runIn(timelineAt('', kind), cell, left);
    if (first) cell.shared = [first];
    for (const { group, always, lists } of ties.get(name) ?? []) {
      const listed =
        lists.size > 0 &&
        runIn(timelineAt(group, 'data'), cell, left)?.lists.some((list) =>
          lists.has(list),
        );
      const joins = always || listed || run.folderGroups.includes(group);
      const next = joins && runIn(timelineAt(group, kind), cell, left);
      if (next) cell.shared.push(next);
    }
    cell.stack = stackOf(
      bottom,
      [...cell.shared.filter(live), run],
      kind !== 'data',
    );
    return cell;
  }

  const attributes = new Map<string, Cell[]>();
  for (const [name, timeline] of own) {
    const cells: Cell[] = [];
    for (const { run, from, to } of timeline) {
      for (let start = from; start < to; start = cells.at(-1)?.to ?? to) {
        cells.push(cellOf(run, start, to));
      }
    }
    attributes.set(name, cells);
  }

  function without(cell: Cell, layer: Layer): Cell | undefined {
    const run =
      layer.role === 'attribute' ? revise(cell.own, [], [layer]) : cell.own;
    return run && cellOf(run, cell.from, cell.to, layer);
  }

  const present = [...attributes.values()].flatMap((cells) =>
    cells.filter(isPresent),
  );
  return {
    attributes,
    present,
    shared: [...shared.values()].flatMap((kinds) => [...kinds.values()]),
    without,
  };
}
