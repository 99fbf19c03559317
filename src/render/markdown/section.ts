// One tree, or one set of copies, as Markdown within a number of open lines and
// of bytes.

import { plural, quote } from '../../model/words.js';
import type { Report } from '../../review/report.js';
import { portCommand, versionsListed } from '../digest/digest.js';
import { backgroundLine } from '../digest/findings.js';
import { RANKS, type Row } from '../digest/rows.js';
import { code, folded, htmlCode, prose } from '../markup.js';
import { bumpStep } from '../verdict.js';
import {
  changeRow,
  type Context,
  findingLine,
  itemLine,
  portAdvice,
  rowDetails,
  tableHead,
} from './pieces.js';

export interface Budget {
  /**
   * How many lines may stand outside folds. A fold's own title is one of them.
   */
  lines: number;
  bytes: number;
}

export interface Section {
  blocks: string[];
  /** What did not fit at all, by its noun. */
  leftOut: Record<string, number>;
}

const MOST_OPEN_ITEMS = 5;
const MOST_OPEN_ROWS = 10;
const MOST_NOTES = 3;
const TABLE_HEAD_LINES = 2;
// After this many pieces have not fitted, smaller ones are no longer looked
// for.
const MOST_MISSES = 20;

export interface Room {
  bytes: number;
}

/** Renders items in order until `misses` of them have not fitted. */
export function take<T>(
  items: readonly T[],
  render: (item: T) => string,
  room: Room,
  misses = 1,
): string[] {
  const taken: string[] = [];
  let missed = 0;
  for (const item of items) {
    const piece = render(item);
    const size = Buffer.byteLength(piece) + 2;
    if (size > room.bytes) missed++;
    if (missed >= misses) break;
    if (size > room.bytes) continue;
    room.bytes -= size;
    taken.push(piece);
  }
  return taken;
}

export function notesBlock(notes: readonly string[]): string[] {
  if (notes.length === 0) return [];
  // Loosened checks come first, and none of them may be lost to the count of
  // lines.
  const lines = [
    ...notes.slice(0, MOST_NOTES - 1),
    notes.slice(MOST_NOTES - 1).join(' '),
  ].filter((line) => line !== '');
  return [lines.map((line) => `> ${prose(line)}`).join('<br>\n')];
}

export function bumpBlock({ bump }: Report): string[] {
  return bump
    ? [`**Version** ${code(bumpStep(bump))}: ${prose(bump.reason)}`]
    : [];
}

function opening(report: Report, context: Context): string[] {
  const { digest } = context;
  const listed = (title: string, list: 'changed' | 'removed'): string[] => {
    const versions = versionsListed(report, list);
    return versions.length > 0
      ? [`${title}: ${digest.reach(versions, code)}`]
      : [];
  };
  const facts = [
    ...(report.impact === 'none' ? [] : [`Impact: **${report.impact}**`]),
    ...listed('Changed', 'changed'),
    ...listed('Removed', 'removed'),
  ];
  const { port } = report;
  const command =
    port?.barred !== undefined && port.ported.length > 0
      ? [
          `To port it yourself, run ${quote(portCommand(port.to, context.baseRef))}.`,
        ]
      : [];
  return [
    ...(digest.newVersions.length > 0
      ? [digest.newVersions.map(prose).join('<br>\n')]
      : []),
    ...(facts.length > 0 ? [facts.join(' · ')] : []),
    ...bumpBlock(report),
    ...notesBlock([...digest.notes, ...command]),
  ];
}

export const lineCount = (blocks: readonly string[]): number =>
  blocks.reduce(
    (sum, block) =>
      sum + (block.startsWith('<details>') ? 1 : block.split('\n').length),
    0,
  );

function table(rows: readonly string[], context: Context): string[] {
  return rows.length > 0 ? [[tableHead(context), ...rows].join('\n')] : [];
}

function fold(title: string, blocks: readonly string[]): string[] {
  return blocks.length > 0 ? [folded(title, blocks.join('\n\n'))] : [];
}

