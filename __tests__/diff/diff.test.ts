import { expect, test } from '@jest/globals';
import { reportOn } from '../support/trees.js';

const tree = {
  '1/default.json': { limits: { rate: 10 } },
  '1/user.json': { name: 'x' },
  '1/1/.gitkeep': '',
};

test('one edit to a parent is one entry with all its versions', () => {
  expect(
    reportOn(tree, { '1/default.json': { limits: { rate: 20 } } }),
  ).toMatchObject({
    schemaVersion: 1,
    versions: {
      all: ['1.0.0', '1.1.0'],
      added: [],
      removed: [],
      changed: ['1.0.0', '1.1.0'],
    },
    impact: 'patch',
    changes: [
      {
        ...{
          attribute: 'user',
          path: '/limits/rate',
          kind: 'changed',
          before: 10,
          after: 20,
          impact: 'patch',
        },
        ...{
          versions: ['1.0.0', '1.1.0'],
          file: 'versions/1/default.json',
          line: 3,
          inheritedBy: ['1.1.0'],
        },
      },
    ],
  });
});

test('moving a value, reordering keys and changing the format are no change', () => {
  const edits = {
    '1/default.json': null,
    '1/user.json': null,
    '1/user.yaml': 'name: x\nlimits: {rate: 10}\n',
  };
  expect(reportOn(tree, edits)).toMatchObject({ impact: 'none', changes: [] });
});

test.each([
  [
    [1, 2, 3],
    [1, 9, 2, 3],
    [{ path: '/l/1', kind: 'added', after: 9, impact: 'minor', line: 4 }],
  ],
  [
    [1, 2, 3],
    [1, 3],
    [
      {
        path: '/l/1',
        kind: 'removed',
        before: 2,
        impact: 'major',
        line: 4,
        inBase: true,
      },
    ],
  ],
  [[1, 2, 3], [3, 2, 1], [{ path: '/l', kind: 'changed', impact: 'patch' }]],
  [
    [{ id: 1, v: 1 }],
    [{ id: 0 }, { id: 1, v: 2 }],
    [
      { path: '/l/0', kind: 'added' },
      { path: '/l/1/v', after: 2 },
    ],
  ],
  [[1], 'one', [{ path: '/l', impact: 'major' }]],
])('the list %j to %j', (before, after, changes) => {
  expect(
    reportOn({ '1/a.json': { l: before } }, { '1/a.json': { l: after } })
      .changes,
  ).toMatchObject(changes);
});

test('an appended item is traced to its own line', () => {
  const files = { '1/a.json': { l: [1, 2] }, '1.1/a.json': { l: [3] } };
  expect(
    reportOn(files, { '1.1/a.json': { l: [3, 4] } }, { arrays: 'append' })
      .changes,
  ).toMatchObject([{ path: '/l/3', file: 'versions/1.1/a.json', line: 4 }]);
});

test.each([
  [
    'a removed override',
    { '1.1/a.json': { z: 1 } },
    { after: 1, file: 'versions/1.1/a.json', line: 2, inBase: true },
  ],
  [
    'a $delete key',
    { '1.1/a.json': { z: 1, x: '$delete' } },
    { kind: 'removed', file: 'versions/1.1/a.json', line: 3 },
  ],
  [
    'a whole $delete',
    { '1.2/a.json': '"$delete"' },
    { path: '', kind: 'removed', file: 'versions/1.2/a.json' },
  ],
  [
    'a $local',
    { '1.1/a.json': { x: 2, z: 1, $local: true } },
    { versions: ['1.2.0'], file: 'versions/1.1/a.json', line: 4 },
  ],
  [
    'a new member',
    { '1/g.json': { y: 1, $members: ['a'] } },
    { path: '/y', file: 'versions/1/g.json', line: 3 },
  ],
])('%s is the cause', (_, edits, change) => {
  const files = {
    '1/a.json': { x: 1 },
    '1/g.json': { y: 1, $members: [] },
    '1.1/a.json': { x: 2, z: 1 },
    '1.2/.gitkeep': '',
  };
  expect(reportOn(files, edits).changes[0]).toMatchObject(change);
});

