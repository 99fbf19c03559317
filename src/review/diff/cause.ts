import { DEFAULT_SETTINGS } from '../../model/config/settings.js';
import { entryOf } from '../../model/maps.js';
import { firstIndex } from '../../model/order.js';
import { equal } from '../../model/value/equal.js';
import { type Path, type Value, valueAt } from '../../model/value/value.js';
import type { Level } from '../../model/version/level.js';
import {
  type Cell,
  type Composition,
  isPresent,
} from '../../source/compose/composition.js';
import { type Layer, placeOrder } from '../../source/compose/layer.js';
import { originOf } from '../../source/compose/origin.js';
import type { Run } from '../../source/compose/run.js';
import { placeIn, spelledIn } from '../../source/declaration.js';
import type { Cause } from './change.js';
import { isSameBlob, isSameMode } from './differences.js';
import { editedSettings } from './edited.js';
import type { Delta } from './values.js';

/** A cause, with the level that it is written at. A setting has none. */
export interface Blame extends Cause {
  level?: Level;
}

export type Blamer = (
  before: Cell | undefined,
  after: Cell | undefined,
  delta: Delta,
) => Blame;

interface Statement {
  layer: Layer;
  path: Path;
}

function blameOf({ layer, path }: Statement, inBase = false): Blame {
  return {
    ...placeIn(layer, path),
    level: layer.level,
    ...(inBase && { inBase }),
  };
}

/**
 * What decides a part of an attribute: the layer that set or removed it, or
 * else the last own declaration.
 */
function statementOn(
  cell: Cell | undefined,
  path: Path,
): Statement | undefined {
  if (!cell) return undefined;
  const own = { layer: cell.own.layer, path: [] };
  if (
    !isPresent(cell) ||
    (path.length === 0 && own.layer.content.state === 'content')
  ) {
    return own;
  }
  return originOf(cell.stack, path);
}

function isWhole({ before, after, beforePath, afterPath }: Delta): boolean {
  return (
    (before === undefined) !== (after === undefined) &&
    beforePath.length + afterPath.length === 0
  );
}

function statementsOn(
  before: Cell | undefined,
  after: Cell | undefined,
  delta: Delta,
): (Statement | undefined)[] {
  if (isWhole(delta)) {
    return [before, after].map(
      (cell) => cell && { layer: cell.own.layer, path: [] },
    );
  }
  return [
    statementOn(before, delta.beforePath),
    statementOn(after, delta.afterPath),
  ];
}

/**
 * Every declaration that reaches a cell, last first, with those that a
 * `$delete` drops.
 */
function declarationsOf(cell: Cell | undefined): Layer[] {
  const layers: Layer[] = [];
  for (const last of cell ? [cell.own, ...cell.shared.toReversed()] : []) {
    for (let run: Run | undefined = last; run; run = run.previous) {
      layers.push(run.layer);
    }
  }
  return layers;
}

/**
 * The marker by which two declarations of one name and level reach other
 * versions or attributes.
 */
function changedMarker(one: Layer, other: Layer): Path | undefined {
  if (
    one.content.state !== other.content.state ||
    one.folderGroup !== other.folderGroup
  ) {
    return [];
  }
  if (!one.content.local !== !other.content.local) return ['$local'];
  return equal(one.content.members, other.content.members)
    ? undefined
    : ['$members'];
}

/** Whether a statement is not in the other side's declaration. */
function isEdited(
  { layer, path }: Statement,
  twin: Layer | undefined,
): boolean {
  if (!twin) return true;
  if (layer.content.id !== undefined && path.length === 0) {
    return !isSameBlob(layer, twin) || !isSameMode(layer, twin);
  }
  let written = path;
  while (
    written.length > 0 &&
    valueAt(layer.content.value, written) === undefined
  ) {
    written = written.slice(0, -1);
  }
  if (path.length === 0 && !isSameMode(layer, twin)) return true;
  return !equal(
    valueAt(spelledIn(layer.content), written),
    valueAt(spelledIn(twin.content), written),
  );
}

function twinsIn({
  layers,
  scheme,
}: Composition): (layer: Layer) => Layer | undefined {
  const compare = placeOrder(scheme.compare);
  return (layer) => {
    const found =
      layers[firstIndex(layers, (each) => compare(each, layer) > 0) - 1];
    return found && compare(found, layer) === 0 ? found : undefined;
  };
}

const SELECTING = [
  'order',
  'include',
  'ignore',
  'text',
  'literal',
  'defaultName',
  'groups',
];

/**
 * A setting that differs between the sides. Of several, one of the `likely`
 * ones.
 */
