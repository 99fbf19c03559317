// The grid of attributes by version, with its scrolling and its keys. Only the
// cells in sight exist, so thousands of versions are as quick as five.

import type { PageData } from '../page-data.js';
import { element } from './dom.js';
import { layoutOf, leftOf, ROW_HEIGHT, topOf } from './grid-layout.js';
import {
  cellId,
  type GridContent,
  type GridPlace,
  type GridState,
  rowsInSight,
} from './grid-rows.js';
import type { ChangeView } from './view.js';

interface Grid {
  root: HTMLElement;
  show: (content: GridContent) => void;
  /** Brings a cell and its neighbours into sight, without choosing the cell. */
  scrollTo: (place: GridPlace) => void;
}

type Move = [rows: number, columns: number];

// `scrollTo` also shows this many columns to the right of its cell.
const COLUMNS_AFTER = 2;
const ROWS_PER_PAGE = 15;

const STAY: Move = [0, 0];
const MOVES = new Map<string, Move>([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
  ['PageUp', [-ROWS_PER_PAGE, 0]],
  ['PageDown', [ROWS_PER_PAGE, 0]],
  ['Home', [0, -Infinity]],
  ['End', [0, Infinity]],
  ['Enter', STAY],
  [' ', STAY],
]);

/** The item at an index, or the item at the end that the index lies beyond. */
function nearestItem<T>(items: readonly T[], index: number): T | undefined {
  return items[Math.max(0, Math.min(items.length - 1, index))];
}

function moveByKey(state: GridState, event: KeyboardEvent): void {
  const move = MOVES.get(event.key);
  if (!move || event.altKey || event.metaKey) return;
  event.preventDefault();

  // While no row is chosen, any of the keys chooses the first row.
  const { rows, columns, chosen } = state.content;
  const [down, right] = chosen.row < 0 ? STAY : move;
  const attribute = nearestItem(rows, chosen.row + down);
  const position = nearestItem(columns, chosen.column + right);
  if (!attribute || position === undefined) return;

  const version = state.data.versions[position];
  state.changeView({ attribute: attribute.name, version }, 'replaceState');
}

/** Scrolls no further than is needed to see the chosen cell. */
function revealChosen({ root, layout, content }: GridState): void {
  const { row, column } = content.chosen;
  if (column >= 0) {
    const least = leftOf(column + 1, layout) - root.clientWidth;
    const most = column * layout.columnWidth;
    root.scrollLeft = Math.min(most, Math.max(least, root.scrollLeft));
  }
  if (row >= 0) {
    const least = topOf(row + 1) - root.clientHeight;
    const most = row * ROW_HEIGHT;
    root.scrollTop = Math.min(most, Math.max(least, root.scrollTop));
  }
}

/** A screen reader cannot count the cells, since most of them do not exist. */
function describeForScreenReaders({ root, content }: GridState): void {
  const { rows, columns, chosen } = content;
  root.setAttribute('aria-rowcount', String(rows.length + 1));
  root.setAttribute('aria-colcount', String(columns.length + 1));
  if (chosen.row >= 0 && chosen.column >= 0) {
    root.setAttribute('aria-activedescendant', cellId(chosen));
  } else {
    root.removeAttribute('aria-activedescendant');
  }
}

export function createGrid(data: PageData, changeView: ChangeView): Grid {
  // The sheet is as large as the whole grid, which gives the root its
  // scrollbars.
  const sheet = element('div', { class: 'sheet', role: 'rowgroup' });
  const root = element('div', {
    class: 'grid',
    role: 'grid',
    tabindex: '0',
    'aria-label': 'Attributes by version',
  });
  root.append(sheet);
  const layout = layoutOf(data);
  const state: GridState = {
    data,
    layout,
    root,
    content: { rows: [], columns: [], chosen: { row: -1, column: -1 } },
    changeView,
  };

  function draw(): void {
    sheet.replaceChildren(...rowsInSight(state));
  }

  function show(content: GridContent): void {
    state.content = content;
    sheet.style.width = `${leftOf(content.columns.length, layout)}px`;
    sheet.style.height = `${topOf(content.rows.length)}px`;
    describeForScreenReaders(state);
    revealChosen(state);
    draw();
  }

  function scrollTo({ row, column }: GridPlace): void {
    const rightEdge = leftOf(column + 1 + COLUMNS_AFTER, layout);
    const thirdOfHeight = root.clientHeight / 3;
    root.scrollLeft = rightEdge - root.clientWidth;
    root.scrollTop = row * ROW_HEIGHT - thirdOfHeight;
    draw();
  }

  root.addEventListener('scroll', draw);
  root.addEventListener('keydown', (event) => moveByKey(state, event));
  new ResizeObserver(draw).observe(root);
  return { root, show, scrollTo };
}
