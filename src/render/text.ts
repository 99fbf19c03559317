// The report for a terminal or a log. Neither can fold text away, so what a
// comment would fold is only counted, unless the user asks for everything.

import { countOf, type Finding } from '../model/findings.js';
import { listOf, plural, printable, shorten } from '../model/words.js';
import { type Change, highestImpact } from '../review/diff/change.js';
import type { ProjectReport, Report } from '../review/report.js';
import { type Paint, painter, type Style } from './colours.js';
import { describeRow } from './digest/describe.js';
import { diffLinesOf } from './digest/diff-lines.js';
import { type Digest, digestOf } from './digest/digest.js';
import {
  acceptLine,
  type FindingGroup,
  firstFinding,
  groupOf,
  MOST_IDS_IN_LINE,
  preexistingLine,
} from './digest/findings.js';
import { rowsWithin } from './digest/gather.js';
import { breaksOrMayBreak } from './digest/ranks.js';
import type { Row } from './digest/rows.js';
import { versionsListed } from './digest/version-names.js';
import { unmarked } from './markup.js';
import { notesOf } from './notes.js';
import { portCommand } from './port-command.js';
import { rangesIn } from './ranges.js';
import {
  versionStepText,
  monorepoProjects,
  summariseProjects,
  headlineOf,
} from './summary.js';

export interface TextOptions {
  colour: boolean;
  /** Prints every finding and change. */
  all?: boolean;
  /** The base to suggest for `semverist port`. */
  baseRef?: string;
  /** A sentence that says where to find what is left out. */
  rest?: string;
}

const LIMITS = {
  findingGroups: 20,
  rows: 15,
  attributes: 8,
  diffLines: 12,
  lineWidth: 400,
  projects: 10,
};

function limitOf(name: keyof typeof LIMITS, { all }: TextOptions): number {
  return all ? Infinity : LIMITS[name];
}

function notShownLine(what: string, { rest }: TextOptions): string {
  return `Not shown: ${what}. ${rest ?? 'Add --all to see everything.'}`;
}

/** `versions` names the versions of the findings, and may be empty. */
function findingLines(
  group: FindingGroup,
  versions: string,
  { colour, baseRef }: TextOptions,
): string[] {
  const { severity, rule, message, findings } = group;
  const { file, line, accepted, id } = firstFinding(group);
  const paint = painter(colour);

  const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
  const place = printable(`${file}:${line}`);
  let title = `${label} ${paint('bold', rule)}  ${place}`;
  if (findings.length > 1) title += ` and ${findings.length - 1} more`;
  if (versions !== '') title += paint('dim', `  (${printable(versions)})`);

  const lines = [title, `  ${printable(message)}`];
  if (rule === 'missed-version' && severity !== 'notice') {
    lines.push(`  To carry it over: ${portCommand('newer', baseRef)}`);
  }
  if (accepted !== undefined) {
    lines.push(paint('dim', `  Accepted: ${printable(accepted)}`));
  } else if (id !== undefined && findings.length <= MOST_IDS_IN_LINE) {
    lines.push(paint('dim', `  If it is intended: ${acceptLine(findings)}`));
  }
  return [...lines, ''];
}

/** For example, "in 1.0 – 1.2 (inherited by 1.1 – 1.2), from 1/user.json:3". */
function originOf(row: Row, { nameVersions }: Digest): string {
  const versions = nameVersions(row.changes);
  const inheriting = nameVersions(
    row.changes.map(({ project, inheritedBy }) => ({
      project,
      versions: inheritedBy,
    })),
  );
  let origin = `in ${versions}`;
  if (inheriting !== '') {
    origin +=
      inheriting === versions
        ? ' (inherited)'
        : ` (inherited by ${inheriting})`;
  }

  const { file, line, inBase } = row.samples.at(-1) as Change;
  origin += `, from ${printable(`${file}:${line}`)}`;
  if (inBase) origin += ' in the base';
  const otherFiles = new Set(row.changes.map((change) => change.file)).size - 1;
  if (otherFiles > 0) origin += ` and ${plural(otherFiles, 'more file')}`;
  return origin;
}

function styleOfDiffLine(line: string): Style {
  if (line.startsWith('+')) return 'green';
  return line.startsWith('-') ? 'red' : 'dim';
}

function diffBlock(row: Row, paint: Paint, options: TextOptions): string[] {
  const width = limitOf('lineWidth', options);
  const lines = row.samples.flatMap(diffLinesOf);
  const shown = lines
    .slice(0, limitOf('diffLines', options))
    .map((line) => paint(styleOfDiffLine(line), shorten(line, width)));
  if (lines.length > shown.length) {
    shown.push(`… ${plural(lines.length - shown.length, 'more line')}`);
  }
  return shown.map((line) => `  │ ${line}`);
}

