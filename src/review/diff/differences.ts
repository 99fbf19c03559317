// What differs between two cells, before anything is known of its meaning or its cause.

import { followedText } from '../../model/text/followed-text.js';
import { tryDecode } from '../../model/value/decode.js';
import { unixLines } from '../../model/value/lines.js';
import type { Value } from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import { type Cell, isPresent, isText, type PresentCell, valueOf } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import type { Change } from './change.js';
import { sameText } from './text.js';
import { type Delta, diffValues } from './values.js';

export interface CellDifference {
  delta: Delta;
  /** For text: the two texts whose lines are shown. */
  lines?: [before: string, after: string];
  /** What the change says beside its values. */
  marks?: Pick<Change, 'ownVersion' | 'renamedFrom' | 'executable'>;
}

const WHOLE = { beforePath: [], afterPath: [] };

export function isSameBlob(one: Layer | undefined, other: Layer | undefined): boolean {
  return one?.content.id !== undefined && one.content.id === other?.content.id;
}

/** A tree does not know the bit, so only two copies can differ in it. */
export function isSameMode({ executable: one }: Layer, { executable: other }: Layer): boolean {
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
  if (!own || before === undefined || after === undefined)
    return [{ delta, lines: [before ?? '', after ?? ''] }];
  const followed = unixLines(followedText(before, after, own));
  const found: CellDifference[] = [];
  if (followed !== unixLines(after)) found.push({ delta, lines: [followed, after] });
  if (followed !== unixLines(before))
    found.push({ delta, lines: [before, followed], marks: { ownVersion: true } });
  return found;
}

function rawText({ own: { layer } }: PresentCell): Value {
  const bytes = layer.content.bytes ?? Buffer.alloc(0);
  return tryDecode(bytes)?.text ?? bytes;
}

function contentDifferences(
  before: PresentCell | undefined,
  after: PresentCell | undefined,
  own?: OwnName,
): CellDifference[] {
  if (before && after && (isSameBlob(before.own.layer, after.own.layer) || sameText(before, after)))
    return [];
  const cells = [before, after].filter(isPresent);
  if (cells.every(isText)) return textDifferences(valueOf(before), valueOf(after), own);
  // A copy that parses on one side only is best shown by its lines.
  const areCopies = cells.every(({ own: { layer } }) => layer.content.id !== undefined);
  if (before && after && areCopies && cells.some(isText))
    return textDifferences(rawText(before), rawText(after), own);
  const deltas = diffValues(valueOf(before), valueOf(after), cells.at(-1)?.stack.settings.arrayKeys, own);
  return deltas.map((delta) => (delta.own ? { delta, marks: { ownVersion: true } } : { delta }));
}

/** `own` is given when the cells are of two versions, and not of two states of one version. */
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
  if (!isSameMode(was, now)) found.push({ delta: WHOLE, marks: { executable: now.executable } });
  if (own?.follows(was.output, now.output))
    found.push({ delta: WHOLE, marks: { ownVersion: true, renamedFrom: was.file } });
  return found;
}
