import { widest } from '../../model/words.js';
import type { Mark } from '../../review/inspect/types.js';
import type { PageAttribute, PageData } from '../page-data.js';
import { element } from './dom.js';
import { changesAt, markOf } from './model.js';

export const SIGNS = {
  declared: '●',
  inherited: '○',
  deleted: '✕',
  absent: '',
  new: '+',
  changed: '●',
  same: '·',
};

/**
 * `changed` by itself means changed by the commit, so a copy that differs from
 * the one before it has other words.
 */
export const WORDS: Partial<Record<Mark, string>> = {
  changed: 'differs from the version before',
  same: 'same as the version before',
};

export const classOf = (mark: Mark): string =>
  mark === 'changed' ? 'differs' : mark;

const ROW = 28;
const COLUMNS_AFTER = 2;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
  Enter: [0, 0],
  ' ': [0, 0],
};

export interface Shown {
  rows: readonly PageAttribute[];
  /** Positions of versions. */
  columns: readonly number[];
  /** The chosen cell's place among these, or -1. */
  row: number;
  column: number;
}

export interface Grid {
  root: HTMLElement;
  show: (shown: Shown) => void;
  /**
   * Brings a cell into sight, with a little of what lies around it, without
   * choosing it.
   */
  scrollTo: (cell: { row: number; column: number }) => void;
}

const clamp = (value: number, count: number): number =>
  Math.max(0, Math.min(count - 1, value));
const between = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);

/**
 * Only the cells in sight exist, so the grid is as quick at thousands of
 * versions as at five.
 */
export function createGrid(
  data: PageData,
  choose: (attribute: PageAttribute, position: number, byKey: boolean) => void,
): Grid {
  const width = Math.max(52, widest(data.versions) * 7.4 + 14);
  const margin = Math.min(
    320,
    innerWidth / 3,
    Math.max(90, widest(data.attributes.map(({ name }) => name)) * 7.4 + 24),
  );
  const sheet = element('div', { class: 'sheet', role: 'rowgroup' });
  const root = element(
    'div',
    {
      class: 'grid',
      role: 'grid',
      tabindex: '0',
      'aria-label': 'Attributes by version',
    },
    [sheet],
  );
  let shown: Shown = { rows: [], columns: [], row: -1, column: -1 };

  function box(
    attributes: Record<string, string>,
    text: string,
    left: number,
    top: number,
    wide = width,
  ): HTMLElement {
    const made = element('div', attributes, [text]);
    Object.assign(made.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${wide}px`,
    });
    return made;
  }

  function cell(
    attribute: PageAttribute,
    row: number,
    column: number,
  ): HTMLElement {
    const position = shown.columns[column] ?? 0;
    const [mark, changed] = [
      markOf(data, attribute, position),
      changesAt(attribute, position).length > 0,
    ];
    const label = `${attribute.name} in ${data.versions[position]}: ${WORDS[mark] ?? mark}${changed ? ', changed' : ''}`;
    const attributes = {
      ...{
        role: 'gridcell',
        id: `cell-${row}-${column}`,
        title: label,
        'aria-label': label,
        'aria-colindex': String(column + 2),
      },
      class: `${classOf(mark)}${changed ? ' changed' : ''}`,
      'aria-selected': String(row === shown.row && column === shown.column),
    };
    const made = box(
      attributes,
      SIGNS[mark],
      margin + column * width,
      (row + 1) * ROW,
    );
    made.addEventListener('click', () => choose(attribute, position, false));
    return made;
  }

  function draw(): void {
    const {
      scrollLeft: left,
      scrollTop: top,
      clientWidth,
      clientHeight,
    } = root;
    const columns = between(
      Math.floor(left / width),
      Math.min(shown.columns.length, Math.ceil((left + clientWidth) / width)),
    );
    const rows = between(
      Math.floor(top / ROW),
      Math.min(shown.rows.length, Math.ceil((top + clientHeight) / ROW)),
    );
    const heading = (
      role: string,
      text: string,
      chosen: boolean,
    ): Record<string, string> => ({
      role,
      title: text,
      class: chosen ? 'chosen' : '',
    });
    const head = columns.map((column) => {
      const version = data.versions[shown.columns[column] ?? 0] ?? '';
      return box(
        heading('columnheader', version, column === shown.column),
        version,
        margin + column * width,
        top,
      );
    });
    const body = rows.map((row) => {
      const attribute = shown.rows[row] as PageAttribute;
      const name = box(
        heading('rowheader', attribute.name, row === shown.row),
        attribute.name,
        left,
        (row + 1) * ROW,
        margin,
      );
      return element('div', { role: 'row', 'aria-rowindex': String(row + 2) }, [
        name,
        ...columns.map((column) => cell(attribute, row, column)),
      ]);
    });
    const corner = box(
      { role: 'columnheader', class: 'corner' },
      shown.rows.length > 0 ? 'Attribute' : 'No match',
      left,
      top,
      margin,
    );
    sheet.replaceChildren(
      element('div', { role: 'row', 'aria-rowindex': '1' }, [corner, ...head]),
      ...body,
    );
  }

  function reveal(): void {
    const [left, top] = [shown.column * width, shown.row * ROW];
    if (shown.column >= 0) {
      root.scrollLeft = Math.min(
        left,
        Math.max(root.scrollLeft, left + margin + width - root.clientWidth),
      );
    }
    if (shown.row >= 0) {
      root.scrollTop = Math.min(
        top,
        Math.max(root.scrollTop, top + 2 * ROW - root.clientHeight),
      );
    }
  }

  root.addEventListener('scroll', draw);
  new ResizeObserver(draw).observe(root);
  root.addEventListener('keydown', (event) => {
    const move =
      Object.hasOwn(MOVES, event.key) && !event.altKey && !event.metaKey
        ? MOVES[event.key]
        : undefined;
    if (!move) return;
    event.preventDefault();
    const [down, across] = shown.row < 0 ? [0, 0] : move;
    const attribute = shown.rows[clamp(shown.row + down, shown.rows.length)];
    const position =
      shown.columns[clamp(shown.column + across, shown.columns.length)];
    if (attribute && position !== undefined) choose(attribute, position, true);
  });

  function show(next: Shown): void {
    shown = next;
    Object.assign(sheet.style, {
      width: `${margin + next.columns.length * width}px`,
      height: `${(next.rows.length + 1) * ROW}px`,
    });
    root.setAttribute('aria-rowcount', String(next.rows.length + 1));
    root.setAttribute('aria-colcount', String(next.columns.length + 1));
    if (next.row >= 0 && next.column >= 0) {
      root.setAttribute(
        'aria-activedescendant',
        `cell-${next.row}-${next.column}`,
      );
    } else {
      root.removeAttribute('aria-activedescendant');
    }
    reveal();
    draw();
  }

  function scrollTo({ row, column }: { row: number; column: number }): void {
    root.scrollLeft =
      margin + (column + 1 + COLUMNS_AFTER) * width - root.clientWidth;
    root.scrollTop = row * ROW - root.clientHeight / 3;
    draw();
  }

  return { root, show, scrollTo };
}
