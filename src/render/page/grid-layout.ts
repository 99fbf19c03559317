// Where the cells of the grid lie. All lengths are in pixels.

import { widest } from '../../model/words.js';
import type { PageData } from '../page-data.js';

export interface GridLayout {
  /** The width of the first column, which has the attributes' names. */
  namesWidth: number;
  /** The width of each version's column. */
  columnWidth: number;
}

export const ROW_HEIGHT = 28;
const HEADER_HEIGHT = ROW_HEIGHT;

// The width of a character in the monospace font of style.css.
const CHARACTER_WIDTH = 7.4;

const COLUMN_PADDING = 14;
const LEAST_COLUMN_WIDTH = 52;

const NAMES_PADDING = 24;
const LEAST_NAMES_WIDTH = 90;
const MOST_NAMES_WIDTH = 320;

function textWidth(texts: readonly string[]): number {
  return widest(texts) * CHARACTER_WIDTH;
}

export function layoutOf({ versions, attributes }: PageData): GridLayout {
  const names = attributes.map(({ name }) => name);
  const wanted = Math.max(LEAST_NAMES_WIDTH, textWidth(names) + NAMES_PADDING);
  const thirdOfWindow = innerWidth / 3;
  return {
    namesWidth: Math.min(wanted, MOST_NAMES_WIDTH, thirdOfWindow),
    columnWidth: Math.max(
      LEAST_COLUMN_WIDTH,
      textWidth(versions) + COLUMN_PADDING,
    ),
  };
}

export function leftOf(column: number, layout: GridLayout): number {
  return layout.namesWidth + column * layout.columnWidth;
}

export function topOf(row: number): number {
  return HEADER_HEIGHT + row * ROW_HEIGHT;
}

/** Of `count` rows or columns of one size, those that are in sight. */
export function indexesInSight(
  count: number,
  size: number,
  sight: { start: number; length: number },
): number[] {
  const first = Math.floor(sight.start / size);
  const end = Math.min(count, Math.ceil((sight.start + sight.length) / size));
  const indexes: number[] = [];
  for (let index = first; index < end; index++) indexes.push(index);
  return indexes;
}
