// The comment and the job summary. The first screen alone should let a reviewer
// decide, and all else is folded.

import { listOf, plural } from '../model/words.js';
import type { Report } from '../review/report.js';
import { digestOf } from './digest/digest.js';
import { FRAME_BYTES, type LeftOut, OPEN_LINES } from './markdown/budget.js';
import type { Context } from './markdown/context.js';
import { renderProjects } from './markdown/monorepo.js';
import { renderSection, type Section } from './markdown/section.js';
import { monorepoProjects, headlineOf } from './summary.js';

export interface MarkdownOptions extends Omit<Context, 'digest'> {
  /** The most UTF-8 bytes, and so also the most characters. */
  limit?: number;
  /** Where to find what does not fit. */
  rest?: { label: string; url?: string };
}

function leftOutLine(
  leftOut: LeftOut,
  { rest = { label: 'the JSON report' } }: MarkdownOptions,
): string | undefined {
  const counts = Object.entries(leftOut)
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => plural(count, noun));
  if (counts.length === 0) return undefined;

  const place = rest.url ? `[${rest.label}](${rest.url})` : rest.label;
  return `**Left out for length:** ${listOf(counts)}. The rest is in ${place}.`;
}

function renderBody(report: Report, options: MarkdownOptions): Section {
  const { limit = Infinity } = options;
  const budget = { lines: OPEN_LINES, bytes: limit - FRAME_BYTES };
  const projects = monorepoProjects(report);
  if (projects) return renderProjects(report, projects, options, budget);

  const context = { ...options, digest: digestOf(report) };
  return renderSection(report, context, budget);
}

export function renderMarkdown(
  report: Report,
  options: MarkdownOptions = {},
): string {
  const body = renderBody(report, options);
  const blocks = [`### ${headlineOf(report)}`, ...body.blocks];
  const closing = leftOutLine(body.leftOut, options);
  if (closing !== undefined) blocks.push(closing);
  return `${blocks.join('\n\n')}\n`;
}
