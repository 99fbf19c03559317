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
import { type Child, element, limited } from './dom.js';
import type { CellAt } from './model.js';

const OPEN_ATTRIBUTES = 8;

function signed(sign: string, value: Value | undefined): string[] {
  return value === undefined
    ? []
    : printJson(value)
        .split('\n')
        .map((line) => `${sign} ${line}`);
}

/**
 * The lines of a diff, made only when they are shown. Nothing when the two are
 * equal.
 */
function differenceOf(
  before: Cell | undefined,
  after: Cell | undefined,
  { settings }: PageData,
  own: OwnName,
): (() => string[]) | undefined {
  const [earlier = '', later = ''] = [valueOf(before), valueOf(after)];
  const deltas = diffValues(
    valueOf(before),
    valueOf(after),
    settings.arrayKeys,
    own,
  ).filter((delta) => !delta.own);
  if (deltas.length === 0) return undefined;
  if (
    isText((after ?? before) as Cell) &&
    typeof earlier === 'string' &&
    typeof later === 'string'
  ) {
    return () =>
      diffLines(followedText(earlier, later, own), later).split('\n');
  }
  return () =>
    deltas.flatMap((delta) => [
      `@@ ${pointerOf(delta) || 'whole attribute'}`,
      ...signed('-', delta.before),
      ...signed('+', delta.after),
    ]);
}

function section(
  name: string,
  what: string,
  lines: () => string[],
  open: boolean,
): HTMLElement {
  const details = element('details', {}, [
    element('summary', {}, [
      name,
      element('span', { class: 'quiet' }, [` ${what}`]),
    ]),
  ]);
  const line = (text: string): HTMLElement =>
    element(
      'div',
      {
        class: `text ${{ '+': 'plus', '-': 'minus', '@': 'quiet' }[text.charAt(0)] ?? ''}`,
      },
      [text],
    );
  details.addEventListener(
    'toggle',
    () =>
      details.append(
        element('div', { class: 'lines diff' }, limited(lines(), line)),
      ),
    { once: true },
  );
  details.open = open;
  return details;
}

/** What differs between two versions. The chosen attribute comes first. */
export function comparePanel(
  data: PageData,
  cellAt: CellAt,
  rows: readonly PageAttribute[],
  [from, to]: [number, number],
  chosen?: string,
): Child[] {
  const own = ownName(data.versions[from] ?? '', data.versions[to] ?? '');
  const differing = rows
    .toSorted(
      (one, other) =>
        Number(other.name === chosen) - Number(one.name === chosen),
    )
    .flatMap((attribute) => {
      const [before, after] = [cellAt(attribute, from), cellAt(attribute, to)];
      const lines =
        before?.stack === after?.stack
          ? undefined
          : differenceOf(before, after, data, own);
      return lines
        ? [
            {
              name: attribute.name,
              lines,
              what: !before?.stack
                ? 'added'
                : after?.stack
                  ? 'changed'
                  : 'removed',
            },
          ]
        : [];
    });
  const count =
    differing.length > 0
      ? `${plural(differing.length, 'attribute differs', 'attributes differ')}.`
      : 'No attribute differs.';
  return [
    element('p', {}, [count]),
    ...differing.map(({ name, what, lines }, at) =>
      section(name, what, lines, at < OPEN_ATTRIBUTES),
    ),
  ];
}
