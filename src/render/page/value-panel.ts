// What an attribute of a tree is in one version, and where each line comes
// from.

import { printJson } from '../../model/value/print.js';
import { shorten } from '../../model/words.js';
import { explain } from '../../review/inspect/explain.js';
import type { ExplainedLine, Explanation } from '../../review/inspect/types.js';
import {
  type Cell,
  isBroken,
  isPresent,
} from '../../source/compose/composition.js';
import type { PageChange, PageData } from '../page-data.js';
import { changeList } from './change-list.js';
import {
  type Child,
  code,
  element,
  hueClass,
  quiet,
  renderFirst,
} from './dom.js';

/** The colour's class of each file, which its lines share with its layer. */
type Hues = ReadonlyMap<string, string>;

const OVERRIDDEN_VALUE_WIDTH = 40;

function whyNoValue(cell: Cell | undefined): Child[] {
  if (!cell) return ['No declaration of it reaches this version.'];
  if (isPresent(cell)) return ['One of its files cannot be read.'];
  return ['It is deleted by ', code(cell.own.layer.file), '.'];
}

/** Leaves out the tree's folder, which is the page's title. */
function shortPlace(
  { file, line }: { file: string; line: number },
  { title }: PageData,
): string {
  const folder = `${title}/`;
  const path = file.startsWith(folder) ? file.slice(folder.length) : file;
  return `${path}:${line}`;
}

function overrideRemark({ overrides }: ExplainedLine, data: PageData): Child {
  const [latest] = overrides;
  if (!latest) return undefined;
  const value = shorten(printJson(latest.value, ''), OVERRIDDEN_VALUE_WIDTH);
  return quiet('span', `  overrides ${value} of ${shortPlace(latest, data)}`);
}

function valueLine(
  line: ExplainedLine,
  hues: Hues,
  data: PageData,
): HTMLElement {
  const title = `${line.file}:${line.line}`;
  return element('div', { class: `line ${hues.get(line.file)}` }, [
    element('span', { class: 'origin', title }, [shortPlace(line, data)]),
    element('span', { class: 'text' }, [line.text, overrideRemark(line, data)]),
  ]);
}

function layerItem(
  { role, file, counts }: Explanation['layers'][number],
  hues: Hues,
): HTMLElement {
  return element('li', { class: `layer ${hues.get(file)}` }, [
    code(file),
    quiet('span', counts ? ` ${role}` : ` ${role}, adds nothing`),
  ]);
}

export function valuePanel(
  data: PageData,
  cell: Cell | undefined,
  version: string,
  changes: readonly PageChange[],
): Child[] {
  if (!isPresent(cell) || isBroken(cell)) {
    return [element('p', {}, whyNoValue(cell)), ...changeList(changes)];
  }

  const { layers, lines, removed } = explain(cell, version);
  const hues = new Map(
    layers.map(({ file }, index) => [file, hueClass(index)]),
  );
  const valueLines = renderFirst(lines, (line) => valueLine(line, hues, data));
  const removals = removed.map((key) =>
    quiet('p', code(key.path), ` is deleted by ${shortPlace(key, data)}`),
  );
  const layerItems = renderFirst(layers, (layer) => layerItem(layer, hues));
  return [
    ...changeList(changes),
    element('h3', {}, ['Value']),
    element('div', { class: 'lines', tabindex: '0' }, valueLines),
    ...removals,
    element('h3', {}, ['Layers, first to last']),
    element('ol', {}, layerItems),
  ];
}
