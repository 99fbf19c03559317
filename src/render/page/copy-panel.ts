// A copy's file as it is written, each line beside the version that brought it.

import { align } from '../../model/text/align.js';
import { followedText } from '../../model/text/followed-text.js';
import { unixLines } from '../../model/value/lines.js';
import { ownName } from '../../model/version/own-name.js';
import type { PageAttribute, PageChange, PageData } from '../page-data.js';
import { changeList } from './change-list.js';
import {
  type Child,
  code,
  element,
  hueClass,
  MOST_LINES,
  quiet,
  renderFirst,
} from './dom.js';
import { changesAt, layerAt, textOf } from './model.js';

interface CopyLine {
  text: string;
  number: number;
  /** The position of the version that brought the line. */
  origin: number;
  /** Whether the version that is shown brought the line. */
  isOwn: boolean;
  isFocused: boolean;
}

// A file that is too long to show whole starts this far above its focused line.
const LINES_ABOVE_FOCUS = 200;

function linesOf(text: string): string[] {
  return unixLines(text).replace(/\n$/, '').split('\n');
}

/**
 * For each line of a version's file, the position of the version that brought
 * the line. Like `git blame`, this follows the lines back version by version.
 */
function originsOf(
  textAt: (position: number) => string | undefined,
  versions: readonly string[],
  position: number,
): number[] {
  let laterText = textAt(position) ?? '';
  const origins = linesOf(laterText).map(() => position);
  // The index that each line has in `laterText`, or -1 if the line is not
  // there.
  let indexes = [...origins.keys()];

  for (let earlier = position - 1; earlier >= 0; earlier--) {
    if (indexes.every((index) => index < 0)) break;
    const earlierText = textAt(earlier);
    if (earlierText === undefined) break;

    // A line in which only the version's own name differs is the same line.
    const names = ownName(versions[earlier] ?? '', versions[earlier + 1] ?? '');
    const renamedText = followedText(earlierText, laterText, names);
    const earlierIndexes = align(linesOf(laterText), linesOf(renamedText));
    indexes = indexes.map((index) => earlierIndexes[index] ?? -1);
    for (const [line, index] of indexes.entries()) {
      if (index >= 0) origins[line] = earlier;
    }
    laterText = earlierText;
  }
  return origins;
}

/** The line that the commit edited, or else the version's first own line. */
function focusedIndex(
  changes: readonly PageChange[],
  origins: readonly number[],
  position: number,
): number {
  const edited = changes[0]?.line;
  const index = edited === undefined ? origins.indexOf(position) : edited - 1;
  return Math.max(0, index);
}

function lineElement(line: CopyLine, data: PageData): HTMLElement {
  const classes = ['line', hueClass(line.origin)];
  if (line.isOwn) classes.push('own');
  if (line.isFocused) classes.push('focus');

  const version = data.versions[line.origin];
  const title = `Line ${line.number}, since ${version}`;
  return element('div', { class: classes.join(' ') }, [
    element('span', { class: 'origin', title }, [version]),
    element('span', { class: 'text' }, [line.text]),
  ]);
}

export function copyPanel(
  data: PageData,
  texts: readonly string[],
  attribute: PageAttribute,
  position: number,
): Child[] {
  const changes = changesAt(attribute, position);
  const layer = layerAt(data, attribute, position);
  if (!layer) {
    const message = element('p', {}, ['This version has no such file.']);
    return [message, ...changeList(changes)];
  }
  const top = [...changeList(changes), element('h3', {}, [code(layer.file)])];
  const fileText = textOf(layer, texts);
  if (fileText === undefined) return [...top, element('p', {}, [layer.bytes])];

  const textAt = (other: number): string | undefined =>
    textOf(layerAt(data, attribute, other), texts);
  const origins = originsOf(textAt, data.versions, position);
  const focus = focusedIndex(changes, origins, position);
  const lines = linesOf(fileText).map((text, index): CopyLine => {
    const origin = origins[index] ?? position;
    const isOwn = origin === position;
    return {
      text,
      number: index + 1,
      origin,
      isOwn,
      isFocused: index === focus,
    };
  });

  const isTooLong = lines.length > MOST_LINES;
  const start = isTooLong ? Math.max(0, focus - LINES_ABOVE_FOCUS) : 0;
  let caption = 'Beside each line is the version that brought it.';
  if (start > 0) caption += ` This starts at line ${start + 1}.`;
  const shown = renderFirst(lines.slice(start), (line) =>
    lineElement(line, data),
  );
  return [
    ...top,
    quiet('p', caption),
    element('div', { class: 'lines copy', tabindex: '0' }, shown),
  ];
}

/** Call this once the panel is in the document, where its lines have a size. */
export function scrollToFocusedLine(panel: HTMLElement): void {
  const lines = panel.querySelector('.lines.copy');
  const focused = lines?.querySelector<HTMLElement>('.focus .text');
  if (!lines || !focused) return;
  const thirdOfHeight = lines.clientHeight / 3;
  lines.scrollTop = focused.offsetTop - thirdOfHeight;
}
