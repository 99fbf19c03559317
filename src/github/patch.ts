export type Side = 'LEFT' | 'RIGHT';

export interface PatchLine {
  side: Side;
  line: number;
  text: string;
  edited: boolean;
}

/**
 * The lines of a file's diff, which are the only ones that GitHub takes a
 * comment on.
 */
export function linesOfPatch(patch: string): PatchLine[] {
  const lines: PatchLine[] = [];
  let [left, right] = [0, 0];
  for (const row of patch.split('\n')) {
    const hunk = /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(row);
    const text = row.slice(1).trimEnd();
    if (hunk) {
      [left, right] = [Number(hunk[1]), Number(hunk[2])];
    } else if (row.startsWith('-')) {
      lines.push({ side: 'LEFT', line: left++, text, edited: true });
    } else if (row.startsWith('+') || row.startsWith(' ')) {
      lines.push({
        side: 'RIGHT',
        line: right++,
        text,
        edited: row.startsWith('+'),
      });
    }
    if (row.startsWith(' ')) left++;
  }
  return lines;
}

/**
 * A test merge can number its lines otherwise than the head does, so a line is
 * known by its text too.
 */
export function findLine(
  lines: readonly PatchLine[],
  side: Side,
  line: number,
  text: string,
): number | undefined {
  const alike = lines.filter(
    (each) => each.side === side && each.text.trim() === text.trim(),
  );
  if (alike.some((each) => each.line === line)) return line;
  const edited = alike.filter((each) => each.edited);
  return edited.length === 1 ? edited[0]?.line : undefined;
}
