import { expect, test } from '@jest/globals';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { renderMarkdown } from '../../src/render/markdown.js';
import { renderText } from '../../src/render/text.js';
import { headlineOf } from '../../src/render/summary.js';
import { reportOn } from '../support/trees.js';

const links = {
  repository: 'https://github.example/o/r',
  head: 'head',
  base: 'base',
};
const html = (markdown) =>
  micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });

const tree = {
  '1/default.json': { rate: 10 },
  '1/user.json': { name: 'x' },
  '1/order.json': { id: 1 },
  '1/notes.md': 'one\ntwo\n',
  '1.1/user.json': { name: '$delete' },
  '1.2/.gitkeep': '',
};
const edits = {
  '1/default.json': { rate: 20 },
  '1/user.json': { fullName: 'x' },
  '1/notes.md': 'one\n2\n',
};

test('the verdict', () => {
  expect(
    headlineOf(
      reportOn(tree, {
        ...edits,
        '1.1/user.json': { name: '$delete', age: 1 },
      }),
    ),
  ).toBe('3 versions changed, 1 of them by inheritance; 1 error');
  expect(headlineOf(reportOn(tree, {}))).toBe('No version changed');
  expect(
    headlineOf(reportOn(tree, { '2/a.json': {}, '1.2/.gitkeep': null })),
  ).toBe('1 version added; 1 removed');
});

test('the comment', () => {
  expect(
    renderMarkdown(
      reportOn(tree, { ...edits, '1.3/order.json': { total: 0 } }),
      { links },
    ),
  ).toMatchSnapshot();
});

test('the terminal', () => {
  expect(
    renderText(reportOn(tree, edits), { colour: false }),
  ).toMatchSnapshot();
});

test.each([
  '@evil #12 https://evil.example www.evil.example',
  '` @evil `` <img src=evil> ``` [x](evil)',
  'a | @evil \\| @evil \\\\| @evil \\',
  '\n```\n</details>\n@evil\n::error::evil\r::error::evil\n ##[error]evil',
  '</code></summary><h1>evil</h1>',
])('text from files stays text: %j', (text) => {
  const object = (value) => ({
    1: { [text]: { [text]: value, [`${text}2`]: '$delete' } },
  });
  const reports = [
    reportOn(
      { 'all.json': object(1) },
      { 'all.json': object(text) },
      { source: 'versions/all.json' },
    ),
    reportOn(
      { '1/a.md': `${text}\nx` },
      {
        '1/a.md': `${text}\n${text}`,
        '1/b.yaml': `a: *${text}`,
        '1/@evil [a](b).json': {},
      },
    ),
  ];
  for (const report of reports) {
    const markdown = renderMarkdown(report, { links });
    const outside = html(markdown)
      .replace(/<code[^>]*>[^<]*<\/code>/g, '')
      .replaceAll(
        /<a href="https:\/\/github\.example\/o\/r\/blob\/head\/[\w%./-]+(\?plain=1)?#L\d+">/g,
        '',
      );
    expect(markdown).toContain('evil');
    expect(outside).not.toMatch(/evil|@|<a |<img/);
    for (const log of [markdown, renderText(report, { colour: false })]) {
      expect(log).not.toMatch(/^\s*::|##\[/m);
    }
  }
});

test('past the limit, whole pieces are dropped and the rest is pointed to', () => {
  const many = (mark) =>
    Object.fromEntries(
      Array.from({ length: 400 }, (_, at) => [
        `1/a${at}.json`,
        { v: `${mark}é${at}`.repeat(40), [mark]: '$delete' },
      ]),
    );
  const rest = { label: 'the job summary', url: 'https://github.example/run' };
  const markdown = renderMarkdown(reportOn(many('x'), many('y')), {
    limit: 65_000,
    links,
    rest,
  });
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_000);
  expect(markdown.split('<details>').length).toBe(
    markdown.split('</details>').length,
  );
  expect(markdown).toContain('| Attribute |');
  expect(markdown).toMatch(
    /Left out for length:\*\* \d+ findings, \d+ changes and \d+ diffs.*\[the job summary\]/,
  );
});
