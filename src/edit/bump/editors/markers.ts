// Finds the versions on the lines that a `semverist:version` comment marks.

import { ContentError } from '../../../model/errors.js';
import { lineAt } from '../../../model/value/lines.js';
import { type Document, type Occurrence, textOf } from './editor.js';
import { anyVersions, requireOneVersion } from './free-text.js';

const MARKER = /semverist:version(-start|-end)?(?![\w-])/;
const THREE_NUMBERS = /^\d+\.\d+\.\d+(?!\.?\d)/;

interface Line {
  text: string;
  start: number;
}

/**
 * A marked line is a block of its own. The lines between `-start` and `-end`
 * are one block.
 */
function markedBlocks(text: string): Line[][] {
  const blocks: Line[][] = [];
  let open: { lines: Line[]; start: number } | undefined;
  for (const match of text.matchAll(/.+/g)) {
    const line = { text: match[0], start: match.index };
    const marker = MARKER.exec(line.text);
    if (!marker) {
      open?.lines.push(line);
    } else if (marker[1] === '-start') {
      open = { lines: [], start: line.start };
      blocks.push(open.lines);
    } else if (marker[1] === '-end') {
      open = undefined;
    } else {
      blocks.push([line]);
    }
  }

  if (open) {
    throw new ContentError(
      '`semverist:version-start` has no `semverist:version-end`. Add one.',
      lineAt(text, open.start),
    );
  }
  return blocks;
}

function findInBlock(document: Document, lines: readonly Line[]): Occurrence[] {
  const { text, current } = document;
  const found = lines.flatMap((line) =>
    anyVersions({ ...document, text: line.text }).map(({ start, end }) => ({
      start: line.start + start,
      end: line.start + end,
    })),
  );

  const ours = found.filter(
    (occurrence) => textOf(text, occurrence) === current,
  );
  if (ours.length > 0) return ours;

  return requireOneVersion(
    text,
    found.filter((occurrence) => THREE_NUMBERS.test(textOf(text, occurrence))),
    'Mark only its line, or set it to the current version.',
  );
}

export function findMarked(document: Document): Occurrence[] {
  if (!MARKER.test(document.text)) return [];
  return markedBlocks(document.text).flatMap((lines) =>
    findInBlock(document, lines),
  );
}
