// This folder has the parts of the comment that ../markdown.ts puts together.
//
// Start with `renderSection` below, which renders one tree or one set of
// copies. It first keeps as much as fits into the bytes of its budget, and then
// folds what does not fit into the lines. monorepo.ts shares a budget out among
// several sections.

import { plural } from '../../model/words.js';
import type { Report } from '../../review/report.js';
import type { Digest } from '../digest/digest.js';
import { preexistingLine, type SeriesFinding } from '../digest/findings.js';
import { breaksOrMayBreak } from '../digest/ranks.js';
import type { Row } from '../digest/rows.js';
import { folded, htmlCode } from '../markup.js';
import {
  type Budget,
  type LeftOut,
  openLineCount,
  renderFitting,
  type Room,
  takeFitting,
} from './budget.js';
import { changeRow, rowDetails, tableHead } from './changes.js';
import { type Context, portAdvice } from './context.js';
import { findingItem, groupItem } from './findings.js';
import { openingBlocks } from './opening.js';

export interface Section {
  blocks: string[];
  leftOut: LeftOut;
}

/** The Markdown that fits into a section's bytes. */
interface Content {
  opening: string[];
  /** A list item for each group of findings. */
  groups: string[];
  /** A row of the table for each of the digest's first rows. */
  rows: string[];
  /** A list item for each finding that shares its group with others. */
  groupedFindings: string[];
  /** The blocks that show in full what the rows only sum up. */
  details: string[];
  /** A list item for each finding that the base has too. */
  preexisting: string[];
  closing: string[];
  leftOut: LeftOut;
}

const MOST_OPEN_GROUPS = 5;
const MOST_OPEN_ROWS = 10;
// After this many details have not fitted, smaller ones are no longer tried.
const MOST_MISSED_DETAILS = 20;

function closingBlocks(report: Report, context: Context): string[] {
  const { ownNameNote, fitsEarlier } = context.digest;
  const blocks: string[] = [];
  if (ownNameNote !== undefined) blocks.push(`<sub>${ownNameNote}</sub>`);
  if (fitsEarlier !== undefined && !report.port) {
    const version = htmlCode(fitsEarlier);
    blocks.push(
      folded(
        `This edit also fits earlier versions, such as ${version}`,
        `If they should have it too, ${portAdvice('all', context)}.`,
      ),
    );
  }
  return blocks;
}

/** Many findings must not crowd out every change, so they get half the room. */
function fittingGroups(context: Context, room: Room): string[] {
  const { findingGroups, rows } = context.digest;
  const isShared = rows.length > 0 && Number.isFinite(room.bytes);
  const keptForRows = isShared ? Math.floor(room.bytes / 2) : 0;

  room.bytes -= keptForRows;
  const items = renderFitting(
    findingGroups,
    (group) => groupItem(group, context),
    room,
  );
  room.bytes += keptForRows;
  return items;
}

function fitContent(report: Report, context: Context, bytes: number): Content {
  const { digest } = context;
  const allDetails = digest.rows.flatMap((row) => rowDetails(row, digest));
  const allGrouped = digest.findingGroups
    .filter(({ findings }) => findings.length > 1)
    .flatMap(({ findings }) => findings);
  const asRow = (row: Row): string => changeRow(row, context);
  const asItem = (finding: SeriesFinding): string =>
    findingItem(finding, context);

  // Each step uses up some of the room, so what matters most comes first.
  const room = { bytes };
  const opening = takeFitting(openingBlocks(report, context), room, Infinity);
  const closing = takeFitting(closingBlocks(report, context), room, 1);
  const groups = fittingGroups(context, room);
  const rows = renderFitting(digest.rows, asRow, room);
  const groupedFindings = renderFitting(allGrouped, asItem, room);
  const details = takeFitting(allDetails, room, MOST_MISSED_DETAILS);
  const preexisting = renderFitting(digest.preexisting, asItem, room);

  const allFindings =
    digest.findingGroups.length + allGrouped.length + digest.preexisting.length;
  const keptFindings =
    groups.length + groupedFindings.length + preexisting.length;
  const leftOut = {
    finding: allFindings - keptFindings,
    change: digest.rows.length - rows.length,
    diff: allDetails.length - details.length,
    project: 0,
  };
  return {
    opening,
    groups,
    rows,
    groupedFindings,
    details,
    preexisting,
    closing,
    leftOut,
  };
}

