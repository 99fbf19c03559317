// Makes the edit of one version's file in the same file of another version.

import { ContentError } from '../../model/errors.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { rewrite } from '../../model/text/rewrite.js';
import { readDataText, type DataText } from '../../model/text/data-text.js';
import { type Decoded, encode, tryDecode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import { unixLines } from '../../model/value/lines.js';
import type { Format } from '../../model/value/parse.js';
import type { OwnName } from '../../model/version/own-name.js';
import { mergeText } from './merge-text.js';
import { mergeValues } from './merge-values.js';
import { CONFLICT, fitting, HAS, type Merge } from './merge.js';
import { underTargetName } from './own-lines.js';

export interface FileEdit {
  /** Absent for a new file. */
  before?: Buffer;
  /** Absent for a deleted file. */
  after?: Buffer;
  /** Absent for text. */
  format?: Format;
}

interface MergeOptions {
  /** From the edited version's name to the target's. */
  own: OwnName;
  /**
   * Data larger than this is merged by its lines alone, which spares parsing
   * it.
   */
  mostParsedBytes?: number;
}

function tryRead(text: string, format: Format): DataText | undefined {
  try {
    return readDataText(text, format);
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/**
 * Data is merged by its lines and by its values. Where both give the same
 * value, the lines' result is taken, since it also carries the edit's comments.
 */
function mergeData(
  texts: { base: string; head: string; target: string },
  byLines: Merge<string>,
  format: Format,
): Merge<string> {
  const base = tryRead(texts.base, format);
  const head = tryRead(texts.head, format);
  const target = tryRead(texts.target, format);
  const linesResult =
    byLines.outcome === 'fits' ? tryRead(byLines.result, format) : undefined;
  if (!base || !head || !target) {
    const breaksSyntax = target && byLines.outcome === 'fits' && !linesResult;
    return breaksSyntax ? CONFLICT : byLines;
  }

  const byValues = mergeValues(base.value, head.value, target.value);
  if (byValues.outcome === 'conflict') {
    return byLines.outcome === 'has' ? HAS : CONFLICT;
  }
  const wanted = byValues.outcome === 'fits' ? byValues.result : target.value;
  if (linesResult && equal(linesResult.value, wanted)) return byLines;
  if (byValues.outcome === 'has') return HAS;

  const text = rewrite(target, wanted, [head])?.text;
  return text === undefined ? CONFLICT : fitting(text);
}

function mergeBytes(
  { before, after }: FileEdit,
  target: Buffer | undefined,
): Merge<Buffer | undefined> {
  if (equal(after, target)) return HAS;
  return equal(before, target) ? fitting(after) : CONFLICT;
}

/** A text's bytes, with the encoding and the line ends of another file. */
function encodedLike(model: Decoded, text: string): Buffer {
  return encode({ ...model, text: withLineEnds(text, model.text) });
}

/**
 * `targetBytes` is absent when the target has no such file. A result that fits
 * is `undefined` when the file is to be deleted.
 */
export function mergeFile(
  edit: FileEdit,
  targetBytes: Buffer | undefined,
  { own, mostParsedBytes = Infinity }: MergeOptions,
): Merge<Buffer | undefined> {
  const { before, after, format } = edit;
  // A new file does not replace a file that the target has under that name.
  if (!before && targetBytes) return HAS;
  if (before && !after && !targetBytes) return HAS;

  const baseFile = before && tryDecode(before);
  const headFile = after && tryDecode(after);
  const targetFile = targetBytes && tryDecode(targetBytes);
  const isBinary =
    (before && !baseFile) ||
    (after && !headFile) ||
    (targetBytes && !targetFile);
  if (isBinary) return mergeBytes(edit, targetBytes);

  const target = unixLines(targetFile?.text ?? '');
  const { base, head } = underTargetName(
    unixLines(baseFile?.text ?? ''),
    unixLines(headFile?.text ?? ''),
    target,
    own,
  );
  if (!headFile) return base === target ? fitting(undefined) : CONFLICT;
  if (!targetFile) {
    return before ? CONFLICT : fitting(encodedLike(headFile, head));
  }

  let merged = mergeText(base, head, target, format !== undefined);
  const isTrivial = target === base || target === head;
  if (format && !isTrivial && target.length <= mostParsedBytes) {
    merged = mergeData({ base, head, target }, merged, format);
  }
  if (merged.outcome !== 'fits') return merged;
  return fitting(encodedLike(targetFile, merged.result));
}
