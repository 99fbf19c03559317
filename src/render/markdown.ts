// The comment and the job summary. The first screen alone should let a reviewer
// decide, and all else is folded.

import { countOf } from '../model/findings.js';
import { listOf, plural, shorten } from '../model/words.js';
import type { ProjectReport, Report } from '../review/report.js';
import { digestOf } from './digest/digest.js';
import type { Context } from './markdown/pieces.js';
import {
  lineCount,
  notesBlock,
  renderSection,
  take,
} from './markdown/section.js';
import { code, folded, htmlCode } from './markup.js';
import { notesOf, projectsOf, verdict } from './verdict.js';

export interface MarkdownOptions extends Omit<Context, 'digest'> {
  /** The most UTF-8 bytes, and so also the most characters. */
  limit?: number;
  /** Where to find what does not fit. */
  rest?: { label: string; url?: string };
}

// Room for headings, table heads, folds and the closing line.
const FRAME_BYTES = 1500;
// Of 25, less the title, the closing line and the comment's two hidden ones.
const OPEN_LINES = 21;
// A project's section needs about this many lines to show anything.
const LINES_OF_A_PROJECT = 8;

function closing(
  leftOut: Record<string, number>,
  rest: MarkdownOptions['rest'],
): string[] {
  const parts = Object.entries(leftOut).flatMap(([noun, count]) =>
    count > 0 ? [plural(count, noun)] : [],
  );
  if (parts.length === 0) return [];
  const { label, url } = rest ?? { label: 'the JSON report' };
  return [
    `**Left out for length:** ${listOf(parts)}. The rest is in ${url ? `[${label}](${url})` : label}.`,
  ];
}

/**
 * A fold inside a fold is two clicks, and inside one there is no first screen
 * to save.
 */
function unfolded(block: string): string {
  return block
    .replace(
      /^<details><summary>(.*)<\/summary>([^]*)<\/details>$/,
      '<b>$1</b>$2',
    )
    .trimEnd();
}

/**
 * The projects with the most to say come first, and those for which there are
 * no lines left share one fold.
 */
function projectBlocks(
  report: Report,
  projects: readonly ProjectReport[],
  options: MarkdownOptions,
): string[] {
  const { loud, line } = projectsOf(projects);
  const own = report.loosened.filter(
    (each) => !projects.some(({ loosened }) => loosened.includes(each)),
  );
  const blocks = [
    `${line}.`,
    ...notesBlock(notesOf({ ...report, loosened: own })),
  ];
  const room = {
    bytes:
      (options.limit ?? Infinity) -
      FRAME_BYTES -
      Buffer.byteLength(blocks.join()),
  };
  const weight = ({ findings, loosened }: Report): number =>
    2 * countOf(findings, 'error') + loosened.length;
  const ordered = loud.toSorted((one, other) => weight(other) - weight(one));
  const leftOut: Record<string, number> = {
    finding: 0,
    change: 0,
    diff: 0,
    project: 0,
  };
  const hidden: { name: string; text: string }[] = [];
  let lines = OPEN_LINES - lineCount(blocks) - 1;

  ordered.forEach((project, at) => {
    const waiting = ordered.length - at;
    const bytes = Math.max(FRAME_BYTES, room.bytes / waiting) - FRAME_BYTES / 2;
    const share = Math.min(
      lines,
      Math.max(LINES_OF_A_PROJECT, Math.floor(lines / waiting)),
    );
    const section = renderSection(
      project,
      { ...options, digest: digestOf(project) },
      { lines: share - 1, bytes },
    );
    const all = [
      `#### ${code(project.project)}: ${verdict(project)}`,
      ...section.blocks,
    ];
    const [text] = take([all.join('\n\n')], String, room);
    const counts = text === undefined ? { project: 1 } : section.leftOut;
    for (const [noun, count] of Object.entries(counts)) {
      leftOut[noun] = (leftOut[noun] ?? 0) + count;
    }
    if (text === undefined) return;
    if (hidden.length === 0 && lineCount(all) <= lines) {
      blocks.push(text);
      lines -= lineCount(all);
      return;
    }
    const whole = renderSection(
      project,
      { ...options, digest: digestOf(project) },
      { lines: Infinity, bytes },
    );
    hidden.push({
      name: project.project,
      text: [all[0], ...whole.blocks.map(unfolded)].join('\n\n'),
    });
  });
  if (hidden.length > 0) {
    const names = listOf(
      hidden.map(({ name }) => htmlCode(shorten(name, 40))),
      4,
    );
    blocks.push(
      folded(
        `${plural(hidden.length, 'more project')}: ${names}`,
        hidden.map(({ text }) => text).join('\n\n'),
      ),
    );
  }
  return [...blocks, ...closing(leftOut, options.rest)];
}

function sectionBlocks(report: Report, options: MarkdownOptions): string[] {
  const budget = {
    lines: OPEN_LINES,
    bytes: (options.limit ?? Infinity) - FRAME_BYTES,
  };
  const { blocks, leftOut } = renderSection(
    report,
    { ...options, digest: digestOf(report) },
    budget,
  );
  return [...blocks, ...closing(leftOut, options.rest)];
}

export function renderMarkdown(
  report: Report,
  options: MarkdownOptions = {},
): string {
  const blocks =
    report.projects && !report.copies
      ? projectBlocks(report, report.projects, options)
      : sectionBlocks(report, options);
  return `${[`### ${verdict(report)}`, ...blocks].join('\n\n')}\n`;
}
