import { countOf } from '../model/findings.js';
import { listOf, plural } from '../model/words.js';
import type { ProjectReport, Report } from '../review/report.js';
import {
  changeDetail,
  changeRow,
  type Context,
  findingItem,
  type Links,
  TABLE_HEAD,
} from './markdown-pieces.js';
import { code, folded, prose } from './markup.js';
import { rangesIn } from './ranges.js';
import { type Section, sectionsOf } from './rows.js';
import { bumpStep, notesOf, projectsOf, verdict } from './verdict.js';

export interface MarkdownOptions {
  /** The most UTF-8 bytes, and so also the most characters. */
  limit?: number;
  links?: Links;
  /** Where to find what does not fit. */
  rest?: { label: string; url?: string };
}

// Room for headings, table heads, folds and the closing line.
const FRAME_BYTES = 1500;
const OPEN_ROWS = 25;
const OPEN_FINDINGS = 10;

/** Renders items in order until `misses` of them have not fitted. */
function take<T>(
  items: readonly T[],
  render: (item: T) => string,
  room: { left: number },
  misses = 1,
): string[] {
  const taken: string[] = [];
  for (const item of items) {
    const piece = render(item);
    const size = Buffer.byteLength(piece) + 2;
    if (size <= room.left) {
      room.left -= size;
      taken.push(piece);
    } else if (--misses === 0) break;
  }
  return taken;
}

function withFold(pieces: string[], open: number, noun: string, head = ''): string[] {
  const block = (some: string[]): string => head + some.join('\n');
  if (pieces.length <= open + 2) return pieces.length > 0 ? [block(pieces)] : [];
  return [
    block(pieces.slice(0, open)),
    folded(plural(pieces.length - open, `more ${noun}`), block(pieces.slice(open))),
  ];
}

function opening(report: Report, { ranges }: Context): string[] {
  const { changed, added, removed } = report.versions;
  const { bump } = report;
  const facts = [
    report.impact !== 'none' && `Impact: **${report.impact}**`,
    changed.length > 0 && `Changed: ${ranges(changed, code)}`,
    added.length > 0 && `Added: ${ranges(added, code)}`,
    removed.length > 0 && `Removed: ${listOf(removed.map(code), 12)}`,
  ].filter(Boolean);
  return [
    ...(facts.length > 0 ? [facts.join(' · ')] : []),
    ...(bump ? [`**Version** ${code(bumpStep(bump))}: ${prose(bump.reason)}`] : []),
    ...notesOf(report).map((note) => `> ${prose(note)}`),
  ];
}

function table(
  { isNew, groups }: Section,
  context: Context,
  room: { left: number },
): { blocks: string[]; left: number } {
  const rows = groups.flat();
  const taken = take(rows, (row) => changeRow(row, context), room);
  const heading = isNew && taken.length > 0 ? ['**New versions**, each against the one before it'] : [];
  return {
    blocks: [...heading, ...withFold(taken, OPEN_ROWS, 'change', `${TABLE_HEAD}\n`)],
    left: rows.length - taken.length,
  };
}

function closing(left: Record<string, number>, rest: MarkdownOptions['rest']): string[] {
  const parts = Object.entries(left).flatMap(([noun, count]) => (count > 0 ? [plural(count, noun)] : []));
  if (parts.length === 0) return [];
  const { label, url } = rest ?? { label: 'the JSON report' };
  return [`**Left out for length:** ${listOf(parts)}. The rest is in ${url ? `[${label}](${url})` : label}.`];
}

function renderTree(
  report: Report,
  title: string,
  { limit = Infinity, links, rest }: MarkdownOptions,
): string {
  const context: Context = { ranges: rangesIn(report.versions.all), links };
  const sections = sectionsOf(report);
  const room = { left: limit - FRAME_BYTES };
  const facts = take(opening(report, context), String, room, Infinity);

  // Many findings must not crowd out every change.
  const kept = sections.length > 0 && limit < Infinity ? Math.max(0, Math.floor(room.left / 3)) : 0;
  room.left -= kept;
  const findings = take(report.findings, (finding) => findingItem(finding, context), room);
  room.left += kept;
  const open = Math.max(OPEN_FINDINGS / 2, Math.min(OPEN_FINDINGS, countOf(report.findings, 'error')));

  const tables = sections.map((section) => table(section, context, room));
  const groups = sections.flatMap(({ isNew, groups: each }) => each.map((rows) => ({ rows, isNew })));
  const details = take(groups, ({ rows, isNew }) => changeDetail(rows, isNew, context), room, 20);
  const left = {
    finding: report.findings.length - findings.length,
    change: tables.reduce((sum, each) => sum + each.left, 0),
    diff: groups.length - details.length,
  };
  const blocks = [
    title,
    ...facts,
    ...withFold(findings, open, 'finding'),
    ...tables.flatMap((each) => each.blocks),
    ...details,
    ...closing(left, rest),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** Each project gets an even share of the room, and what it leaves goes to the next. */
function renderProjects(
  report: Report,
  projects: readonly ProjectReport[],
  options: MarkdownOptions,
): string {
  const { loud, line } = projectsOf(projects);
  const blocks = [
    `### ${verdict(report)}\n`,
    `${line}.\n`,
    ...report.notes.map((note) => `> ${prose(note)}\n`),
  ];
  const room = { left: (options.limit ?? Infinity) - FRAME_BYTES - Buffer.byteLength(blocks.join()) };
  const ordered = loud.toSorted(
    (one, other) => countOf(other.findings, 'error') - countOf(one.findings, 'error'),
  );
  let left = ordered.length;
  const sections = take(
    ordered,
    (project) => {
      const limit = Math.max(2 * FRAME_BYTES, room.left / left--);
      return renderTree(project, `#### ${code(project.project)}: ${verdict(project)}`, { ...options, limit });
    },
    room,
  );
  return [
    ...blocks,
    ...sections,
    ...closing({ project: ordered.length - sections.length }, options.rest),
  ].join('\n');
}

/** The verdict, the findings, a table of changes, and folded diffs. What does not fit is dropped from the end. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  return report.projects
    ? renderProjects(report, report.projects, options)
    : renderTree(report, `### ${verdict(report)}`, options);
}
