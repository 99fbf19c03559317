// Finds the edit between a base and a head that made a difference in a version.
// A declaration's twin is the declaration with the same name and level on the
// other side.

import { DEFAULT_SETTINGS } from '../../model/config/settings.js';
import { getOrCreate } from '../../model/maps.js';
import { firstIndex } from '../../model/order.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
import { type Path, type Value, valueAt } from '../../model/value/value.js';
import type { Cell, Composition } from '../../source/compose/composition.js';
import { type Layer, byLevelAndName } from '../../source/compose/layer.js';
import type { Run } from '../../source/compose/run.js';
import {
  type Blame,
  blameOf,
  type Blamer,
  isWhole,
  type Statement,
  statementsOn,
} from './cause.js';
import { isCopy, isSameBlob, isSameMode } from './differences.js';
import { editedSettings } from './edited.js';
import type { Delta } from './values.js';

type TwinFinder = (layer: Layer) => Layer | undefined;

interface Twins {
  inBase: TwinFinder;
  inHead: TwinFinder;
}

/** The settings that decide which files are read, and as what. */
const READING_SETTINGS = [
  'order',
  'include',
  'ignore',
  'text',
  'literal',
  'defaultName',
  'groups',
];

/** The settings that decide how lists are merged. */
const LIST_SETTINGS = ['arrays', 'arrayKeys'];

function blameInBase(statement: Statement): Blame {
  return { ...blameOf(statement), inBase: true };
}

function twinFinder({ layers, scheme }: Composition): TwinFinder {
  const compare = byLevelAndName(scheme.compare);
  return (layer) => {
    const next = firstIndex(layers, (other) => compare(other, layer) > 0);
    const candidate = layers[next - 1];
    return candidate && compare(candidate, layer) === 0 ? candidate : undefined;
  };
}

/**
 * Every declaration that reaches a cell, from the last to the first, with those
 * that a `$delete` drops.
 */
function declarationsOf(cell: Cell | undefined): Layer[] {
  if (!cell) return [];
  const layers: Layer[] = [];
  for (const last of [cell.own, ...cell.shared.toReversed()]) {
    for (let run: Run | undefined = last; run; run = run.previous) {
      layers.push(run.layer);
    }
  }
  return layers;
}

/**
 * The path of the marker that makes a declaration reach other versions or
 * attributes than its twin does. The empty path stands for the whole file.
 */
function changedMarker(layer: Layer, twin: Layer): Path | undefined {
  if (layer.content.state !== twin.content.state) return [];
  if (layer.folderGroup !== twin.folderGroup) return [];
  if (Boolean(layer.content.local) !== Boolean(twin.content.local)) {
    return ['$local'];
  }
  if (!equal(layer.content.members, twin.content.members)) return ['$members'];
  return undefined;
}

/** Whether the twin of a statement's declaration says something else there. */
function isEdited({ layer, path }: Statement, twinOf: TwinFinder): boolean {
  const twin = twinOf(layer);
  if (!twin) return true;
  if (path.length === 0) {
    if (!isSameMode(layer, twin)) return true;
    if (isCopy(layer)) return !isSameBlob(layer, twin);
  }

  // The declaration may have written only the start of the path.
  let written = path;
  while (
    written.length > 0 &&
    valueAt(layer.content.value, written) === undefined
  ) {
    written = written.slice(0, -1);
  }
  return !equal(
    valueAt(spelledIn(layer.content), written),
    valueAt(spelledIn(twin.content), written),
  );
}

function isDeleteMarker({ layer, path }: Statement): boolean {
  return valueAt(layer.content.value, path) === '$delete';
}

/** Blames the statement that decides the value, if the change edited it. */
function editedStatement(
  twins: Twins,
  { earlier, later }: { earlier?: Statement; later?: Statement },
  delta: Delta,
): Blame | undefined {
  if (isWhole(delta)) return undefined;
  const isEarlierEdited = earlier && isEdited(earlier, twins.inHead);
  const isLaterEdited = later && isEdited(later, twins.inBase);

  // A removed line is best shown where it stood, unless a marker removed it.
  const isLineRemoved =
    delta.after === undefined && !(later && isDeleteMarker(later));
  if (isEarlierEdited && isLineRemoved) return blameInBase(earlier);
  if (isLaterEdited) return blameOf(later);
  if (isEarlierEdited) return blameInBase(earlier);
  return undefined;
}

