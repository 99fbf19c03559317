import { gzipSync } from 'node:zlib';
import type { Report } from '../review/report.js';
import type { Composition } from '../source/compose/composition.js';
import { pageDataOf, sha256 } from './html-data.js';
import { SCRIPT, STYLE } from './page-script.js';

// This is below zlib's default of 6, because a large tree has much to pack.
const GZIP_LEVEL = 4;

/**
 * One page that needs no network. It holds text from files only as data, which
 * the script of page/ shows as text.
 */
export function renderHtml(composition: Composition, report: Report): string {
  const { data, texts } = pageDataOf(composition, report);
  // A `</script>` in the data would end its element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const packedTexts = gzipSync(JSON.stringify(texts), { level: GZIP_LEVEL });
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${sha256(SCRIPT)}'`,
    `style-src 'sha256-${sha256(STYLE)}'`,
  ].join('; ');

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>semverist</title>
<style>${STYLE}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script id="data" type="application/json">${json}</script>
<script id="texts" type="application/gzip">${packedTexts.toString('base64')}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
