// The title, the search box, the versions to compare, and the legend.

import type { Mark } from '../../review/inspect/types.js';
import type { PageData } from '../page-data.js';
import { element } from './dom.js';
import { classOf, SIGNS, wordsOf } from './marks.js';
import type { ChangeView, View } from './view.js';

interface Header {
  root: HTMLElement;
  show: (view: View) => void;
}

const MARKS_OF_TREES: Mark[] = ['declared', 'inherited', 'deleted'];
const MARKS_OF_COPIES: Mark[] = ['new', 'changed', 'same'];

function themeButton(): HTMLElement {
  const button = element('button', { type: 'button' }, ['Light / dark']);
  button.addEventListener('click', () => {
    const { style } = document.documentElement;
    const isDark =
      style.colorScheme === ''
        ? matchMedia('(prefers-color-scheme: dark)').matches
        : style.colorScheme === 'dark';
    style.colorScheme = isDark ? 'light' : 'dark';
  });
  return button;
}

function searchBox(changeView: ChangeView): HTMLInputElement {
  const input = element('input', {
    type: 'search',
    placeholder: 'Search names, versions and text  ( / )',
    'aria-label': 'Search',
  });
  input.addEventListener('input', () =>
    changeView({ search: input.value }, 'replaceState'),
  );
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === input) return;
    event.preventDefault();
    input.focus();
  });
  return input;
}

function versionSelect(label: string, data: PageData): HTMLSelectElement {
  const noVersion = element('option', { value: '' }, ['–']);
  const options = data.versions.map((version) =>
    element('option', { value: version }, [version]),
  );
  return element('select', { 'aria-label': label }, [noVersion, ...options]);
}

function legend({ areCopies, compared }: PageData): HTMLElement {
  const marks = areCopies ? MARKS_OF_COPIES : MARKS_OF_TREES;
  const entries = marks.map((mark) => {
    const sign = element('span', { class: classOf(mark) }, [SIGNS[mark]]);
    return element('span', {}, [sign, ` ${wordsOf(mark)}`]);
  });
  if (compared) {
    entries.push(element('span', { class: 'changed' }, ['changed']));
  }
  return element('span', { class: 'legend' }, entries);
}

export function createHeader(data: PageData, changeView: ChangeView): Header {
  const search = searchBox(changeView);
  const from = versionSelect('Compare from', data);
  const to = versionSelect('Compare to', data);

  function compare(): void {
    // A version that is chosen alone is compared with the newest version.
    const isAlone = from.value !== '' && to.value === '';
    const version = isAlone ? data.versions.at(-1) : to.value;
    changeView({ from: from.value, version }, 'pushState');
  }
  from.addEventListener('change', compare);
  to.addEventListener('change', compare);

  function show(view: View): void {
    search.value = view.search ?? '';
    from.value = view.from ?? '';
    to.value = view.version ?? '';
  }

  const root = element('header', {}, [
    element('h1', {}, [element('a', { href: '#' }, [data.title])]),
    element('p', {}, [data.headline]),
    element('div', { class: 'tools' }, [
      search,
      element('span', {}, ['Compare ', from, ' with ', to]),
      legend(data),
      themeButton(),
    ]),
  ]);
  return { root, show };
}
