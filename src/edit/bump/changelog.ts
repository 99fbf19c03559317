// Adds a version's section to a changelog, in the changelog's own style. What
// is written already is never lost.

import { withLineEnds } from '../../model/text/line-ends.js';
import {
  type Heading,
  headingLines,
  headingsIn,
  movedOn,
  titleLike,
} from './changelog-headings.js';
import { isAbove } from './spelling.js';

export interface Section {
  version: string;
  /** As YYYY-MM-DD. */
  date: string;
  /** A Markdown list. */
  notes: string;
  /**
   * A version that was planned earlier and never released. Its section becomes
   * this one.
   */
  supersedes?: string;
  isRst?: boolean;
}

const NO_NOTES = '- No changes are listed.';
const LINK = /^\[([^\]]+)\]: /;

function itemsOf(
  { notes, isRst }: Section,
  lines: readonly string[],
): string[] {
  const bullet =
    lines
      .map((line) => /^[-*+] +(?=\S)/.exec(line)?.[0])
      .find((each) => each !== undefined) ?? '- ';
  // One backtick is no code in reStructuredText, and a whole subject needs
  // none.
  const forRst = (item: string): string =>
    item
      .replace(/^- `([^`]*)`$/, '- $1')
      .replace(/(?<!`)`([^`]+)`(?!`)/g, '``$1``');
  return (notes || NO_NOTES)
    .split('\n')
    .filter((item) => item !== '')
    .map((item) => (isRst ? forRst(item) : item).replace(/^- /, bullet));
}

/**
 * Where a heading's section ends: at the next version, at a heading of its own
 * rank, or at the links.
 */
function endOfSection(
  lines: readonly string[],
  headings: readonly Heading[],
  { at, size }: Heading,
): number {
  const rank = /^#+ /.exec(lines[at] ?? '')?.[0].length ?? 0;
  const isEnd = (line: string, position: number): boolean =>
    position >= at + size &&
    (headings.some((each) => each.at === position) ||
      LINK.test(line) ||
      (/^#+ /.exec(line)?.[0].length ?? Infinity) <= rank);
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines.length : end;
}

/** A section that was written ahead of its release gets its date. */
function withReleaseDate(
  lines: string[],
  heading: Heading,
  date: string,
): string[] {
  const { at, size } = heading;
  const dated = (lines[at] ?? '').replace(/\b(?:unreleased|TBD|TBA)\b/i, date);
  const first = lines.findIndex(
    (line, position) => position >= at + size && line.trim() !== '',
  );
  const marked = /^unreleased\.?$/i.test(lines[first] ?? '')
    ? lines.with(first, `Released ${date}`)
    : lines;
  return marked.toSpliced(at, size, ...headingLines(dated, lines, heading));
}

function superseded(
  lines: string[],
  headings: readonly Heading[],
  heading: Heading,
  section: Section,
): string[] {
  const { at, size, version: earlier = '' } = heading;
  const body = lines.slice(at, endOfSection(lines, headings, heading));
  const last = at + body.findLastIndex((line) => line.trim() !== '');
  const fresh =
    section.notes === ''
      ? []
      : itemsOf(section, lines).filter((item) => !body.includes(item));
  const rename = (line: string): string =>
    line.replaceAll(earlier, section.version);
  const isItsLink = (line: string): boolean =>
    [earlier, `v${earlier}`, 'unreleased'].includes(
      LINK.exec(line)?.[1]?.toLowerCase() ?? '',
    );
  return lines
    .map((line) => (isItsLink(line) ? rename(line) : line))
    .toSpliced(last + 1, 0, ...fresh)
    .toSpliced(
      at,
      size,
      ...headingLines(rename(lines[at] ?? ''), lines, heading),
    );
}

/**
 * The links at the end of a changelog, which compare each version with the one
 * before.
 */
function withLinks(
  lines: string[],
  previous: string | undefined,
  version: string,
): string[] {
  const labelled = (label: string): number =>
    lines.findIndex(
      (line) =>
        LINK.exec(line)?.[1]
          ?.toLowerCase()
          .replace(/^v(?=\d)/, '') === label,
    );
  const [open, model] = [labelled('unreleased'), labelled(previous ?? '')];
  if (previous === undefined) return lines;
  const [, label = '', start, tag = ''] =
    /^\[([^\]]+)\]: (.*\/compare\/)(.*?)\.\.\.?[\w-]+$/.exec(
      lines[open] ?? '',
    ) ?? [];
  if (start === undefined || !tag.includes(previous)) {
    return model < 0
      ? lines
      : lines.toSpliced(
          model,
          0,
          movedOn(lines[model] ?? '', previous, version),
        );
  }
  const next = tag.replace(previous, version);
  const name = lines[model]?.startsWith('[v') ? `v${version}` : version;
  return lines.toSpliced(
    open,
    1,
    (lines[open] ?? '').replace(
      `[${label}]: ${start}${tag}`,
      () => `[${label}]: ${start}${next}`,
    ),
    `[${name}]: ${start}${tag}...${next}`,
  );
}

function withNewSection(
  lines: string[],
  headings: readonly Heading[],
  section: Section,
): string[] {
  // A section may be written far ahead, for a major that is still to come.
  const model = headings.find(
    ({ version }) =>
      version !== undefined &&
      !isAbove(version.replace(/-.*/, ''), section.version.replace(/-.*/, '')),
  );
  const open = headings.find(
    ({ version, at }) => version === undefined && at < (model?.at ?? Infinity),
  );
  const title = titleLike(lines, model ?? open, section);
  if (open) {
    const start = open.at + open.size;
    const hasEntries = lines
      .slice(start, endOfSection(lines, headings, open))
      .some((line) => /^(?!#|<!--)\s*\S/.test(line));
    if (hasEntries) {
      return withLinks(
        lines.toSpliced(start, 0, '', ...title),
        model?.version,
        section.version,
      );
    }
  }
  const isTight =
    model !== undefined &&
    lines[model.at + model.size]?.trim() !== '' &&
    !lines[model.at]?.startsWith('#');
  const written = [
    ...title,
    ...(isTight ? [] : ['']),
    ...itemsOf(section, lines),
  ];
  if (model) {
    return withLinks(
      lines.toSpliced(model.at, 0, ...written, ''),
      model.version,
      section.version,
    );
  }
  const end =
    lines.findLastIndex((line) => line.trim() !== '' && !LINK.test(line)) + 1;
  return lines.toSpliced(
    end,
    0,
    '',
    ...written,
    ...(end === lines.length ? [''] : []),
  );
}

export function withSection(text: string, section: Section): string {
  const title = section.isRst ? 'Changelog\n=========\n' : '# Changelog\n';
  const lines = (text.trim() === '' ? title : text).split(/\r?\n/);
  const headings = headingsIn(lines);
  const of = (version: string | undefined): Heading | undefined =>
    headings.find((each) => version !== undefined && each.version === version);
  const [own, earlier] = [of(section.version), of(section.supersedes)];
  let edited: string[];
  if (own) edited = withReleaseDate(lines, own, section.date);
  else if (earlier) edited = superseded(lines, headings, earlier, section);
  else edited = withNewSection(lines, headings, section);
  return withLineEnds(edited.join('\n'), text);
}
