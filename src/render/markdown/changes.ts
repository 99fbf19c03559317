// The table of changes, and the details that its rows have no room for.

import { endingOf, formatOf } from '../../model/value/parse.js';
import { listOf, plural, shorten } from '../../model/words.js';
import type { Change } from '../../review/diff/change.js';
import { parentPointer } from '../digest/change-shape.js';
import { describeRow } from '../digest/describe.js';
import { diffLinesOf } from '../digest/diff-lines.js';
import type { Digest } from '../digest/digest.js';
import { breaksOrMayBreak } from '../digest/ranks.js';
import type { Row } from '../digest/rows.js';
import { code, fence, prose, smallLine, tableRow } from '../markup.js';
import { type Context, linkToLine, placeLink } from './context.js';

const MOST_NAMES = 4;
// A tree's names take less room than those of copies, which are links.
const MOST_NAMES_IN_TREE_ROW = 8;
const MOST_NAMES_IN_DETAILS = 200;
const MOST_DIFF_LINES = 120;
const DIFF_LINE_WIDTH = 1000;
const MOST_OTHER_EDITS = 40;

function columnTitles({ areCopies, hasLongNames }: Digest): string[] {
  if (!areCopies) return ['Attribute', 'Change', 'Versions', 'Edit'];
  return hasLongNames ? ['Change', 'Versions'] : ['File', 'Change', 'Versions'];
}

export function tableHead(digest: Digest): string[] {
  const titles = columnTitles(digest);
  return [tableRow(titles), tableRow(titles.map(() => ':--'))];
}

function changeCell(row: Row, { areCopies }: Digest): string {
  const { text } = describeRow(row, code, areCopies);
  const breaks = breaksOrMayBreak(row);
  const sign = breaks && areCopies ? '💥 ' : '';
  const flag = breaks && !areCopies ? ' · **major**' : '';
  if (row.verdict === undefined) return text + flag;
  // What an edit means matters more than how it is written.
  return sign + prose(row.verdict) + flag + smallLine(text);
}

function inheritanceNote({ changes }: Row): string {
  const reached = new Set(changes.flatMap(({ versions }) => versions));
  const inheriting = new Set(changes.flatMap(({ inheritedBy }) => inheritedBy));
  if (inheriting.size === 0) return '';
  if (inheriting.size === reached.size) return smallLine('by inheritance');
  return smallLine(`${inheriting.size} of ${reached.size} by inheritance`);
}

function editCell(row: Row, context: Context): string {
  const sample = row.samples.at(-1) as Change;
  const link = placeLink(sample, context);
  const otherFiles = new Set(row.changes.map(({ file }) => file)).size - 1;
  if (otherFiles > 0) {
    return link + smallLine(`and ${plural(otherFiles, 'more file')}`);
  }
  return sample.inBase ? link + smallLine('removed from here') : link;
}

function cellsForTree(row: Row, context: Context): string[] {
  const { digest } = context;
  return [
    listOf(row.attributes.map(code), MOST_NAMES_IN_TREE_ROW),
    changeCell(row, digest),
    digest.nameVersions(row.changes, code) + inheritanceNote(row),
    editCell(row, context),
  ];
}

/** Links to the file in the newest copy that the row changes. */
function fileLink(row: Row, attribute: string, context: Context): string {
  const change = row.changes.findLast(
    (candidate) => candidate.attribute === attribute,
  ) as Change;
  // The attribute of a data file is named without the file's ending.
  const ending = endingOf(change.file);
  const lacksEnding = formatOf(change.file) && endingOf(attribute) !== ending;
  const name = lacksEnding ? attribute + ending : attribute;
  return linkToLine(code(name), change, context);
}

function cellsForCopies(row: Row, context: Context): string[] {
  const { digest } = context;
  const links = row.attributes.map((name) => fileLink(row, name, context));
  const files = listOf(links, MOST_NAMES);
  const change = changeCell(row, digest);
  const versions = digest.nameVersions(row.changes, code);
  if (digest.hasLongNames) return [change + smallLine(`in ${files}`), versions];
  return [files, change, versions];
}

export function changeRow(row: Row, context: Context): string {
  const cellsOf = context.digest.areCopies ? cellsForCopies : cellsForTree;
  return tableRow(cellsOf(row, context));
}

/** Lists the edits that a gathered row only counts. */
function otherEditsBlock(
  first: Row,
  others: readonly Row[],
  { areCopies }: Digest,
): string {
  const lines = others.slice(0, MOST_OTHER_EDITS).map((row) => {
    let { text } = describeRow(row, code, areCopies);
    if (row.verdict !== undefined && row.verdict !== first.verdict) {
      text += ` (${prose(row.verdict)})`;
    }
    return `- ${text}, in ${listOf(row.attributes.map(code), MOST_NAMES)}`;
  });
  if (others.length > lines.length) {
    lines.push(`- and ${plural(others.length - lines.length, 'more edit')}`);
  }
  const title = `With ${describeRow(first, code, areCopies).text}:`;
  return `${title}\n\n${lines.join('\n')}`;
}

function diffBlock(row: Row, { nameVersions }: Digest): string {
  const { path } = row.samples[0] as Change;
  const place = row.form === 'items' ? parentPointer(path) : path;
  let title = listOf(row.attributes.map(code), MOST_NAMES);
  if (place !== '') title += ` at ${code(place)}`;
  title += ` in ${nameVersions(row.changes, code)}`;

  const lines = row.samples.flatMap(diffLinesOf);
  const shown = lines
    .slice(0, MOST_DIFF_LINES)
    .map((line) => shorten(line, DIFF_LINE_WIDTH));
  if (lines.length > shown.length) {
    shown.push(`… and ${plural(lines.length - shown.length, 'more line')}`);
  }
  return `${title}\n\n${fence('diff', shown)}`;
}

/** Blocks for what a row could not show. A row that shows all has none. */
export function rowDetails(row: Row, digest: Digest): string[] {
  const { gathered, attributes } = row;
  if (gathered && gathered.by !== 'words') {
    const [first, ...others] = gathered.rows as [Row, ...Row[]];
    const blocks = rowDetails(first, digest);
    blocks.push(otherEditsBlock(first, others, digest));
    return [blocks.join('\n\n')];
  }

  const { text, isComplete } = describeRow(row, code, digest.areCopies);
  if (isComplete) {
    const namesInRow = digest.areCopies ? MOST_NAMES : MOST_NAMES_IN_TREE_ROW;
    if (attributes.length <= namesInRow) return [];
    return [`${text}: ${listOf(attributes.map(code), MOST_NAMES_IN_DETAILS)}`];
  }
  // Rows that read the same may still differ in what the words leave out.
  if (gathered) {
    return gathered.rows.flatMap((variant) => rowDetails(variant, digest));
  }
  return [diffBlock(row, digest)];
}