function rowLines(row: Row, digest: Digest, options: TextOptions): string[] {
  const paint = painter(options.colour);
  const { text, isComplete } = describeRow(row, unmarked, digest.areCopies);
  const names = listOf(row.attributes, limitOf('attributes', options));
  const impact = highestImpact(row.changes.map((change) => change.impact));
  const label = paint(breaksOrMayBreak(row) ? 'red' : 'dim', `[${impact}]`);

  const lines = [
    `${paint('cyan', printable(names))}: ${printable(text)}  ${label}`,
  ];
  if (row.verdict !== undefined) lines.push(`  ${printable(row.verdict)}`);
  lines.push(paint('dim', printable(`  ${originOf(row, digest)}`)));
  return isComplete ? lines : [...lines, ...diffBlock(row, paint, options)];
}

function openingLines(report: Report, digest: Digest): string[] {
  const { impact, bump } = report;
  const lines = [...digest.newVersions];
  if (impact !== 'none') lines.push(`Impact: ${impact}`);
  const removed = versionsListed(report, 'removed');
  if (removed.length > 0) {
    lines.push(`Removed: ${digest.nameVersions(removed)}`);
  }
  if (bump) lines.push(`Version ${versionStepText(bump)}: ${bump.reason}`);
  return [...lines, ...digest.notes];
}

/** What the limits leave out, such as "3 more findings". */
function leftOutOf({ findingGroups, rows }: Digest): string[] {
  const leftOut: string[] = [];
  const moreGroups = findingGroups.length - LIMITS.findingGroups;
  if (moreGroups > 0) leftOut.push(plural(moreGroups, 'more finding'));
  const moreRows = rows.length - LIMITS.rows;
  if (moreRows > 0) leftOut.push(plural(moreRows, 'more change'));
  const hidesIds = findingGroups.some(
    ({ findings }) => findings.length > MOST_IDS_IN_LINE,
  );
  if (hidesIds) leftOut.push('each finding with its id');
  return leftOut;
}

function closingLines(digest: Digest, options: TextOptions): string[] {
  const { ownNameNote, preexisting, fitsEarlier } = digest;
  const lines: string[] = [];
  if (ownNameNote !== undefined) lines.push(ownNameNote);
  if (preexisting.length > 0 && !options.all) {
    lines.push(`${preexistingLine(preexisting)}.`);
  }
  if (fitsEarlier !== undefined) {
    lines.push(
      `This edit also fits earlier versions, such as ${fitsEarlier}: ` +
        portCommand('all', options.baseRef),
    );
  }
  const leftOut = options.all ? [] : leftOutOf(digest);
  if (leftOut.length > 0) lines.push(notShownLine(listOf(leftOut), options));
  return lines;
}

/** All that follows the title of one tree, or of one set of copies. */
function sectionLines(report: Report, options: TextOptions): string[] {
  const paint = painter(options.colour);
  const digest = digestOf(report);
  const groups = options.all
    ? report.findings.map((finding) => groupOf([finding]))
    : digest.findingGroups.slice(0, LIMITS.findingGroups);
  const rows = options.all
    ? digest.rows.flatMap(rowsWithin)
    : digest.rows.slice(0, LIMITS.rows);

  const findings = groups.flatMap((group) =>
    findingLines(group, digest.nameVersions(group.findings), options),
  );
  const changes = rows.flatMap((row) => rowLines(row, digest, options));
  if (changes.length > 0) changes.push('');
  const opening = openingLines(report, digest).map(printable);
  const closing = closingLines(digest, options).map((line) =>
    paint('dim', printable(line)),
  );
  return [...opening, '', ...findings, ...changes, ...closing];
}

function projectSection(project: ProjectReport, options: TextOptions): string {
  const paint = painter(options.colour);
  const name = paint('cyan', printable(`== ${project.project}`));
  const title = `${name}: ${paint('bold', headlineOf(project))}`;
  return [title, ...sectionLines(project, options)].join('\n').trimEnd();
}

function monorepoLines(
  report: Report,
  projects: readonly ProjectReport[],
  options: TextOptions,
): string[] {
  const { reported, summary } = summariseProjects(projects);
  const mostErrorsFirst = reported.toSorted(
    (one, other) =>
      countOf(other.findings, 'error') - countOf(one.findings, 'error'),
  );
  const shown = mostErrorsFirst.slice(0, limitOf('projects', options));

  // Each project's section names the checks that are loosened there.
  const notes = notesOf({ ...report, loosened: [] });
  const lines = [summary, ...notes.map(printable)];
  for (const project of shown) lines.push('', projectSection(project, options));
  if (reported.length > shown.length) {
    const count = plural(reported.length - shown.length, 'more project');
    lines.push('', notShownLine(count, options));
  }
  return lines;
}

export function renderText(report: Report, options: TextOptions): string {
  const paint = painter(options.colour);
  const title = paint('bold', headlineOf(report));
  const projects = monorepoProjects(report);
  const lines = projects
    ? monorepoLines(report, projects, options)
    : sectionLines(report, options);
  return `${[title, ...lines].join('\n').trimEnd()}\n`;
}

/** Each finding by itself, for a command that cannot go on because of them. */
export function renderFindings(
  findings: readonly Finding[],
  allVersions: readonly string[],
  colour: boolean,
): string {
  const nameRanges = rangesIn(allVersions);
  const lines = findings.flatMap((finding) =>
    findingLines(groupOf([finding]), nameRanges(finding.versions), { colour }),
  );
  return lines.map((line) => `${line}\n`).join('');
}
