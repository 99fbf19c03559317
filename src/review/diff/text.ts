import { createHash } from 'node:crypto';
import { lfsObjectId } from '../../model/value/damage.js';
import { equal } from '../../model/value/equal.js';
import { unixLines } from '../../model/value/lines.js';
import {
  isText,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';

/** Whether the first cell is the Git LFS pointer to the second cell's bytes. */
function pointsTo(pointer: PresentCell, file: PresentCell): boolean {
  const text = valueOf(pointer);
  const bytes = file.stack.layer?.content.bytes;
  const hash = typeof text === 'string' ? lfsObjectId(text) : undefined;
  if (!hash || !bytes) return false;
  return createHash('sha256').update(bytes).digest('hex') === hash;
}

/**
 * A checkout may differ from its blobs by line ends and by Git LFS, and neither
 * is a change.
 */
export function sameText(one: PresentCell, other: PresentCell): boolean {
  if (!isText(one) || !isText(other)) return false;

  const before = valueOf(one);
  const after = valueOf(other);
  if (equal(before, after)) return true;
  if (pointsTo(one, other) || pointsTo(other, one)) return true;
  return (
    typeof before === 'string' &&
    typeof after === 'string' &&
    unixLines(before) === unixLines(after)
  );
}
