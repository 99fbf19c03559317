// Traces a difference to the line that caused it. This file has what all
// blamers share, and the blamer for two versions of one composition.
// edit-cause.ts has the blamer for a base and a head.

import type { Path } from '../../model/value/value.js';
import type { Level } from '../../model/version/level.js';
import {
  type Cell,
  type Composition,
  isPresent,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { originOf } from '../../source/compose/origin.js';
import { placeIn } from '../../source/declaration.js';
import type { Cause } from './change.js';
import type { Delta } from './values.js';

/** A cause, with the level that it is written at. A setting has no level. */
export interface Blame extends Cause {
  level?: Level;
}

/** Finds the cause of one difference between two cells. */
export type Blamer = (
  before: Cell | undefined,
  after: Cell | undefined,
  delta: Delta,
) => Blame;

/** A part of a declaration. */
export interface Statement {
  layer: Layer;
  path: Path;
}

export function blameOf({ layer, path }: Statement): Blame {
  return { ...placeIn(layer, path), level: layer.level };
}

function ownStatement(cell: Cell | undefined): Statement | undefined {
  return cell && { layer: cell.own.layer, path: [] };
}

/**
 * The statement that decides a part of an attribute. It is in the layer that
 * set or removed the part, or else in the attribute's last own declaration.
 */
function statementOn(
  cell: Cell | undefined,
  path: Path,
): Statement | undefined {
  if (!isPresent(cell)) return ownStatement(cell);
  if (path.length === 0 && cell.own.layer.content.state === 'content') {
    return ownStatement(cell);
  }
  return originOf(cell.stack, path);
}

/** Whether a delta adds or removes a whole attribute. */
export function isWhole(delta: Delta): boolean {
  const { before, after, beforePath, afterPath } = delta;
  const isOnOneSide = (before === undefined) !== (after === undefined);
  return isOnOneSide && beforePath.length === 0 && afterPath.length === 0;
}

/** The statement that decides a delta's value, on each side. */
export function statementsOn(
  before: Cell | undefined,
  after: Cell | undefined,
  delta: Delta,
): { earlier?: Statement; later?: Statement } {
  if (isWhole(delta)) {
    return { earlier: ownStatement(before), later: ownStatement(after) };
  }
  return {
    earlier: statementOn(before, delta.beforePath),
    later: statementOn(after, delta.afterPath),
  };
}

function bottomOf(cell: Cell | undefined): Layer | undefined {
  let stack = cell?.stack;
  while (stack?.under?.layer) stack = stack.under;
  return stack?.layer;
}

/**
 * Finds the declaration that makes one version differ from another version of
 * the same tree.
 */
export function versionBlamer({ tree }: Composition, version: Level): Blamer {
  return (before, after, delta) => {
    const { earlier, later } = statementsOn(before, after, delta);

    if (later && later.layer !== earlier?.layer) {
      // The search for a missing value ends at the bottom layer. A default or a
      // group there did not remove a value that the attribute itself had set.
      const isOnlyEndOfSearch =
        delta.after === undefined &&
        earlier?.layer.role === 'attribute' &&
        later.layer.role !== 'attribute' &&
        later.layer === bottomOf(after);
      if (!isOnlyEndOfSearch) return blameOf(later);
    }

    // Nothing new was written. A declaration of the earlier version does not
    // reach the later version.
    if (earlier) return blameOf(earlier);
    if (after) return blameOf({ layer: after.own.layer, path: [] });
    return { file: tree.source, line: 1, level: version };
  };
}
