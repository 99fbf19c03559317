import { ContentError } from '../../../model/errors.js';
import { lineAt } from '../../../model/value/lines.js';
import { escapeRegex, listOf, quote } from '../../../model/words.js';
import { type Document, type Spot, textOf } from './editor.js';

const NUMBERS = String.raw`\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;
const WORDS = String.raw`[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const STAGE =
  'alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta';
// `-rc.1` and `.dev0` belong to a version, while `-alpine` and `-17-jre` only
// follow one.
const PRERELEASE = String.raw`(?:(?:\.?(?:dev|post|rc|a|b)\d+){1,3}|-(?:(?:${STAGE})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0))(?![\dA-Za-z])`;

/**
 * In free text a version has no clear end. The current one is tried first, and
 * any suffix only where the pattern goes on.
 */
function versionRegex({ current }: Document, isEnded: boolean): string {
  const known =
    current === undefined
      ? ''
      : String.raw`${escapeRegex(current)}(?!\.?\d|${PRERELEASE})|`;
  const any = isEnded
    ? String.raw`|${NUMBERS}(?:-${WORDS})?(?:\+${WORDS})?`
    : '';
  return `[vV]?(${known}${NUMBERS}(?:${PRERELEASE})?${any})`;
}

// What may not stand before a pattern that starts with a word: first a longer
// name in any form, then only a longer word.
const BOUNDARIES = [
  String.raw`(?<![\w./@])(?<!\w-)`,
  String.raw`(?<!\w)(?<!\w-)`,
];

/**
 * Each match of a pattern, as the spots of its `{version}`s. Its other
 * characters stand for themselves.
 */
function matchesOf(
  document: Document,
  pattern: string,
  boundary: string,
): Spot[][] {
  const parts = pattern
    .split('{version}')
    .map((part) => escapeRegex(part).replaceAll('\n', '\\r?\\n'));
  let start = parts[0] === '' ? '(?<![\\d.])' : '';
  if (/^\w/.test(pattern)) start = boundary;
  const end = /\w$/.test(pattern) && boundary !== '' ? '(?!\\w)' : '';
  const expression = new RegExp(
    start + parts.join(versionRegex(document, parts.at(-1) !== '')) + end,
    'dg',
  );
  return [...document.text.matchAll(expression)].map(({ indices }) =>
    (indices?.slice(1) ?? []).flatMap((span) =>
      span ? [{ start: span[0], end: span[1] }] : [],
    ),
  );
}

/** Every version in a text. */
export function anyVersions(document: Document): Spot[] {
  return matchesOf(document, '{version}', '').flat();
}

/**
 * Where nothing holds the current version, ours can only be told if all say the
 * same.
 */
function requireOne(text: string, spots: Spot[], remedy: string): Spot[] {
  const versions = [...new Set(spots.map((spot) => textOf(text, spot)))];
  if (versions.length <= 1) return spots;
  throw new ContentError(
    `It is unclear which of ${listOf(versions.map(quote), 4)} is this project's version. ${remedy}`,
    lineAt(text, spots[0]?.start ?? 0),
  );
}

/**
 * Other things' versions may match a pattern too. Ours is the current one, or
 * else the only one.
 */
export function findPattern(document: Document, pattern: string): Spot[] {
  const { text, current } = document;
  const [strict = [], whole = [], inWords = []] = [...BOUNDARIES, ''].map(
    (boundary) => matchesOf(document, pattern, boundary),
  );
  const holdsCurrent = (match: Spot[]): boolean =>
    match.some((spot) => textOf(text, spot) === current);
  const ours = (whole.length > 0 ? whole : inWords).filter(holdsCurrent);
  if (ours.length > 0) return ours.flat();
  return requireOne(
    text,
    (strict.length > 0 ? strict : whole).flat(),
    'Make the pattern longer, or set ours to the current version.',
  );
}

const MARKER = /semverist:version(-start|-end)?(?![\w-])/;

/**
 * The marked lines, each on its own, and the blocks of lines between `-start`
 * and `-end`.
 */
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
  if (block) {
    throw new ContentError(
      '`semverist:version-start` has no `semverist:version-end`. Add one.',
      lineAt(text, block.start),
    );
  }
  return stretches;
}

export function findMarked(document: Document): Spot[] {
  const { text, current } = document;
  if (!MARKER.test(text)) return [];
  return markedStretches(text).flatMap((lines) => {
    const found = lines.flatMap(({ 0: line, index }) =>
      anyVersions({ ...document, text: line }).map(({ start, end }) => ({
        start: index + start,
        end: index + end,
      })),
    );
    const ours = found.filter((spot) => textOf(text, spot) === current);
    if (ours.length > 0) return ours;
    const full = found.filter((spot) =>
      /^\d+\.\d+\.\d+(?!\.?\d)/.test(textOf(text, spot)),
    );
    return requireOne(
      text,
      full,
      'Mark only its line, or set it to the current version.',
    );
  });
}
