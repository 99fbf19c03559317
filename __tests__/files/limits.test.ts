import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import {
  folder,
  git,
  gitEnv,
  projectRoot,
  repository,
} from '../support/files.js';

/**
 * The caps tell a refusal from a crash or a hang. They do not measure speed.
 */
function capped(cwd, ...args) {
  const command = [
    '--max-old-space-size=256',
    join(projectRoot, 'dist/cli/index.js'),
    ...args,
  ];
  const env = { ...process.env, ...gitEnv };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    env,
    timeout: 60_000,
  });
  expect([1, 2]).toContain(status);
  expect(`${stderr}`).not.toMatch(/^\s+at /m);
  return `${stdout}${stderr}`;
}

const tenfold = (first, next) =>
  [
    first,
    ...Array.from(
      { length: 12 },
      (_, at) => `k${at + 1}: &k${at + 1} ${next(`*k${at}`)}`,
    ),
  ].join('\n');
const ten = (alias) => `[${Array(10).fill(alias).join(', ')}]`;

test.each([
  [
    'deep JSON',
    'a.json',
    '['.repeat(100_000) + ']'.repeat(100_000),
    /nested more than 200 deep/,
  ],
  [
    'deep YAML',
    'a.yaml',
    '['.repeat(100_000) + ']'.repeat(100_000),
    /nested more than 200 deep/,
  ],
  ['aliases of values', 'a.yaml', tenfold('k0: &k0 [x]', ten), /aliases/i],
  [
    'aliases of a long text',
    'a.yaml',
    tenfold(`k0: &k0 ${'x'.repeat(1_000_000)}`, ten),
    /aliases/i,
  ],
  ['an alias of itself', 'a.yaml', 'a: &a [*a]', /alias/i],
  [
    'deep folders',
    `${'d/'.repeat(70)}a.json`,
    '{}',
    /nested more than 64 deep/,
  ],
])('%s', (_, name, content, message) => {
  const said = capped(folder({ [`versions/1/0/0/${name}`]: content }), 'check');
  expect(said).toMatch(message);
  expect(said).toContain(`versions/1/0/0/${name.slice(0, 6)}`);
});

test.each([
  ['versions/1/0/0/a.json', ['check']],
  ['semverist.yml', ['check']],
  ['package.json', ['bump', 'patch']],
])('too large a %s is not read', (file, args) => {
  const root = folder({ 'versions/1/0/0/b.json': {}, [file]: '' });
  truncateSync(join(root, file), 65 * 1024 * 1024);
  expect(capped(root, ...args)).toMatch(
    new RegExp(`${file}:1[^]*limit of 64 MiB`),
  );
});

test('a small commit that stands for a billion files', () => {
  const root = repository({ 'a.json': {} });
  const tree = (entries) =>
    execFileSync('git', ['mktree'], {
      cwd: root,
      input: entries.join('\n'),
      encoding: 'utf8',
    }).trim();
  let id = git(root, 'rev-parse', 'HEAD^{tree}');
  for (let level = 0; level < 9; level++) {
    id = tree([...'abcdefghij'].map((name) => `040000 tree ${id}\t${name}`));
  }
  const head = git(
    root,
    'commit-tree',
    '-m',
    'many',
    tree([`040000 tree ${id}\tversions`]),
  );
  expect(capped(root, 'check', '--head', head)).toMatch(
    /versions.*more than 250,000 files/s,
  );
}, 90_000);

test('links in a circle', () => {
  const root = folder({ 'versions/1/0/0/a.json': {} });
  symlinkSync('c.json', join(root, 'versions/1/b.json'));
  symlinkSync('b.json', join(root, 'versions/1/c.json'));
  expect(capped(root, 'check')).toMatch(/versions\/1\/b\.json:1[^]*circle/);
});

test.each([
  [
    'a slow glob',
    { ignore: [`**/${'*a'.repeat(30)}b`] },
    /semverist\.json:\d+.*more than 2 s/,
  ],
  [
    'a long glob',
    { ignore: ['a'.repeat(1001)] },
    /semverist\.json:\d+.*1,?000/,
  ],
  [
    'a slow pattern in a schema',
    { schemas: { '*': 'slow.json' } },
    /more than 2 s/,
  ],
])('%s', (_, config, message) => {
  const root = folder({
    [`versions/1/0/0/${'a'.repeat(100)}.json`]: `"${'a'.repeat(100)}!"`,
    'slow.json': { pattern: '^(a+)+$' },
    'semverist.json': config,
  });
  expect(capped(root, 'check')).toMatch(message);
});

test('a commit in which one blob has enough names to pass 1 GiB', () => {
  const root = repository({ 'a.json': {} });
  const run = (input, ...args) =>
    execFileSync('git', args, { cwd: root, input, encoding: 'utf8' }).trim();
  const blob = run(
    Buffer.alloc(8 * 1024 * 1024),
    'hash-object',
    '-w',
    '--stdin',
  );
  const files = Array.from(
    { length: 129 },
    (_, at) => `100644 blob ${blob}\t${1000 + at}.bin`,
  );
  const level = run(
    `040000 tree ${run(files.join('\n'), 'mktree')}\t1.0.0`,
    'mktree',
  );
  const head = git(
    root,
    'commit-tree',
    '-m',
    'large',
    run(`040000 tree ${level}\tversions`, 'mktree'),
  );
  expect(capped(root, 'check', '--head', head)).toMatch(
    /1\.0\.0\/1128\.bin:1[^]*limit of 1 GiB/,
  );
});

test.each([
  [500, /schema-invalid[^]*must have required property/],
  [501, /all\.json:1.*more than 500 files/],
])('a schema that refers to %i files', (length, message) => {
  const parts = Array.from({ length }, (_, at) => `part${at}.json`);
  const root = folder({
    ...Object.fromEntries(parts.map((name) => [name, { required: ['id'] }])),
    'all.json': { allOf: parts.map(($ref) => ({ $ref })) },
    'versions/1/a.json': {},
    'semverist.json': { schemas: { a: 'all.json' } },
  });
  expect(capped(root, 'check')).toMatch(message);
});
