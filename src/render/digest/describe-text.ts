// The edit of a text file in a few words.

import { plural, shorten } from '../../model/words.js';
import { INEXACT_DIFF_NOTE } from '../../review/diff/lines.js';
import type { Marker } from '../markup.js';
import { type Contrast, lineContrasts, lineEdits } from './contrast.js';
import { complete, type Excerpt, incomplete } from './excerpts.js';

const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;

export function fromTo(
  { before, after }: { before: string; after: string },
  mark: Marker,
): string {
  return `${mark(before)} → ${mark(after)}`;
}

function describeRewrites(
  contrasts: readonly Contrast[],
  mark: Marker,
): Excerpt {
  if (contrasts.every(({ before, after }) => before === after)) {
    return complete('the last line end changed');
  }
  return {
    text: contrasts.map((contrast) => fromTo(contrast, mark)).join('; '),
    isComplete: contrasts.every(({ isComplete }) => isComplete),
  };
}

/**
 * A line with only a bracket, or a comment's opening, says little of an edit.
 */
function mostTellingLine(lines: readonly string[]): string {
  const withWords = lines.find((line) => /[\p{L}\p{N}]/u.test(line));
  if (withWords !== undefined) return withWords;
  return lines[0] ?? '';
}

export function describeTextEdit(diff: string, mark: Marker): Excerpt {
  if (diff.endsWith(INEXACT_DIFF_NOTE)) return incomplete('many lines changed');

  const edits = lineEdits(diff);
  const contrasts = lineContrasts(edits) ?? [];
  if (contrasts.length > 0 && contrasts.length <= MOST_CONTRASTS) {
    return describeRewrites(contrasts, mark);
  }

  const added = edits.flatMap((edit) => edit.added);
  const removed = edits.flatMap((edit) => edit.removed);
  const nonBlank = [...added, ...removed]
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const sampleLine = mostTellingLine(nonBlank);
  const sample = mark(shorten(sampleLine, LINE_WIDTH));

  if (added.length > 0 && removed.length > 0) {
    const [rewrite] = edits.flatMap((edit) => lineContrasts([edit]) ?? []);
    return incomplete(
      `${plural(added.length, 'line')} added, ` +
        `${removed.length.toLocaleString('en')} removed, ` +
        `such as ${rewrite ? fromTo(rewrite, mark) : sample}`,
    );
  }

  const verb = added.length > 0 ? 'added' : 'removed';
  if (nonBlank.length === 1) {
    const isComplete = sampleLine.length <= LINE_WIDTH;
    return { text: `${verb} ${sample}`, isComplete };
  }
  const count = `${plural(added.length + removed.length, 'line')} ${verb}`;
  if (nonBlank.length === 0) return complete(`${count}, all blank`);
  return incomplete(`${count}: ${sample}`);
}
