import { ContentError } from '../../../model/errors.js';
import { escapeRegex } from '../../../model/words.js';
import { lineAt } from '../../../model/value/lines.js';
import type { Document, Spot } from './editor.js';

const NUMBERS = String.raw`\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;
const WORDS = String.raw`[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const STAGE = 'alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta';
// `-rc.1` and `.dev0` belong to a version, while `-alpine` and `-17-jre` only follow one.
const PRERELEASE = String.raw`(?:(?:\.?(?:dev|post|rc|a|b)\d+){1,3}|-(?:(?:${STAGE})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0))(?![\dA-Za-z])`;

/** In free text a version has no clear end. The current one is tried first, and any suffix only where the pattern goes on. */
function versionRegex({ current }: Document, isEnded: boolean): string {
  const known = current === undefined ? '' : String.raw`${escapeRegex(current)}(?!\.?\d|${PRERELEASE})|`;
  const any = isEnded ? String.raw`|${NUMBERS}(?:-${WORDS})?(?:\+${WORDS})?` : '';
  return `[vV]?(${known}${NUMBERS}(?:${PRERELEASE})?${any})`;
}

/** Every `{version}` of every match of a pattern, whose other characters stand for themselves. */
export function findPattern(document: Document, pattern: string): Spot[] {
  const source = pattern.split('{version}').map((part) => escapeRegex(part).replaceAll('\n', '\\r?\\n'));
  const expression = new RegExp(
    (source[0] ? '' : '(?<![\\d.])') + source.join(versionRegex(document, source.at(-1) !== '')),
    'dg',
  );
  return [...document.text.matchAll(expression)].flatMap(({ indices }) =>
    (indices?.slice(1) ?? []).flatMap((span) => (span ? [{ start: span[0], end: span[1] }] : [])),
  );
}

const MARKER = /semverist:version(-start|-end)?(?![\w-])/;

/** The marked lines, each on its own, and the blocks of lines between `-start` and `-end`. */
function markedStretches(text: string): RegExpExecArray[][] {
  const stretches: RegExpExecArray[][] = [];
  let block: { lines: RegExpExecArray[]; start: number } | undefined;
  for (const line of text.matchAll(/.+/g)) {
    const marker = MARKER.exec(line[0]);
    if (!marker) block?.lines.push(line);
    else if (!marker[1]) stretches.push([line]);
    else if (marker[1] === '-end') block = undefined;
    else stretches.push((block = { lines: [], start: line.index }).lines);
  }
  if (block)
    throw new ContentError(
      '`semverist:version-start` has no `semverist:version-end`. Add one.',
      lineAt(text, block.start),
    );
  return stretches;
}

export function findMarked(document: Document): Spot[] {
  if (!MARKER.test(document.text)) return [];
  const written = ({ start, end }: Spot): string => document.text.slice(start, end);
  return markedStretches(document.text).flatMap((lines) => {
    const found = lines.map(({ 0: text, index }) =>
      findPattern({ ...document, text }, '{version}').map(({ start, end }) => ({
        start: index + start,
        end: index + end,
      })),
    );
    // Other things' versions may stand there too. Ours is the current one, or else the first full one of each line.
    const current = found.flat().filter((spot) => written(spot) === document.current);
    return current.length > 0
      ? current
      : found.flatMap((spots) =>
          spots.filter((spot) => /^\d+\.\d+\.\d+(?!\.?\d)/.test(written(spot))).slice(0, 1),
        );
  });
}
