import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { composer } from '../../src/index.js';
import { SEED } from '../support/arbitraries.js';
import { folder, readAll, under } from '../support/files.js';

const original = createRequire(import.meta.url)('semverist');

async function run(source, configs, namespace = undefined, make = composer) {
  const made = await make(source, configs, namespace);
  made.assembleManifest();
  return made.getComposition();
}

const behaving = (semveristBehaviors, more = {}) => ({
  default: { semveristBehaviors, groups: { g: { members: ['a'] } }, ...more },
});
const tree = {
  1: {
    base: { d: 1 },
    g: { g: 1 },
    0: { a: { x: 1, l: [1, 2] }, 0: { a: { l: [3] } } },
    1: { b: {} },
  },
};
const named = { defaultName: 'base' };

test.each([
  [{}, { a: { g: 1, l: [3] }, base: { d: 1 } }, ['b', 'base']],
  [named, { a: { d: 1, g: 1, l: [3] } }, ['b']],
  [
    { ...named, inheritence: 'lazySemverist' },
    { a: { d: 1, g: 1, l: [3] } },
    ['a', 'b'],
  ],
  [
    {
      ...named,
      inheritence: 'lazySemverist',
      lazySemverist: { attribute: false },
    },
    { a: { d: 1, g: 1, l: [3] } },
    ['b'],
  ],
  [{ inheritence: null }, { a: { g: 1, l: [3] }, base: { d: 1 } }, ['b']],
  [
    { ...named, default: false, groups: false, preReleasePattern: /x/g },
    { a: { l: [3] } },
    ['b'],
  ],
  [
    { ...named, mergeStrategy: 'lastIn' },
    { a: { d: 1, g: 1, x: 1, l: [3] } },
    ['b'],
  ],
  [{ ...named, mergeStrategy: 'replace' }, { a: { l: [3] } }, ['b']],
])('the behaviours %j', async (behaviours, first, later) => {
  const composition = await run(tree, behaving(behaviours));
  expect([composition[1][0][0], Object.keys(composition[1][1][0])]).toEqual([
    first,
    later,
  ]);
});

test('prereleases are nested, isolated, ordered and forwarded', async () => {
  const source = {
    2: { a: {}, 0: { '0-canary': { 1: { b: {} } }, '0-alpha': { c: {} } } },
  };
  const lazy = {
    inheritence: 'lazySemverist',
    lazySemverist: { preReleaseForwards: true },
  };
  expect(
    await run(
      source,
      behaving(lazy, {
        prereleaseOrdering: { 2: { 0: { 0: ['canary', 'alpha'] } } },
      }),
    ),
  ).toEqual({
    2: {
      0: {
        0: { a: {}, b: {}, c: {} },
        '0-canary': { 0: {}, 1: { b: {} } },
        '0-alpha': { 0: { b: {}, c: {} } },
      },
    },
  });
});

test("the older package's faults are corrected", async () => {
  const source = {
    default: { d: 1 },
    1: { 'a.b': { x: 1 }, s: 'text', 2: { 0: { 'a.b': { x: 2 } } } },
  };
  expect((await run(source, {}))[1][0][0]).toEqual({
    'a.b': { d: 1, x: 1 },
    s: 'text',
  });
});

test('what is not plain data passes by reference, and versions share nothing else', async () => {
  const [handler, when] = [() => 1, new Date()];
  const composition = await run(
    { 1: { default: { when }, a: { handler, l: [] }, f: handler, 1: {} } },
    {},
  );
  const [first, second] = [composition[1][0][0], composition[1][1][0]];
  for (const [found, given] of [
    [first.a.handler, handler],
    [first.f, handler],
    [second.a.when, when],
  ]) {
    expect(found).toBe(given);
  }
  first.a.l.push(1);
  expect(second.a.l).toEqual([]);
});

test('a folder is read from `callPath` by the pattern, and a `directory` composer writes', async () => {
  const callPath = folder(
    under('tree', {
      '1/a.json': { x: 1 },
      '1/1/1/a.json': { x: 2 },
      '1/b.yaml': 'y: 1',
      '1/c.md': '',
    }),
  );
  const composerConfig = {
    composerType: 'directory',
    destination: join(folder(), 'out'),
    priority: 'default',
  };
  await run(
    'tree',
    {
      mine: { callPath, converterType: 'directory', composer: composerConfig },
    },
    'mine',
  );
  expect(Object.keys(readAll(composerConfig.destination)).sort()).toEqual([
    '1/0/0/a.json',
    '1/1/0/a.json',
    '1/1/1/a.json',
  ]);
  const yaml = await run(undefined, {
    default: {
      callPath,
      semverishObjectLocation: 'tree',
      directoryFileIgnorePattern: 'ya?ml$',
    },
  });
  expect(yaml[1][0][0]).toEqual({ b: { y: 1 } });
});

test('what the `config` package returns works, with the tree inside it', async () => {
  const prototype = { get() {}, has() {}, util: {} };
  const odd = (value) =>
    typeof value === 'object' && !Array.isArray(value)
      ? Object.freeze(
          Object.assign(
            Object.create(prototype),
            Object.fromEntries(
              Object.entries(value).map(([key, inner]) => [key, odd(inner)]),
            ),
          ),
        )
      : value;
  const configs = odd({
    trees: { one: { 1: { a: { x: 1 } } } },
    mine: {
      converterType: 'config',
      semverishObjectLocation: 'trees.one',
      own: 1,
    },
  });
  expect(await run(null, configs, 'mine')).toEqual({
    1: { 0: { 0: { a: { x: 1 } } } },
  });
});

test('wrong use', async () => {
  expect(() => composer(tree, undefined)).toThrow(/needs a configuration/);
  await expect(composer(tree, { mine: {} }, 'mien')).rejects.toThrow(
    /no namespace `mien`. Did you mean `mine`/,
  );
  await expect(
    composer(tree, {
      default: { composer: { composerType: 'directory', destination: null } },
    }),
  ).rejects.toThrow(/destination/);
});

test('it agrees with semverist where that is not at fault', async () => {
  const value = fc.record(
    {
      x: fc.nat(3),
      l: fc.array(fc.nat(3), { maxLength: 2 }),
      o: fc.record({ y: fc.nat(3), z: fc.nat(3) }, { requiredKeys: [] }),
    },
    { requiredKeys: ['x'] },
  );
  const level = (more) =>
    fc.record({ a: value, b: value, ...more }, { requiredKeys: [] });
  const minor = level({ 0: level({}), 1: level({}) });
  const major = fc
    .tuple(
      value,
      level({ default: value, g: value, 0: minor, 1: minor, 2: minor }),
    )
    .map(([c, rest]) => ({ c, ...rest }));
  await fc.assert(
    fc.asyncProperty(
      fc.record({ 1: major, 2: major }, { requiredKeys: ['1'] }),
      async (source) => {
        const copy = () => JSON.parse(JSON.stringify(source));
        const behaviours = {
          inheritence: 'lazySemverist',
          lazySemverist: { attributes: true, preReleaseForwards: false },
          default: true,
          defaultName: 'default',
          groups: true,
          mergeStrategy: 'merge',
        };
        const configs = behaving(behaviours, {
          converterType: 'default',
          composer: {
            composerType: 'default',
            destination: null,
            priority: 'default',
          },
        });
        const theirs = await run(copy(), configs, 'default', original.composer);
        expect(await run(copy(), configs)).toEqual(
          JSON.parse(JSON.stringify(theirs)),
        );
      },
    ),
    SEED,
  );
});
