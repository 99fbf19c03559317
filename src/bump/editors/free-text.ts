import type { Document, Spot } from './editor.js';

const WORDS = String.raw`[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const ANY_VERSION = String.raw`\d{1,16}(?:\.\d{1,16}){1,3}(?:\.?(?:dev|post|rc|a|b)\d+){0,3}(?:-${WORDS})?(?:\+${WORDS})?`;
const GOES_ON = String.raw`\w|\.\d|\.(?:dev|post)\d|\+\w|-(?:\d|alpha|beta|rc|pre|dev|next|canary|SNAPSHOT)`;

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** In free text a version has no clear end, so the current one is tried first. */
function versionRegex({ current }: Document): string {
  const known = current === undefined ? '' : `${escapeRegex(current)}(?!${GOES_ON})|`;
  return `[vV]?(${known}${ANY_VERSION})`;
}

/** Every `{version}` of every match of a pattern, whose other characters stand for themselves. */
export function findPattern(document: Document, pattern: string): Spot[] {
  const source = pattern.split('{version}').map((part) => escapeRegex(part).replaceAll('\n', '\\r?\\n'));
  const expression = new RegExp((source[0] ? '' : '(?<![\\d.])') + source.join(versionRegex(document)), 'dg');
  return [...document.text.matchAll(expression)].flatMap(({ indices }) =>
    (indices?.slice(1) ?? []).flatMap((span) => (span ? [{ start: span[0], end: span[1] }] : [])),
  );
}

const MARKER = /semverist:version(-start|-end)?(?![\w-])/;

/** The version on each line that says `semverist:version`, and on those between `-start` and `-end`. */
export function findMarked(document: Document): Spot[] {
  if (!MARKER.test(document.text)) return [];
  const spots: Spot[] = [];
  let inBlock = false;
  for (const { 0: line, index } of document.text.matchAll(/.+/g)) {
    const marker = MARKER.exec(line);
    if (marker?.[1]) inBlock = marker[1] === '-start';
    if (marker ? marker[1] : !inBlock) continue;
    const found = findPattern({ ...document, text: line }, '{version}');
    const written = ({ start, end }: Spot): string => line.slice(start, end);
    // A line may name other things' versions too. Ours is the current one, or else the first full one.
    const current = found.filter((spot) => written(spot) === document.current);
    const full = found.filter((spot) => /^\d+\.\d+\.\d+(?!\.?\d)/.test(written(spot))).slice(0, 1);
    for (const { start, end } of current.length > 0 ? current : full)
      spots.push({ start: index + start, end: index + end });
  }
  return spots;
}
