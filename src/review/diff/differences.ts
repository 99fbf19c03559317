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

/** The paths of a difference in the attribute as a whole. */
const WHOLE = { beforePath: [], afterPath: [] };

/** Whether a layer is a full copy's file, and not a declaration of a tree. */
export function isCopy(layer: Layer): boolean {
  return layer.content.id !== undefined;
}

/** Whether two layers are copies with the same bytes. Neither is read. */
export function isSameBlob(
  one: Layer | undefined,
  other: Layer | undefined,
): boolean {
  return one?.content.id !== undefined && one.content.id === other?.content.id;
}

/**
 * Whether two layers agree in the executable bit. A layer of an object source
 * has no such bit, and agrees with any layer.
 */
export function isSameMode(one: Layer, other: Layer): boolean {
  if (one.executable === undefined || other.executable === undefined) {
    return true;
  }
  return one.executable === other.executable;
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

  // This is the earlier text with the later version's name in it. It splits the
  // difference into the real edit and the change of the name.
  const followed = unixLines(followedText(before, after, own));
  const differences: CellDifference[] = [];
  if (followed !== unixLines(after)) {
    differences.push({ delta, lines: [followed, after] });
  }
  if (followed !== unixLines(before)) {
    const marks = { ownVersion: true } as const;
    differences.push({ delta, lines: [before, followed], marks });
  }
  return differences;
}

function rawText({ own: { layer } }: PresentCell): Value {
  const bytes = layer.content.bytes ?? Buffer.alloc(0);
  return tryDecode(bytes)?.text ?? bytes;
}

/** Whether a cell's value is the list of a YAML file's several documents. */
function isStream(cell: PresentCell | undefined): boolean {
  return cell?.stack.layer?.content.documents === true;
}

/** The documents of a stream are told apart as Kubernetes objects are. */
const DOCUMENT_KEY = ['kind', 'metadata.name'];

function dataDeltas(
  before: PresentCell | undefined,
  after: PresentCell | undefined,
  own?: OwnName,
): Delta[] {
  const arrayKeys = (after ?? before)?.stack.settings.arrayKeys ?? [];
  const earlier = spelledValueOf(before);
  const later = spelledValueOf(after);
  if (!isStream(before) && !isStream(after)) {
    return diffValues(earlier, later, arrayKeys, own);
  }

  // When a file of one document gains or loses others, the single document is
  // compared as a list of one item. The item's index is no part of its paths.
  const itemKeys = [DOCUMENT_KEY, ...arrayKeys];
  if (!isStream(before) && isObject(earlier)) {
    return diffValues([earlier], later, itemKeys, own).map((delta) => ({
      ...delta,
      beforePath: delta.beforePath.slice(1),
    }));
  }
  if (!isStream(after) && isObject(later)) {
    return diffValues(earlier, [later], itemKeys, own).map((delta) => ({
      ...delta,
      afterPath: delta.afterPath.slice(1),
    }));
  }
  return diffValues(earlier, later, itemKeys, own);
}

function dataDifference(delta: Delta): CellDifference {
  if (delta.own) return { delta, marks: { ownVersion: true } };
  if (delta.respelled) return { delta, marks: { respelled: delta.respelled } };
  return { delta };
}

function contentDifferences(
  before: PresentCell | undefined,
  after: PresentCell | undefined,
  own?: OwnName,
): CellDifference[] {
  if (before && after) {
    if (isSameBlob(before.own.layer, after.own.layer)) return [];
    if (sameText(before, after)) return [];
  }

  const cells = [before, after].filter(isPresent);
  if (cells.every(isText)) {
    return textDifferences(valueOf(before), valueOf(after), own);
  }

  // A copy that parses on one side only is best shown by its lines.
  const areCopies = cells.every((cell) => isCopy(cell.own.layer));
  if (before && after && areCopies && cells.some(isText)) {
    return textDifferences(rawText(before), rawText(after), own);
  }
  return dataDeltas(before, after, own).map(dataDifference);
}

/** What differs in two files beside their content: the mode and the name. */
function fileDifferences(
  before: PresentCell,
  after: PresentCell,
  own?: OwnName,
): CellDifference[] {
  const differences: CellDifference[] = [];

  const wasExecutable = isExecutable(before);
  const executable = isExecutable(after);
  const areKnown = wasExecutable !== undefined && executable !== undefined;
  if (areKnown && wasExecutable !== executable) {
    differences.push({ delta: WHOLE, marks: { executable } });
  }

  const earlier = before.own.layer;
  if (own?.follows(earlier.output, after.own.layer.output)) {
    differences.push({
      delta: WHOLE,
      marks: { ownVersion: true, renamedFrom: earlier.file },
    });
  }
  return differences;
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

  const differences = contentDifferences(before, after, own);
  if (before && after) differences.push(...fileDifferences(before, after, own));
  return differences;
}
