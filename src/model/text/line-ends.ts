import { unixLines } from '../value/lines.js';
import { align } from './align.js';

/**
 * Gives an edited text the line ends of its original. Each line that was there
 * keeps its own line end, and a new one gets the usual.
 */
export function withLineEnds(text: string, original: string): string {
  if (!original.includes('\r\n')) return text;
  if (!/(?<!\r)\n/.test(original)) return text.replaceAll('\n', '\r\n');
  const lines = text.split('\n');
  const written = original.split('\n');
  const positions = align(lines, unixLines(original).split('\n'));
  const hasReturn = (at: number): boolean =>
    written[positions[at] ?? -1]?.endsWith('\r') ??
    (at > 0 && hasReturn(at - 1));
  return lines
    .map((line, at) =>
      at < lines.length - 1 && hasReturn(at) ? `${line}\r` : line,
    )
    .join('\n');
}
