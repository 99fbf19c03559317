import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { planNewVersion } from '../../src/edit/index.js';
import { folderStore } from '../../src/store/folder-store.js';
import { folder, readAll, repository, semverist, under } from '../support/files.js';
import { project } from '../support/trees.js';

describe('new', () => {
  test.each([
    ['1/2/3', '1.5.0', '1/5/0'],
    ['1/2', '1.5.1-rc.1', '1/5/1-rc.1'],
    ['v1.2.3', '2.0.0', 'v2.0.0'],
    ['v1/1.2.0', '2.1.0', 'v2/2.1.0'],
    ['1.x/1.2.x', '1.3.0', '1.x/1.3.0'],
    ['1.2', '1.3.0', '1.3.0'],
  ])('beside %s, %s is %s', (existing, version, spelled) => {
    const { draft } = planNewVersion(
      folderStore(project({ [`${existing}/a.json`]: {} })),
      { directory: '' },
      version,
    );
    expect([...draft.keys()]).toEqual([`versions/${spelled}/.gitkeep`]);
  });

  test('it says what is inherited, keeps a version that was only implied, and refuses one that exists', () => {
    const root = project({ '1/a.json': {}, '1/1/.gitkeep': '' });
    expect(semverist(root, 'new', '1.1.1').stdout).toMatch(
      /1.1.1 inherits 1 attribute:\n {2}a {2}last declared in versions\/1\/a.json/,
    );
    expect(Object.keys(JSON.parse(semverist(root, 'compose').stdout))).toEqual(['1.0.0', '1.1.0', '1.1.1']);
    expect(semverist(root, 'new', '1.1.1').status).toBe(2);
  });

  test('in an object source it adds a key', () => {
    const root = folder({ 'tree.json': '{\n  // kept\n  "1.0.0": { "a": {} }\n}\n' });
    semverist(root, 'new', '1.1.0', '--source', 'tree.json');
    expect(readAll(root)['tree.json']).toContain('// kept');
    expect(JSON.parse(semverist(root, 'compose', '--source', 'tree.json').stdout)['1.1.0']).toEqual({
      a: {},
    });
  });
});

describe('init', () => {
  const copy = (version) => ({ 'a.json': { same: true, version }, 'b.md': 'same' });

  test.each([
    [
      'a tree',
      under('api/spec', { '1/a.json': { x: 1, y: 1 }, '1/1/a.json': { x: 2 } }),
      { source: 'api/spec' },
      2,
    ],
    [
      'copies',
      { ...under('old/1.0.0', copy(1)), ...under('old/1.1.0', copy(2)) },
      { source: 'old', inheritance: 'none' },
      2,
    ],
    [
      'copies that must be imported',
      { ...under('old/version-1.0', copy(1)), ...under('old/version-1.1', copy(2)) },
      { inheritance: 'continuous' },
      2,
    ],
    ['nothing', {}, { source: 'versions' }, 1],
    ['only a page named 404', { 'app/404/page.tsx': 'x' }, { source: 'versions' }, 1],
  ])('with %s, `check` then passes', (_, files, config, count) => {
    const root = folder(files);
    expect(semverist(root, 'init').status).toBe(0);
    expect(parse(readAll(root)['semverist.yml'])).toMatchObject(config);
    expect(semverist(root, 'check')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`^${count} version.*no findings`)),
    });
  });

  test("the workflow goes to the repository's top, with the least permissions, and nothing is overwritten", () => {
    const root = repository({ 'api/versions/1/a.json': {} });
    semverist(join(root, 'api'), 'init');
    const files = readAll(root);
    const { permissions, jobs } = parse(files['.github/workflows/semverist.yml']);
    expect([permissions, jobs.semverist.steps[1].with]).toEqual([
      { contents: 'read', 'pull-requests': 'write' },
      { 'working-directory': 'api' },
    ]);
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

test("`new` makes no tree at a monorepo's top", () => {
  const root = folder({ 'semverist.yml': 'projects: [a]', 'a/versions/1/x.json': {} });
  expect(semverist(root, 'new', '1.1.0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("project's folder"),
  });
});