const list = (lines: readonly string[]): string[] =>
  lines.length > 0 ? [lines.join('\n')] : [];

function portOffer(context: Context, report: Report): string[] {
  const { fitsEarlier } = context.digest;
  if (fitsEarlier === undefined || report.port) return [];
  return fold(
    `This edit also fits earlier versions, such as ${htmlCode(fitsEarlier)}`,
    [`If they should have it too, ${portAdvice('all', context)}.`],
  );
}

function moreChangesTitle(rows: readonly Row[]): string {
  const breaking = rows.filter(({ rank }) => rank <= RANKS.mayBreak).length;
  return (
    plural(rows.length, 'more change') +
    (breaking > 0
      ? `, with ${plural(breaking, 'break or possible break', 'breaks or possible breaks')}`
      : '')
  );
}

export function renderSection(
  report: Report,
  context: Context,
  budget: Budget,
): Section {
  const { digest } = context;
  const room = { bytes: budget.bytes };
  const head = take(opening(report, context), String, room, Infinity);
  const closing = take(
    [
      ...(digest.ownNames ? [`<sub>${digest.ownNames}</sub>`] : []),
      ...portOffer(context, report),
    ],
    String,
    room,
  );
  const { rows } = digest;
  const details = rows.flatMap((row) => rowDetails(row, context));
  const repeated = digest.items
    .filter(({ findings }) => findings.length > 1)
    .flatMap(({ findings }) => findings);

  // Many findings must not crowd out every change, in bytes or in lines.
  const keptBytes =
    rows.length > 0 && room.bytes < Infinity ? Math.floor(room.bytes / 2) : 0;
  room.bytes -= keptBytes;
  const items = take(digest.items, (item) => itemLine(item, context), room);
  room.bytes += keptBytes;
  const rowLines = take(rows, (row) => changeRow(row, context), room);
  const singles = take(
    repeated,
    (finding) => findingLine(finding, context),
    room,
  );
  const diffs = take(details, String, room, MOST_MISSES);
  const background = take(
    digest.background,
    (finding) => findingLine(finding, context),
    room,
  );

  const folds = [
    items.length + singles.length > 1,
    rowLines.length > 1,
    diffs.length > 0,
    digest.background.length > 0,
  ].filter(Boolean).length;
  const free =
    budget.lines -
    lineCount([...head, ...closing]) -
    folds -
    (rows.length > 0 ? TABLE_HEAD_LINES : 0);
  const openItems = Math.max(
    0,
    Math.min(
      items.length,
      rows.length > 0 ? Math.min(MOST_OPEN_ITEMS, Math.ceil(free / 2)) : free,
    ),
  );
  const openRows = Math.max(0, Math.min(MOST_OPEN_ROWS, free - openItems));
  const foldedItems = items.slice(openItems);
  const findingsTitle =
    foldedItems.length > 0
      ? plural(foldedItems.length, 'more finding')
      : `The ${singles.length} findings, one by one`;
  const blocks = [
    ...head,
    ...list(items.slice(0, openItems)),
    ...table(rowLines.slice(0, openRows), context),
    ...fold(
      moreChangesTitle(rows.slice(openRows, rowLines.length)),
      table(rowLines.slice(openRows), context),
    ),
    ...fold(
      diffs.length === 1 ? 'The change in full' : 'The changes in full',
      diffs,
    ),
    ...fold(findingsTitle, list([...foldedItems, ...singles])),
    ...(digest.background.length > 0
      ? fold(
          backgroundLine(digest.background),
          background.length > 0 ? list(background) : [''],
        )
      : []),
    ...closing,
  ];
  const leftOut = {
    finding:
      digest.items.length -
      items.length +
      repeated.length -
      singles.length +
      digest.background.length -
      background.length,
    change: rows.length - rowLines.length,
    diff: details.length - diffs.length,
  };
  return { blocks, leftOut };
}
