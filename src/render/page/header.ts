import type { PageData } from '../page-data.js';
import { element } from './dom.js';
import { classOf, SIGNS, WORDS } from './grid.js';
import type { View } from './view.js';

export interface Header {
  root: HTMLElement;
  show: (view: View) => void;
}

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

export function createHeader(
  data: PageData,
  change: (part: View, passing?: boolean) => void,
): Header {
  const search = element('input', {
    type: 'search',
    placeholder: 'Search names, versions and text  ( / )',
    'aria-label': 'Search',
  });
  const [from, to] = ['Compare from', 'Compare to'].map((label) =>
    element(
      'select',
      { 'aria-label': label },
      ['', ...data.versions].map((version) =>
        element('option', { value: version }, [version || '–']),
      ),
    ),
  ) as [HTMLSelectElement, HTMLSelectElement];
  search.addEventListener('input', () =>
    change({ search: search.value }, true),
  );
  for (const select of [from, to]) {
    select.addEventListener('change', () =>
      change({
        from: from.value,
        version: to.value || (from.value && data.versions.at(-1)),
      }),
    );
  }
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search) return;
    event.preventDefault();
    search.focus();
  });
  const legend = [
    ...(data.areCopies
      ? (['new', 'changed', 'same'] as const)
      : (['declared', 'inherited', 'deleted'] as const)
    ).map((mark) =>
      element('span', {}, [
        element('span', { class: classOf(mark) }, [SIGNS[mark]]),
        ` ${WORDS[mark] ?? mark}`,
      ]),
    ),
    data.compared && element('span', { class: 'changed' }, ['changed']),
  ];
  const root = element('header', {}, [
    element('h1', {}, [element('a', { href: '#' }, [data.title])]),
    element('p', {}, [data.headline]),
    element('div', { class: 'tools' }, [
      search,
      element('span', {}, ['Compare ', from, ' with ', to]),
      element('span', { class: 'legend' }, legend),
      themeButton(),
    ]),
  ]);
  return {
    root,
    show: (view) =>
      void ([search.value, from.value, to.value] = [
        view.search ?? '',
        view.from ?? '',
        view.version ?? '',
      ]),
  };
}
