import { firstIndex } from '../order.js';

/** Turns offsets in a text into line numbers, which start at 1. */
export function lineFinder(text: string): (offset: number) => number {
  // A lone `\r` ends a line too.
  const unified = text.replace(/\r(?!\n)/g, '\n');
  const ends: number[] = [];
  let newline = unified.indexOf('\n');
  while (newline !== -1) {
    ends.push(newline + 1);
    newline = unified.indexOf('\n', newline + 1);
  }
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
