import { expect, test } from '@jest/globals';
import { schema, watched } from '../support/copies.js';
import { repository, semverist, write } from '../support/files.js';

const PATTERN = 'd/{version}/';
const VERSIONS = ['1.0', '1.1', '1.2'];

const inEach = (name, contentOf) =>
  Object.fromEntries(
    VERSIONS.map((version) => [`d/${version}/${name}`, contentOf(version)]),
  );
const comment = (root, edits) =>
  semverist(
    write(root, edits),
    'check',
    '--base',
    'HEAD',
    '--format',
    'markdown',
  ).stdout;
const openLines = (markdown) =>
  markdown
    .replace(/(<\/summary>)[^]*?<\/details>/g, '$1')
    .split('\n')
    .filter((line) => line !== '');
const rowsIn = (markdown) =>
  openLines(markdown)
    .filter((line) => line.startsWith('|'))
    .slice(2);
const many = (count, entryOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => entryOf(n)));

test('one typo in every copy is one row with its words, and no fold', () => {
  const page = (word) => (version) =>
    `Version ${version}\n\nThe ${word} is taken.\n`;
  const markdown = comment(
    watched(PATTERN, inEach('a.md', page('avarage'))),
    inEach('a.md', page('average')),
  );
  expect(rowsIn(markdown)).toEqual([
    '| `a.md` | `The avarage is taken.` → `The average is taken.` | `1.0 – 1.2` |',
  ]);
  expect(markdown).not.toContain('<details>');
});

test('an edit that each copy adapts is one row too', () => {
  const root = watched(
    PATTERN,
    inEach('a.json', () => ({})),
  );
  const markdown = comment(
    root,
    inEach('a.json', (version) => ({
      list: ['x'.repeat(60), VERSIONS.indexOf(version)],
    })),
  );
  expect(rowsIn(markdown)).toEqual([
    '| `a.json` | added `/list`: `[2 items]` | `1.0 – 1.2` |',
  ]);
  expect(markdown.match(/```diff/g)).toHaveLength(3);
});

test('one edit in several places is one row, and the fold names the others', () => {
  const limits = (cpu) => ({ web: { cpu }, worker: { cpu }, cron: { cpu } });
  const markdown = comment(watched(PATTERN, { 'd/1.0/a.json': limits(1) }), {
    'd/1.0/a.json': limits(2),
  });
  expect(rowsIn(markdown)).toEqual([
    '| `a.json` | `/web/cpu`: `1` → `2`, also in 2 more places | `1.0` |',
  ]);
  expect(markdown).toContain('- `/cron/cpu`: `1` → `2`');
});

test('a long value is cut around the place that differs', () => {
  const link = (word) => ({
    link: `https://example.com/${'long/'.repeat(30)}${word}/${'tail/'.repeat(30)}`,
  });
  const [row] = rowsIn(
    comment(watched(PATTERN, { 'd/1.0/a.json': link('old') }), {
      'd/1.0/a.json': link('new'),
    }),
  );
  expect(row).toMatch(/`….{5,20}old.{5,20}…` → `….{5,20}new.{5,20}…`/);
});

test('a new version opens with a sentence, and its rows go from breaks over news to the rest', () => {
  const root = watched(PATTERN, {
    'd/1.0/a.md': 'one\n',
    'd/1.0/gone.md': 'gone\n',
    'd/1.0/z.json': schema({ id: { type: 'string' } }),
  });
  const markdown = comment(root, {
    'd/1.1/a.md': 'two\n',
    'd/1.1/new.md': 'new\n',
    'd/1.1/z.json': schema({ id: { type: 'integer' } }),
  });
  expect(openLines(markdown)[1]).toBe(
    '`1.1` is new. Against `1.0`: 1 file added, 1 removed and 2 changed; 1 change breaks.',
  );
  expect(rowsIn(markdown).map((row) => row.split('`')[1])).toEqual([
    'z.json',
    'new.md',
    'gone.md',
    'a.md',
  ]);
});

test('long file names go under the change, so that the table needs no scrolling', () => {
  const file = `d/1.0/${'long_'.repeat(8)}.md`;
  expect(
    comment(watched(PATTERN, { [file]: 'one\n' }), { [file]: 'two\n' }),
  ).toContain(
    '| Change | Versions |\n| :-- | :-- |\n| `one` → `two`<br><sub>in `long_',
  );
});

test('what the base has too is one folded line', () => {
  const broken = (title) =>
    schema({ a: { $ref: '#/gone' }, b: { $ref: '#/lost' } }, { title });
  const markdown = comment(
    watched(PATTERN, { 'd/1.0/a.json': broken('old') }),
    {
      'd/1.0/a.json': broken('new'),
    },
  );
  expect(
    openLines(markdown).filter((line) => line.includes('dangling-ref')),
  ).toEqual([
    '<details><summary>2 findings that the base has too: dangling-ref</summary>',
  ]);
});

test('findings of one rule and one cause are one item', () => {
  const root = watched(
    PATTERN,
    inEach('a.json', () => schema({})),
  );
  const markdown = comment(
    root,
    inEach('a.json', () => schema({ a: { $ref: '#/gone' } })),
  );
  expect(
    openLines(markdown).filter((line) => line.includes('dangling-ref')),
  ).toEqual([expect.stringContaining('and 2 more places')]);
});

test.each([
  ['a tree', {}, ['']],
  [
    'a monorepo',
    { 'semverist.yml': 'projects: [p/*]\n' },
    ['p/a/', 'p/b/', 'p/c/', 'p/d/'],
  ],
])('at most 25 lines stand outside folds, for %s', (_, config, folders) => {
  const inAll = (filesOf) => Object.assign({}, ...folders.map(filesOf));
  const values = (offset) => (top) => ({
    [`${top}versions/1/a.json`]: many(60, (n) => [`key${n}`, n + offset]),
  });
  const broken = (top) =>
    many(30, (n) => [`${top}versions/1/bad${n}.json`, '{']);
  const markdown = comment(repository({ ...config, ...inAll(values(0)) }), {
    ...inAll(values(100)),
    ...inAll(broken),
  });
  expect(openLines(markdown).length).toBeLessThanOrEqual(25);
  expect(markdown).toContain('key59');
});
