// Makes the manual's pictures from the example's real comment, rendered as
// GitHub-flavoured Markdown, and its real page.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { renderHtml } from '../build/src/render/html.js';
import { renderMarkdown } from '../build/src/render/markdown.js';
import { review } from '../build/src/review/review.js';
import {
  baseStore,
  headStore,
  openWorkspace,
} from '../build/src/review/workspace.js';
import { launchBrowser } from './browser.mjs';
import { withChangedExample } from './example-change.mjs';

const [markdown, html] = withChangedExample((cwd) => {
  const workspace = openWorkspace({ cwd });
  const head = headStore(workspace);
  const { report, series } = review(
    workspace.options,
    head,
    baseStore(workspace, 'HEAD', head),
  );
  const links = {
    repository: 'https://github.com/org/api',
    head: 'head',
    base: 'base',
  };
  return [
    renderMarkdown(report, { links }),
    renderHtml(series[0].composed().head, report),
  ];
});
const body = micromark(markdown, {
  allowDangerousHtml: true,
  extensions: [gfm()],
  htmlExtensions: [gfmHtml()],
});
const style = readFileSync(
  createRequire(import.meta.url).resolve(
    'github-markdown-css/github-markdown-light.css',
  ),
  'utf8',
);
const frame =
  'width: 820px; padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px';

const browser = await launchBrowser();
const page = await browser.newPage({ deviceScaleFactor: 1.5 });
await page.setContent(
  `<!doctype html><style>${style}</style><main class="markdown-body" style="${frame}">${body}</main>`,
);
await page.locator('main').screenshot({ path: 'docs/comment.png' });

await page.setViewportSize({ width: 1480, height: 900 });
await page.setContent(html);
await page.getByRole('gridcell', { name: 'labels in 1.1.0' }).click();
await page.getByText('Layers, first to last').waitFor();
await page.screenshot({ path: 'docs/page.png', scale: 'css' });
await browser.close();
