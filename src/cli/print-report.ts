import { jsonText, renderJson } from '../render/json.js';
import { renderMarkdown } from '../render/markdown.js';
import { renderSarif } from '../render/sarif.js';
import { renderText } from '../render/text.js';
import type { Report } from '../review/report.js';
import type { PlainFormat, ReportFormat } from './options.js';
import { hasColour, print } from './terminal.js';

const RENDERERS: Record<ReportFormat, (report: Report) => string> = {
  text: (report) => renderText(report, { colour: hasColour(process.stdout) }),
  json: renderJson,
  markdown: renderMarkdown,
  sarif: renderSarif,
};

export function printReport(report: Report, format: ReportFormat): Promise<void> {
  return print(RENDERERS[format](report));
}

export function printResult(format: PlainFormat, result: unknown, text: () => string): Promise<void> {
  return print(format === 'json' ? jsonText(result) : text());
}
