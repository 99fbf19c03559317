import { jsonText, renderJson } from '../render/json.js';
import { renderMarkdown } from '../render/markdown.js';
import { renderSarif } from '../render/sarif.js';
import { renderText } from '../render/text.js';
import type { Report } from '../review/report.js';
import type { PlainFormat, ReportFormat } from './options.js';
import { hasColour, print } from './terminal.js';

export interface ReportFlags {
  format: ReportFormat;
  all?: boolean;
  base?: string;
}

const RENDERERS: Record<
  ReportFormat,
  (report: Report, flags: ReportFlags) => string
> = {
  text: (report, { all, base }) =>
    renderText(report, {
      colour: hasColour(process.stdout),
      all,
      baseRef: base,
    }),
  json: renderJson,
  markdown: (report, { base }) => renderMarkdown(report, { baseRef: base }),
  sarif: renderSarif,
};

export function printReport(report: Report, flags: ReportFlags): Promise<void> {
  return print(RENDERERS[flags.format](report, flags));
}

export function printResult(
  format: PlainFormat,
  result: unknown,
  text: () => string,
): Promise<void> {
  return print(format === 'json' ? jsonText(result) : text());
}
