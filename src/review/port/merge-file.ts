// Makes the edit of one version's file in the same file of another version.

import { ContentError } from '../../model/errors.js';
import { getOrCreate } from '../../model/maps.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { rewrite } from '../../model/text/rewrite.js';
import { readDataText, type DataText } from '../../model/text/data-text.js';
import { type Decoded, encode, tryDecode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import { unixLines } from '../../model/value/lines.js';
import type { Format } from '../../model/value/parse.js';
import type { OwnName } from '../../model/version/own-name.js';
import { joinedLines, mergeLines } from './merge-text.js';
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
  mostParsedCharacters?: number;
}

interface TextFile extends Decoded {
  /** Without their line ends. */
  lines: string[];
}

/** A file that is not there counts as an empty text. */
const NO_LINES = [''];

function asTextFile(bytes: Buffer): TextFile | undefined {
  const decoded = tryDecode(bytes);
  return decoded && { ...decoded, lines: unixLines(decoded.text).split('\n') };
}

// One edit is tried in many targets, so its two sides are decoded only once.
const editedFiles = new WeakMap<Buffer, TextFile | undefined>();

function tryRead(text: string, format: Format): DataText | undefined {
  try {
    return readDataText(text, format);
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

const dataOfLines: Record<Format, WeakMap<string[], DataText | undefined>> = {
  json: new WeakMap(),
  yaml: new WeakMap(),
};

/** An edit that does not name its version has the same lines for all targets. */
function readLines(lines: string[], format: Format): DataText | undefined {
  return getOrCreate(dataOfLines[format], lines, () =>
    tryRead(lines.join('\n'), format),
  );
}

/**
 * Data is merged by its lines and by its values. Where both give the same
 * value, the lines' result is taken, since it also carries the edit's comments.
 */
function mergeData(
  lines: { base: string[]; head: string[]; target: string[] },
  byLines: Merge<string>,
  format: Format,
): Merge<string> {
  const base = readLines(lines.base, format);
  const head = readLines(lines.head, format);
  const target = tryRead(lines.target.join('\n'), format);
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
  { own, mostParsedCharacters = Infinity }: MergeOptions,
): Merge<Buffer | undefined> {
  const { before, after, format } = edit;
  // A new file does not replace a file that the target has under that name.
  if (!before && targetBytes) return HAS;
  if (before && !after && !targetBytes) return HAS;

  const baseFile = before && getOrCreate(editedFiles, before, asTextFile);
  const headFile = after && getOrCreate(editedFiles, after, asTextFile);
  const targetFile = targetBytes && asTextFile(targetBytes);
  const isBinary =
    (before && !baseFile) ||
    (after && !headFile) ||
    (targetBytes && !targetFile);
  if (isBinary) return mergeBytes(edit, targetBytes);

  const target = targetFile?.lines ?? NO_LINES;
  const { base, head } = underTargetName(
    baseFile?.lines ?? NO_LINES,
    headFile?.lines ?? NO_LINES,
    target,
    own,
  );
  if (!headFile) {
    return equal(base, target) ? fitting(undefined) : CONFLICT;
  }
  if (!targetFile) {
    return before ? CONFLICT : fitting(encodedLike(headFile, head.join('\n')));
  }

  let merged = joinedLines(
    mergeLines(base, head, target, format !== undefined),
  );
  const isTrivial = equal(target, base) || equal(target, head);
  const isSmall = unixLines(targetFile.text).length <= mostParsedCharacters;
  if (format && !isTrivial && isSmall) {
    merged = mergeData({ base, head, target }, merged, format);
  }
  if (merged.outcome !== 'fits') return merged;
  return fitting(encodedLike(targetFile, merged.result));
}
