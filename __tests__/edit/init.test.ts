import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { init } from '../../src/edit/index.js';
import { openWorkspace } from '../../src/review/workspace.js';
import {
  commit,
  folder,
  readAll,
  repository,
  semverist,
  under,
} from '../support/files.js';

const same = (paths) =>
  Object.fromEntries(paths.split(' ').map((path) => [path, { same: true }]));
const configIn = (root) => parse(readAll(root)['semverist.yml']);

describe('init', () => {
  test.each([
    [
      'a tree',
      under('api/spec', { '1/a.json': { x: 1, y: 1 }, '1/1/a.json': { x: 2 } }),
      { source: 'api/spec' },
    ],
    [
      'a flat tree',
      under('api', {
        '1.0.0/a.json': { x: 1, y: 1, z: 1 },
        '1.1.0/a.json': { x: 2 },
      }),
      { source: 'api' },
    ],
    [
      'copies',
      same('old/1.0.0/a.json old/1.1.0/a.json'),
      { copies: 'old/{version}/' },
    ],
    [
      'copies in versions/',
      same('versions/1.0/a.json versions/1.1/a.json'),
      { copies: 'versions/{version}/' },
    ],
    [
      'copies that lack most files',
      same('d/1.0/a.json d/1.0/b.json d/1.0/c.json d/1.1/a.json'),
      { copies: 'd/{version}/' },
    ],
    [
      'nested copies',
      same('v/1/0/a.json v/1/1/a.json'),
      { source: 'v', inheritance: 'none' },
    ],
    [
      'a prefix',
      same('site/version-1.0/a.json site/version-1.1/a.json'),
      { copies: 'site/version-{version}/' },
    ],
    [
      'dates',
      same('s/2025-03-26/a.json s/2025-06-18/a.json s/draft/a.json'),
      { copies: 's/{version}/' },
    ],
    [
      'numbers at the top',
      same('14/Dockerfile 15/Dockerfile'),
      { copies: '{version}/' },
    ],
    [
      'files',
      same('versions/3.0.0.md versions/3.1.0.md'),
      { copies: 'versions/{version}.md' },
    ],
    [
      'files of several endings',
      same('s/bom-1.0.xsd s/bom-1.1.xsd s/bom-1.1.json s/jsf-0.8.json'),
      { copies: 's/bom-{version}.*' },
    ],
    [
      'series of files',
      same('y/pay-v1.yaml y/pay-v2.yaml y/fund-v3.yaml y/fund-v5.yaml'),
      { copies: 'y/{name}-v{version}.yaml' },
    ],
    [
      'series of folders',
      same('m/a/1.0/x m/a/1.1/x m/b/2.0/x m/b/2.1/x'),
      { copies: 'm/{name}/{version}/' },
    ],
    [
      'more fixtures than schemas',
      same(
        's/1.0.json s/1.1.json test/1.0/a test/1.1/a test/1.2/a vendor/x/v1/a vendor/x/v2/a',
      ),
      { copies: 's/{version}.json' },
    ],
    [
      'an archive',
      same('api/v2/a api/v3/a archive/0.1/a archive/0.2/a archive/0.3/a'),
      { copies: 'api/{version}/' },
    ],
    [
      'a manual',
      same('site/version-1.0/a.md site/version-1.1/a.md docs/a.md'),
      {
        copies: ['site/version-{version}/', { path: 'docs/', version: 'next' }],
      },
    ],
    [
      'a preview named 0',
      same('d/0/a.json d/2.9/a.json d/2.10/a.json'),
      { copies: 'd/{version}/', order: ['...', '0'] },
    ],
    [
      'names that need an order',
      {
        ...same('d/1.15/a.json d/20w14a/a.json d/1.16/a.json'),
        'd/versions.json': ['1.16', '20w14a', '1.15'],
      },
      { order: ['1.15', '20w14a', '1.16'] },
    ],
    [
      'a registry',
      same(
        'm/a/x/1.0/f m/a/x/1.1/f m/b/y/1.0/f m/b/y/2.0/f m/b/z/1.0/f m/b/z/1.1/f',
      ),
      { copies: 'm/{name1}/{name}/{version}/' },
    ],
    [
      'drafts',
      same('draft-04/schema.json draft-07/schema.json'),
      { copies: 'draft-{version}/' },
    ],
    [
      'a copy named stable',
      same('d/v1.0/a.md d/v1.1/a.md d/stable/a.md'),
      { order: ['...', 'stable'] },
    ],
    [
      'a tree of texts',
      {
        'legal/1.0.0/a.md': 'a',
        'legal/1.0.0/b.md': 'b',
        'legal/1.1.0/a.md': 'A',
        'legal/1.2.0/b.md': 'B',
      },
      { source: 'legal' },
    ],
    [
      'a monorepo',
      same(
        's/a/versions/1/x.json s/a/versions/1.1.0/y.json s/b/versions/1/x.json',
      ),
      { projects: ['s/a', 's/b'] },
    ],
    [
      'only icons and years',
      same(
        'i/16/a.png i/32/a.png 2021/day1/a.py 2022/day1/a.py p/12/README.md p/13/README.md',
      ),
      { source: 'versions' },
    ],
    ['nothing', {}, { source: 'versions' }],
    [
      'only pages named 404 and 500',
      same('app/404/page.tsx app/500/page.tsx'),
      { source: 'versions' },
    ],
    [
      'only posts and migrations',
      same('blog/2023/a.md blog/2024/b.md db/001_a.sql db/002_b.sql'),
      { source: 'versions' },
    ],
  ])('with %s, `check` then passes', (_, files, config) => {
    const root = folder(files);
    expect(semverist(root, 'init').status).toBe(0);
    expect(configIn(root)).toMatchObject(config);
    expect(semverist(root, 'check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no findings'),
    });
  });

  test('it writes two files, names the other candidates, and shows the last change', () => {
    const root = repository(
      same(
        'api/1.0/a.json api/1.1/a.json examples/1.0/a.json examples/1.1/a.json',
      ),
    );
    commit(root, { 'api/1.1/a.json': { same: false } }, 'Flip it');
    commit(root, { 'api/README.md': 'no version' });
    const before = Object.keys(readAll(root));
    const { stdout } = semverist(root, 'init');
    expect(stdout).toMatch(
      /Other candidates.*`examples\/\{version\}\/`[^]*`Flip it`[^]*1 version changed/,
    );
    expect(
      Object.keys(readAll(root))
        .filter((path) => !before.includes(path))
        .sort(),
    ).toEqual(['.github/workflows/semverist.yml', 'semverist.yml']);
  });

  test('it looks only at what git tracks or would', () => {
    const root = repository({
      '.gitignore': 'cache',
      ...same('cache/1.0/a cache/1.1/a'),
    });
    expect(semverist(root, 'init').stdout).toContain('Found no versions');
  });

  test('where there is somebody to ask, the answer wins', async () => {
    const cwd = folder(
      same('api/1.0/a api/1.1/a examples/1.0/a examples/1.1/a'),
    );
    await init(openWorkspace({ cwd }), {
      say: () => undefined,
      choose: async (labels) => labels.indexOf('examples/{version}/'),
    });
    expect(configIn(cwd).copies).toBe('examples/{version}/');
  });

  test('a pattern that matches nothing writes nothing', () => {
    const root = folder(same('api/1.0/a api/1.1/a'));
    expect(semverist(root, 'init', '--copies', 'apis/{version}/').status).toBe(
      2,
    );
    expect(readAll(root)['semverist.yml']).toBeUndefined();
  });

  test("the workflow goes to the repository's top, with the least permissions", () => {
    const root = repository({ 'api/versions/1/a.json': {} });
    semverist(join(root, 'api'), 'init');
    const files = readAll(root);
    const { permissions, jobs } = parse(
      files['.github/workflows/semverist.yml'],
    );
    expect([permissions, jobs.semverist.steps[1].with]).toEqual([
      { contents: 'read', 'pull-requests': 'write' },
      { 'working-directory': 'api' },
    ]);
  });

  test('a second run overwrites nothing', () => {
    const root = repository({ 'api/versions/1/a.json': {} });
    semverist(join(root, 'api'), 'init');
    const files = readAll(root);
    expect(semverist(join(root, 'api'), 'init').stdout).toBe(
      'Kept api/semverist.yml\nKept .github/workflows/semverist.yml\n',
    );
    expect(readAll(root)).toEqual(files);
  });
});

test('`init` starts the tree at a source that does not exist yet', () => {
  const root = folder();
  semverist(root, 'init', '--source', 'api');
  expect(readAll(root)).toMatchObject({ 'api/1.0.0/.gitkeep': '' });
});

describe('the example that `init` shows', () => {
  const pages = { 'docs/1.0/a.md': 'A tpyo.\n', 'docs/1.1/a.md': 'A tpyo.\n' };

  test('names the real base in its commands', () => {
    const root = repository(pages);
    const id = commit(root, { 'docs/1.0/a.md': 'A typo.\n' }).slice(0, 9);
    const { stdout } = semverist(root, 'init');
    expect(stdout).toContain(`For your last change to the versions (${id} `);
    expect(stdout).toContain(`semverist port --base ${id}^`);
  });

  test('is said to be missing when the versions came with the first commit', () => {
    expect(semverist(repository(pages), 'init').stdout).toContain(
      'Found no earlier change to the versions',
    );
  });
});
