// This folder is the script of the HTML page. It runs in the browser, and so
// has a tsconfig.json of its own.
//
// Start with `render` below. The page is a header, a grid of attributes by
// version, and a panel with details. All three are drawn from the `View` in the
// address, and from the data that ../page-data.ts describes.

import type { PageData } from '../page-data.js';
import { type CellAt, cellReader } from './cells.js';
import { comparePanel } from './compare-panel.js';
import { copyPanel, scrollToFocusedLine } from './copy-panel.js';
import { type Child, element, quiet } from './dom.js';
import { createGrid } from './grid.js';
import type { GridPlace } from './grid-rows.js';
import { createHeader } from './header.js';
import {
  changesAt,
  isChanged,
  newestChangedPosition,
  unpackTexts,
} from './model.js';
import { overviewPanel } from './overview-panel.js';
import { createSearch, type Matches } from './search.js';
import { valuePanel } from './value-panel.js';
import { type HistoryMethod, linkTo, readView, type View } from './view.js';

function embeddedText(id: string): string {
  return document.getElementById(id)?.textContent ?? '';
}

const data = JSON.parse(embeddedText('data')) as PageData;
const search = createSearch(data);
const header = createHeader(data, changeView);
const grid = createGrid(data, changeView);
const panel = element('section', {
  class: 'panel',
  'aria-label': 'Details',
  tabindex: '0',
});

let view = readView();
// The grid does not need the files' texts, so it is drawn before these are set.
let texts: string[] = [];
let cellAt: CellAt | undefined;

/** Gives -1 for no version, and for a version that does not exist. */
function positionOf(version: string | undefined): number {
  return version === undefined ? -1 : data.versions.indexOf(version);
}

/**
 * The first changed attribute in its newest changed version. Without changes,
 * the first attribute in the newest version.
 */
function startingPlace({ rows, columns }: Matches): GridPlace {
  const newestColumn = columns.length - 1;
  const changed = rows.find(isChanged);
  if (!changed) return { row: 0, column: newestColumn };

  const column = columns.indexOf(newestChangedPosition(changed));
  return {
    row: rows.indexOf(changed),
    column: column < 0 ? newestColumn : column,
  };
}

function panelContent({ rows }: Matches): Child[] {
  const position = positionOf(view.version);
  const version = data.versions[position];
  if (version === undefined) return overviewPanel(data);
  const loading = quiet('p', 'Loading…');

  const from = positionOf(view.from);
  if (from >= 0) {
    const title = element('h2', {}, [`${view.from} → ${version}`]);
    if (!cellAt) return [title, loading];
    const comparison = { from, to: position, rows, chosen: view.attribute };
    return [title, ...comparePanel(data, cellAt, comparison)];
  }

  const attribute = data.attributes.find(({ name }) => name === view.attribute);
  if (!attribute) return overviewPanel(data);
  const title = element('h2', {}, [`${attribute.name} in ${version}`]);
  if (!cellAt) return [title, loading];
  if (data.areCopies) {
    return [title, ...copyPanel(data, texts, attribute, position)];
  }
  const cell = cellAt(attribute, position);
  const changes = changesAt(attribute, position);
  return [title, ...valuePanel(data, cell, version, changes)];
}

function currentMatches(): Matches {
  return search(view.search ?? '', texts);
}

function render(): void {
  const matches = currentMatches();
  header.show(view);
  grid.show({
    ...matches,
    chosen: {
      row: matches.rows.findIndex(({ name }) => name === view.attribute),
      column: matches.columns.indexOf(positionOf(view.version)),
    },
  });
  panel.replaceChildren(element('div', {}, panelContent(matches)));
  scrollToFocusedLine(panel);
}

function changeView(changes: View, method: HistoryMethod): void {
  view = { ...view, ...changes };
  render();
  history[method](null, '', linkTo(view));
}

async function loadTexts(): Promise<void> {
  texts = await unpackTexts(embeddedText('texts'));
  cellAt = cellReader(data, texts);
  render();
}

addEventListener('hashchange', () => {
  view = readView();
  render();
});
document.title = `${data.title} · semverist`;
document.body.append(header.root, element('main', {}, [grid.root, panel]));
render();
if (view.attribute === undefined) {
  grid.scrollTo(startingPlace(currentMatches()));
}
void loadTexts();
