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
import type { Paint } from './colours.js';
import { brief } from './digest/excerpts.js';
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
const STYLES = {
  declared: 'green',
  inherited: 'cyan',
  deleted: 'red',
  absent: 'dim',
  new: 'green',
  changed: 'yellow',
  same: 'cyan',
} as const;

const MARKS_OF_TREES: Mark[] = ['declared', 'inherited', 'deleted'];
const MARKS_OF_COPIES: Mark[] = ['new', 'changed', 'same'];

const joined = (lines: string[]): string =>
  `${lines.map((line) => line.trimEnd()).join('\n')}\n`;

function declarationLines(
  declarations: readonly (DeclarationInfo & { counts?: boolean })[],
): string[] {
  const levels = declarations.map(({ level }) => level || 'root');
  const width = widest(levels);
  return declarations.map(({ role, file, line, counts }, at) =>
    printable(
      `  ${role.padEnd(9)}  ${levels[at]?.padEnd(width)}  ${file}:${line}${counts === false ? '  (adds nothing)' : ''}`,
    ),
  );
}

/** The table is cut into blocks of as many versions as fit the width. */
export function renderGrid(
  tree: TreeInspection,
  rows: readonly GridRow[],
  width: number,
  paint: Paint,
): string {
  const labels = rows.map(({ name, role }) =>
    printable(role === 'attribute' ? name : `${name} (${role})`),
  );
  const margin = widest(labels);
  const blocks: number[][] = [];
  let room = 0;
  tree.versions.forEach((version, at) => {
    if (room < version.length + 2) {
      [room, blocks[blocks.length]] = [width - margin, []];
    }
    room -= version.length + 2;
    blocks.at(-1)?.push(at);
  });
  const cell = (mark: Mark, at: number): string =>
    paint(STYLES[mark], SIGNS[mark]) +
    ' '.repeat((tree.versions[at]?.length ?? 1) - 1);
  const tables = blocks.flatMap((block) => [
    paint(
      'bold',
      [' '.repeat(margin), ...block.map((at) => tree.versions[at])].join('  '),
    ),
    ...rows.map(({ marks }, row) =>
      [
        labels[row]?.padEnd(margin),
        ...block.map((at) => cell(marks[at] ?? 'absent', at)),
      ].join('  '),
    ),
    '',
  ]);
  const areCopies = rows.some(({ marks }) =>
    marks.some((mark) => MARKS_OF_COPIES.includes(mark)),
  );
  const legend = [
    ...(areCopies ? MARKS_OF_COPIES : MARKS_OF_TREES),
    'absent' as const,
  ].map((mark) => `${SIGNS[mark]} ${mark}`);
  return joined([
    `${plural(tree.versions.length, 'version')}: ${tree.range}`,
    '',
    ...tables,
    paint('dim', legend.join('   ')),
  ]);
}

export function renderInspection(
  { name, role, exists, first, last, range, sources }: Inspection,
  paint: Paint,
): string {
  const title = paint('bold', printable(`${name} (${role})`));
  if (!exists) return joined([`${title} is in none of these versions`]);
  const blocks = sources.flatMap((source) => [
    '',
    paint('cyan', source.range),
    ...declarationLines(source.declarations),
  ]);
  return joined([
    title,
    `First: ${first}`,
    `Last:  ${last}`,
    `Range: ${range}`,
    ...blocks,
  ]);
}

function blame({ file, line, overrides }: ExplainedLine): string {
  const earlier = overrides.map(
    (each) => `${brief(each.value)} (${each.file}:${each.line})`,
  );
  return `${file}:${line}${earlier.length > 0 ? `, overrides ${listOf(earlier, 3)}` : ''}`;
}

export function renderExplanation(
  { attribute, version, layers, lines, removed }: Explanation,
  paint: Paint,
): string {
  const texts = lines.map(({ text }) =>
    printable(text.replaceAll('\t', '    ')),
  );
  const width = Math.min(60, widest(texts));
  return joined([
    paint('bold', printable(`${attribute} in ${version}`)),
    '',
    'Layers, first to last:',
    ...declarationLines(layers),
    '',
    ...lines.map(
      (line, at) =>
        `${texts[at]?.padEnd(width)}  ${paint('dim', printable(blame(line)))}`,
    ),
    ...(removed.length > 0 ? ['', 'Deleted:'] : []),
    ...removed.map(({ path, file, line }) =>
      printable(`  ${path}  ${file}:${line}`),
    ),
  ]);
}

export interface SeriesVersions {
  name: string;
  versions: string[];
}

export function renderSeries(series: readonly SeriesVersions[]): string {
  const width = widest(series.map(({ name }) => name));
  const rows = series.map(({ name, versions }) =>
    printable(
      `${name.padEnd(width)}  ${plural(versions.length, 'version')}: ${rangesIn(versions)(versions)}`,
    ),
  );
  return joined([
    `${plural(series.length, 'series', 'series')}. Add --series NAME to see one.`,
    '',
    ...rows,
  ]);
}
