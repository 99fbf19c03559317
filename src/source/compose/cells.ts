// Cuts each attribute's versions into cells. A new cell starts wherever the
// attribute's own declarations, its default or one of its groups change.

import type { Config } from '../../model/config/settings.js';
import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import type { Span } from '../../model/version/spans.js';
import {
  type Cell,
  type Cells,
  isPresent,
  type PresentCell,
} from './composition.js';
import type { Layer } from './layer.js';
import { type Member, type Membership, membershipsOf } from './membership.js';
import {
  unlessDeleted,
  reviseRun,
  type Run,
  spanFrom,
  type Timeline,
  timelineOf,
} from './run.js';
import { newStack, type Stack, stackOf } from './stack.js';

// The defaults are filed with the groups, under a name that no group has.
const DEFAULTS = '';

/** What the cells of all attributes inherit from. */
interface Inheritance {
  /** The timelines of groups and defaults: by group, then by `Layer.kind`. */
  timelines: Map<string, Map<string, Timeline>>;
  /** By attribute. */
  memberships: Map<string, Membership[]>;
  emptyStack: Stack;
}

/** Groups layers by a key, and makes one value of each group, in key order. */
function mapGroups<T>(
  layers: readonly Layer[],
  keyOf: (layer: Layer) => string,
  make: (group: Layer[]) => T,
): Map<string, T> {
  const groups = [...groupBy(layers, keyOf)];
  groups.sort(([one], [other]) => compareText(one, other));
  return new Map(groups.map(([key, group]) => [key, make(group)]));
}

function sharedTimelines(layers: readonly Layer[]): Inheritance['timelines'] {
  return mapGroups(
    layers.filter(({ role }) => role !== 'attribute'),
    ({ role, stem }) => (role === 'group' ? stem : DEFAULTS),
    (group) => mapGroups(group, ({ kind }) => kind, timelineOf),
  );
}

/**
 * The first cell of an attribute within `span`, in which its own run is `own`.
 * The cell ends before the span does when a default or a group changes.
 * `omitted` is a default or group to leave out.
 */
function firstCell(
  { timelines, memberships, emptyStack }: Inheritance,
  own: Run,
  span: Span,
  omitted?: Layer,
): Cell {
  const { name, kind } = own.layer;
  const { from } = span;
  let { to } = span;
  if (!unlessDeleted(own)) {
    return { from, to, name, own, shared: [], stack: undefined };
  }

  /**
   * A group's run at `from`. It also moves `to` up to the run's next change.
   */
  function consult(group: string, layerKind: string): Run | undefined {
    const next = spanFrom(timelines.get(group)?.get(layerKind) ?? [], from);
    if (!next) return undefined;
    if (next.from > from) {
      to = Math.min(to, next.from);
      return undefined;
    }
    to = Math.min(to, next.to);
    return omitted ? reviseRun(next.run, [], [omitted]) : next.run;
  }

  function isListed({ group, lists }: Membership): boolean {
    if (lists.size === 0) return false;
    const listsInForce = consult(group, 'data')?.memberLists ?? [];
    return listsInForce.some((list) => lists.has(list));
  }

  const defaults = consult(DEFAULTS, kind);
  const shared = defaults ? [defaults] : [];
  for (const membership of memberships.get(name) ?? []) {
    const { group, isConfigured } = membership;
    const isMember =
      isListed(membership) || isConfigured || own.folderGroups.includes(group);
    if (!isMember) continue;
    const groupRun = consult(group, kind);
    if (groupRun) shared.push(groupRun);
  }

  const runs = [...shared.filter(unlessDeleted), own];
  const stack = stackOf(emptyStack, runs, kind !== 'data');
  return { from, to, name, own, shared, stack };
}

function cellsAlong(timeline: Timeline, inheritance: Inheritance): Cell[] {
  const cells: Cell[] = [];
  for (const { run, from, to } of timeline) {
    let start = from;
    while (start < to) {
      const cell = firstCell(inheritance, run, { from: start, to });
      cells.push(cell);
      start = cell.to;
    }
  }
  return cells;
}

/**
 * Works out which layers make each attribute in each version. The cost grows
 * with the number of layers, and not with the number of versions.
 */
export function cellsOf(
  layers: readonly Layer[],
  members: readonly Member[],
  config: Config,
): Cells {
  const inheritance: Inheritance = {
    timelines: sharedTimelines(layers),
    memberships: membershipsOf(members, layers, config),
    emptyStack: newStack(config),
  };
  const attributes = mapGroups(
    layers.filter(({ role }) => role === 'attribute'),
    ({ name }) => name,
    (ownLayers) => cellsAlong(timelineOf(ownLayers), inheritance),
  );

  function without(cell: Cell, layer: Layer): Cell | undefined {
    if (layer.role !== 'attribute') {
      return firstCell(inheritance, cell.own, cell, layer);
    }
    const own = reviseRun(cell.own, [], [layer]);
    return own && firstCell(inheritance, own, cell);
  }

  const present: PresentCell[] = [];
  for (const cells of attributes.values()) {
    for (const cell of cells) if (isPresent(cell)) present.push(cell);
  }

  const groups = [...inheritance.timelines.values()];
  return {
    attributes,
    present,
    shared: groups.flatMap((byKind) => [...byKind.values()]),
    without,
  };
}
