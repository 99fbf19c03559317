import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import semver from 'semver';
import {
  applyBump,
  BrokenTreeError,
  loadTree,
  planBump,
  treeFromObject,
} from '../../src/index.js';
import { rangeOf } from '../../src/model/version/range.js';
import { readVersion } from '../../src/model/version/spelling.js';
import { SEED } from '../support/arbitraries.js';
import { folder, readAll, repository, under, write } from '../support/files.js';
import { project } from '../support/trees.js';

const files = {
  '1/default.json': { rate: 10, tags: ['a'] },
  '1/1/paid.json': { $members: ['user'], billed: true },
  '1/user.json': { name: 'x', fax: 1 },
  '1/1/user.json': { rate: 20, fax: '$delete' },
  '1/2/user.json': '"$delete"',
  '1/10/user.json': {},
  '1/logo.png': Buffer.from([0, 1, 255]),
  '2.0.0-rc.1/user.json': {},
};
const load = () => loadTree({ cwd: project(files) });

test('a range matches exactly the versions meant, with a clause for each stretch', () => {
  const number = fc.nat(2);
  const version = fc
    .tuple(
      number,
      number,
      number,
      fc.constantFrom('', '', '-rc', '-rc.1', '-rc.10', '-0'),
    )
    .map(([a, b, c, rest]) => `${a}.${b}.${c}${rest}`);
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.tuple(version, fc.boolean()), {
        selector: ([name]) => name,
        size: 'medium',
      }),
      (marked) => {
        const all = marked.map(([name]) => readVersion(name));
        const range = rangeOf(
          all,
          all.filter((_, at) => marked[at][1]),
        );
        expect(semver.validRange(range)).not.toBeNull();
        for (const includePrerelease of [false, true]) {
          expect(
            marked.map(([name]) => [
              name,
              semver.satisfies(name, range, { includePrerelease }),
            ]),
          ).toEqual(marked);
        }
        const releases = all.filter(
          ({ prerelease }) => prerelease.length === 0,
        );
        expect(rangeOf(all, all).split('||').length).toBeLessThanOrEqual(
          1 + all.length - releases.length,
        );
      },
    ),
    SEED,
  );
});

test("the inspector gives an attribute's first and last version, and its range", () => {
  const tree = load();
  expect(tree.inspect('user')).toMatchObject({
    first: '1.0.0',
    last: '2.0.0-rc.1',
    range: '>=1.0.0 <=1.1.0 || >=1.10.0 <=2.0.0-rc.1',
  });
});

test('the inspector says whether an attribute exists in a range', () => {
  const tree = load();
  expect(
    ['1.2.0', '~1.1', '>=1.2 <1.10'].map(
      (range) => tree.inspect('user', range).exists,
    ),
  ).toEqual([false, true, false]);
});

test("the inspector lists an attribute's sources and their declarations", () => {
  const tree = load();
  expect(
    tree
      .inspect('user', '1.1.0')
      .sources[0].declarations.map(({ role, level }) => `${role} ${level}`),
  ).toEqual(['default 1', 'group 1.1', 'attribute 1', 'attribute 1.1']);
  expect(tree.inspect('user', '1.x').sources.map(({ range }) => range)).toEqual(
    ['1.0.0', '1.1.0', '1.10.0'],
  );
});

test('the inspector knows defaults and groups, and no other names', () => {
  const tree = load();
  expect(tree.inspect('default')).toMatchObject({
    role: 'default',
    range: '>=1.0.0 <=1.10.0',
  });
  expect(tree.inspect('paid')).toMatchObject({
    role: 'group',
    versions: ['1.1.0'],
  });
  expect(tree.inspect('nothing')).toBeUndefined();
});

test('the inspector describes the whole tree', () => {
  const tree = load();
  expect(tree.inspect()).toMatchObject({
    lowest: '1.0.0',
    highest: '2.0.0-rc.1',
    range: '>=1.0.0 <=2.0.0-rc.1',
    groups: ['paid'],
  });
});

