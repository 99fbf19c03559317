// Checks that an edit of a tree has left its versions as they were.

import { equal } from '../model/value/equal.js';
import { changedPairs } from '../review/diff/pairs.js';
import {
  type Cell,
  type Composition,
  isExecutable,
  isPresent,
  isText,
  type PresentCell,
  spelledValueOf,
  valueOf,
} from '../source/compose/composition.js';
import { spansWithin } from '../source/compose/run.js';

/** Whether the versions that both compositions have hold equal values. */
export function sameValues(before: Composition, after: Composition): boolean {
  for (const pair of changedPairs(before, after)) {
    if (!equal(valueOf(pair.before), valueOf(pair.after))) return false;
  }
  return true;
}

function givesSameFile(before: PresentCell, after: Cell): boolean {
  if (!isPresent(after)) return false;
  if (isExecutable(before) !== isExecutable(after)) return false;
  if (before.own.layer.output !== after.own.layer.output) return false;

  if (!isText(before)) {
    return equal(spelledValueOf(before), spelledValueOf(after));
  }
  return equal(
    before.stack.layer?.content.bytes,
    after.stack.layer?.content.bytes,
  );
}

/**
 * Whether two compositions have the same versions, and each version would be
 * written out as the same files with equal content.
 */
export function sameComposition(
  before: Composition,
  after: Composition,
): boolean {
  if (!equal(before.names, after.names)) return false;
  if (!sameValues(before, after)) return false;

  return before.present.every((cell) => {
    const cellsAfter = spansWithin(after.attributes.get(cell.name) ?? [], cell);
    return cellsAfter.every((cellAfter) => givesSameFile(cell, cellAfter));
  });
}
