import { printJson } from '../../model/value/print.js';
import { shorten } from '../../model/words.js';
import { explain } from '../../review/inspect/explain.js';
import type { ExplainedLine } from '../../review/inspect/types.js';
import {
  type Cell,
  isBroken,
  isPresent,
} from '../../source/compose/composition.js';
import type { PageChange, PageData } from '../page-data.js';
import { type Child, code, element, limited, prose } from './dom.js';

export function changeList(changes: readonly PageChange[]): Child[] {
  if (changes.length === 0) return [];
  const item = ({ summary, verdict, impact, place }: PageChange): HTMLElement =>
    element('li', {}, [
      element('span', { class: `tag ${impact}` }, [impact]),
      code(summary),
      verdict !== undefined && element('div', {}, prose(verdict)),
      element('div', { class: 'quiet' }, [place]),
    ]);
  return [
    element('h3', {}, ['Changed']),
    element('ul', {}, limited(changes, item, 200)),
  ];
}

/** What an attribute is in one version, and where each line comes from. */
export function valuePanel(
  { title }: PageData,
  cell: Cell | undefined,
  version: string,
  changes: readonly PageChange[],
): Child[] {
  const short = (file: string): string =>
    file.startsWith(`${title}/`) ? file.slice(title.length + 1) : file;
  if (!isPresent(cell) || isBroken(cell)) {
    const why = !cell
      ? ['No declaration of it reaches this version.']
      : isPresent(cell)
        ? ['One of its files cannot be read.']
        : ['It is deleted by ', code(cell.own.layer.file), '.'];
    return [element('p', {}, why), ...changeList(changes)];
  }
  const { layers, lines, removed } = explain(cell, version);
  const hues = new Map(layers.map(({ file }, at) => [file, `hue-${at % 6}`]));
  const line = ({
    text,
    file,
    line: number,
    overrides: [earlier],
  }: ExplainedLine): HTMLElement =>
    element('div', { class: `line ${hues.get(file)}` }, [
      element('span', { class: 'origin', title: `${file}:${number}` }, [
        `${short(file)}:${number}`,
      ]),
      element('span', { class: 'text' }, [
        text,
        earlier &&
          element('span', { class: 'quiet' }, [
            `  overrides ${shorten(printJson(earlier.value, ''), 40)} of ${short(earlier.file)}:${earlier.line}`,
          ]),
      ]),
    ]);
  const layer = ({
    role,
    file,
    counts,
  }: (typeof layers)[number]): HTMLElement =>
    element('li', { class: `layer ${hues.get(file)}` }, [
      code(file),
      element('span', { class: 'quiet' }, [
        ` ${role}${counts ? '' : ', adds nothing'}`,
      ]),
    ]);
  return [
    ...changeList(changes),
    element('h3', {}, ['Value']),
    element('div', { class: 'lines', tabindex: '0' }, limited(lines, line)),
    ...removed.map(({ path, file, line: number }) =>
      element('p', { class: 'quiet' }, [
        code(path),
        ` is deleted by ${short(file)}:${number}`,
      ]),
    ),
    element('h3', {}, ['Layers, first to last']),
    element('ol', {}, limited(layers, layer)),
  ];
}
