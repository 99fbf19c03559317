// A monorepo's comment has a section for each project with something to report.
// The projects for which no open lines are left share one fold.

import { countOf } from '../../model/findings.js';
import { listOf, plural, shorten } from '../../model/words.js';
import type { ProjectReport, Report } from '../../review/report.js';
import { digestOf } from '../digest/digest.js';
import { code, folded, htmlCode } from '../markup.js';
import { notesOf } from '../notes.js';
import { summariseProjects, headlineOf } from '../summary.js';
import {
  type Budget,
  FRAME_BYTES,
  type LeftOut,
  openLineCount,
  takeRoom,
} from './budget.js';
import type { Context } from './context.js';
import { notesBlocks } from './opening.js';
import { renderSection, type Section } from './section.js';

interface FoldedProject {
  name: string;
  markdown: string;
}

// A project's section needs about this many lines to show anything.
const LEAST_PROJECT_LINES = 8;
const HEADING_LINES = 1;
const FOLD_TITLE_LINES = 1;
// The bytes that each project keeps for its heading, table heads and folds.
const PROJECT_FRAME_BYTES = FRAME_BYTES / 2;

const MOST_NAMES_IN_TITLE = 4;
const NAME_WIDTH = 40;

/** An error weighs twice as much as a loosened check. */
function urgencyOf({ findings, loosened }: Report): number {
  return 2 * countOf(findings, 'error') + loosened.length;
}

/** The notes of the whole repository, without those that a project shows. */
function sharedNotes(
  report: Report,
  projects: readonly ProjectReport[],
): string[] {
  const loosened = report.loosened.filter(
    (check) => !projects.some((project) => project.loosened.includes(check)),
  );
  return notesOf({ ...report, loosened });
}

/** The next project's share of what is left for `projectCount` projects. */
function shareOf(left: Budget, projectCount: number): Budget {
  const bytes = Math.max(FRAME_BYTES, left.bytes / projectCount);
  const evenLines = Math.floor(left.lines / projectCount);
  const lines = Math.min(left.lines, Math.max(LEAST_PROJECT_LINES, evenLines));
  return { bytes: bytes - PROJECT_FRAME_BYTES, lines: lines - HEADING_LINES };
}

function addLeftOut(total: LeftOut, { finding, change, diff }: LeftOut): void {
  total.finding += finding;
  total.change += change;
  total.diff += diff;
}

/**
 * Inside a fold there is no screen to save, and a second fold costs a click.
 */
function unfolded(block: string): string {
  const fold = /^<details><summary>(.*)<\/summary>([^]*)<\/details>$/;
  return block.replace(fold, '<b>$1</b>$2').trimEnd();
}

function foldOfProjects(projects: readonly FoldedProject[]): string {
  const names = projects.map(({ name }) => htmlCode(shorten(name, NAME_WIDTH)));
  const count = plural(projects.length, 'more project');
  return folded(
    `${count}: ${listOf(names, MOST_NAMES_IN_TITLE)}`,
    projects.map(({ markdown }) => markdown).join('\n\n'),
  );
}

export function renderProjects(
  report: Report,
  projects: readonly ProjectReport[],
  options: Omit<Context, 'digest'>,
  budget: Budget,
): Section {
  const { reported, summary } = summariseProjects(projects);
  const ordered = reported.toSorted(
    (one, other) => urgencyOf(other) - urgencyOf(one),
  );
  const blocks = [`${summary}.`, ...notesBlocks(sharedNotes(report, projects))];
  const left: Budget = {
    bytes: budget.bytes - Buffer.byteLength(blocks.join()),
    lines: budget.lines - openLineCount(blocks) - FOLD_TITLE_LINES,
  };
  const leftOut: LeftOut = { finding: 0, change: 0, diff: 0, project: 0 };
  const foldedProjects: FoldedProject[] = [];

  for (const [index, project] of ordered.entries()) {
    const share = shareOf(left, ordered.length - index);
    const context = { ...options, digest: digestOf(project) };
    const heading = `#### ${code(project.project)}: ${headlineOf(project)}`;
    const section = renderSection(project, context, share);
    const markdown = [heading, ...section.blocks].join('\n\n');
    if (!takeRoom(left, markdown)) {
      leftOut.project++;
      continue;
    }
    addLeftOut(leftOut, section.leftOut);

    // Once a project is folded, the less urgent projects after it are too.
    const lines = openLineCount([heading, ...section.blocks]);
    if (foldedProjects.length === 0 && lines <= left.lines) {
      blocks.push(markdown);
      left.lines -= lines;
    } else {
      const long = renderSection(project, context, {
        ...share,
        lines: Infinity,
      });
      foldedProjects.push({
        name: project.project,
        markdown: [heading, ...long.blocks.map(unfolded)].join('\n\n'),
      });
    }
  }

  if (foldedProjects.length > 0) blocks.push(foldOfProjects(foldedProjects));
  return { blocks, leftOut };
}
