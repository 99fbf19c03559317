import type { Finding } from '../model/findings.js';
import { jsonText, renderJson } from '../render/json.js';
import { renderMarkdown } from '../render/markdown.js';
import { renderSarif } from '../render/sarif.js';
import { renderFindings, renderText } from '../render/text.js';
import type { Report } from '../review/report.js';
import type { PlainFormat, ReportFormat } from './options.js';
import { hasColour, print } from './terminal.js';

interface ReportFlags {
  format: ReportFormat;
  all?: boolean;
  base?: string;
}

type Renderer = (report: Report, flags: ReportFlags) => string;

const RENDERERS: Record<ReportFormat, Renderer> = {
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

/** Prints `result` as JSON, or else the text that `asText` gives. */
export function printResult(
  format: PlainFormat,
  result: unknown,
  asText: () => string,
): Promise<void> {
  return print(format === 'json' ? jsonText(result) : asText());
}

/** Shows, on standard error, the findings that stop a command. */
export function sayFindings(
  findings: readonly Finding[],
  versions: readonly string[],
): void {
  const colour = hasColour(process.stderr);
  process.stderr.write(renderFindings(findings, versions, colour));
}