test('explain gives each line its origin and what it overrode', () => {
  const { lines, removed } = load().explain('user', '1.1.0');
  expect(lines.find(({ path }) => path === '/rate')).toEqual({
    ...{
      text: '  "rate": 20,',
      path: '/rate',
      file: 'versions/1/1/user.json',
      line: 2,
    },
    overrides: [{ file: 'versions/1/default.json', line: 2, value: 10 }],
  });
  expect(lines.find(({ path }) => path === '/tags/0')).toMatchObject({
    file: 'versions/1/default.json',
    line: 4,
  });
  expect(removed).toEqual([
    { path: '/fax', file: 'versions/1/1/user.json', line: 3 },
  ]);
});

test('lookup gives the nearest version at or before', () => {
  const tree = load();
  const asked = [
    '0.9.9',
    '1.0.0',
    'v1.1.7',
    '1.9',
    '1.10.0-rc.1',
    '2.0.0-beta',
    '9.0.0+x',
  ];
  expect(asked.map((version) => tree.lookup(version)?.version)).toEqual([
    undefined,
    '1.0.0',
    '1.1.0',
    '1.2.0',
    '1.2.0',
    '1.10.0',
    '2.0.0-rc.1',
  ]);
});

test('lookup gives an attribute where the version has it', () => {
  const tree = load();
  expect(tree.lookup('1.1.7', 'user').value).toMatchObject({ rate: 20 });
  expect(tree.lookup('1.2.0', 'user')).toBeUndefined();
});

test('lookup refuses what is not a version', () => {
  const tree = load();
  expect(() => tree.lookup('latest')).toThrow(/is not a version/);
});

test('a caller cannot corrupt another version', () => {
  const tree = load();
  const before = JSON.stringify(tree.compose());
  expect(() => tree.compose()['1.0.0'].user['tags'].push('b')).toThrow(
    /not extensible/,
  );
  expect(() =>
    Object.assign(tree.explain('user', '1.1.0').value, { rate: 0 }),
  ).toThrow(/read only/);
  tree.lookup('1.0.0', 'logo.png').value[0] = 9;
  tree.lookup('1.0.0').attributes['logo.png'][0] = 9;
  tree.diff(tree).versions.all.pop();
  expect(JSON.stringify(tree.compose())).toBe(before);
});

test('a tree does not follow later edits of the object that it was made from', () => {
  const object = { 1: { a: { x: [1] } } };
  const copied = treeFromObject(object);
  object[1].a.x.push(2);
  expect(copied.compose()).toEqual({ '1.0.0': { a: { x: [1] } } });
});

function withNewFile() {
  const root = repository({ ...under('versions', files), VERSION: '1.0.0' });
  return write(root, { 'versions/1/new.json': {} });
}

test('a commit is compared with the working tree', () => {
  const cwd = withNewFile();
  const committed = loadTree({ cwd, commit: 'HEAD' });
  expect(loadTree({ cwd }).diff(committed)).toMatchObject({ impact: 'minor' });
});

test('two versions are compared', () => {
  expect(load().diffVersions('1.1.0', '1.2.0').impact).toBe('major');
});

test('a range of versions is written out', () => {
  const tree = loadTree({ cwd: withNewFile() });
  expect(tree.write(join(folder(), 'out'), { range: '1.0.0' })).toEqual({
    files: 3,
  });
});

test('a bump writes nothing until its plan is applied', async () => {
  const cwd = withNewFile();
  const plan = await planBump({ cwd, kind: 'auto' });
  expect([plan.version, readAll(cwd).VERSION]).toEqual(['1.1.0', '1.0.0']);
  applyBump(plan);
  expect(readAll(cwd).VERSION).toBe('1.1.0');
});

test('a broken tree can be checked, and not composed', () => {
  const tree = treeFromObject({ 1: { a: { x: '$delete' } } });
  expect(tree.check()).toMatchObject([{ rule: 'dangling-delete' }]);
  expect(() => tree.lookup('1.0.0')).toThrow(BrokenTreeError);
});

test('a wrong setting is refused', () => {
  expect(() => treeFromObject({}, { merge: 'shallow' as never })).toThrow(
    /`merge` must be/,
  );
});

test("a name is found in either of Unicode's spellings", () => {
  const tree = treeFromObject({ 1: { 'caf\u00e9': { a: 1 } } });
  const name = 'cafe\u0301';
  expect([
    tree.lookup('1.0.0', name).value,
    tree.inspect(name).first,
    tree.explain(name, '1.0.0').value,
  ]).toEqual([{ a: 1 }, '1.0.0', { a: 1 }]);
});