/** The lines that remain for findings and rows. */
function freeLines(content: Content, digest: Digest, lines: number): number {
  let used = openLineCount([...content.opening, ...content.closing]);
  if (digest.rows.length > 0) used += tableHead(digest).length;

  // Each fold that may be needed takes a line for its title.
  if (content.groups.length + content.groupedFindings.length > 1) used++;
  if (content.rows.length > 1) used++;
  if (content.details.length > 0) used++;
  if (digest.preexisting.length > 0) used++;
  return Math.max(0, lines - used);
}

/** How many groups of findings, and how many rows, stand outside folds. */
function openCounts(
  content: Content,
  digest: Digest,
  lines: number,
): { groups: number; rows: number } {
  const free = freeLines(content, digest, lines);
  // As with bytes, findings leave half of the lines to the changes.
  const linesForGroups =
    digest.rows.length > 0
      ? Math.min(MOST_OPEN_GROUPS, Math.ceil(free / 2))
      : free;
  const groups = Math.min(content.groups.length, linesForGroups);
  return { groups, rows: Math.min(MOST_OPEN_ROWS, free - groups) };
}

function table(rows: readonly string[], digest: Digest): string {
  return [...tableHead(digest), ...rows].join('\n');
}

function moreChangesTitle(rows: readonly Row[]): string {
  const title = plural(rows.length, 'more change');
  const breaks = rows.filter(breaksOrMayBreak).length;
  if (breaks === 0) return title;
  const count = plural(
    breaks,
    'break or possible break',
    'breaks or possible breaks',
  );
  return `${title}, with ${count}`;
}

function changeFolds(
  { rows, details }: Content,
  digest: Digest,
  openRows: number,
): string[] {
  const folds: string[] = [];
  if (rows.length > openRows) {
    const title = moreChangesTitle(digest.rows.slice(openRows, rows.length));
    folds.push(folded(title, table(rows.slice(openRows), digest)));
  }
  if (details.length > 0) {
    const title =
      details.length === 1 ? 'The change in full' : 'The changes in full';
    folds.push(folded(title, details.join('\n\n')));
  }
  return folds;
}

function findingFolds(
  { groups, groupedFindings, preexisting }: Content,
  digest: Digest,
  openGroups: number,
): string[] {
  const folds: string[] = [];
  const foldedGroups = groups.slice(openGroups);
  const items = [...foldedGroups, ...groupedFindings];
  if (items.length > 0) {
    const title =
      foldedGroups.length > 0
        ? plural(foldedGroups.length, 'more finding')
        : `The ${groupedFindings.length} findings, one by one`;
    folds.push(folded(title, items.join('\n')));
  }
  // The title counts these findings even when none of them has fitted.
  if (digest.preexisting.length > 0) {
    const title = preexistingLine(digest.preexisting);
    folds.push(folded(title, preexisting.join('\n')));
  }
  return folds;
}

export function renderSection(
  report: Report,
  context: Context,
  budget: Budget,
): Section {
  const { digest } = context;
  const content = fitContent(report, context, budget.bytes);
  const open = openCounts(content, digest, budget.lines);

  const blocks = [...content.opening];
  const openGroups = content.groups.slice(0, open.groups);
  if (openGroups.length > 0) blocks.push(openGroups.join('\n'));
  const openRows = content.rows.slice(0, open.rows);
  if (openRows.length > 0) blocks.push(table(openRows, digest));
  blocks.push(
    ...changeFolds(content, digest, open.rows),
    ...findingFolds(content, digest, open.groups),
    ...content.closing,
  );
  return { blocks, leftOut: content.leftOut };
}