function changedSetting(
  base: Composition,
  head: Composition,
  likely: readonly string[],
): Blame | undefined {
  const keys = editedSettings(base, head);
  const key = keys.find((each) => likely.includes(each)) ?? keys[0];
  if (!key) return undefined;
  const isDefault = equal(
    head.config[key] as Value,
    DEFAULT_SETTINGS[key] as Value,
  );
  const [now, was] = [head.config.placeOf([key]), base.config.placeOf([key])];
  return was &&
    (!now || (isDefault && now.line === head.config.placeOf([])?.line))
    ? { ...was, inBase: true }
    : now;
}

/** Finds the edit between two commits that made a difference in one version. */
export function editBlamer(base: Composition, head: Composition): Blamer {
  const [inBase, inHead] = [twinsIn(base), twinsIn(head)];
  const [setting, listSetting, selection] = [
    [],
    ['arrays', 'arrayKeys'],
    SELECTING,
  ].map((likely) => changedSetting(base, head, likely));
  const [baseFiles, headFiles] = [base, head].map(
    ({ tree }) =>
      new Set(
        selection
          ? [...tree.ignored, ...tree.declarations.map(({ file }) => file)]
          : [],
      ),
  );
  /**
   * A file that both sides have, but that a setting makes them read
   * differently.
   */
  const isReselected = (layer: Layer): boolean =>
    !!baseFiles?.has(layer.file) &&
    !!headFiles?.has(layer.file) &&
    !(inBase(layer) && inHead(layer));
  const found = new WeakMap<Cell, Map<Cell | undefined, Blame | undefined>>();

  /** A declaration that came, went, or changed its reach. */
  function movedLayer(
    before: Cell | undefined,
    after: Cell | undefined,
  ): Blame | undefined {
    for (const layer of declarationsOf(after)) {
      const twin = inBase(layer);
      const path = twin ? changedMarker(layer, twin) : [];
      if (path) return blameOf({ layer, path });
    }
    for (const layer of declarationsOf(before)) {
      const twin = inHead(layer);
      const path = twin && changedMarker(layer, twin);
      if (!twin || path) {
        return twin && path
          ? blameOf({ layer: twin, path })
          : blameOf({ layer, path: [] }, true);
      }
    }
    return undefined;
  }

  function editedLayer(cell: Cell | undefined, path: Path): Blame | undefined {
    const layer = declarationsOf(cell).find((each) =>
      isEdited({ layer: each, path: [] }, inBase(each)),
    );
    return layer && blameOf({ layer, path });
  }

  return (before, after, delta) => {
    const [was, now] = statementsOn(before, after, delta);
    if (
      selection &&
      [was, now].some((each) => each && isReselected(each.layer))
    ) {
      return selection;
    }
    const whole = isWhole(delta);
    const nowEdited = now && !whole && isEdited(now, inBase(now.layer));
    const wasEdited = was && !whole && isEdited(was, inHead(was.layer));
    // A removed line is best shown where it stood, unless a marker removed it.
    const marker =
      now && valueAt(now.layer.content.value, now.path) === '$delete';
    if (wasEdited && delta.after === undefined && !marker) {
      return blameOf(was, true);
    }
    if (nowEdited) return blameOf(now);
    if (wasEdited) return blameOf(was, true);
    const known = entryOf(
      found,
      (after ?? before) as Cell,
      () => new Map<Cell | undefined, Blame | undefined>(),
    );
    return (
      entryOf(known, after && before, () => movedLayer(before, after)) ??
      (delta.afterPath
        .concat(delta.beforePath)
        .some((step) => typeof step === 'number')
        ? listSetting
        : setting) ??
      editedLayer(after, delta.afterPath) ??
      (now
        ? blameOf(now)
        : was
          ? blameOf(was, true)
          : { file: head.tree.source, line: 1 })
    );
  };
}

function bottomOf(cell: Cell | undefined): Layer | undefined {
  let stack = cell?.stack;
  while (stack?.under?.layer) stack = stack.under;
  return stack?.layer;
}

/**
 * Finds the declaration that makes one version differ from another of the same
 * tree.
 */
export function versionBlamer({ tree }: Composition, version: Level): Blamer {
  return (before, after, delta) => {
    const [was, now] = statementsOn(before, after, delta);
    // Every search ends at the bottom layer, but a default there did not drop
    // what the attribute itself said.
    const isBystander = (layer: Layer): boolean =>
      delta.after === undefined &&
      was?.layer.role === 'attribute' &&
      layer.role !== 'attribute' &&
      layer === bottomOf(after);
    if (now && now.layer !== was?.layer && !isBystander(now.layer)) {
      return blameOf(now);
    }
    // Nothing was written: something that the earlier version had does not
    // reach this one.
    if (was) return blameOf(was);
    return after
      ? blameOf({ layer: after.own.layer, path: [] })
      : { file: tree.source, line: 1, level: version };
  };
}
