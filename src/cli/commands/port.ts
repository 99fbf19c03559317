import { planPorts, type SeriesPort, versionLabel } from '../../edit/port.js';
import { writeFiles } from '../../edit/write-files.js';
import { listOf } from '../../model/words.js';
import { EXIT } from '../exit-codes.js';
import { NotFound } from '../not-found.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult, sayFindings } from '../print-report.js';
import { printableLines } from '../terminal.js';
import { reviewOf } from '../tree.js';

interface Flags extends TreeFlags {
  base: string;
  to: string;
  dryRun?: boolean;
  format: PlainFormat;
}

const MOST_NAMED_FILES = 3;
const MOST_NAMED_VERSIONS = 30;

/** The titles of the outcomes that leave a version as it is. */
const LEFT_ALONE = {
  has: 'Has the edit',
  lacks: 'Has none of the edited files',
  frozen: 'Frozen',
} as const;

function verbFor(isDeleted: boolean, dryRun: boolean): string {
  if (dryRun) return isDeleted ? 'would delete' : 'would write';
  return isDeleted ? 'deleted' : 'wrote';
}

function outcomeLines(ports: readonly SeriesPort[], dryRun: boolean): string[] {
  const withOutcome = (wanted: string): SeriesPort[] =>
    ports.filter(({ outcome }) => outcome === wanted);
  const ported = withOutcome('ported');
  const conflicts = withOutcome('conflict');
  const lines: string[] = [];

  for (const port of ported) {
    for (const { file, bytes } of port.files) {
      lines.push(`${versionLabel(port)}: ${verbFor(!bytes, dryRun)} ${file}`);
    }
  }
  for (const port of conflicts) {
    const files = port.files.map(({ file }) => file);
    lines.push(
      `${versionLabel(port)}: left unchanged, since the edit does not fit ` +
        `${listOf(files, MOST_NAMED_FILES)}. Make this version's edits by hand.`,
    );
  }
  for (const [outcome, title] of Object.entries(LEFT_ALONE)) {
    const labels = withOutcome(outcome).map(versionLabel);
    if (labels.length === 0) continue;
    lines.push(`${title}: ${listOf(labels, MOST_NAMED_VERSIONS)}`);
  }
  if (ported.length === 0 && conflicts.length === 0) {
    lines.push('There is nothing to port.');
  }
  return lines;
}

export async function run(flags: Flags): Promise<number> {
  const { parts, report, workspace, head } = await reviewOf(flags);
  const unreadable = report.findings.filter(
    ({ rule }) => rule === 'unreadable',
  );
  if (report.copies && unreadable.length > 0) {
    sayFindings(unreadable, report.versions.all);
    throw new NotFound(
      'Nothing is ported while an edited file does not parse.',
    );
  }

  const { versions, edits } = planPorts(parts, flags.to, head);
  const { dryRun = false } = flags;
  if (!dryRun) writeFiles(workspace.root, edits);

  const listed = versions.map(({ files, ...port }) => ({
    ...port,
    files: files.map(({ file }) => file),
  }));
  await printResult(flags.format, { versions: listed, dryRun }, () =>
    printableLines(outcomeLines(versions, dryRun)),
  );
  const hasConflict = versions.some(({ outcome }) => outcome === 'conflict');
  return hasConflict ? EXIT.failed : EXIT.fine;
}
