import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import {
  commit,
  folder,
  git,
  projectRoot,
  readAll,
  repository,
  semverist,
  under,
  write,
} from '../support/files.js';
import { project } from '../support/trees.js';

const tree = {
  '1/a.json': { x: 1 },
  '1/1/a.json': { y: 2 },
  '2/0/0-rc/1/a.json': { x: 3 },
};
const json = (root, ...args) => JSON.parse(semverist(root, ...args).stdout);

test("--version is the package's", () => {
  const { version } = JSON.parse(
    readFileSync(join(projectRoot, 'package.json'), 'utf8'),
  );
  expect(semverist(folder(), '--version').stdout).toBe(`${version}\n`);
});

test('the bundle holds nothing of a runner', () => {
  const packages = readFileSync(
    join(projectRoot, 'dist/core/licenses.txt'),
    'utf8',
  );
  expect(packages).toContain('commander');
  expect(packages).not.toContain('@actions/');
});

test.each([
  [['nonsense'], 2, /unknown command/],
  [['check', '--format', 'xml'], 2, /Allowed choices/],
  [['diff'], 2, /--base REF/],
  [['diff', '--base', 'main'], 2, /git repository/],
  [['compose', '--at', 'soon'], 2, /neither a version nor a range/],
  [['compose', '--at', '1.2.0'], 1, /No version matches/],
  [['compose', '--config', 'none.yml'], 2, /no configuration in/],
  [
    ['compose', '--out', 'out', '--layout', '../{version}'],
    2,
    /not a folder inside/,
  ],
  [
    ['compose', '--out', 'out', '--layout', 'v{major}'],
    2,
    /both `1.0.0` and `1.1.0`/,
  ],
])('%j exits with %d', (args, status, message) => {
  expect(semverist(project(tree), ...args)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe('configuration', () => {
  test.each([
    [
      'merge: deep\ninheritence: lazy\n',
      'semverist.yml:2: Unknown key `inheritence`. Did you mean `inheritance`?',
    ],
    [
      'rules:\n  redundent: off\n',
      'semverist.yml:2: Unknown key `rules.redundent`. Did you mean `redundant`?',
    ],
    ['rules: {duplicate: off}\n', 'is always an error'],
    [
      '\nmerge: shallow\n',
      'semverist.yml:2: `merge` must be `deep`, `nearest`, `lastIn` or `replace`',
    ],
    ['a: [\n', 'The YAML does not parse'],
  ])('%j is refused', (text, message) => {
    const result = semverist(
      write(project(tree), { 'semverist.yml': text }),
      'check',
    );
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('is found in package.json, and its paths start from its own folder', () => {
    const root = folder({
      'package.json': { semverist: { source: 'a' } },
      'a/1/x.json': {},
      'c/s.yml': 'source: b',
      'c/b/2/y.json': {},
    });
    expect(json(root, 'compose')).toEqual({ '1.0.0': { x: {} } });
    expect(json(root, 'compose', '--config', 'c/s.yml')).toEqual({
      '2.0.0': { y: {} },
    });
    expect(json(root, 'compose', '--source', 'c/b')).toEqual({
      '2.0.0': { y: {} },
    });
  });

  test('also holds for a source that lies elsewhere', () => {
    const root = repository({ 'semverist.yml': 'inheritance: none' });
    const elsewhere = repository(under('versions', tree));
    expect(
      json(root, 'compose', '--source', join(elsewhere, 'versions'))['1.1.0'],
    ).toEqual({
      a: { y: 2 },
    });
  });
});

describe('compose', () => {
  test('prints the versions that --at names', () => {
    expect(json(project(tree), 'compose', '--at', '1.x')).toEqual({
      '1.0.0': { a: { x: 1 } },
      '1.1.0': { a: { x: 1, y: 2 } },
    });
  });

  test.each([
    ['flat', ['1.0.0', '1.1.0', '2.0.0-rc.1']],
    ['nested', ['1/0/0', '1/1/0', '2/0/0-rc/1']],
    ['version-{major}.{minor}', ['version-1.0', 'version-1.1', 'version-2.0']],
  ])('writes the layout %s', (layout, folders) => {
    const root = project(tree);
    semverist(root, 'compose', '--out', 'out', '--layout', layout);
    expect(Object.keys(readAll(join(root, 'out'))).sort()).toEqual([
      '.semverist-output',
      ...folders.map((each) => `${each}/a.json`),
    ]);
  });

  test('copies a lone file as it is, and writes strict JSON', () => {
    const picture = Buffer.from([0x89, 0x50, 0, 0xff]);
    const root = project({
      '1/a.yaml': '# kept\nx:   1\n',
      '1/b.json': '// lost\n{"x": 1,}',
      '1/c.json': '\ufeff{"x":   1}',
      '1/d.yaml': 'a: 1\n---\nb: 2\n',
      '1/e.png': picture,
      '1.1/b.yml': 'y: no\n',
    });
    semverist(root, 'compose', '--out', 'out');
    expect(readAll(join(root, 'out'), 'latin1')).toMatchObject({
      '1.1.0/a.yaml': '# kept\nx:   1\n',
      '1.0.0/b.json': '{"x": 1}',
      '1.1.0/b.yml': 'x: 1\ny: no\n',
      '1.0.0/c.json': '{"x":   1}',
      '1.0.0/d.yaml': 'a: 1\n---\nb: 2\n',
      '1.0.0/e.png': picture.toString('latin1'),
    });
  });

  test('replaces its own folder whole', () => {
    const root = project(tree);
    semverist(root, 'compose', '--out', 'out');
    write(root, { 'versions/2': null });
    expect(semverist(root, 'compose', '--out', 'out').status).toBe(0);
    expect(Object.keys(readAll(join(root, 'out'))).sort()).toEqual([
      '.semverist-output',
      '1.0.0/a.json',
      '1.1.0/a.json',
    ]);
  });

  test.each([
    [
      'a file and a folder of one name',
      { 'versions/1/b': 'a file', 'versions/1/1/b/c.txt': 'in a folder' },
      { status: 2 },
    ],
    ['a broken tree', { 'versions/1/a.json': '{' }, { status: 1, stdout: '' }],
  ])('leaves its folder as it was after %s', (_, edits, result) => {
    const root = project(tree);
    semverist(root, 'compose', '--out', 'out');
    const before = readAll(join(root, 'out'));
    write(root, edits);
    expect(semverist(root, 'compose', '--out', 'out')).toMatchObject(result);
    expect(readAll(join(root, 'out'))).toEqual(before);
    expect(readdirSync(root).sort()).toEqual(['out', 'versions']);
  });

  test.each([
    ['.', /holds the source/],
    ['versions/out', /lies in the source/],
    ['mine', /a.json`, which was not written/],
  ])('refuses the folder %s', (out, message) => {
    const root = write(project(tree), { 'mine/1.0.0/a.json': 'x' });
    const before = readAll(root);
    expect(semverist(root, 'compose', '--out', out)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(readAll(root)).toEqual(before);
  });

  test('a name in an object source cannot leave the output', () => {
    const root = folder({ 'tree.json': { 1: { '../../../escaped': {} } } });
    expect(
      semverist(root, 'compose', '--source', 'tree.json', '--out', 'out')
        .status,
    ).toBe(2);
    expect(existsSync(join(root, 'escaped.json'))).toBe(false);
  });
});

describe('check and diff', () => {
  test('--fail-on sets the exit code', () => {
    const root = project({ ...tree, '1/2/a.json': { x: 1 } });
    expect(semverist(root, 'check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('warning redundant'),
    });
    expect(semverist(root, 'check', '--fail-on', 'warning').status).toBe(1);
    expect(
      semverist(
        write(root, { 'versions/1/a.json': '{' }),
        'check',
        '--fail-on',
        'never',
      ).status,
    ).toBe(0);
  });

  test('--base compares with the merge base, from a subdirectory', () => {
    const root = repository(under('my api/versions', tree));
    git(root, 'branch', 'work');
    commit(root, { 'my api/versions/1/theirs.json': {} });
    git(root, 'checkout', '-q', 'work');
    commit(root, { 'my api/versions/1/a.json': { x: 2 } });
    write(root, { 'my api/versions/1/é.json': {} });
    const changes = (...args) =>
      json(
        join(root, 'my api'),
        'diff',
        '--base',
        'main',
        '--format',
        'json',
        ...args,
      ).changes;
    expect(changes()).toMatchObject([
      { attribute: 'a', file: 'my api/versions/1/a.json' },
      { attribute: 'é' },
    ]);
    expect(changes('--head', 'HEAD')).toMatchObject([{ attribute: 'a' }]);
    expect(semverist(root, 'check', '--base', 'none')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a commit'),
    });
  });

  test('a commit follows links as a folder does', () => {
    const root = repository({
      ...under('versions', tree),
      'common/b.json': { x: 1 },
    });
    symlinkSync('../../common', join(root, 'versions/1/linked'), 'dir');
    commit(root);
    write(root, { 'common/b.json': { x: 2 } });
    expect(
      json(root, 'check', '--base', 'HEAD', '--format', 'json').changes,
    ).toMatchObject([{ attribute: 'linked/b', before: 1 }]);
  });

  test('--from and --to compare two versions', () => {
    expect(
      json(
        project(tree),
        'diff',
        '--from',
        '1.0.0',
        '--to',
        'v1.1.0',
        '--format',
        'json',
      ),
    ).toMatchObject({
      impact: 'minor',
      changes: [
        {
          attribute: 'a',
          path: '/y',
          kind: 'added',
          file: 'versions/1/1/a.json',
          line: 2,
        },
      ],
    });
  });
});
