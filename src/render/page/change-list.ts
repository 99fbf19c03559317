import type { PageChange } from '../page-data.js';
import { type Child, code, element, prose, quiet, renderFirst } from './dom.js';

const MOST_CHANGES = 200;

function changeItem(change: PageChange): HTMLElement {
  const { summary, verdict, impact, place } = change;
  return element('li', {}, [
    element('span', { class: `tag ${impact}` }, [impact]),
    code(summary),
    verdict !== undefined && element('div', {}, prose(verdict)),
    quiet('div', place),
  ]);
}

/** What the commit changed in the chosen cell. */
export function changeList(changes: readonly PageChange[]): Child[] {
  if (changes.length === 0) return [];
  return [
    element('h3', {}, ['Changed']),
    element('ul', {}, renderFirst(changes, changeItem, MOST_CHANGES)),
  ];
}
