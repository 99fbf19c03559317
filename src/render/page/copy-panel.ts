import { align } from '../../model/text/align.js';
import { followedText } from '../../model/text/followed-text.js';
import { unixLines } from '../../model/value/lines.js';
import { ownName } from '../../model/version/own-name.js';
import type { PageAttribute, PageData } from '../page-data.js';
import { type Child, code, element, limited } from './dom.js';
import { changesAt, layerAt } from './model.js';
import { changeList } from './value-panel.js';

const HUES = 6;
// How many lines stand above the first one that a version brought, when the
// file is too long to show whole.
const LINES_ABOVE = 200;
const MOST_LINES = 5000;

function linesOf(text: string): string[] {
  return unixLines(text).replace(/\n$/, '').split('\n');
}

/**
 * For each line of a version's file, the position of the version that brought
 * it.
 */
function originsOf(
  textAt: (position: number) => string | undefined,
  names: readonly string[],
  position: number,
): number[] {
  let later = textAt(position) ?? '';
  const origins = linesOf(later).map(() => position);
  // Where each line lies in the version that is looked at, or -1 once it is
  // traced.
  let places = origins.map((_, at) => at);
  for (
    let at = position - 1;
    at >= 0 && places.some((place) => place >= 0);
    at--
  ) {
    const earlier = textAt(at);
    if (earlier === undefined) break;
    const followed = followedText(
      earlier,
      later,
      ownName(names[at] ?? '', names[at + 1] ?? ''),
    );
    const positions = align(linesOf(later), linesOf(followed));
    places = places.map((place) => positions[place] ?? -1);
    places.forEach((place, line) => {
      if (place >= 0) origins[line] = at;
    });
    later = earlier;
  }
  return origins;
}

/** A copy as it is written, each line beside the version that brought it. */
export function copyPanel(
  data: PageData,
  texts: readonly string[],
  attribute: PageAttribute,
  position: number,
): Child[] {
  const changes = changeList(changesAt(attribute, position));
  const layer = layerAt(data, attribute, position);
  if (!layer) {
    return [element('p', {}, ['This version has no such file.']), ...changes];
  }
  const textAt = (at: number): string | undefined =>
    texts[layerAt(data, attribute, at)?.text ?? -1];
  const text = textAt(position);
  const title = element('h3', {}, [code(layer.file)]);
  if (text === undefined) {
    return [...changes, title, element('p', {}, [layer.bytes])];
  }

  const origins = originsOf(textAt, data.versions, position);
  const lines = linesOf(text).map((line, at) => ({
    line,
    at,
    origin: origins[at] ?? position,
  }));
  const edited = changesAt(attribute, position)[0]?.line;
  const focus = Math.max(
    0,
    edited === undefined ? origins.indexOf(position) : edited - 1,
  );
  const start =
    lines.length > MOST_LINES ? Math.max(0, focus - LINES_ABOVE) : 0;
  const render = ({ line, at, origin }: (typeof lines)[number]): HTMLElement =>
    element(
      'div',
      {
        class: `line hue-${origin % HUES}${origin === position ? ' own' : ''}${at === focus ? ' focus' : ''}`,
      },
      [
        element(
          'span',
          {
            class: 'origin',
            title: `Line ${at + 1}, since ${data.versions[origin]}`,
          },
          [data.versions[origin]],
        ),
        element('span', { class: 'text' }, [line]),
      ],
    );
  return [
    ...changes,
    title,
    element('p', { class: 'quiet' }, [
      `Beside each line is the version that brought it.${start > 0 ? ` This starts at line ${start + 1}.` : ''}`,
    ]),
    element(
      'div',
      { class: 'lines copy', tabindex: '0' },
      limited(lines.slice(start), render, MOST_LINES),
    ),
  ];
}
