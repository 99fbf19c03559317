import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { commitStore } from '../../src/store/commit-store.js';
import { emptyStore } from '../../src/store/empty-store.js';
import { folderStore } from '../../src/store/folder-store.js';
import { glob } from '../../src/store/glob.js';
import { overlay } from '../../src/store/memory-store.js';
import { workStore } from '../../src/store/work-store.js';
import {
  commit,
  folder,
  git,
  gitEnv,
  repository,
  write,
} from '../support/files.js';

/** The same files as a folder, a work tree, a commit and an overlay. */
function storesOf(root: string) {
  const repo = { root, env: gitEnv };
  return {
    folder: folderStore(root),
    'work tree': workStore(root, repo),
    commit: commitStore(repo, git(root, 'rev-parse', 'HEAD')),
    overlay: overlay(folderStore(root), new Map()),
  };
}

const PATHS = [
  '.config/tool.json',
  'docs/[draft]/a b.md',
  'docs/c++/intro.md',
  'node_modules/left/package.json',
  'package.json',
  'packages/api/node_modules/right/package.json',
  'packages/api/package.json',
  'packages/api/src/version.txt',
  'packages/web/package.json',
];

const plain = storesOf(
  repository(Object.fromEntries(PATHS.map((path) => [path, 'text']))),
);
const memory = overlay(
  emptyStore(),
  new Map(PATHS.map((path) => [path, Buffer.from('text')])),
);

describe.each(Object.entries({ ...plain, memory }))('%s', (_, store) => {
  test.each([
    ['*.json', ['package.json']],
    ['*/tool.json', ['.config/tool.json']],
    [
      'packages/*/package.json',
      ['packages/api/package.json', 'packages/web/package.json'],
    ],
    [
      'packages/{web,api/src}/*',
      ['packages/api/src/version.txt', 'packages/web/package.json'],
    ],
    ['packages/!(api)/*', ['packages/web/package.json']],
    ['packages/**/*.txt', ['packages/api/src/version.txt']],
    ['docs/c++/*.md', ['docs/c++/intro.md']],
    ['docs/[draft]/a b.md', ['docs/[draft]/a b.md']],
    ['packages/web/package.json', ['packages/web/package.json']],
    ['missing/*', []],
    ['package.json/*', []],
  ])('finds the files of %s', (text, files) => {
    expect(glob(store, { text })).toEqual(files);
  });

  test.each([
    ['*', ['.config', 'docs', 'packages']],
    ['packages/*', ['packages/api', 'packages/web']],
    ['packages/**', ['packages/api', 'packages/api/src', 'packages/web']],
  ])('finds the folders of %s', (text, folders) => {
    expect(glob(store, { text }, 'folder')).toEqual(folders);
  });

  test('no wildcard enters node_modules', () => {
    expect(glob(store, { text: '**/package.json' })).toEqual([
      'package.json',
      'packages/api/package.json',
      'packages/web/package.json',
    ]);
  });

  test('a glob may start in node_modules', () => {
    expect(glob(store, { text: 'node_modules/*/*.json' })).toEqual([
      'node_modules/left/package.json',
    ]);
  });

  test.each(['.git/*', '*/HEAD', '**/HEAD', '{.git,x}/*'])(
    '%s finds nothing in .git',
    (text) => {
      expect(glob(store, { text })).toEqual([]);
    },
  );

  test('braces are not expanded into all that they stand for', () => {
    expect(glob(store, { text: '{a,b}'.repeat(40) })).toEqual([]);
  });
});

describe('a repository with links', () => {
  const outside = folder({ 'inner/other.json': {}, 'other.json': {} });
  const root = repository({ 'real/a.json': {} });
  symlinkSync(outside, join(root, 'out'));
  symlinkSync('real', join(root, 'alias'));
  symlinkSync('.', join(root, 'real/circle'));
  symlinkSync('a.json', join(root, 'real/b.json'));
  symlinkSync('missing', join(root, 'real/broken.json'));
  commit(root);

  describe.each(Object.entries(storesOf(root)))('%s', (_, store) => {
    test('a link is a file, and is not followed', () => {
      expect(glob(store, { text: '**' })).toEqual([
        'alias',
        'out',
        'real/a.json',
        'real/b.json',
        'real/broken.json',
        'real/circle',
      ]);
      expect(glob(store, { text: '**' }, 'folder')).toEqual(['real']);
    });

    test.each([
      ['a link to the outside', 'out/*.json'],
      ['a folder behind such a link', 'out/inner/*.json'],
      ['a link without a wildcard', 'out/other.json'],
      ['a link that a wildcard matches', '*/other.json'],
      ['a link to the inside', 'alias/*.json'],
      ['`..`', `../${basename(outside)}/*.json`],
      ['`..` after a folder', `real/../../${basename(outside)}/*.json`],
      ['`..` after a wildcard', '*/../../*/other.json'],
      ['`..` in braces', `{..,real}/${basename(outside)}/*.json`],
      ['an absolute path', `${outside}/*.json`],
      ['an absolute path in braces', `{${outside},x}/*.json`],
      ['a leading slash', '/real/*.json'],
    ])('nothing is found through %s', (_, text) => {
      expect(glob(store, { text })).toEqual([]);
    });
  });
});

test('a work tree and its commit agree on any glob', () => {
  const step = fc.constantFrom(
    ...['*', '**', '*.json', 'p*', '[dp]*', '?pi', '!(api)', '@(api|web)'],
    ...['{api,web}', '{docs,packages/api}', 'packages', 'api', 'c++'],
    ...['package.json', 'node_modules', '.git', '.', '..', ''],
  );
  const texts = fc
    .array(step, { minLength: 1, maxLength: 4 })
    .map((steps) => steps.join('/'));
  const kinds = fc.constantFrom('file' as const, 'folder' as const);
  fc.assert(
    fc.property(texts, kinds, (text, kind) => {
      expect(glob(plain['work tree'], { text }, kind)).toEqual(
        glob(plain.commit, { text }, kind),
      );
    }),
    {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 500),
    },
  );
});

test('a work tree has the files that are not committed yet', () => {
  const root = repository({ 'old.json': {} });
  write(root, { 'new.json': {}, 'old.json': null });
  const stores = storesOf(root);
  expect(glob(stores['work tree'], { text: '*.json' })).toEqual(['new.json']);
  expect(glob(stores.commit, { text: '*.json' })).toEqual(['old.json']);
});

test('a sparse checkout has all the files of a tree that was read', () => {
  const root = repository({ 'versions/1/a.json': {}, 'versions/2/a.json': {} });
  git(root, 'sparse-checkout', 'set', 'versions/1');
  const store = storesOf(root)['work tree'];
  store.expect?.('versions');
  expect(glob(store, { text: 'versions/*/a.json' })).toEqual([
    'versions/1/a.json',
    'versions/2/a.json',
  ]);
});
