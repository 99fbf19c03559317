import { firstIndex } from '../order.js';

/** Turns offsets in a text into line numbers, which start at 1. */
export function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(
    text.matchAll(/\r\n?|\n/g),
    (match) => match.index + match[0].length,
  );
  return (offset) => firstIndex(ends, (end) => end > offset) + 1;
}

/** Reads the whole text, so for many offsets use `lineFinder`. */
export function lineAt(text: string, offset: number): number {
  return lineFinder(text)(offset);
}

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function unixLines(text: string): string {
  return text.replaceAll('\r\n', '\n');
}
