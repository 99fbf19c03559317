// Makes the edit of one version's file in its namesake of another version.

import { ContentError } from '../../model/errors.js';
import { withLineEnds } from '../../model/text/line-ends.js';
import { rewrite } from '../../model/text/rewrite.js';
import { readWritten, type Written } from '../../model/text/syntax.js';
import { encode, tryDecode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import { unixLines } from '../../model/value/lines.js';
import type { Format } from '../../model/value/parse.js';
import type { OwnName } from '../../model/version/own-name.js';
import { CONFLICT, HAS, type Merge, mergeText } from './merge-text.js';
import { mergeValues } from './merge-values.js';
import { underTargetName } from './own-lines.js';

export interface FileEdit {
  /** Absent for a new file. */
  before?: Buffer;
  /** Absent for a deleted file. */
  after?: Buffer;
  /** Absent for text. */
  format?: Format;
}

export interface MergeOptions {
  /** From the edited version's name to the target's. */
  own: OwnName;
  /**
   * Data larger than this is merged by its lines alone, which spares parsing
   * it.
   */
  mostParsedBytes?: number;
}

function tryRead(text: string, format: Format): Written | undefined {
  try {
    return readWritten(text, format);
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/**
 * The lines' result stands where it says what a merge by paths does, since it
 * also carries comments.
 */
function mergeData(
  texts: [string, string, string],
  byLines: Merge<string>,
  format: Format,
): Merge<string> {
  const [base, head, target] = texts.map((text) => tryRead(text, format));
  const result =
    byLines.outcome === 'fits' ? tryRead(byLines.result, format) : undefined;
  // A file that parses is never made one that does not.
  if (!base || !head || !target) {
    return target && byLines.outcome === 'fits' && !result ? CONFLICT : byLines;
  }
  const byPaths = mergeValues(base.value, head.value, target.value);
  if (byPaths.outcome === 'conflict') {
    return byLines.outcome === 'has' ? HAS : CONFLICT;
  }
  const wanted = byPaths.outcome === 'fits' ? byPaths.result : target.value;
  if (result && equal(result.value, wanted)) return byLines;
  if (byPaths.outcome === 'has') return HAS;
  const text = rewrite(target, wanted, [head])?.text;
  return text === undefined ? CONFLICT : { outcome: 'fits', result: text };
}

function mergeBytes(
  { before, after }: FileEdit,
  target: Buffer | undefined,
): Merge<Buffer | undefined> {
  if (equal(after, target)) return HAS;
  return equal(before, target) ? { outcome: 'fits', result: after } : CONFLICT;
}

/** The result is nothing for a file that is to be deleted. */
export function mergeFile(
  edit: FileEdit,
  target: Buffer | undefined,
  { own, mostParsedBytes = Infinity }: MergeOptions,
): Merge<Buffer | undefined> {
  const { before, after, format } = edit;
  // A version that has a file of that name has its own idea of it, and one that
  // lacks a deleted file needs nothing.
  if (before ? !after && !target : target) return HAS;
  const [was, now, theirs] = [before, after, target].map(
    (bytes) => bytes && tryDecode(bytes),
  );
  if ((before && !was) || (after && !now) || (target && !theirs)) {
    return mergeBytes(edit, target);
  }

  const targetText = unixLines(theirs?.text ?? '');
  const [base, head] = underTargetName(
    unixLines(was?.text ?? ''),
    unixLines(now?.text ?? ''),
    targetText,
    own,
  );
  if (!now) {
    return base === targetText
      ? { outcome: 'fits', result: undefined }
      : CONFLICT;
  }
  if (!theirs) {
    return before
      ? CONFLICT
      : {
          outcome: 'fits',
          result: encode({ ...now, text: withLineEnds(head, now.text) }),
        };
  }

  const byLines = mergeText(base, head, targetText, format !== undefined);
  const isParsed =
    format &&
    targetText.length <= mostParsedBytes &&
    targetText !== base &&
    targetText !== head;
  const merged = isParsed
    ? mergeData([base, head, targetText], byLines, format)
    : byLines;
  if (merged.outcome !== 'fits') return merged;
  return {
    outcome: 'fits',
    result: encode({
      ...theirs,
      text: withLineEnds(merged.result, theirs.text),
    }),
  };
}
