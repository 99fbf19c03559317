// Adds a version's section to a changelog, in the changelog's own style. What
// is written already is never lost.

import { withLineEnds } from '../../model/text/line-ends.js';
import {
  bodyStart,
  type Heading,
  headingLike,
  headingLines,
  headingsIn,
} from './changelog-headings.js';
import { isLink, labelOf, withLinks } from './changelog-links.js';
import { isAbove } from './spelling.js';

export interface Section {
  version: string;
  /** As YYYY-MM-DD. */
  date: string;
  /** A Markdown list. */
  notes: string;
  /**
   * A version that was planned earlier and never released. Its section is
   * renamed and used for this version.
   */
  supersedes?: string;
  isRst?: boolean;
}

interface Changelog {
  lines: string[];
  headings: Heading[];
}

const NO_NOTES = '- No changes are listed.';
const BULLET = /^[-*+] +(?=\S)/;
// Matches a line with text that is neither a heading nor a comment.
const ENTRY = /^(?!#|<!--)\s*\S/;
// Matches what a heading says while the date of its release is open.
const OPEN_DATE = /\b(?:unreleased|TBD|TBA)\b/i;
// Matches `code` between single backticks.
const MARKDOWN_CODE = /(?<!`)`([^`]+)`(?!`)/g;

function hasText(line: string): boolean {
  return line.trim() !== '';
}

/** The kind of bullet that the changelog uses first. */
function bulletOf(lines: readonly string[]): string {
  for (const line of lines) {
    const bullet = BULLET.exec(line);
    if (bullet) return bullet[0];
  }
  return '- ';
}

/**
 * In reStructuredText, code takes two backticks. An item that is quoted as a
 * whole, as a commit's subject is, needs none.
 */
function itemAsRst(item: string): string {
  return item.replace(/^- `([^`]*)`$/, '- $1').replace(MARKDOWN_CODE, '``$1``');
}

function itemsOf(
  { notes, isRst }: Section,
  lines: readonly string[],
): string[] {
  const bullet = bulletOf(lines);
  return (notes || NO_NOTES)
    .split('\n')
    .filter((item) => item !== '')
    .map((item) => (isRst ? itemAsRst(item) : item))
    .map((item) => item.replace(/^- /, bullet));
}

/** The number of `#` of a Markdown heading. */
function depthOf(line: string): number | undefined {
  return /^#+(?= )/.exec(line)?.[0].length;
}

/**
 * A section ends at the next version, at the links, or at a heading that is no
 * deeper than the section's heading.
 */
function endOfSection(
  { lines, headings }: Changelog,
  heading: Heading,
): number {
  const sectionDepth = depthOf(lines[heading.index] ?? '') ?? 0;
  for (let index = bodyStart(heading); index < lines.length; index++) {
    const line = lines[index] as string;
    const depth = depthOf(line);
    const startsVersion = headings.some((other) => other.index === index);
    if (startsVersion || isLink(line)) return index;
    if (depth !== undefined && depth <= sectionDepth) return index;
  }
  return lines.length;
}

function withHeadingText(
  lines: readonly string[],
  heading: Heading,
  text: string,
): string[] {
  const replacement = headingLines(text, lines, heading);
  return lines.toSpliced(heading.index, heading.lineCount, ...replacement);
}

/**
 * A section that was written ahead of its release only gets its date. The word
 * "Unreleased" may stand in the heading, or be the first line below it.
 */
function withReleaseDate(
  lines: string[],
  heading: Heading,
  date: string,
): string[] {
  const edited = [...lines];
  const first = lines.findIndex(
    (line, index) => index >= bodyStart(heading) && hasText(line),
  );
  if (/^unreleased\.?$/i.test(lines[first] ?? '')) {
    edited[first] = `Released ${date}`;
  }

  const dated = (lines[heading.index] ?? '').replace(OPEN_DATE, date);
  return withHeadingText(edited, heading, dated);
}

/** Renames the section of a superseded version, and adds the new notes. */
function withRenamedSection(
  changelog: Changelog,
  heading: Heading,
  section: Section,
): string[] {
  const { lines } = changelog;
  const oldVersion = heading.version ?? '';
  const rename = (line: string): string =>
    line.replaceAll(oldVersion, section.version);

  const labels = [oldVersion, `v${oldVersion}`, 'unreleased'];
  const edited = lines.map((line) =>
    labels.includes(labelOf(line) ?? '') ? rename(line) : line,
  );

  const written = lines.slice(heading.index, endOfSection(changelog, heading));
  const endOfText = heading.index + written.findLastIndex(hasText) + 1;
  const items = section.notes === '' ? [] : itemsOf(section, lines);
  const newItems = items.filter((item) => !written.includes(item));
  edited.splice(endOfText, 0, ...newItems);

  return withHeadingText(edited, heading, rename(lines[heading.index] ?? ''));
}

/**
 * The heading of the version before a new version. It need not be the first
 * heading, because a section may be written far ahead for a coming major.
 */
function previousHeading(
  headings: readonly Heading[],
  newVersion: string,
): Heading | undefined {
  const releaseOf = (version: string): string => version.replace(/-.*/, '');
  return headings.find(
    ({ version }) =>
      version !== undefined &&
      !isAbove(releaseOf(version), releaseOf(newVersion)),
  );
}

function hasEntries(changelog: Changelog, heading: Heading): boolean {
  return changelog.lines
    .slice(bodyStart(heading), endOfSection(changelog, heading))
    .some((line) => ENTRY.test(line));
}

/** A blank line follows a Markdown heading, and any other that had one. */
function wantsBlankLine(lines: readonly string[], example: Heading): boolean {
  const isMarkdown = (lines[example.index] ?? '').startsWith('#');
  return isMarkdown || lines[bodyStart(example)]?.trim() === '';
}

function withNewSection(changelog: Changelog, section: Section): string[] {
  const { lines, headings } = changelog;
  const previous = previousHeading(headings, section.version);
  const unreleased = headings.find(
    ({ version, index }) =>
      version === undefined && (!previous || index < previous.index),
  );
  const heading = headingLike(lines, previous ?? unreleased, section);

  // The entries under "Unreleased" become the version's, in place of our notes.
  if (unreleased && hasEntries(changelog, unreleased)) {
    const edited = lines.toSpliced(bodyStart(unreleased), 0, '', ...heading);
    return withLinks(edited, previous?.version, section.version);
  }

  const items = itemsOf(section, lines);
  if (previous) {
    const gap = wantsBlankLine(lines, previous) ? [''] : [];
    const newLines = [...heading, ...gap, ...items, ''];
    const edited = lines.toSpliced(previous.index, 0, ...newLines);
    return withLinks(edited, previous.version, section.version);
  }

  // The first section goes after all the text, but before the links.
  const end = lines.findLastIndex((line) => hasText(line) && !isLink(line)) + 1;
  const newLines = ['', ...heading, '', ...items];
  if (end === lines.length) newLines.push('');
  return lines.toSpliced(end, 0, ...newLines);
}

function linesWithSection(lines: string[], section: Section): string[] {
  const headings = headingsIn(lines);
  const existing = headings.find(({ version }) => version === section.version);
  if (existing) return withReleaseDate(lines, existing, section.date);

  const superseded = headings.find(
    ({ version }) => version !== undefined && version === section.supersedes,
  );
  return superseded
    ? withRenamedSection({ lines, headings }, superseded, section)
    : withNewSection({ lines, headings }, section);
}

export function withSection(text: string, section: Section): string {
  const title = section.isRst ? 'Changelog\n=========\n' : '# Changelog\n';
  const lines = (hasText(text) ? text : title).split(/\r?\n/);
  return withLineEnds(linesWithSection(lines, section).join('\n'), text);
}
