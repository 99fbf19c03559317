/** GitHub's names for the old file and the new file of a diff. */
export type Side = 'LEFT' | 'RIGHT';

export interface PatchLine {
  side: Side;
  line: number;
  text: string;
  /** False for a line that the diff shows only as context. */
  edited: boolean;
}

const HUNK_HEADER = /^@@ -(\d+)(?:,\d+)? \+(\d+)/;

/** The lines of a file's diff. GitHub takes a comment on no other line. */
export function linesOfPatch(patch: string): PatchLine[] {
  const lines: PatchLine[] = [];
  let leftLine = 0;
  let rightLine = 0;

  for (const row of patch.split('\n')) {
    const hunk = HUNK_HEADER.exec(row);
    const text = row.slice(1).trimEnd();

    if (hunk) {
      leftLine = Number(hunk[1]);
      rightLine = Number(hunk[2]);
    } else if (row.startsWith('-')) {
      lines.push({ side: 'LEFT', line: leftLine, text, edited: true });
      leftLine++;
    } else if (row.startsWith('+')) {
      lines.push({ side: 'RIGHT', line: rightLine, text, edited: true });
      rightLine++;
    } else if (row.startsWith(' ')) {
      lines.push({ side: 'RIGHT', line: rightLine, text, edited: false });
      leftLine++;
      rightLine++;
    }
  }
  return lines;
}

/**
 * The number that a line has in the diff. A test merge can number its lines
 * differently from the pull request's head. So when the text is not at the
 * expected number, the only edited line with that text is taken.
 */
export function findLine(
  lines: readonly PatchLine[],
  side: Side,
  expectedLine: number,
  text: string,
): number | undefined {
  const matches = lines.filter(
    (line) => line.side === side && line.text.trim() === text.trim(),
  );
  if (matches.some(({ line }) => line === expectedLine)) return expectedLine;

  const editedMatches = matches.filter(({ edited }) => edited);
  return editedMatches.length === 1 ? editedMatches[0]?.line : undefined;
}
