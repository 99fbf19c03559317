import { groupBy } from '../../model/maps.js';
import { escapeRegex, listOf } from '../../model/words.js';
import type { PageAttribute, PageData } from '../page-data.js';
import { comparePanel } from './compare-panel.js';
import { copyPanel } from './copy-panel.js';
import { type Child, code, element, limited, prose } from './dom.js';
import { createGrid, type Shown } from './grid.js';
import { createHeader } from './header.js';
import { type CellAt, cellsOf, changesAt, unpackTexts } from './model.js';
import { valuePanel } from './value-panel.js';
import { linkTo, readView, type View } from './view.js';

const held = (id: string): string =>
  document.getElementById(id)?.textContent ?? '';
const data = JSON.parse(held('data')) as PageData;
const declarations = groupBy(data.layers, ({ name }) => name);
const panel = element('section', {
  class: 'panel',
  'aria-label': 'Details',
  tabindex: '0',
});
const header = createHeader(data, change);
const grid = createGrid(data, ({ name }, position, byKey) =>
  change({ attribute: name, version: data.versions[position] }, byKey),
);
let texts: string[] = [];
let cellAt: CellAt | undefined;
let view = readView();

/**
 * A word that starts a version picks versions. Any other must be in an
 * attribute's name or files.
 */
function filtered(search = ''): Pick<Shown, 'rows' | 'columns'> {
  const words = search.split(/\s+/).filter(Boolean);
  const prefixes = words.filter((word) =>
    data.versions.some(
      (version) =>
        version === word ||
        (/^v?\d+[-.]/.test(word) && version.startsWith(word)),
    ),
  );
  const patterns = words
    .filter((word) => !prefixes.includes(word))
    .map((word) => new RegExp(escapeRegex(word), 'i'));
  const inFiles = (name: string, pattern: RegExp): boolean =>
    !!declarations
      .get(name)
      ?.some(({ text = -1, at }) => !at && pattern.test(texts[text] ?? ''));
  return {
    rows: data.attributes.filter(({ name }) =>
      patterns.every((pattern) => pattern.test(name) || inFiles(name, pattern)),
    ),
    columns: [...data.versions.keys()].filter(
      (at) =>
        prefixes.length === 0 ||
        prefixes.some((prefix) => data.versions[at]?.startsWith(prefix)),
    ),
  };
}

/**
 * The newest version of the first changed attribute, or else the newest
 * versions.
 */
function startingCell({ rows, columns }: Pick<Shown, 'rows' | 'columns'>): {
  row: number;
  column: number;
} {
  const row = rows.findIndex(({ changes }) => changes.length > 0);
  const ends =
    rows[row]?.changes.flatMap(({ stretches }) =>
      stretches.map(([, to]) => to),
    ) ?? [];
  const last = ends.reduce((most, to) => Math.max(most, to - 1), -1);
  const column = columns.indexOf(last);
  return {
    row: Math.max(0, row),
    column: column < 0 ? columns.length - 1 : column,
  };
}

/** Links to the changed attributes, each in its newest changed version. */
function changedList(): Child[] {
  const item = ({ name, changes }: PageAttribute): HTMLElement => {
    const last = changes
      .flatMap(({ stretches }) => stretches)
      .reduce((most, [, to]) => Math.max(most, to - 1), 0);
    const summaries = [...new Set(changes.map(({ summary }) => summary))];
    const link = element(
      'a',
      { href: linkTo({ attribute: name, version: data.versions[last] }) },
      [name],
    );
    return element('li', {}, [
      link,
      element('div', { class: 'quiet' }, [listOf(summaries, 2)]),
    ]);
  };
  const changed = data.attributes.filter(({ changes }) => changes.length > 0);
  return changed.length > 0
    ? [
        element('h2', {}, ['Changed']),
        element('ul', {}, limited(changed, item, 200)),
      ]
    : [];
}

function overview(): Child[] {
  const finding = ({
    severity,
    rule,
    file,
    line,
    range,
    message,
    accepted,
  }: PageData['findings'][number]): HTMLElement =>
    element('li', {}, [
      element('span', { class: `tag ${severity}` }, [
        accepted === undefined ? severity : 'accepted',
      ]),
      element('b', {}, [`${rule} `]),
      code(`${file}:${line}`),
      element('div', {}, prose(message)),
      element('div', { class: 'quiet' }, [range]),
    ]);
  return [
    element('h2', {}, [data.findings.length > 0 ? 'Findings' : 'No findings']),
    ...data.notes.map((note) => element('p', {}, prose(note))),
    element('ul', {}, limited(data.findings, finding, 500)),
    ...changedList(),
    element('p', { class: 'quiet' }, [
      'Choose a cell, with a click or the arrow keys, to see its value and where each line comes from.',
    ]),
  ];
}

function details(rows: Shown['rows']): Child[] {
  const [from = -1, to = -1] = [view.from, view.version].map((version) =>
    data.versions.indexOf(version ?? ''),
  );
  const attribute = data.attributes.find(({ name }) => name === view.attribute);
  if (to < 0 || (from < 0 && !attribute)) return overview();
  const title = element('h2', {}, [
    from < 0
      ? `${view.attribute} in ${view.version}`
      : `${view.from} → ${view.version}`,
  ]);
  if (!cellAt) return [title, element('p', { class: 'quiet' }, ['Loading…'])];
  if (from >= 0 || !attribute) {
    return [
      title,
      ...comparePanel(data, cellAt, rows, [from, to], view.attribute),
    ];
  }
  if (data.areCopies) return [title, ...copyPanel(data, texts, attribute, to)];
  return [
    title,
    ...valuePanel(
      data,
      cellAt(attribute, to),
      view.version ?? '',
      changesAt(attribute, to),
    ),
  ];
}

function render(): void {
  const { rows, columns } = filtered(view.search);
  header.show(view);
  grid.show({
    rows,
    columns,
    row: rows.findIndex(({ name }) => name === view.attribute),
    column: columns.indexOf(data.versions.indexOf(view.version ?? '')),
  });
  panel.replaceChildren(element('div', {}, details(rows)));
  const lines = panel.querySelector('.lines.copy');
  const focus = lines?.querySelector<HTMLElement>('.focus .text');
  if (lines && focus) {
    lines.scrollTop = focus.offsetTop - lines.clientHeight / 3;
  }
}

/**
 * Typing and arrow keys pass through many views, which the back button should
 * not have to retrace.
 */
function change(part: View, passing = false): void {
  view = { ...view, ...part };
  render();
  history[passing ? 'replaceState' : 'pushState'](null, '', linkTo(view));
}

addEventListener('hashchange', () => {
  view = readView();
  render();
});
document.title = `${data.title} · semverist`;
document.body.append(header.root, element('main', {}, [grid.root, panel]));
render();
if (view.attribute === undefined) {
  grid.scrollTo(startingCell(filtered(view.search)));
}
void unpackTexts(held('texts')).then((unpacked) => {
  [texts, cellAt] = [unpacked, cellsOf(data, unpacked)];
  render();
});
