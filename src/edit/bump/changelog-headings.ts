// The headings of a changelog, and a new one like them.

import type { Section } from './changelog.js';

export interface Heading {
  at: number;
  /** 2 when it is underlined. */
  size: number;
  /** Absent for "Unreleased". */
  version?: string;
}

const VERSION =
  /(?<![\d.])\d+\.\d+(?:\.\d+)*(?:-[a-z\d]\w*(?:\.\w+)*|\.?(?:a|b|rc|dev|post)\d+)?(?:\+[\w.]+)?/i;
const UNDERLINE = /^([-=~^*#+])\1{2,}\s*$/;
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const DATE = new RegExp(
  String.raw`\d{4}([-/.])\d\d\1\d\d|\d\d? ${MONTH},? \d{4}|${MONTH} \d\d?(?:st|nd|rd|th)?,? \d{4}`,
);

export function headingsIn(lines: readonly string[]): Heading[] {
  const found: Heading[] = [];
  let isCode = false;
  for (const [at, line] of lines.entries()) {
    if (line.startsWith('```')) isCode = !isCode;
    const isUnderlined =
      /^[^\s*-]/.test(line) && UNDERLINE.test(lines[at + 1] ?? '');
    // A changelog in plain text starts a section with the version and its date.
    const isPlain = /^(?:version )?v?\d/i.test(line) && DATE.test(line);
    if (isCode || !(/^#{1,4} /.test(line) || isUnderlined || isPlain)) continue;
    const version = VERSION.exec(line.replace(DATE, ''))?.[0];
    if (version !== undefined || /unreleased/i.test(line)) {
      found.push({ at, size: isUnderlined ? 2 : 1, version });
    }
  }
  return found;
}

/** A heading's text, underlined as another heading is. */
export function headingLines(
  text: string,
  lines: readonly string[],
  { at, size }: Heading,
): string[] {
  if (size === 1) return [text];
  const underline = lines[at + 1] ?? '';
  const isFitted =
    underline.length === lines[at]?.length || underline.length < text.length;
  return [
    text,
    isFitted && text !== lines[at]
      ? underline.charAt(0).repeat(text.length)
      : underline,
  ];
}

/** A date in the form of another. */
function dateLike(model: string, date: string): string {
  const [year = '', month = '', day = ''] = date.split('-');
  if (/^\d{4}/.test(model)) return [year, month, day].join(model.charAt(4));
  const name = MONTHS[Number(month) - 1] ?? '';
  const isLong = MONTHS.some((each) => model.includes(each));
  return model
    .replace(/\d{4}$/, year)
    .replace(/\b\d\d?(?:st|nd|rd|th)?\b/, String(Number(day)))
    .replace(new RegExp(MONTH), isLong ? name : name.slice(0, 3));
}

/**
 * A line about one version, as it is for the next. In a link that compares two,
 * each moves on by one.
 */
export function movedOn(
  line: string,
  previous: string,
  version: string,
): string {
  const isComparison = line.includes('/compare/');
  return line.replace(new RegExp(VERSION, 'gi'), (found, offset: number) => {
    if (found === previous) return version;
    return isComparison && offset > line.indexOf('/compare/')
      ? previous
      : found;
  });
}

export function titleLike(
  lines: readonly string[],
  model: Heading | undefined,
  { version, date, isRst }: Section,
): string[] {
  if (!model) {
    return isRst
      ? [`${version} - ${date}`, '-'.repeat(`${version} - ${date}`.length)]
      : [`## ${version} - ${date}`];
  }
  const line = lines[model.at] ?? '';
  const [written] = DATE.exec(line) ?? [];
  // What follows the date, such as a release's name or "[YANKED]", is that
  // release's own.
  const kept =
    written === undefined
      ? line.replace(/ [-–—:] .*/, '')
      : line
          .slice(0, line.indexOf(written) + written.length)
          .replace(DATE, '\0');
  const closing = /^[)\]*_]*/.exec(
    written === undefined
      ? ''
      : line.slice(line.indexOf(written) + written.length),
  )?.[0];
  const named =
    model.version === undefined
      ? kept.replace(/unreleased/i, version)
      : movedOn(kept, model.version, version);
  const dateless = line.startsWith('#') ? `${named} - ${date}` : named;
  return headingLines(
    written === undefined
      ? dateless
      : named.replace('\0', dateLike(written, date)) + closing,
    lines,
    model,
  );
}
