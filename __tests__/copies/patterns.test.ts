import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { listSeries, loadTree } from '../../src/library/load.js';
import { afterEdits, reportOf, watched } from '../support/copies.js';
import { commit, folder, semverist } from '../support/files.js';

const blank = (paths) =>
  Object.fromEntries(paths.split(' ').map((path) => [path, '{}']));

/** Each series with the attributes of each of its versions. */
function found(copies, paths, settings = {}) {
  const options = { cwd: folder(blank(paths)), copies, settings };
  const lines = listSeries(options).flatMap((series) =>
    Object.entries(loadTree({ ...options, series }).compose()).map(
      ([version, attributes]) =>
        `${series} ${version}: ${Object.keys(attributes).join(', ')}`,
    ),
  );
  return lines.sort();
}

describe('what a pattern takes', () => {
  test.each([
    [
      'docs/v{version}/',
      'docs/v1.0/a.md docs/v1.0/.b/c.json docs/latest/a.md docs/index.md docs/img/x.png',
      ['. 1.0: .b/c, a.md', '. latest: a.md'],
    ],
    [
      '{version}/',
      '14/Dockerfile README.md scripts/a.sh',
      ['. 14: Dockerfile'],
    ],
    [
      's/{name}/{version}.json',
      's/order/1.0.json s/order/notes.json s/user/2.json',
      ['order 1.0: order', 'user 2: user'],
    ],
    [
      '{name}-v{version}.yaml',
      'pay-out-v2.yaml pay-out-v10.yaml',
      ['pay-out 10: pay-out', 'pay-out 2: pay-out'],
    ],
    [
      '{name}-{version}.json',
      'a-b-1.0.0-rc.1.json c-2021-04-01.json',
      ['a-b 1.0.0-rc.1: a-b', 'c 2021-04-01: c'],
    ],
    [
      'bom-{version}.*',
      'bom-1.2.xsd bom-1.2.schema.json spdx.json',
      ['. 1.2: bom.schema, bom.xsd'],
    ],
    [
      '{name}/{version}/{name}.{version}.json',
      'a/1/a.1.json a/2/b.2.json a/3/a.1.json',
      ['a 1: a'],
    ],
    [
      'api/{version}/**/*.yaml',
      'api/v1/a.yaml api/v1/x/y/b.yaml api/v1/c.md',
      ['. v1: a, x/y/b'],
    ],
    [
      'v/{version}/',
      'v/1.0/user.json v/1.0/user.yaml',
      ['. 1.0: user.json, user.yaml'],
    ],
    [
      'v/{version}/',
      'v/1.0/o.v1.0.json v/1.1/o.v1.1.json v/1.0/to-1.0.md v/1.1/to-1.0.md',
      ['. 1.0: o, to-1.0.md', '. 1.1: o, to-1.0.md'],
    ],
  ])('%s of %s', (pattern, paths, expected) => {
    expect(found(pattern, paths)).toEqual(expected);
  });

  test('a working copy joins the pattern above it, and another pattern is another series', () => {
    const copies = [
      'old/version-{version}/',
      { path: 'docs', version: 'next' },
      'deploy/v{version}/',
    ];
    expect(
      found(copies, 'old/version-1.0/a.md docs/a.md deploy/v3/b.yaml'),
    ).toEqual(['deploy 3: b', 'old 1.0: a.md', 'old next: a.md']);
  });

  test('a working copy that is one file is the same attribute as the others', () => {
    const copies = [
      'api/v{version}.yaml',
      { path: 'swagger.yaml', version: 'next' },
    ];
    expect(found(copies, 'api/v1.0.yaml swagger.yaml')).toEqual([
      '. 1.0: api',
      '. next: api',
    ]);
  });

  test('`ignore` takes files and whole versions', () => {
    expect(
      found('d/{version}/', 'd/0/a.md d/1/a.md d/1/img/x.png', {
        ignore: ['0', '**/*.png'],
      }),
    ).toEqual(['. 1: a.md']);
  });
});

describe('wrong patterns', () => {
  test.each([
    [
      'copies: doc/{version}/',
      'matches no file. Did you mean `docs/{version}/`?',
    ],
    ['copies: docs/{version}', 'Did you mean `docs/{version}/`?'],
    ['copies: docs/', 'has no `{version}`'],
    ['copies: ../docs/{version}/', 'leads out of the repository'],
    ['copies: docs/{version}/*.{md,txt}', 'braces hold one word'],
    ['copies: {version}/', 'between quotes'],
    [
      'copies: docs/{version}/\nsource: docs',
      '`copies` and `source` cannot both be set',
    ],
    [
      'copies: [{ path: docs, version: next }]',
      'Put a pattern with `{version}` first',
    ],
    ['order: [a]', '`order` is for `copies`'],
  ])('%s', (config, message) => {
    const { status, stderr } = semverist(
      folder({
        ...blank('docs/1.0/a.md docs/1.1/a.md'),
        'semverist.yml': config,
      }),
      'check',
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).toContain('semverist.yml:1');
  });
});

test('versions in the configuration keep their zeros', () => {
  const root = watched(
    'd/{version}/',
    blank('d/2.2/a.md d/2.10/a.md d/2.20/a.md'),
  );
  commit(root, {
    'semverist.json': null,
    'semverist.yml':
      'copies: d/{version}/\norder: [2.20, 2.10, 2.2]\nfrozen: 2.20',
  });
  const report = afterEdits(root, { 'd/2.2/a.md': 'x', 'd/2.20/a.md': 'x' });
  expect(report.versions.all).toEqual(['2.20', '2.10', '2.2']);
  expect(
    report.findings.filter(({ rule }) => rule === 'frozen-changed'),
  ).toMatchObject([{ versions: ['2.20'] }]);
});

test('a folder that is not a version by its spelling is named when it is touched', () => {
  const report = afterEdits(watched('d/{version}/', blank('d/1.0/a.md')), {
    'd/20w14a/a.md': 'x',
  });
  expect(report.notes).toEqual([expect.stringContaining('`20w14a`')]);
});

describe('links', () => {
  function linked(links) {
    const root = watched('d/{version}/', {
      'd/1.0/a.md': 'one\n',
      'd/1.1/b.md': 'two\n',
    });
    for (const [path, target] of Object.entries(links)) {
      symlinkSync(target, join(root, path));
    }
    commit(root);
    return root;
  }

  test('a link to another version is an alias', () => {
    const root = linked({ 'd/latest': '1.0' });
    expect(reportOf(root, 'check').versions.all).toEqual(['1.0', '1.1']);
    expect(semverist(root, 'lookup', 'latest').stdout).toBe('1.0\n');
  });

  test('an edit behind a link changes every version that has the link', () => {
    const report = afterEdits(linked({ 'd/1.1/a.md': '../1.0/a.md' }), {
      'd/1.0/a.md': 'new\n',
    });
    expect(report.versions.changed).toEqual(['1.0', '1.1']);
  });

  test('a link out of the repository says its target and no more', () => {
    const outside = join(folder({ secret: 'hidden' }), 'secret');
    const { stdout } = semverist(
      linked({ 'd/1.1/c.md': outside }),
      'lookup',
      '1.1',
      'c.md',
    );
    expect(stdout).toMatch(/secret$/);
  });
});
