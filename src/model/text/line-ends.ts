import { unixLines } from '../value/lines.js';
import { align, UNMATCHED } from './align.js';

/**
 * Gives an edited text, whose lines end with `\n`, the line ends of its
 * original. Where the original mixes `\n` and `\r\n`, each old line keeps its
 * own line end, and a new line gets that of the line above it.
 */
export function withLineEnds(text: string, original: string): string {
  if (!original.includes('\r\n')) return text;
  const isMixed = /(?<!\r)\n/.test(original);
  if (!isMixed) return text.replaceAll('\n', '\r\n');

  const lines = text.split('\n');
  const originalLines = original.split('\n');
  const positions = align(lines, unixLines(original).split('\n'));

  const result: string[] = [];
  let hasReturn = false;
  for (const [index, line] of lines.entries()) {
    const originalLine = originalLines[positions[index] ?? UNMATCHED];
    if (originalLine !== undefined) hasReturn = originalLine.endsWith('\r');
    const isLast = index === lines.length - 1;
    result.push(hasReturn && !isLast ? `${line}\r` : line);
  }
  return result.join('\n');
}
