import { equal } from '../model/value/equal.js';
import { changedPairs } from '../review/diff/pairs.js';
import {
  type Composition,
  isExecutable,
  isPresent,
  isText,
  spelledValueOf,
  valueOf,
} from '../source/compose/composition.js';
import { spansWithin } from '../source/compose/run.js';

/** Whether the versions that both have hold equal values. */
export function sameValues(before: Composition, after: Composition): boolean {
  for (const pair of changedPairs(before, after)) {
    if (!equal(valueOf(pair.before), valueOf(pair.after))) return false;
  }
  return true;
}

/**
 * Whether they have the same versions, and each would be written out as the
 * same files with equal content.
 */
export function sameComposition(
  before: Composition,
  after: Composition,
): boolean {
  if (!equal(before.names, after.names) || !sameValues(before, after)) {
    return false;
  }
  return before.present.every((cell) =>
    spansWithin(after.attributes.get(cell.name) ?? [], cell).every(
      (other) =>
        isPresent(other) &&
        isExecutable(other) === isExecutable(cell) &&
        other.own.layer.output === cell.own.layer.output &&
        (isText(cell)
          ? equal(
              cell.stack.layer?.content.bytes,
              other.stack.layer?.content.bytes,
            )
          : equal(spelledValueOf(cell), spelledValueOf(other))),
    ),
  );
}
