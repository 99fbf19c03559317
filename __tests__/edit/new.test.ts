import { describe, expect, test } from '@jest/globals';
import { planNewVersion } from '../../src/edit/index.js';
import { folderStore } from '../../src/store/folder-store.js';
import { folder, readAll, semverist } from '../support/files.js';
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

  test('it says what is inherited', () => {
    const root = project({ '1/a.json': {}, '1/1/.gitkeep': '' });
    expect(semverist(root, 'new', '1.1.1').stdout).toMatch(
      /1.1.1 inherits 1 attribute:\n {2}a {2}last declared in versions\/1\/a.json/,
    );
  });

  test('it keeps a version that was only implied', () => {
    const root = project({ '1/a.json': {}, '1/1/.gitkeep': '' });
    semverist(root, 'new', '1.1.1');
    expect(Object.keys(JSON.parse(semverist(root, 'compose').stdout))).toEqual([
      '1.0.0',
      '1.1.0',
      '1.1.1',
    ]);
  });

  test('it refuses a version that exists', () => {
    const root = project({ '1/a.json': {}, '1/1/.gitkeep': '' });
    semverist(root, 'new', '1.1.1');
    expect(semverist(root, 'new', '1.1.1').status).toBe(2);
  });

  test('in an object source it adds a key', () => {
    const root = folder({
      'tree.json': '{\n  // kept\n  "1.0.0": { "a": {} }\n}\n',
    });
    semverist(root, 'new', '1.1.0', '--source', 'tree.json');
    expect(readAll(root)['tree.json']).toContain('// kept');
    expect(
      JSON.parse(semverist(root, 'compose', '--source', 'tree.json').stdout)[
        '1.1.0'
      ],
    ).toEqual({
      a: {},
    });
  });
});

test("`new` makes no tree at a monorepo's top", () => {
  const root = folder({
    'semverist.yml': 'projects: [a]',
    'a/versions/1/x.json': {},
  });
  expect(semverist(root, 'new', '1.1.0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("project's folder"),
  });
});

test.each([
  [
    '{}',
    '1.0.0',
    '3.0.0',
    'A new major starts afresh under `inheritance: lazy`',
  ],
  ['inheritance: none', '1.0.0', '1.1.0', 'Under `inheritance: none`'],
  ['prereleases: isolated', '1.0.0', '1.1.0-rc.1', '`prereleases: isolated`'],
  ['{}', '2.0.0-rc.1', '2.0.0', '`forwardPrereleases: true`'],
  ['{}', '1.0.0', '0.9.0', 'No version comes before it'],
])(
  'with %s and %s, `new %s` says why it inherits nothing',
  (config, existing, version, reason) => {
    const root = folder({
      'semverist.yml': config,
      [`versions/${existing}/a.json`]: {},
    });
    const { stdout } = semverist(root, 'new', version);
    expect(stdout).toContain(`${version} inherits no attributes.`);
    expect(stdout).toContain(reason);
  },
);