/** Blames a declaration that was added or removed, or changed its reach. */
function movedLayer(
  twins: Twins,
  before: Cell | undefined,
  after: Cell | undefined,
): Blame | undefined {
  for (const layer of declarationsOf(after)) {
    const twin = twins.inBase(layer);
    if (!twin) return blameOf({ layer, path: [] });
    const path = changedMarker(layer, twin);
    if (path) return blameOf({ layer, path });
  }

  for (const layer of declarationsOf(before)) {
    const twin = twins.inHead(layer);
    if (!twin) return blameInBase({ layer, path: [] });
    const path = changedMarker(layer, twin);
    if (path) return blameOf({ layer: twin, path });
  }
  return undefined;
}

/** Blames the last declaration of a cell that the change edited anywhere. */
function editedLayer(
  twins: Twins,
  cell: Cell | undefined,
  path: Path,
): Blame | undefined {
  const edited = declarationsOf(cell).find((layer) =>
    isEdited({ layer, path: [] }, twins.inBase),
  );
  return edited && blameOf({ layer: edited, path });
}

/**
 * Blames a setting that differs between the sides. If several do, the settings
 * in `likely` come first.
 */
function changedSetting(
  base: Composition,
  head: Composition,
  likely: readonly string[] = [],
): Blame | undefined {
  const edited = editedSettings(base, head);
  const key = edited.find((name) => likely.includes(name)) ?? edited[0];
  if (!key) return undefined;

  // A setting that the file does not have is placed at the top of the file.
  const headPlace = head.config.placeOf([key]);
  const isAtTop = headPlace?.line === head.config.placeOf([])?.line;
  const isDefault = equal(
    head.config[key] as Value,
    DEFAULT_SETTINGS[key] as Value,
  );
  const wasRemoved = !headPlace || (isDefault && isAtTop);

  const basePlace = base.config.placeOf([key]);
  return basePlace && wasRemoved ? { ...basePlace, inBase: true } : headPlace;
}

function filesOf({ tree }: Composition): string[] {
  return [...tree.ignored, ...tree.declarations.map(({ file }) => file)];
}

function filesOfBoth(base: Composition, head: Composition): Set<string> {
  const baseFiles = new Set(filesOf(base));
  return new Set(filesOf(head).filter((file) => baseFiles.has(file)));
}

function isInList({ beforePath, afterPath }: Delta): boolean {
  return [...beforePath, ...afterPath].some((step) => typeof step === 'number');
}

/** The blamer tries the possible causes from the most to the least certain. */
export function editBlamer(base: Composition, head: Composition): Blamer {
  const twins = { inBase: twinFinder(base), inHead: twinFinder(head) };
  const anySetting = changedSetting(base, head);
  const listSetting = changedSetting(base, head, LIST_SETTINGS);
  const readingSetting = changedSetting(base, head, READING_SETTINGS);
  const keptFiles = readingSetting && filesOfBoth(base, head);

  /** Whether both sides have a statement's file, but only one side reads it. */
  function isReadDifferently(statement: Statement | undefined): boolean {
    if (!statement || !keptFiles?.has(statement.layer.file)) return false;
    return !twins.inBase(statement.layer) || !twins.inHead(statement.layer);
  }

  // All deltas of two cells have the same answer, so it is looked for once.
  type BlameByCell = Map<Cell | undefined, Blame | undefined>;
  const movedLayers = new Map<Cell | undefined, BlameByCell>();
  function movedLayerOnce(before?: Cell, after?: Cell): Blame | undefined {
    const byBefore = getOrCreate(
      movedLayers,
      after,
      (): BlameByCell => new Map(),
    );
    return getOrCreate(byBefore, before, () =>
      movedLayer(twins, before, after),
    );
  }

  return (before, after, delta) => {
    const statements = statementsOn(before, after, delta);
    const { earlier, later } = statements;
    if (readingSetting && [earlier, later].some(isReadDifferently)) {
      return readingSetting;
    }

    const statement = editedStatement(twins, statements, delta);
    if (statement) return statement;

    const moved = movedLayerOnce(before, after);
    if (moved) return moved;

    const setting = isInList(delta) ? listSetting : anySetting;
    if (setting) return setting;

    const edited = editedLayer(twins, after, delta.afterPath);
    if (edited) return edited;

    if (later) return blameOf(later);
    if (earlier) return blameInBase(earlier);
    return { file: head.tree.source, line: 1 };
  };
}
