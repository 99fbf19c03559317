// Finds the headings of a changelog, and writes a new heading in their style.

import { DATE, dateLike } from './changelog-dates.js';
import type { Section } from './changelog.js';

export interface Heading {
  /** The index of its line. */
  index: number;
  /** How many lines it takes: 2 when it is underlined, and else 1. */
  lineCount: number;
  /** Absent for "Unreleased". */
  version?: string;
}

// Matches `1.2`, `1.2.3-rc.1`, `1.2.3rc1` and `1.2.3+build`.
const VERSION =
  /(?<![\d.])\d+\.\d+(?:\.\d+)*(?:-[a-z\d]\w*(?:\.\w+)*|\.?(?:a|b|rc|dev|post)\d+)?(?:\+[\w.]+)?/i;
// Matches `===`, `-----` and the like.
const UNDERLINE = /^([-=~^*#+])\1{2,}\s*$/;
// Matches a line that starts like `1.2`, `v1.2` or `Version 1.2`.
const STARTS_WITH_VERSION = /^(?:version )?v?\d/i;
// Matches the ` - Codename` of `## 1.2.3 - Codename`.
const TRAILING_REMARK = / [-–—:] .*/;
// Matches what closes the brackets or the emphasis around a date, as `)**`.
const CLOSING_MARKS = /^[)\]*_]*/;

export function headingsIn(lines: readonly string[]): Heading[] {
  const headings: Heading[] = [];
  let isInCode = false;
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('```')) isInCode = !isInCode;
    if (isInCode) continue;

    const isMarkdown = /^#{1,4} /.test(line);
    const isUnderlined =
      /^[^\s*-]/.test(line) && UNDERLINE.test(lines[index + 1] ?? '');
    // A changelog in plain text starts a section with the version and its date.
    const isPlain = STARTS_WITH_VERSION.test(line) && DATE.test(line);
    if (!isMarkdown && !isUnderlined && !isPlain) continue;

    const version = VERSION.exec(line.replace(DATE, ''))?.[0];
    if (version !== undefined || /unreleased/i.test(line)) {
      headings.push({ index, lineCount: isUnderlined ? 2 : 1, version });
    }
  }
  return headings;
}

/** The index of the first line after a heading. */
export function bodyStart({ index, lineCount }: Heading): number {
  return index + lineCount;
}

/** The lines of a heading with a text, underlined if `example` is. */
export function headingLines(
  text: string,
  lines: readonly string[],
  example: Heading,
): string[] {
  if (example.lineCount === 1) return [text];

  const exampleText = lines[example.index] ?? '';
  const underline = lines[example.index + 1] ?? '';
  if (text === exampleText) return [text, underline];

  const wasFitted = underline.length === exampleText.length;
  const isTooShort = underline.length < text.length;
  if (!wasFitted && !isTooShort) return [text, underline];
  return [text, underline.charAt(0).repeat(text.length)];
}

/**
 * Rewrites a line about the previous version for the new version. In a link
 * that compares two versions, both move on: `/compare/v1.0...v1.1` becomes
 * `/compare/v1.1...v1.2`.
 */
export function lineForNextVersion(
  line: string,
  previous: string,
  version: string,
): string {
  const comparison = line.indexOf('/compare/');
  return line.replace(new RegExp(VERSION, 'gi'), (found, offset: number) => {
    if (found === previous) return version;
    const isCompared = comparison >= 0 && offset > comparison;
    return isCompared ? previous : found;
  });
}

/** The text of a heading for a section, in the style of another heading. */
function textLike(
  line: string,
  example: Heading,
  { version, date }: Section,
): string {
  const withNewVersion = (text: string): string =>
    example.version === undefined
      ? text.replace(/unreleased/i, version)
      : lineForNextVersion(text, example.version, version);

  const oldDate = DATE.exec(line);
  if (!oldDate) {
    const text = withNewVersion(line.replace(TRAILING_REMARK, ''));
    return line.startsWith('#') ? `${text} - ${date}` : text;
  }

  // What follows the date, such as a release's name or "[YANKED]", belongs to
  // that release alone.
  const beforeDate = line.slice(0, oldDate.index);
  const afterDate = line.slice(oldDate.index + oldDate[0].length);
  const closing = CLOSING_MARKS.exec(afterDate)?.[0] ?? '';
  return withNewVersion(beforeDate) + dateLike(oldDate[0], date) + closing;
}

/** The lines of a new heading, in the style of `example` if that is given. */
export function headingLike(
  lines: readonly string[],
  example: Heading | undefined,
  section: Section,
): string[] {
  if (example) {
    const text = textLike(lines[example.index] ?? '', example, section);
    return headingLines(text, lines, example);
  }

  const text = `${section.version} - ${section.date}`;
  return section.isRst ? [text, '-'.repeat(text.length)] : [`## ${text}`];
}
