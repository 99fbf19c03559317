import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { afterEdits, reportOf, rulesOf } from '../support/copies.js';
import { commit, git, repository, semverist, write } from '../support/files.js';

const FROZEN = {
  'semverist.yml': 'frozen: 1.0.0\n',
  'versions/1/a.json': { a: 1 },
};
const edited = (name, before, after) =>
  afterEdits(repository({ [`versions/1/${name}`]: before }), {
    [`versions/1/${name}`]: after,
  });
const listed = ({ changes }) =>
  changes.map(({ kind, path, impact }) => `${kind} ${path} ${impact}`);
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

test('a removal from a long list is major, however much else changes', () => {
  const products = (price) => upTo(3000).map((id) => ({ id, price }));
  const report = edited('p.json', products(1), products(2).slice(1));
  expect(listed(report).filter((each) => each.endsWith('major'))).toEqual([
    'removed /0 major',
  ]);
});

test('many edited lines are counted as they are', () => {
  const text = (word) =>
    upTo(5000)
      .map((n) => `${n % 4 === 2 ? word : 'Line'} ${n}.\n`)
      .join('');
  const [{ diff }] = edited('g.md', text('Line'), text('Row')).changes;
  expect([diff.match(/^\+/gm).length, diff.match(/^-/gm).length]).toEqual([
    1250, 1250,
  ]);
});

test.each([
  [
    '- {name: build, run: make}\n- {name: test, run: t}\n',
    '- {name: test, run: t2}\n- {name: build, run: make}\n',
    ['changed  patch', 'changed /0/run patch'],
  ],
  [
    '- {name: id, in: path}\n- {name: id, in: query}\n',
    '- {name: id, in: query, old: true}\n',
    ['removed /0 major', 'added /0/old minor'],
  ],
  [
    'kind: A\nmetadata: {name: a}\n---\nkind: B\nmetadata: {name: a}\nn: 1\n',
    'kind: A\nmetadata: {name: a}\n---\nkind: C\nmetadata: {name: a}\n---\nkind: B\nmetadata: {name: a}\nn: 3\n',
    ['added /1 minor', 'changed /2/n patch'],
  ],
  ['kind: A\n', 'kind: A\n---\nkind: B\n', ['added /1 minor']],
])('items are known by their identity: %j', (before, after, changes) => {
  expect(listed(edited('a.yaml', before, after))).toEqual(changes);
});

test('scalars that a reader of YAML tells apart differ, and other spellings do not', () => {
  const root = repository({
    ...FROZEN,
    'versions/1/b.yaml':
      'python: 3.1\nmode: 0644\nflag: yes\nport: "22:22"\nword: "a"\nnone: ~\n',
  });
  const report = afterEdits(root, {
    'versions/1/b.yaml':
      'python: 3.10\nmode: 644\nflag: "yes"\nport: 22:22\nword: a\nnone: null\n',
  });
  expect(
    report.changes.map(
      ({ respelled }) => `${respelled.before} ${respelled.after}`,
    ),
  ).toEqual(['3.1 3.10', '0644 644', 'yes "yes"', '"22:22" 22:22']);
  expect(report.status).toBe(1);
});

test('the executable bit is compared', () => {
  const root = repository({
    'versions/1/run.sh': 'one\n',
    'versions/1.1/.gitkeep': '',
  });
  chmodSync(join(root, 'versions/1/run.sh'), 0o755);
  expect(afterEdits(root, {}).changes).toMatchObject([
    { executable: true, versions: ['1.0.0', '1.1.0'] },
  ]);
});

describe('a clean checkout has no change', () => {
  const QUIET = { status: 0, changes: [], findings: [] };

  test('with files that git ignores', () => {
    expect(
      afterEdits(repository({ ...FROZEN, '.gitignore': '*~\n' }), {
        'versions/1/a.json~': '{',
      }),
    ).toMatchObject(QUIET);
  });

  test('with a submodule, which is named when it is not checked out', () => {
    const root = repository(FROZEN);
    git(
      root,
      '-c',
      'protocol.file.allow=always',
      'submodule',
      'add',
      repository({ 's.json': {} }),
      'versions/1/vendor',
    );
    commit(root);
    expect(afterEdits(root, {})).toMatchObject(QUIET);
    git(root, 'submodule', 'deinit', '--force', 'versions/1/vendor');
    expect(rulesOf(reportOf(root, 'check'))).toEqual(['missing-submodule']);
  });

  test('without symbolic links', () => {
    const root = repository(FROZEN);
    symlinkSync('a.json', join(root, 'versions/1/b.json'));
    commit(root);
    git(root, 'config', 'core.symlinks', 'false');
    rmSync(join(root, 'versions/1/b.json'));
    git(root, 'checkout', '--', '.');
    expect(afterEdits(root, {})).toMatchObject(QUIET);
  });
});

test.each([
  [
    'unread-marker',
    {
      '1/a.yaml': 'l: [{name: a}]',
      '1.1/a.yaml': 'l: [{name: a, x: $delete}]',
    },
  ],
  ['unread-marker', { '1/a.yaml': 'l: [$delete]', '1.0/a.yaml': 'x: 1' }],
  ['unread-marker', { '1/a.yaml': '$local: true\nkind: A\n---\nkind: B\n' }],
  [
    'empty-key',
    { '1/a.yaml': 'env:\n  A: 1\n', '1.1/a.yaml': 'env:\n  # A: 3\n' },
  ],
  [
    'replaced-stream',
    { '1/a.yaml': 'kind: A\n---\nkind: B\n', '1.1/a.yaml': 'kind: B\n' },
  ],
  [
    'ambiguous-key',
    {
      '../semverist.yml': 'arrays: keyed',
      '1/a.yaml': '[{name: id, in: path}, {name: id, in: query}]',
      '1.1/a.yaml': '[{name: id, old: true}]',
    },
  ],
  ['looks-like-version', { 'v1/a.json': {}, 'v1beta1/a.json': {} }],
])('%s warns of %j', (rule, files) => {
  const root = repository();
  write(join(root, 'versions'), files);
  expect(reportOf(root, 'check')).toMatchObject({
    status: 0,
    findings: [{ rule, severity: 'warning' }],
  });
});

test('a link to a level is named', () => {
  const root = repository({
    'versions/1.0.0/a.md': 'old',
    'versions/1.1.0/a.md': 'new',
  });
  symlinkSync('1.1.0', join(root, 'versions/newest'));
  expect(reportOf(root, 'check').findings).toMatchObject([
    { message: expect.stringContaining('links to the level `1.1.0`') },
  ]);
});

test.each([
  [
    { 'versions/1/a.yaml': 'name: x\nnote:\u00a0text\nn: 1\n' },
    /a.yaml:2[^]*no-break space/,
  ],
  [
    { 'versions/1/a.yaml': 'job:\n  <<: *b\n' },
    /only holds within its own file/,
  ],
  [
    {
      'semverist.yml': 'schemas: {a: s.json}',
      's.json': { pattern: '^(\\w+ ?)*$' },
      'versions/1/a.json':
        '"a rather long ordinary product description with punctuation at the end!"',
    },
    /The pattern `\^\(/,
  ],
])('the error for %j names its cause', (files, message) => {
  const { stdout, stderr } = semverist(repository(files), 'check');
  expect(stdout + stderr).toMatch(message);
});
