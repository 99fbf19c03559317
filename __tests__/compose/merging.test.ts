import { describe, expect, test } from '@jest/globals';
import { loadTree } from '../../src/index.js';
import { composed, findingsOf, project } from '../support/trees.js';

const twoLayers = (earlier, later) => ({
  '1.0/a.json': { x: earlier },
  '1.1/a.json': { x: later },
});
const merged = (earlier, later, config = {}) =>
  composed(twoLayers(earlier, later), config)['1.1.0'].a['x'];
const rulesOf = (files, config = {}) =>
  findingsOf(files, config).map(({ rule }) => rule);

describe('a union', () => {
  test.each([
    ['adds each new item once', [1], [2, 2, 1], [1, 2]],
    ['keeps the repeats that the earlier list has', [1, 1], [1], [1, 1]],
    ['tells a number from its text', [1], ['1'], [1, '1']],
    [
      'ignores the order of keys',
      [{ a: 1, b: 2 }],
      [{ b: 2, a: 1 }],
      [{ a: 1, b: 2 }],
    ],
  ])('%s', (_, earlier, later, expected) => {
    expect(merged(earlier, later, { arrays: 'union' })).toEqual(expected);
  });
});

describe('a keyed list', () => {
  const KEYED = { arrays: 'keyed', arrayKeys: ['id', 'name'] };

  test.each([
    ['is kept by an empty list', [{ id: 1 }], [], [{ id: 1 }]],
    ['is replaced by a list without keys', [{ id: 1 }], ['a'], ['a']],
    ['replaces a list without keys', ['a'], [{ id: 1 }], [{ id: 1 }]],
    [
      'matches on the first key that both items have',
      [{ id: 1, name: 'a' }],
      [{ name: 'a', n: 1 }],
      [{ id: 1, name: 'a', n: 1 }],
    ],
    [
      'does not match on a later key when the first differs',
      [{ id: 1, name: 'a' }],
      [{ id: 2, name: 'a' }],
      [
        { id: 1, name: 'a' },
        { id: 2, name: 'a' },
      ],
    ],
    [
      'matches an earlier item only once',
      [{ id: 1 }],
      [
        { id: 1, n: 1 },
        { id: 1, n: 2 },
      ],
      [
        { id: 1, n: 1 },
        { id: 1, n: 2 },
      ],
    ],
  ])('%s', (_, earlier, later, expected) => {
    expect(merged(earlier, later, KEYED)).toEqual(expected);
  });

  test.each([
    [[{ id: 1 }, { id: 1 }], ['ambiguous-key']],
    [[{ id: 1 }, { id: 2 }], []],
  ])('with the items %j gives the findings %j', (earlier, rules) => {
    expect(rulesOf(twoLayers(earlier, [{ id: 1, n: 1 }]), KEYED)).toEqual(
      rules,
    );
  });
});

test('a `$replace` beside other keys is refused', () => {
  expect(rulesOf(twoLayers({ a: 1 }, { $replace: 1, b: 2 }))).toEqual([
    'unreadable',
  ]);
});

test('under `lastIn`, lists are not merged', () => {
  const files = { '1.0/a.json': [1], '1.1/a.json': [2] };
  expect(
    composed(files, { merge: 'lastIn', arrays: 'append' })['1.1.0'].a,
  ).toEqual([2]);
});

test.each([
  [null, { a: 1 }],
  [{ a: 1 }, null],
])('%j and then %j is no conflict of types', (earlier, later) => {
  expect(rulesOf(twoLayers(earlier, later))).toEqual([]);
});

test('a `$delete` that removes something is not redundant', () => {
  expect(rulesOf(twoLayers(1, '$delete'))).toEqual([]);
});

test.each([
  ['a: 1\n---\nb: 2\n', 'c: 3\n', { c: 3 }],
  ['c: 3\n', 'a: 1\n---\nb: 2\n', [{ a: 1 }, { b: 2 }]],
  ['- 1\n', '2\n---\n3\n', [2, 3]],
])(
  'a file of several documents is never merged: %j, %j',
  (earlier, later, expected) => {
    const files = { '1.0/a.yaml': earlier, '1.1/a.yaml': later };
    expect(composed(files, { arrays: 'append' })['1.1.0'].a).toEqual(expected);
  },
);

describe('groups', () => {
  const group = (name, more = {}) => ({
    [`1/${name}.json`]: { ...more, by: [name] },
  });
  const LISTING = { $members: ['a'] };

  test('are merged in the configured order, and then by name', () => {
    const files = {
      ...group('y', LISTING),
      ...group('b', LISTING),
      ...group('z'),
      ...group('m'),
      '1/a.json': {},
    };
    const config = { arrays: 'append', groups: { z: ['a'], m: ['a'] } };
    expect(composed(files, config)['1.0.0'].a).toEqual({
      by: ['z', 'm', 'b', 'y'],
    });
  });

  test('give nothing once they are deleted', () => {
    const files = { ...group('g'), '1/a.json': {}, '1.1/g.json': '"$delete"' };
    expect(composed(files, { groups: { g: ['a'] } })['1.1.0'].a).toEqual({});
  });

  test('give nothing to a text', () => {
    const files = {
      '1/default.json': { n: 1 },
      '1/a.json': {},
      '1/a.md': 'text',
    };
    expect(composed(files)['1.0.0']).toEqual({ a: { n: 1 }, 'a.md': 'text' });
  });
});

describe('the origin of a part', () => {
  /** The level that sets each of some paths of `a` in 1.1.0. */
  function originsOf(earlier, later, config, paths) {
    const cwd = project(twoLayers(earlier, later), config);
    const { lines } = loadTree({ cwd }).explain('a', '1.1.0');
    return paths.map(
      (path) => lines.find((line) => line.path === path).file.split('/')[1],
    );
  }

  test.each([
    [{ arrays: 'append' }, [1], [2], ['/x/0', '/x/1'], ['1.0', '1.1']],
    [{ arrays: 'replace' }, [1], [2], ['/x/0'], ['1.1']],
    [
      { arrays: 'keyed' },
      [{ id: 1, a: 1 }],
      [{ id: 2 }, { id: 1, b: 1 }],
      ['/x/0/a', '/x/0/b', '/x/1/id'],
      ['1.0', '1.1', '1.1'],
    ],
    [{ merge: 'lastIn' }, { a: 1 }, { a: 1, b: 2 }, ['/x/a'], ['1.1']],
  ])('follows %j', (config, earlier, later, paths, levels) => {
    expect(originsOf(earlier, later, config, paths)).toEqual(levels);
  });

  test('names what an item overrode, wherever the item stood before', () => {
    const files = twoLayers(
      [{ id: 1 }, { id: 2, n: 'old' }],
      [
        { id: 1, $delete: true },
        { id: 2, n: 'new' },
      ],
    );
    const { lines } = loadTree({
      cwd: project(files, { arrays: 'keyed' }),
    }).explain('a', '1.1.0');
    expect(lines.find(({ path }) => path === '/x/0/n').overrides).toMatchObject(
      [{ value: 'old' }],
    );
  });
});
