import type { Finding } from '../model/findings.js';
import { listOf, printable } from '../model/words.js';
import type { Report } from '../review/report.js';
import { type Paint, painter } from './colours.js';
import { type Ranges, rangesIn } from './ranges.js';
import { diffLinesOf, needsDetail, type Row, sectionsOf, summary } from './rows.js';
import { acceptLine, bumpStep, notesOf, projectsOf, verdict } from './verdict.js';

const MOST_LINES = 60;

function findingLines(finding: Finding, ranges: Ranges, paint: Paint): string[] {
  const { severity, rule, file, line, message, versions, id, accepted } = finding;
  const acceptance =
    accepted === undefined
      ? `If it is intended: accept: [${acceptLine(finding)}]`
      : `Accepted: ${printable(accepted)}`;
  const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
  const touched = versions.length > 0 ? paint('dim', `  (${ranges(versions)})`) : '';
  return [
    `${label} ${paint('bold', rule)}  ${printable(`${file}:${line}`)}${touched}`,
    `  ${printable(message)}`,
    ...(id === undefined ? [] : [paint('dim', `  ${acceptance}`)]),
    '',
  ];
}

function rowLines({ change }: Row, ranges: Ranges, paint: Paint): string[] {
  const { versions, inheritedBy, file, line, inBase, impact } = change;
  const inherited =
    inheritedBy.length === versions.length ? 'inherited' : `inherited by ${ranges(inheritedBy)}`;
  const reach = `in ${ranges(versions)}${inheritedBy.length > 0 ? ` (${inherited})` : ''}`;
  // A whole new file would only repeat what the reader just wrote.
  const detail =
    needsDetail(change) && (change.path !== '' || change.kind === 'changed') ? diffLinesOf(change) : [];
  const shown = detail.slice(0, MOST_LINES).map((text) => {
    const style = text.startsWith('+') ? 'green' : text.startsWith('-') ? 'red' : 'dim';
    return `    │ ${paint(style, text)}`;
  });
  if (detail.length > MOST_LINES)
    shown.push(`    │ … ${detail.length - MOST_LINES} more lines, which --format json has`);
  return [
    `  ${printable(summary(change, String))}  ${paint(impact === 'major' ? 'red' : 'dim', `[${impact}]`)}`,
    ...(change.verdict === undefined ? [] : [`    ${printable(change.verdict)}`]),
    paint('dim', `    ${reach}, from ${printable(`${file}:${line}`)}${inBase ? ' in the base' : ''}`),
    ...shown,
  ];
}

export function renderFindings(
  findings: readonly Finding[],
  all: readonly string[],
  colour: boolean,
): string {
  const ranges = rangesIn(all);
  return findings.map((finding) => `${findingLines(finding, ranges, painter(colour)).join('\n')}\n`).join('');
}

export function renderText(report: Report, { colour }: { colour: boolean }): string {
  const paint = painter(colour);
  if (report.projects) {
    const { loud, line } = projectsOf(report.projects);
    const sections = loud.map(
      (project) =>
        `\n${paint('cyan', printable(`== ${project.project}`))}: ${renderText(project, { colour })}`,
    );
    return (
      [paint('bold', verdict(report)), line, ...report.notes.map(printable), ''].join('\n') +
      sections.join('')
    );
  }
  const { all, added, removed } = report.versions;
  const ranges = rangesIn(all);
  const head = [
    paint('bold', verdict(report)),
    ...(report.impact === 'none' ? [] : [`Impact: ${report.impact}`]),
    ...(added.length > 0 ? [`Added: ${ranges(added)}`] : []),
    ...(removed.length > 0 ? [`Removed: ${listOf(removed, 20)}`] : []),
    ...(report.bump ? [printable(`Version ${bumpStep(report.bump)}: ${report.bump.reason}`)] : []),
    ...notesOf(report).map(printable),
  ];
  const changes = sectionsOf(report).flatMap(({ isNew, groups }) => [
    ...(isNew ? [paint('bold', 'New versions, each against the one before it'), ''] : []),
    ...groups.flatMap((rows) => [
      paint('cyan', printable(listOf(rows[0]?.attributes ?? [], 20))),
      ...rows.flatMap((row) => rowLines(row, ranges, paint)),
      '',
    ]),
  ]);
  return `${`${head.join('\n')}\n\n${renderFindings(report.findings, all, colour)}${changes.join('\n')}`.trimEnd()}\n`;
}
