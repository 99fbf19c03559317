// Makes the elements of the part of the grid that is in sight.

import type { PageAttribute, PageData } from '../page-data.js';
import { element } from './dom.js';
import {
  type GridLayout,
  indexesInSight,
  leftOf,
  ROW_HEIGHT,
  topOf,
} from './grid-layout.js';
import { classOf, SIGNS, wordsOf } from './marks.js';
import { changesAt, markAt } from './model.js';
import type { Matches } from './search.js';
import type { ChangeView } from './view.js';

/** Indexes into the rows and the columns that the grid shows. */
export interface GridPlace {
  row: number;
  column: number;
}

export interface GridContent extends Matches {
  /** The row and the column are each -1 when none is chosen. */
  chosen: GridPlace;
}

export interface GridState {
  data: PageData;
  layout: GridLayout;
  /** The element that scrolls. */
  root: HTMLElement;
  content: GridContent;
  changeView: ChangeView;
}

// ARIA counts rows and columns from 1, and the first of each has the headers.
const FIRST_ARIA_INDEX = 2;

export function cellId({ row, column }: GridPlace): string {
  return `cell-${row}-${column}`;
}

function box(
  attributes: Record<string, string>,
  text: string,
  { left, top, width }: { left: number; top: number; width: number },
): HTMLElement {
  const div = element('div', attributes, [text]);
  div.style.left = `${left}px`;
  div.style.top = `${top}px`;
  div.style.width = `${width}px`;
  return div;
}

function headerAttributes(
  role: 'columnheader' | 'rowheader',
  title: string,
  isChosen: boolean,
): Record<string, string> {
  return { role, title, class: isChosen ? 'chosen' : '' };
}

/**
 * The headers stay in sight, because they are placed at the scroll position.
 */
function headerRow(state: GridState, columns: readonly number[]): HTMLElement {
  const { data, layout, root, content } = state;
  const top = root.scrollTop;
  const corner = box(
    { role: 'columnheader', class: 'corner' },
    content.rows.length > 0 ? 'Attribute' : 'No match',
    { left: root.scrollLeft, top, width: layout.namesWidth },
  );
  const headers = columns.map((column) => {
    const position = content.columns[column] ?? 0;
    const version = data.versions[position] ?? '';
    const isChosen = column === content.chosen.column;
    return box(headerAttributes('columnheader', version, isChosen), version, {
      left: leftOf(column, layout),
      top,
      width: layout.columnWidth,
    });
  });
  const attributes = { role: 'row', 'aria-rowindex': '1' };
  return element('div', attributes, [corner, ...headers]);
}

function gridCell(state: GridState, place: GridPlace): HTMLElement {
  const { data, layout, content, changeView } = state;
  const { row, column } = place;
  const attribute = content.rows[row] as PageAttribute;
  const position = content.columns[column] ?? 0;
  const version = data.versions[position];
  const mark = markAt(data, attribute, position);

  let label = `${attribute.name} in ${version}: ${wordsOf(mark)}`;
  let classes = classOf(mark);
  if (changesAt(attribute, position).length > 0) {
    label += ', changed';
    classes += ' changed';
  }
  const { chosen } = content;
  const attributes = {
    role: 'gridcell',
    id: cellId(place),
    title: label,
    'aria-label': label,
    'aria-colindex': String(FIRST_ARIA_INDEX + column),
    class: classes,
    'aria-selected': String(row === chosen.row && column === chosen.column),
  };

  const cell = box(attributes, SIGNS[mark], {
    left: leftOf(column, layout),
    top: topOf(row),
    width: layout.columnWidth,
  });
  cell.addEventListener('click', () =>
    changeView({ attribute: attribute.name, version }, 'pushState'),
  );
  return cell;
}

function attributeRow(
  state: GridState,
  row: number,
  columns: readonly number[],
): HTMLElement {
  const { layout, root, content } = state;
  const { name } = content.rows[row] as PageAttribute;
  const isChosen = row === content.chosen.row;
  const header = box(headerAttributes('rowheader', name, isChosen), name, {
    left: root.scrollLeft,
    top: topOf(row),
    width: layout.namesWidth,
  });
  const cells = columns.map((column) => gridCell(state, { row, column }));
  const attributes = {
    role: 'row',
    'aria-rowindex': String(FIRST_ARIA_INDEX + row),
  };
  return element('div', attributes, [header, ...cells]);
}

export function rowsInSight(state: GridState): HTMLElement[] {
  const { layout, root, content } = state;
  const columns = indexesInSight(content.columns.length, layout.columnWidth, {
    start: root.scrollLeft,
    length: root.clientWidth,
  });
  const rows = indexesInSight(content.rows.length, ROW_HEIGHT, {
    start: root.scrollTop,
    length: root.clientHeight,
  });
  return [
    headerRow(state, columns),
    ...rows.map((row) => attributeRow(state, row, columns)),
  ];
}