test('a changed setting shows its effects', () => {
  const files = { '1/a.json': { l: [1] }, '1.1/a.json': { l: [2] } };
  expect(
    reportOn(files, {}, { merge: 'deep' }, { merge: 'deep', arrays: 'append' })
      .changes,
  ).toMatchObject([
    {
      path: '/l/0',
      after: 1,
      versions: ['1.1.0'],
      file: 'semverist.json',
      line: 3,
    },
  ]);
});

test('text gets a line diff, and its line ends are no change', () => {
  expect(
    reportOn({ '1/a.md': 'a\nb\n' }, { '1/a.md': 'a\nc\n' }).changes,
  ).toMatchObject([
    {
      attribute: 'a.md',
      path: '',
      diff: '@@ -1,2 +1,2 @@\n a\n-b\n+c',
      line: 2,
    },
  ]);
  expect(
    reportOn({ '1/a.md': 'a\nb\n' }, { '1/a.md': 'a\r\nb\r\n' }).changes,
  ).toEqual([]);
});

test('a new version is compared with the one before it, and has the impact of its step', () => {
  expect(
    reportOn(tree, { '1/0/1/user.json': { name: '$delete', $local: true } }),
  ).toMatchObject({
    versions: { added: ['1.0.1'], changed: [] },
    impact: 'patch',
    changes: [
      {
        path: '/name',
        kind: 'removed',
        versions: ['1.0.1'],
        file: 'versions/1/0/1/user.json',
        inheritedBy: [],
      },
    ],
  });
  expect(reportOn(tree, { '1/1/.gitkeep': null })).toMatchObject({
    versions: { removed: ['1.1.0'] },
    impact: 'major',
  });
});

test('a base with no tree is all new', () => {
  expect(reportOn({}, tree)).toMatchObject({
    versions: { added: ['1.0.0', '1.1.0'] },
    findings: [],
  });
});

test('a broken base does not block the change that mends it', () => {
  expect(reportOn({ ...tree, '1/user.json': '{' }, tree)).toMatchObject({
    findings: [],
    notes: [expect.stringContaining('1 path')],
  });
  expect(reportOn(tree, {}, { merg: 'deep' }, { merge: 'deep' })).toMatchObject(
    {
      findings: [],
      changes: [],
    },
  );
});

test('a file that no longer parses is an error and no change', () => {
  expect(reportOn(tree, { '1/user.json': '{' })).toMatchObject({
    changes: [],
    findings: [{ rule: 'unreadable' }],
  });
});

test('list items are told apart by `arrayKeys`', () => {
  const list = (...items) => ({
    '1/a.json': items.map(([sku, v]) => ({ sku, v })),
  });
  expect(
    reportOn(list([1, 1], [2, 2]), list([2, 9], [3, 3]), { arrayKeys: ['sku'] })
      .changes,
  ).toMatchObject([
    { kind: 'removed', before: { sku: 1 } },
    { path: '/0/v', after: 9 },
    { kind: 'added', after: { sku: 3 } },
  ]);
});

test('a file that becomes ignored blames the setting', () => {
  const files = { '1/a.json': { x: 1 }, '1.1/a.json': { x: 2 } };
  expect(reportOn(files, {}, {}, { ignore: ['1.1/*'] }).changes).toMatchObject([
    { file: 'semverist.json', line: 2 },
  ]);
});

test('a key that does not reach a new version is traced to its own file, not to the default', () => {
  const files = {
    '2/default.json': { d: 1 },
    '2/a.json': { x: 1 },
    '2.1.0-rc/a.json': { trial: 1 },
  };
  expect(reportOn(files, { '2.1.0/.gitkeep': '' }).changes).toMatchObject([
    { path: '/trial', file: 'versions/2.1.0-rc/a.json' },
  ]);
});
