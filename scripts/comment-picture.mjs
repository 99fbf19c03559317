// Makes the README's picture: the example's real comment, rendered as GitHub-flavoured Markdown.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { renderMarkdown } from '../build/src/report/markdown.js';
import { review } from '../build/src/review/review.js';
import { baseStore, headStore, openWorkspace } from '../build/src/review/workspace.js';
import { launchBrowser } from './browser.mjs';
import { withChangedExample } from './example-change.mjs';

const markdown = withChangedExample((cwd) => {
  const workspace = openWorkspace({ cwd });
  const head = headStore(workspace);
  const { report } = review(workspace.options, head, baseStore(workspace, 'HEAD', head));
  return renderMarkdown(report, {
    links: { repository: 'https://github.com/org/api', head: 'head', base: 'base' },
  });
});
const body = micromark(markdown, {
  allowDangerousHtml: true,
  extensions: [gfm()],
  htmlExtensions: [gfmHtml()],
});
const style = readFileSync(
  createRequire(import.meta.url).resolve('github-markdown-css/github-markdown-light.css'),
  'utf8',
);
const frame = 'width: 820px; padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px';

const browser = await launchBrowser();
const page = await browser.newPage({ deviceScaleFactor: 1.5 });
await page.setContent(
  `<!doctype html><style>${style}</style><main class="markdown-body" style="${frame}">${body}</main>`,
);
await page.locator('summary').first().click();
await page.locator('main').screenshot({ path: 'docs/comment.png' });
await browser.close();
