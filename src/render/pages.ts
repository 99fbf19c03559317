import type { Report } from '../review/report.js';
import type { Review, ReviewedSeries } from '../review/types.js';
import { chooseSeries } from '../source/copies/all-series.js';
import { renderHtml } from './html.js';
import { urlPath } from './markup.js';
import { isQuiet, verdict } from './verdict.js';

export interface Page {
  /** From the folder of the page that was asked for. */
  file: string;
  bytes: Buffer;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function indexPage(
  title: string,
  items: readonly { name: string; file: string; report: Report }[],
): string {
  const rows = items.map(
    ({ name, file, report }) =>
      `<li><a href="${urlPath(file)}">${escapeHtml(name)}</a>: ${escapeHtml(verdict(report))}</li>`,
  );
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
${rows.join('\n')}
</ul>
</body>
</html>
`;
}

/**
 * One page, named `file`. Where several series have something to show, that
 * page lists one more for each.
 */
export function renderPages(
  { report, series }: Review,
  file: string,
  wanted?: string,
): Page[] {
  const pageOf = (one: ReviewedSeries, name: string): Page => ({
    file: name,
    bytes: Buffer.from(renderHtml(one.composed().head, one.report)),
  });
  const byName = new Map(series.map((one) => [one.name ?? '.', one]));
  if (wanted !== undefined || series.length === 1) {
    return [pageOf(chooseSeries(byName, wanted), file)];
  }
  const shown = series.filter(
    (one) => !report.compared || !isQuiet(one.report),
  );
  if (shown[0] && shown.length === 1) return [pageOf(shown[0], file)];
  const folder = `${file.replace(/\.html?$/i, '')}-series`;
  // A series is named by a stranger's folders, so its number keeps two pages
  // apart.
  const items = shown.map((one, at) => {
    const name = one.name ?? '.';
    return {
      ...one,
      name,
      file: `${folder}/${at + 1}-${name.replace(/[^\w-]+/g, '-')}.html`,
    };
  });
  return [
    { file, bytes: Buffer.from(indexPage(verdict(report), items)) },
    ...items.map((item) => pageOf(item, item.file)),
  ];
}
