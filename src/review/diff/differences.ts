// What differs between two cells, before anything is known of its meaning or
// its cause.

import { followedText } from '../../model/text/followed-text.js';
import { tryDecode } from '../../model/value/decode.js';
import { unixLines } from '../../model/value/lines.js';
import { isObject, type Value } from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import {
  type Cell,
  isExecutable,
  isPresent,
  isText,
  type PresentCell,
  spelledValueOf,
  valueOf,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import type { Change } from './change.js';
import { sameText } from './text.js';
import { type Delta, diffValues } from './values.js';

export interface CellDifference {
  delta: Delta;
  /** For text: the two texts whose lines are shown. */
  lines?: [before: string, after: string];
  /** What the change says beside its values. */
  marks?: Pick<
    Change,
    'ownVersion' | 'renamedFrom' | 'executable' | 'respelled'
  >;
}

const WHOLE = { beforePath: [], afterPath: [] };

export function isSameBlob(
  one: Layer | undefined,
  other: Layer | undefined,
): boolean {
  return one?.content.id !== undefined && one.content.id === other?.content.id;
}

/** An object source does not know the bit. */
export function isSameMode(
  { executable: one }: Layer,
  { executable: other }: Layer,
): boolean {
  return one === undefined || other === undefined || one === other;
}

function isPlainText(value: Value | undefined): value is string | undefined {
  return value === undefined || typeof value === 'string';
}

function textDifferences(
  before: Value | undefined,
  after: Value | undefined,
  own?: OwnName,
): CellDifference[] {
  const delta = { ...WHOLE, before, after };
  if (!isPlainText(before) || !isPlainText(after)) return [{ delta }];
  if (!own || before === undefined || after === undefined) {
    return [{ delta, lines: [before ?? '', after ?? ''] }];
  }
  const followed = unixLines(followedText(before, after, own));
  const found: CellDifference[] = [];
  if (followed !== unixLines(after)) {
    found.push({ delta, lines: [followed, after] });
  }
  if (followed !== unixLines(before)) {
    found.push({
      delta,
      lines: [before, followed],
      marks: { ownVersion: true },
    });
  }
  return found;
}

function rawText({ own: { layer } }: PresentCell): Value {
  const bytes = layer.content.bytes ?? Buffer.alloc(0);
  return tryDecode(bytes)?.text ?? bytes;
}

/**
 * A file of one document that gains or loses others is compared as a list of
 * that one.
 */
function dataDeltas(
  before: PresentCell | undefined,
  after: PresentCell | undefined,
  own?: OwnName,
): Delta[] {
  const [wasStream, isStream] = [before, after].map(
    (cell) => cell?.stack.layer?.content.documents === true,
  );
  const keys = (after ?? before)?.stack.settings.arrayKeys ?? [];
  const [one, other] = [spelledValueOf(before), spelledValueOf(after)];
  const itemKeys =
    wasStream || isStream ? [['kind', 'metadata.name'], ...keys] : keys;
  if (isStream && !wasStream && isObject(one)) {
    return diffValues([one], other, itemKeys, own).map((delta) => ({
      ...delta,
      beforePath: delta.beforePath.slice(1),
    }));
  }
  if (wasStream && !isStream && isObject(other)) {
    return diffValues(one, [other], itemKeys, own).map((delta) => ({
      ...delta,
      afterPath: delta.afterPath.slice(1),
    }));
  }
  return diffValues(one, other, itemKeys, own);
}

function contentDifferences(
  before: PresentCell | undefined,
  after: PresentCell | undefined,
  own?: OwnName,
): CellDifference[] {
  if (
    before &&
    after &&
    (isSameBlob(before.own.layer, after.own.layer) || sameText(before, after))
  ) {
    return [];
  }
  const cells = [before, after].filter(isPresent);
  if (cells.every(isText)) {
    return textDifferences(valueOf(before), valueOf(after), own);
  }
  // A copy that parses on one side only is best shown by its lines.
  const areCopies = cells.every(
    ({ own: { layer } }) => layer.content.id !== undefined,
  );
  if (before && after && areCopies && cells.some(isText)) {
    return textDifferences(rawText(before), rawText(after), own);
  }
  return dataDeltas(before, after, own).map((delta) => {
    if (delta.own) return { delta, marks: { ownVersion: true } };
    return delta.respelled
      ? { delta, marks: { respelled: delta.respelled } }
      : { delta };
  });
}

/**
 * `own` is given when the cells are of two versions, and not of two states of
 * one version.
 */
export function differencesOf(
  earlier: Cell | undefined,
  later: Cell | undefined,
  own?: OwnName,
): CellDifference[] {
  const before = isPresent(earlier) ? earlier : undefined;
  const after = isPresent(later) ? later : undefined;
  if (!before && !after) return [];
  const found = contentDifferences(before, after, own);
  if (!before || !after) return found;
  const { layer: was } = before.own;
  const { layer: now } = after.own;
  const [wasExecutable, executable] = [before, after].map(isExecutable);
  if (
    wasExecutable !== undefined &&
    executable !== undefined &&
    wasExecutable !== executable
  ) {
    found.push({ delta: WHOLE, marks: { executable } });
  }
  if (own?.follows(was.output, now.output)) {
    found.push({
      delta: WHOLE,
      marks: { ownVersion: true, renamedFrom: was.file },
    });
  }
  return found;
}
