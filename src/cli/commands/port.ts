import { planPorts, type SeriesPort, versionLabel } from '../../edit/port.js';
import { writeFiles } from '../../edit/write-files.js';
import { listOf, printable } from '../../model/words.js';
import { renderFindings } from '../../render/text.js';
import { NotFound } from '../not-found.js';
import type { PlainFormat, TreeFlags } from '../options.js';
import { printResult } from '../print-report.js';
import { hasColour } from '../terminal.js';
import { reviewOf } from '../tree.js';

interface Flags extends TreeFlags {
  base: string;
  to: string;
  dryRun?: boolean;
  format: PlainFormat;
}

const LEFT_ALONE = {
  has: 'Has the edit',
  lacks: 'Has none of the edited files',
  frozen: 'Frozen',
} as const;

function linesOf(versions: readonly SeriesPort[], dryRun: boolean): string[] {
  const withOutcome = (wanted: string): SeriesPort[] =>
    versions.filter(({ outcome }) => outcome === wanted);
  const verb = (deletes: boolean): string => {
    if (dryRun) return deletes ? 'would delete' : 'would write';
    return deletes ? 'deleted' : 'wrote';
  };
  const lines = withOutcome('ported').flatMap((port) =>
    port.files.map(
      ({ file, bytes }) => `${versionLabel(port)}: ${verb(!bytes)} ${file}`,
    ),
  );
  for (const port of withOutcome('conflict')) {
    lines.push(
      `${versionLabel(port)}: left unchanged, since the edit does not fit ${listOf(
        port.files.map(({ file }) => file),
        3,
      )}`,
    );
  }
  for (const [outcome, words] of Object.entries(LEFT_ALONE)) {
    const labels = withOutcome(outcome).map(versionLabel);
    if (labels.length > 0) lines.push(`${words}: ${listOf(labels, 30)}`);
  }
  const isIdle =
    withOutcome('ported').length + withOutcome('conflict').length === 0;
  return isIdle ? [...lines, 'There is nothing to port.'] : lines;
}

export async function run(flags: Flags): Promise<number> {
  const { parts, report, workspace, head } = await reviewOf(flags);
  const unreadable = report.findings.filter(
    ({ rule }) => rule === 'unreadable',
  );
  if (report.copies && unreadable.length > 0) {
    process.stderr.write(
      renderFindings(
        unreadable,
        report.versions.all,
        hasColour(process.stderr),
      ),
    );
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
    linesOf(versions, dryRun)
      .map((line) => `${printable(line)}\n`)
      .join(''),
  );
  return versions.some(({ outcome }) => outcome === 'conflict') ? 1 : 0;
}
