// The HTML files of a review: one page, or an index and a page for each series.

import type { Report } from '../review/report.js';
import type { Review, ReviewedSeries } from '../review/types.js';
import { chooseSeries } from '../source/copies/all-series.js';
import { renderHtml } from './html.js';
import { characterReference, urlPath } from './markup.js';
import { isQuiet, headlineOf } from './summary.js';

export interface Page {
  /** The path from the folder of the page that was asked for. */
  file: string;
  bytes: Buffer;
}

interface IndexEntry {
  name: string;
  file: string;
  report: Report;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, characterReference);
}

function indexPage(title: string, entries: readonly IndexEntry[]): string {
  const items = entries.map(({ name, file, report }) => {
    const link = `<a href="${urlPath(file)}">${escapeHtml(name)}</a>`;
    return `<li>${link}: ${escapeHtml(headlineOf(report))}</li>`;
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'">
<meta name="color-scheme" content="light dark">
<title>semverist</title>
</head>
<body>
<h1>${escapeHtml(title)}</h1>
<ul>
${items.join('\n')}
</ul>
</body>
</html>
`;
}

function nameOf(series: ReviewedSeries): string {
  return series.name ?? '.';
}

function pageOf(series: ReviewedSeries, file: string): Page {
  const html = renderHtml(series.composed().head, series.report);
  return { file, bytes: Buffer.from(html) };
}

/**
 * A pull request can give a series any name, so only safe characters are kept.
 * The number tells apart two names that then look the same.
 */
function seriesFile(indexFile: string, name: string, number: number): string {
  const folder = `${indexFile.replace(/\.html?$/i, '')}-series`;
  const safeName = name.replace(/[^\w-]+/g, '-');
  return `${folder}/${number}-${safeName}.html`;
}

/**
 * The first page is named `file`. Where several series have something to show,
 * that page is an index, and each of those series has a page of its own.
 */
export function renderPages(
  { report, series: allSeries }: Review,
  file: string,
  wantedSeries?: string,
): Page[] {
  if (wantedSeries !== undefined || allSeries.length === 1) {
    const byName = new Map(allSeries.map((series) => [nameOf(series), series]));
    return [pageOf(chooseSeries(byName, wantedSeries), file)];
  }

  const shown = allSeries.filter(
    (series) => !report.compared || !isQuiet(series.report),
  );
  if (shown.length === 1) return [pageOf(shown[0] as ReviewedSeries, file)];

  const entries: IndexEntry[] = [];
  const pages: Page[] = [];
  for (const [index, series] of shown.entries()) {
    const name = nameOf(series);
    const page = pageOf(series, seriesFile(file, name, index + 1));
    entries.push({ name, file: page.file, report: series.report });
    pages.push(page);
  }
  const html = indexPage(headlineOf(report), entries);
  return [{ file, bytes: Buffer.from(html) }, ...pages];
}
