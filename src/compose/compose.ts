import { groupBy } from '../base/maps.js';
import { compareText } from '../base/order.js';
import type { Config } from '../config/settings.js';
import type { Tree } from '../source/tree.js';
import { nameOf } from '../version/level.js';
import { levelOrder } from '../version/order.js';
import { versionsOf } from '../version/versions.js';
import { type Cell, type Composition, isPresent } from './composition.js';
import { type Layer, layersOf } from './layer.js';
import { membersOf, tiesOf } from './membership.js';
import { reachIn } from './reach.js';
import { live, revise, type Run, spanFrom, type Timeline, timelineOf } from './run.js';
import { type Stack, stackOf } from './stack.js';

/** No name has a zero byte, and a default has no name of its own. */
const sharedKey = (group: string | undefined, kind: string): string => `${group ?? ''}\0${kind}`;

function timelinesBy(layers: Layer[], keyOf: (layer: Layer) => string): Map<string, Timeline> {
  const groups = [...groupBy(layers, keyOf)].sort(([one], [other]) => compareText(one, other));
  return new Map(groups.map(([key, each]) => [key, timelineOf(each)]));
}

/** Works out which layers make each attribute in each version. The cost follows the number of declarations. */
export function compose(tree: Tree, config: Config): Composition {
  const compare = levelOrder(config.prereleaseOrder);
  const filled = new Set(tree.declarations.map(({ level }) => level.key));
  const levels = tree.levels.map(({ level }) => level);
  const versions = versionsOf(levels, filled, config.versions, compare);
  const leftOut: readonly string[] = config.older?.leftOut ?? [];
  const layers = layersOf(tree.declarations, config, reachIn(versions, config, compare), compare).filter(
    ({ role }) => !leftOut.includes(role),
  );
  const own = timelinesBy(
    layers.filter(({ role }) => role === 'attribute'),
    ({ name }) => name,
  );
  const shared = timelinesBy(
    layers.filter(({ role }) => role !== 'attribute'),
    ({ role, stem, kind }) => sharedKey(role === 'group' ? stem : undefined, kind),
  );
  const members = membersOf(layers, new Set(own.keys()), config);
  const ties = tiesOf(members, layers, config);
  const bottom: Stack = { settings: config };

  /** The cell that starts at `from`. It ends at `to`, or sooner when a default or group changes. */
  function cellOf(run: Run, from: number, to: number, left?: Layer): Cell {
    const { name, kind } = run.layer;
    if (!live(run)) return { from, to, name, own: run, shared: [], stack: undefined };
    const runOf = (key: string): Run | undefined => {
      const span = spanFrom(shared.get(key) ?? [], from);
      if (span) to = Math.min(to, span.from > from ? span.from : span.to);
      if (!span || span.from > from) return undefined;
      return left && left.role !== 'attribute' ? revise(span.run, [], [left]) : span.run;
    };
    const runs = [runOf(sharedKey(undefined, kind))];
    for (const { group, always, lists } of ties.get(name) ?? []) {
      const listed = lists.size > 0 && runOf(sharedKey(group, 'data'))?.lists.some((list) => lists.has(list));
      if (always || listed || run.folderGroups.includes(group)) runs.push(runOf(sharedKey(group, kind)));
    }
    const found = runs.filter((each) => each !== undefined);
    const stack = stackOf(bottom, [...found.filter(live), run], kind !== 'data');
    return { from, to, name, own: run, shared: found, stack };
  }

  const attributes = new Map<string, Cell[]>();
  for (const [name, timeline] of own) {
    const cells: Cell[] = [];
    for (const { run, from, to } of timeline) {
      for (let start = from; start < to; start = cells.at(-1)?.to ?? to) cells.push(cellOf(run, start, to));
    }
    attributes.set(name, cells);
  }

  function without(cell: Cell, layer: Layer): Cell | undefined {
    const run = layer.role === 'attribute' ? revise(cell.own, [], [layer]) : cell.own;
    return run && cellOf(run, cell.from, cell.to, layer);
  }

  const names = versions.map(nameOf);
  const present = [...attributes.values()].flatMap((cells) => cells.filter(isPresent));
  return {
    tree,
    config,
    versions,
    names,
    layers,
    members,
    attributes,
    present,
    shared: [...shared.values()],
    without,
  };
}
