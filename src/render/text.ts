// The report for a terminal or a log. Neither has folds, so what a comment
// would fold is counted, unless all is asked for.

import { countOf, type Finding } from '../model/findings.js';
import { listOf, plural, printable, shorten } from '../model/words.js';
import { type Cause, type Change, highest } from '../review/diff/change.js';
import type { ProjectReport, Report } from '../review/report.js';
import { painter } from './colours.js';
import { describeRow, diffLinesOf } from './digest/describe.js';
import {
  type Digest,
  digestOf,
  portCommand,
  type ReachText,
  versionsListed,
} from './digest/digest.js';
import { acceptLine, backgroundLine, type Item } from './digest/findings.js';
import { rowsWithin } from './digest/gather.js';
import { RANKS, type Row } from './digest/rows.js';
import { rangesIn } from './ranges.js';
import { bumpStep, notesOf, projectsOf, verdict } from './verdict.js';

export interface TextOptions {
  colour: boolean;
  /** Prints every finding and change. */
  all?: boolean;
  /** What `port` should be given as its base. */
  baseRef?: string;
  /** Where to find what is left out. */
  rest?: string;
}

const MOST = {
  items: 20,
  rows: 15,
  diffLines: 12,
  projects: 10,
  lineWidth: 400,
};
const UNLIMITED = {
  items: Infinity,
  rows: Infinity,
  diffLines: Infinity,
  projects: Infinity,
  lineWidth: Infinity,
};

const placeOf = ({ file, line, inBase }: Cause): string =>
  printable(`${file}:${line}`) + (inBase ? ' in the base' : '');

function itemLines(
  { severity, rule, message, findings }: Item,
  reach: ReachText,
  { colour, baseRef }: TextOptions,
): string[] {
  const paint = painter(colour);
  const [first] = findings as [Finding];
  const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
  const more = findings.length > 1 ? ` and ${findings.length - 1} more` : '';
  const versions = printable(reach(findings));
  const lines = [
    `${label} ${paint('bold', rule)}  ${printable(`${first.file}:${first.line}`)}${more}${versions === '' ? '' : paint('dim', `  (${versions})`)}`,
    `  ${printable(message)}`,
  ];
  if (rule === 'missed-version' && severity !== 'notice') {
    lines.push(`  To carry it over: ${portCommand('newer', baseRef)}`);
  }
  if (first.accepted !== undefined) {
    lines.push(paint('dim', `  Accepted: ${printable(first.accepted)}`));
  } else if (first.id !== undefined && findings.length <= 2) {
    lines.push(paint('dim', `  If it is intended: ${acceptLine(findings)}`));
  }
  return [...lines, ''];
}

function rowLines(
  row: Row,
  { reach, areCopies }: Digest,
  { colour, all }: TextOptions,
): string[] {
  const paint = painter(colour);
  const most = all ? UNLIMITED : MOST;
  const { text, isWhole } = describeRow(row, String, areCopies);
  const heirs = row.changes.map(({ project, inheritedBy }) => ({
    project,
    versions: inheritedBy,
  }));
  const inherited =
    reach(heirs) === reach(row.changes)
      ? ' (inherited)'
      : ` (inherited by ${reach(heirs)})`;
  const others = new Set(row.changes.map(({ file }) => file)).size - 1;
  const place =
    placeOf(row.parts.at(-1) as Change) +
    (others > 0 ? ` and ${plural(others, 'more file')}` : '');
  const impact = highest(row.changes.map((change) => change.impact));
  const detail = isWhole ? [] : row.parts.flatMap(diffLinesOf);
  const shown = detail.slice(0, most.diffLines).map((line) => {
    const style =
      ({ '+': 'green', '-': 'red' } as const)[line.charAt(0)] ?? 'dim';
    return `  │ ${paint(style, shorten(line, most.lineWidth))}`;
  });
  if (detail.length > shown.length) {
    shown.push(`  │ … ${plural(detail.length - shown.length, 'more line')}`);
  }
  return [
    `${paint('cyan', printable(listOf(row.attributes, all ? Infinity : 8)))}: ${printable(text)}  ${paint(row.rank <= RANKS.mayBreak ? 'red' : 'dim', `[${impact}]`)}`,
    ...(row.verdict === undefined ? [] : [`  ${printable(row.verdict)}`]),
    paint(
      'dim',
      printable(
        `  in ${reach(row.changes)}${reach(heirs) === '' ? '' : inherited}, from ${place}`,
      ),
    ),
    ...shown,
  ];
}

