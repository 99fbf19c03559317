// What differs between two versions.

import { followedText } from '../../model/text/followed-text.js';
import { printJson } from '../../model/value/print.js';
import type { Value } from '../../model/value/value.js';
import { type OwnName, ownName } from '../../model/version/own-name.js';
import { plural } from '../../model/words.js';
import { diffLines } from '../../review/diff/lines.js';
import { diffValues, pointerOf } from '../../review/diff/values.js';
import {
  type Cell,
  isText,
  valueOf,
} from '../../source/compose/composition.js';
import type { PageAttribute, PageData } from '../page-data.js';
import type { CellAt } from './cells.js';
import { type Child, element, quiet, renderFirst } from './dom.js';

interface Comparison {
  /** The positions of the two versions. */
  from: number;
  to: number;
  rows: readonly PageAttribute[];
  /** The name of the attribute to show first. */
  chosen?: string;
}

/** Makes the lines of a diff. It is called only when they are shown. */
type LazyDiff = () => string[];

interface AttributeDiff {
  name: string;
  kind: 'added' | 'removed' | 'changed';
  diff: LazyDiff;
}

// The diffs of any further attributes are folded at first.
const OPEN_ATTRIBUTES = 8;

const CLASS_BY_SIGN: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '@': 'quiet',
};

function signedLines(sign: '-' | '+', value: Value | undefined): string[] {
  if (value === undefined) return [];
  const lines = printJson(value).split('\n');
  return lines.map((line) => `${sign} ${line}`);
}

/** Cells that differ only in their versions' own names have no diff. */
function diffOf(
  before: Cell | undefined,
  after: Cell | undefined,
  { settings }: PageData,
  names: OwnName,
): LazyDiff | undefined {
  if (before?.stack === after?.stack) return undefined;
  const earlier = valueOf(before);
  const later = valueOf(after);
  const deltas = diffValues(earlier, later, settings.arrayKeys, names).filter(
    (delta) => !delta.own,
  );
  if (deltas.length === 0) return undefined;

  // A text file that one version lacks is compared with an empty file.
  const earlierText = earlier === undefined ? '' : earlier;
  const laterText = later === undefined ? '' : later;
  if (
    isText((after ?? before) as Cell) &&
    typeof earlierText === 'string' &&
    typeof laterText === 'string'
  ) {
    return () => {
      const renamedText = followedText(earlierText, laterText, names);
      return diffLines(renamedText, laterText).split('\n');
    };
  }
  return () =>
    deltas.flatMap((delta) => [
      `@@ ${pointerOf(delta) || 'whole attribute'}`,
      ...signedLines('-', delta.before),
      ...signedLines('+', delta.after),
    ]);
}

function kindOf(before?: Cell, after?: Cell): AttributeDiff['kind'] {
  if (!before?.stack) return 'added';
  return after?.stack ? 'changed' : 'removed';
}

function diffLine(text: string): HTMLElement {
  const signClass = CLASS_BY_SIGN[text.charAt(0)] ?? '';
  return element('div', { class: `text ${signClass}` }, [text]);
}

function attributeFold(
  { name, kind, diff }: AttributeDiff,
  isOpen: boolean,
): HTMLElement {
  const summary = element('summary', {}, [name, quiet('span', ` ${kind}`)]);
  const details = element('details', {}, [summary]);
  const appendDiff = (): void => {
    const lines = renderFirst(diff(), diffLine);
    details.append(element('div', { class: 'lines diff' }, lines));
  };
  details.addEventListener('toggle', appendDiff, { once: true });
  details.open = isOpen;
  return details;
}

export function comparePanel(
  data: PageData,
  cellAt: CellAt,
  { from, to, rows, chosen }: Comparison,
): Child[] {
  const names = ownName(data.versions[from] ?? '', data.versions[to] ?? '');
  const chosenFirst = [
    ...rows.filter(({ name }) => name === chosen),
    ...rows.filter(({ name }) => name !== chosen),
  ];

  const diffs: AttributeDiff[] = [];
  for (const attribute of chosenFirst) {
    const before = cellAt(attribute, from);
    const after = cellAt(attribute, to);
    const diff = diffOf(before, after, data, names);
    if (!diff) continue;
    diffs.push({ name: attribute.name, kind: kindOf(before, after), diff });
  }

  const count =
    diffs.length > 0
      ? plural(diffs.length, 'attribute differs', 'attributes differ')
      : 'No attribute differs';
  return [
    element('p', {}, [`${count}.`]),
    ...diffs.map((diff, index) => attributeFold(diff, index < OPEN_ATTRIBUTES)),
  ];
}
