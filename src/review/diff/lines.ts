import { structuredPatch } from 'diff';
import { unixLines } from '../../model/value/lines.js';

function marked(sign: string, text: string): string[] {
  return text === ''
    ? []
    : text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => sign + line);
}

/** The hunks of a unified diff. Texts that have too little in common are shown whole. */
export function diffLines(before: string, after: string): string {
  const [earlier, later] = [unixLines(before), unixLines(after)];
  const patch = structuredPatch('', '', earlier, later, '', '', { context: 2, maxEditLength: 2000 });
  if (!patch) return [...marked('-', earlier), ...marked('+', later)].join('\n');
  return patch.hunks
    .flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ])
    .join('\n');
}

/** The first line that differs, counted in the later text. */
export function firstDifferentLine(before: string, after: string): number {
  const [earlier, later] = [before.split(/\r?\n/), after.replace(/\r?\n$/, '').split(/\r?\n/)];
  const at = later.findIndex((line, index) => line !== earlier[index]);
  return at < 0 ? later.length : at + 1;
}