const alone = (finding: Finding): Item => ({ ...finding, findings: [finding] });

/** Each finding by itself, for a command that cannot go on because of them. */
export function renderFindings(
  findings: readonly Finding[],
  all: readonly string[],
  colour: boolean,
): string {
  const ranges = rangesIn(all);
  const reach: ReachText = (items) =>
    ranges(items.flatMap(({ versions }) => versions));
  return findings
    .map(
      (finding) =>
        `${itemLines(alone(finding), reach, { colour }).join('\n')}\n`,
    )
    .join('');
}

function sectionLines(report: Report, options: TextOptions): string[] {
  const paint = painter(options.colour);
  const most = options.all ? UNLIMITED : MOST;
  const digest = digestOf(report);
  const removed = versionsListed(report, 'removed');
  const head = [
    ...digest.newVersions,
    ...(report.impact === 'none' ? [] : [`Impact: ${report.impact}`]),
    ...(removed.length > 0 ? [`Removed: ${digest.reach(removed)}`] : []),
    ...(report.bump
      ? [`Version ${bumpStep(report.bump)}: ${report.bump.reason}`]
      : []),
    ...digest.notes,
  ];
  const items = options.all ? report.findings.map(alone) : digest.items;
  const rows = options.all ? digest.rows.flatMap(rowsWithin) : digest.rows;
  const leftOut = [
    ...(items.length > most.items
      ? [plural(items.length - most.items, 'more finding')]
      : []),
    ...(rows.length > most.rows
      ? [plural(rows.length - most.rows, 'more change')]
      : []),
    ...(!options.all && items.some(({ findings }) => findings.length > 2)
      ? ['each finding with its id']
      : []),
  ];
  const closing = [
    ...(digest.ownNames ? [digest.ownNames] : []),
    ...(digest.background.length > 0 && !options.all
      ? [`${backgroundLine(digest.background)}.`]
      : []),
    ...(digest.fitsEarlier === undefined
      ? []
      : [
          `This edit also fits earlier versions, such as ${digest.fitsEarlier}: ${portCommand('all', options.baseRef)}`,
        ]),
    ...(leftOut.length > 0
      ? [
          `Not shown: ${listOf(leftOut)}. ${options.rest ?? 'Add --all to see everything.'}`,
        ]
      : []),
  ];
  return [
    ...head.map(printable),
    '',
    ...items
      .slice(0, most.items)
      .flatMap((item) => itemLines(item, digest.reach, options)),
    ...rows
      .slice(0, most.rows)
      .flatMap((row) => rowLines(row, digest, options)),
    ...(rows.length > 0 ? [''] : []),
    ...closing.map((line) => paint('dim', printable(line))),
  ];
}

function projectLines(
  report: Report,
  projects: readonly ProjectReport[],
  options: TextOptions,
): string[] {
  const paint = painter(options.colour);
  const { loud, line } = projectsOf(projects);
  const ordered = loud.toSorted(
    (one, other) =>
      countOf(other.findings, 'error') - countOf(one.findings, 'error'),
  );
  const shown = ordered.slice(0, options.all ? Infinity : MOST.projects);
  const sections = shown.map((project) => {
    const title = `${paint('cyan', printable(`== ${project.project}`))}: ${paint('bold', verdict(project))}`;
    return `\n${[title, ...sectionLines(project, options)].join('\n').trimEnd()}`;
  });
  const rest =
    loud.length > shown.length
      ? [
          `\nNot shown: ${plural(loud.length - shown.length, 'more project')}. ${options.rest ?? 'Add --all to see everything.'}`,
        ]
      : [];
  return [
    line,
    ...notesOf({ ...report, loosened: [] }).map(printable),
    ...sections,
    ...rest,
  ];
}

export function renderText(report: Report, options: TextOptions): string {
  const lines =
    report.projects && !report.copies
      ? projectLines(report, report.projects, options)
      : sectionLines(report, options);
  return `${[painter(options.colour)('bold', verdict(report)), ...lines].join('\n').trimEnd()}\n`;
}
