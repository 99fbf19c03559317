// The text of the commands `inspect` and `explain`.

import { listOf, plural, printable, widest } from '../model/words.js';
import type { GridRow } from '../review/inspect/grid.js';
import type {
  DeclarationInfo,
  ExplainedLine,
  Explanation,
  Inspection,
  Mark,
  TreeInspection,
} from '../review/inspect/types.js';
import type { Paint, Style } from './colours.js';
import { valueExcerpt } from './digest/excerpts.js';
import { printableLine } from './markup.js';
import { rangesIn } from './ranges.js';

const SIGNS: Record<Mark, string> = {
  declared: '●',
  inherited: '○',
  deleted: '✕',
  absent: '·',
  new: '+',
  changed: '●',
  same: '○',
};
const STYLES: Record<Mark, Style> = {
  declared: 'green',
  inherited: 'cyan',
  deleted: 'red',
  absent: 'dim',
  new: 'green',
  changed: 'yellow',
  same: 'cyan',
};

const MARKS_OF_TREES: Mark[] = ['declared', 'inherited', 'deleted'];
const MARKS_OF_COPIES: Mark[] = ['new', 'changed', 'same'];

const COLUMN_GAP = '  ';
const ROLE_WIDTH = 'attribute'.length;
// A longer line of a value does not push the origins of the others further out.
const MOST_VALUE_WIDTH = 60;
const MOST_OVERRIDES = 3;

function joinLines(lines: readonly string[]): string {
  return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
}

function levelName({ level }: DeclarationInfo): string {
  return level === '' ? 'root' : level;
}

function declarationLines(
  declarations: readonly (DeclarationInfo & { counts?: boolean })[],
): string[] {
  const levelWidth = widest(declarations.map(levelName));
  return declarations.map((declaration) => {
    const { role, file, line, counts } = declaration;
    const columns = [
      role.padEnd(ROLE_WIDTH),
      levelName(declaration).padEnd(levelWidth),
      `${file}:${line}`,
    ];
    if (counts === false) columns.push('(adds nothing)');
    return printable(`  ${columns.join(COLUMN_GAP)}`);
  });
}

interface Column {
  version: string;
  /** The index of the version's mark in each row. */
  index: number;
}

/** Splits the versions into tables whose columns fit into `width`. */
function splitColumns(versions: readonly string[], width: number): Column[][] {
  const tables: Column[][] = [];
  let columns: Column[] = [];
  let room = 0;
  for (const [index, version] of versions.entries()) {
    const needed = COLUMN_GAP.length + version.length;
    if (needed > room) {
      columns = [];
      tables.push(columns);
      room = width;
    }
    columns.push({ version, index });
    room -= needed;
  }
  return tables;
}

function rowLabel({ name, role }: GridRow): string {
  return printable(role === 'attribute' ? name : `${name} (${role})`);
}

function markCell(
  { marks }: GridRow,
  { version, index }: Column,
  paint: Paint,
): string {
  const mark = marks[index] ?? 'absent';
  // `padEnd` would count the colour codes as characters.
  const padding = ' '.repeat(version.length - 1);
  return paint(STYLES[mark], SIGNS[mark]) + padding;
}

function legendOf(rows: readonly GridRow[]): string {
  const areCopies = rows.some(({ marks }) =>
    marks.some((mark) => MARKS_OF_COPIES.includes(mark)),
  );
  const usedMarks = areCopies ? MARKS_OF_COPIES : MARKS_OF_TREES;
  const marks: Mark[] = [...usedMarks, 'absent'];
  return marks.map((mark) => `${SIGNS[mark]} ${mark}`).join('   ');
}

/** A grid that is wider than `width` is printed as several tables. */
export function renderGrid(
  tree: TreeInspection,
  rows: readonly GridRow[],
  width: number,
  paint: Paint,
): string {
  const labelWidth = widest(rows.map(rowLabel));
  const lineOf = (label: string, cells: string[]): string =>
    [label.padEnd(labelWidth), ...cells].join(COLUMN_GAP);

  const title = `${plural(tree.versions.length, 'version')}: ${tree.range}`;
  const lines = [title, ''];
  for (const columns of splitColumns(tree.versions, width - labelWidth)) {
    const versions = columns.map(({ version }) => version);
    lines.push(paint('bold', lineOf('', versions)));
    for (const row of rows) {
      const cells = columns.map((column) => markCell(row, column, paint));
      lines.push(lineOf(rowLabel(row), cells));
    }
    lines.push('');
  }
  lines.push(paint('dim', legendOf(rows)));
  return joinLines(lines);
}

export function renderInspection(
  { name, role, exists, first, last, range, sources }: Inspection,
  paint: Paint,
): string {
  const title = paint('bold', printable(`${name} (${role})`));
  if (!exists) return joinLines([`${title} is in none of these versions`]);
  const blocks = sources.flatMap((source) => [
    '',
    paint('cyan', source.range),
    ...declarationLines(source.declarations),
  ]);
  return joinLines([
    title,
    `First: ${first}`,
    `Last:  ${last}`,
    `Range: ${range}`,
    ...blocks,
  ]);
}

/** For example, "1.2/user.json:3, overrides 10 (1/user.json:3)". */
function originOf({ file, line, overrides }: ExplainedLine): string {
  const place = `${file}:${line}`;
  if (overrides.length === 0) return place;
  const earlierValues = overrides.map(
    (earlier) =>
      `${valueExcerpt(earlier.value).text} (${earlier.file}:${earlier.line})`,
  );
  return `${place}, overrides ${listOf(earlierValues, MOST_OVERRIDES)}`;
}

function valueLines(lines: readonly ExplainedLine[], paint: Paint): string[] {
  const longest = widest(lines.map(({ text }) => printableLine(text)));
  const width = Math.min(MOST_VALUE_WIDTH, longest);
  return lines.map((line) => {
    const text = printableLine(line.text).padEnd(width);
    return text + COLUMN_GAP + paint('dim', printable(originOf(line)));
  });
}

export function renderExplanation(
  { attribute, version, layers, lines, removed }: Explanation,
  paint: Paint,
): string {
  const output = [
    paint('bold', printable(`${attribute} in ${version}`)),
    '',
    'Layers, first to last:',
    ...declarationLines(layers),
    '',
    ...valueLines(lines, paint),
  ];
  if (removed.length > 0) output.push('', 'Deleted:');
  for (const { path, file, line } of removed) {
    output.push(printable(`  ${path}  ${file}:${line}`));
  }
  return joinLines(output);
}

export interface SeriesVersions {
  name: string;
  versions: string[];
}

export function renderSeries(series: readonly SeriesVersions[]): string {
  const width = widest(series.map(({ name }) => name));
  const rows = series.map(({ name, versions }) => {
    const nameRanges = rangesIn(versions);
    const count = plural(versions.length, 'version');
    return printable(
      `${name.padEnd(width)}  ${count}: ${nameRanges(versions)}`,
    );
  });
  const total = plural(series.length, 'series', 'series');
  return joinLines([`${total}. Add --series NAME to see one.`, '', ...rows]);
}
