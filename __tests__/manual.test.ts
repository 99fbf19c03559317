// What must hold for every Markdown file of the project.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import fastGlob from 'fast-glob';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

const INSTALL = 'npm install --save-dev github:org/semverist-action';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = fastGlob.sync(
  ['*.md', '{.github,__tests__,docs,examples,scripts,src}/**/*.md'],
  { cwd: root },
);

function read(file: string): string {
  return readFileSync(join(root, file), 'utf8');
}

function render(markdown: string): string {
  return micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
}

/**
 * GitHub lowers a heading's case, drops its punctuation, and turns each space
 * into a hyphen. A repeated anchor gets `-1`, `-2` and so on.
 */
function anchorsOf(markdown: string): string[] {
  const anchors: string[] = [];
  const headings = render(markdown).matchAll(/<h[1-6]>([^]*?)<\/h[1-6]>/g);
  for (const [, html] of headings) {
    const slug = html
      .replace(/<[^>]*>|&\w+;/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.includes(anchor); repeat++) {
      anchor = `${slug}-${repeat}`;
    }
    anchors.push(anchor);
  }
  return anchors;
}

function relativeLinksOf(markdown: string): string[] {
  const tags = render(markdown).matchAll(
    /<(?:a|img)\b[^>]*\b(?:href|src)="([^"]*)"/g,
  );
  return [...tags]
    .map(([, link]) => decodeURI(link))
    .filter((link) => !/^[a-z]+:/.test(link));
}

/** Whether a link in the file `from` leads to no file, or to no heading. */
function isBroken(from: string, link: string): boolean {
  const [path, anchor] = link.split('#');
  const target = path === '' ? from : posix.join(posix.dirname(from), path);
  if (target.startsWith('../') || !existsSync(join(root, target))) return true;
  if (anchor === undefined || !target.endsWith('.md')) return false;
  return !anchorsOf(read(target)).includes(anchor);
}

test("anchors follow GitHub's rules", () => {
  const markdown = [
    "# A version's `own_name`",
    '## OpenAPI: reads & writes',
    '## Größe',
    '```sh\n# a comment\n```',
    '## Größe',
  ].join('\n');
  expect(anchorsOf(markdown)).toEqual([
    'a-versions-own_name',
    'openapi-reads--writes',
    'größe',
    'größe-1',
  ]);
});

test('a missing file or heading makes a link broken', () => {
  const links = relativeLinksOf(
    '[a](rules.md#guards) [b](rules.md#gaurds) ![c](none.png) [d](#none) ' +
      '[e](https://example.com) `[f](code.md)`',
  );
  expect(links.filter((link) => isBroken('docs/cli.md', link))).toEqual([
    'rules.md#gaurds',
    'none.png',
    '#none',
  ]);
});

test.each(pages)('the links and anchors of %s lead somewhere', (page) => {
  const links = relativeLinksOf(read(page));
  expect(links.filter((link) => isBroken(page, link))).toEqual([]);
});

test('the pages that the code and action.yml name exist', () => {
  const files = fastGlob.sync(['action.yml', 'src/**/*'], { cwd: root });
  const broken = files.flatMap((file) => {
    const links = read(file).match(/\bdocs\/[\w-]+\.md(?:#[\w-]+)?/g) ?? [];
    return links
      .filter((link) => isBroken('README.md', link))
      .map((link) => `${file}: ${link}`);
  });
  expect(broken).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const linked = relativeLinksOf(read('README.md'));
  const manual = pages.filter((page) => page.startsWith('docs/'));
  expect(manual).toContain('docs/tutorial.md');
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});

// Without the install, npx looks for the npm package `semverist`, which is
// another project.
test('a page gives the install step before it says `npx semverist`', () => {
  const lacking = pages.filter((page) => {
    const text = read(page);
    const firstUse = text.search(/npx\s+semverist/);
    return firstUse >= 0 && !text.slice(0, firstUse).includes(INSTALL);
  });
  expect(lacking).toEqual([]);
});
