// What the panel shows while no cell is chosen.

import { listOf } from '../../model/words.js';
import type { PageAttribute, PageData, PageFinding } from '../page-data.js';
import { type Child, code, element, prose, quiet, renderFirst } from './dom.js';
import { isChanged, newestChangedPosition } from './model.js';
import { linkTo } from './view.js';

const MOST_FINDINGS = 500;
const MOST_CHANGED_ATTRIBUTES = 200;
const MOST_SUMMARIES = 2;

function findingItem(finding: PageFinding): HTMLElement {
  const { severity, rule, file, line, range, message, accepted } = finding;
  const tag = accepted === undefined ? severity : 'accepted';
  return element('li', {}, [
    element('span', { class: `tag ${severity}` }, [tag]),
    element('b', {}, [`${rule} `]),
    code(`${file}:${line}`),
    element('div', {}, prose(message)),
    quiet('div', range),
  ]);
}

/** Links to an attribute in the newest version in which it changed. */
function changedItem(attribute: PageAttribute, data: PageData): HTMLElement {
  const { name, changes } = attribute;
  const position = Math.max(0, newestChangedPosition(attribute));
  const href = linkTo({ attribute: name, version: data.versions[position] });
  const summaries = new Set(changes.map(({ summary }) => summary));
  return element('li', {}, [
    element('a', { href }, [name]),
    quiet('div', listOf([...summaries], MOST_SUMMARIES)),
  ]);
}

function changedList(data: PageData): Child[] {
  const changed = data.attributes.filter(isChanged);
  if (changed.length === 0) return [];
  const items = renderFirst(
    changed,
    (attribute) => changedItem(attribute, data),
    MOST_CHANGED_ATTRIBUTES,
  );
  return [element('h2', {}, ['Changed']), element('ul', {}, items)];
}

export function overviewPanel(data: PageData): Child[] {
  const { findings, notes } = data;
  return [
    element('h2', {}, [findings.length > 0 ? 'Findings' : 'No findings']),
    ...notes.map((note) => element('p', {}, prose(note))),
    element('ul', {}, renderFirst(findings, findingItem, MOST_FINDINGS)),
    ...changedList(data),
    quiet(
      'p',
      'Choose a cell, with a click or the arrow keys, ' +
        'to see its value and where each line comes from.',
    ),
  ];
}
