import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { planLocalBump } from '../../src/release/local.js';
import { writeFiles } from '../../src/edit/write-files.js';
import {
  commit,
  folder,
  git,
  readAll,
  repository,
  semverist,
  write,
} from '../support/files.js';

// In these files, § stands where the version must change, and 1.2.3 where it
// must not.
const saying = (files, version) =>
  Object.fromEntries(
    Object.entries<string>(files).map(([name, text]) => [
      name,
      text.replaceAll('§', version),
    ]),
  );

async function bump(root, request = {}) {
  const {
    plans: [plan],
  } = await planLocalBump({ cwd: root, kind: '1.10.0', ...request });
  writeFiles(root, plan.edits);
  return plan;
}

const lock = (name, version, rest = '') =>
  `[[package]]\nname = "${name}"\nversion = "${version}"\n${rest}\n`;

test.each([
  [
    'package.json with its companions',
    {
      'package.json':
        '\ufeff{\r\n\t"engines": {"version": "1.2.3"},\r\n\t"version" :"§"}',
      'package-lock.json':
        '{"version":"§","lockfileVersion":3,"packages":{"":{"version":"§"},"node_modules/a":{"version":"1.2.3"}}}',
      'npm-shrinkwrap.json': '{"version": "§", "lockfileVersion": 1}',
      'bower.json': '{"version": "v§" /* kept */,}',
    },
  ],
  [
    'a bower.json without a version',
    { 'package.json': '{"version": "§"}', 'bower.json': '{"name": "1.2.3"}' },
  ],
  [
    'composer.json',
    { 'composer.json': '{"require": {"a": "1.2.3"}, "version": "§"}' },
  ],
  [
    'Chart.yaml',
    {
      'Chart.yaml':
        "# c\nappVersion: 1.2.3\ndependencies:\n- version: 1.2.3\nversion:   'v§'  # why\n",
    },
  ],
  ['pubspec.yaml', { 'pubspec.yaml': 'name: a\r\nversion: §\r\n' }],
  ['CITATION.cff', { 'CITATION.cff': 'cff-version: 1.2.3\nversion: "§"' }],
  [
    'OpenAPI',
    { 'openapi.yaml': 'openapi: 3.1.0\ninfo: {title: a, version: §}\n' },
  ],
  [
    'a crate',
    {
      'Cargo.toml':
        '[dependencies.b]\nversion = "1.2.3"\n[package]\nname = "a"\nversion = \'§\' # c\n',
      'Cargo.lock': `version = 4\n${lock('a', '1.2.3', 'source = "registry"')}${lock('a', '§')}${lock('b', '1.2.3', 'dependencies = ["a §"]')}`,
    },
  ],
  [
    'a Cargo workspace',
    {
      'Cargo.toml':
        '[workspace]\nmembers = ["crates/*"]\npackage = { version = "§" }\n',
      'crates/a/Cargo.toml':
        '[package]\nname = "a"\nversion.workspace = true\n',
      'crates/b/Cargo.toml': '[package]\nname = "b"\nversion = "1.2.3"\n',
      'Cargo.lock': lock('a', '§') + lock('b', '1.2.3'),
    },
  ],
  [
    'pyproject.toml',
    {
      'pyproject.toml':
        '[tool.x]\nversion = "1.2.3"\n[tool.poetry]\nversion = "§"\n',
    },
  ],
  [
    'pom.xml',
    {
      'pom.xml':
        '<?xml version="1.0"?>\r\n<project><!-- é😀 <version>1.2.3</version> -->\r\n<parent><version>1.2.3</version></parent>\r\n<version>\r\n §\r\n</version></project>',
    },
  ],
  [
    'a pom.xml with a revision',
    {
      'pom.xml':
        '<project><version>${revision}</version><properties><revision>§</revision></properties></project>',
    },
  ],
  [
    '.csproj',
    {
      'a.csproj':
        '<Project><ItemGroup><Ref><Version>1.2.3</Version></Ref></ItemGroup><PropertyGroup><Version>§</Version></PropertyGroup></Project>',
    },
  ],
  [
    'gradle.properties',
    {
      'gradle.properties':
        '#version=1.2.3\nkotlin.version=1.2.3\nversion = §\r\n',
    },
  ],
  ['VERSION', { VERSION: 'v§\n' }],
  [
    'what only follows a version, and other versions beside a marker',
    {
      'semverist.yml':
        "bump: {files: [c.yml, t.yaml, {file: a.md, pattern: 'app-{version}'}]}",
      VERSION: '§',
      'a.md': 'app-§-17-jre app-§-devel app-§-linux-x64.tar.gz app-§_amd64.deb',
      'c.yml':
        'version: "3.8"\n# semverist:version-start\nimage: a:§\nnode: 18.0.0\n# semverist:version-end\n',
      't.yaml': 'a: !Ref b\nv: § # semverist:version\n',
    },
  ],
  [
    'pointers, patterns, markers and globs',
    {
      'semverist.yml': `bump:\n  files: ['charts/*/Chart.yaml#/appVersion', 'a.toml#/x/0/v', 'C#/a.json#/a~1b', '**/*.py', run.sh, {file: README.md, pattern: 'api@{version}'}]`,
      VERSION: '§',
      'charts/a/Chart.yaml': 'version: 1.2.3\nappVersion: §\n',
      'charts/b/Chart.yaml': 'appVersion: >-\n  §\n',
      'a.toml': '[[x]]\nv = "§"\n[[x]]\nv = "1.2.3"\n',
      'C#/a.json': '{"a/b": "§", "version": "1.2.3"}',
      'src/pkg/__init__.py': `"""\n__version__ = "1.2.3"\n"""\n__version__: str = '§'  # c\n`,
      'node_modules/x/a.py': '__version__ = "1.2.3"',
      'run.sh':
        'a=1.2.3\nrun py3.11 api:§-alpine # semverist:version\n# semverist:version-start\nb=§\n# semverist:version-end\nc=1.2.3\n',
      'README.md': 'Use api@§. Or api@v§/x, not other@1.2.3.',
    },
  ],
])('%s', async (_, files) => {
  const root = folder(saying(files, '1.2.3'));
  expect(await bump(root)).toMatchObject({
    previousVersion: '1.2.3',
    notices: [],
    warnings: [],
  });
  expect(readAll(root)).toEqual(saying(files, '1.10.0'));
});

test('three keys are written as they are, and refuse a prerelease', async () => {
  const root = folder({ 'v.json': '{"patch": 3, "minor": "2", "major": 1}' });
  await bump(root, { kind: 'minor', files: ['v.json'] });
  expect(readAll(root)['v.json']).toBe(
    '{"patch": 0, "minor": "3", "major": 1}',
  );
  await expect(
    bump(root, { kind: 'prepatch', files: ['v.json'] }),
  ).rejects.toThrow(/v.json:1: .* cannot hold/);
});

test.each(['utf16le', 'latin1'] as const)('%s stays', async (encoding) => {
  const bytes = (version) =>
    Buffer.from(
      `${encoding === 'latin1' ? '' : '\ufeff'}{"by": "é", "version": "${version}"}`,
      encoding,
    );
  const root = folder({ 'package.json': bytes('1.2.3') });
  await bump(root);
  expect(readAll(root, 'hex')['package.json']).toBe(
    bytes('1.10.0').toString('hex'),
  );
});

test('a mode and a link stay', async () => {
  const root = folder({ real: '1.2.3' });
  chmodSync(join(root, 'real'), 0o755);
  symlinkSync('real', join(root, 'VERSION'));
  const { mode } = statSync(join(root, 'real'));
  await bump(root);
  expect([readAll(root), statSync(join(root, 'real')).mode]).toEqual([
    { real: '1.10.0' },
    mode,
  ]);
  expect(lstatSync(join(root, 'VERSION')).isSymbolicLink()).toBe(true);
});

test('a file that disagrees gets a notice, and a missing one a warning', () => {
  const root = folder({
    'package.json': {
      version: '1.2.3',
      semverist: { bump: { files: ['VERSION', 'gone.json'] } },
    },
    VERSION: '0.1.0',
  });
  expect(semverist(root, 'bump', 'patch')).toEqual({
    status: 0,
    stdout:
      '1.2.3 → 1.2.4: `patch` was asked for\n  wrote package.json\n  wrote VERSION\n',
    stderr: expect.stringMatching(
      /notice: `VERSION` had `0.1.0`.*\nwarning: `gone.json` does not exist/,
    ),
  });
});

test.each([
  ['b.json', '{\n"version": }', /b.json:2: The JSON does not parse/],
  ['b.toml', 'a = 1\nversion = ', /b.toml:2: The TOML does not parse/],
  ['pom.xml', '<project>\n</p>', /pom.xml:2: The XML does not parse/],
  [
    'pom.xml',
    '<project><parent><version>1.0</version></parent></project>',
    /holds no version/,
  ],
  [
    'b.sh',
    '\n# semverist:version-start\n1.2.3',
    /b.sh:2: .* has no `semverist:version-end`/,
  ],
  [
    'pom.xml',
    '<project><version>${a}.3</version><properties><a>1.2</a></properties></project>',
    /holds no version/,
  ],
  ['b.json', '{\n"version": 1.2}', /b.json:2: `1.2` is a number/],
  ['b.toml', 'version = 1', /b.toml:1: `1` is a number/],
  ['b.yaml', 'name: b', /b.yaml:1: The file holds no version/],
])('a bad %s stops every write', (name, text, message) => {
  const files = { 'package.json': '{"version": "1.2.3"}', [name]: text };
  const root = folder(files);
  const result = semverist(
    root,
    'bump',
    'patch',
    '--file',
    'package.json',
    '--file',
    name,
  );
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readAll(root)).toEqual(files);
});

test.each(['../outside.json', '.git/config', 'link/VERSION'])(
  'the configuration cannot name %s',
  async (file) => {
    const root = repository({
      VERSION: '1.2.3',
      'semverist.json': { bump: { files: [file] } },
    });
    symlinkSync(folder({ VERSION: '1.0.0' }), join(root, 'link'), 'dir');
    await expect(bump(root)).rejects.toThrow(/The path leads/);
  },
);

test('a file that cannot be written takes the others back', () => {
  const root = folder({ a: 'old', b: 'a file' });
  const edits = ['a', 'b/c'].map((file) => ({
    file,
    bytes: Buffer.from('new'),
  }));
  expect(() => writeFiles(root, edits)).toThrow(/no file was changed/);
  expect(readAll(root)).toEqual({ a: 'old', b: 'a file' });
});

function afterRelease() {
  const root = repository({
    'versions/1/user.json': { name: 'x' },
    VERSION: '1.4.2',
    'semverist.yml': 'bump: {changelog: CHANGELOG.md}',
  });
  commit(root, { 'versions/1/user.json': { name: 'x', age: 1 } });
  commit(root, { other: 'x' });
  return root;
}

test('`auto` counts from the last release, and a dry run writes nothing', () => {
  const root = afterRelease();
  expect(semverist(root, 'bump', 'auto', '--dry-run').stdout).toContain(
    '1.4.2 → 1.5.0: `user` gained `/age`\n  would write VERSION',
  );
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('`auto` puts the changes in the changelog', () => {
  const root = afterRelease();
  semverist(root, 'bump', 'auto');
  expect(readAll(root)['CHANGELOG.md']).toMatch(
    /^# Changelog\n\n## 1.5.0 - [\d-]+\n\n- `user` in `1.0.0`: added `\/age`: `1`\n$/,
  );
});

test('a second `auto` changes nothing', () => {
  const root = afterRelease();
  semverist(root, 'bump', 'auto');
  expect(
    JSON.parse(semverist(root, 'bump', 'auto', '--format', 'json').stdout),
  ).toMatchObject({
    version: '1.5.0',
    files: [],
  });
});

test('`auto` fails on a broken tree', () => {
  const root = afterRelease();
  expect(
    semverist(write(root, { 'versions/1/user.json': '{' }), 'bump', 'auto')
      .status,
  ).toBe(1);
});

const withMarkers = () =>
  folder({
    'semverist.yml': 'bump: {files: [Dockerfile]}',
    Dockerfile:
      'FROM a:0.1.0-alpine # semverist:version\nFROM a:0.1.0-rc.1 # semverist:version',
    'Cargo.toml':
      '[workspace]\npackage.version = "0.2.3"\ndependencies.a = { path = "a", version = "0.2.3" }\n',
    'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
  });

test('a typo is not a version', async () => {
  await expect(bump(withMarkers(), { kind: '1.3.x' })).rejects.toThrow(
    /not a kind of bump/,
  );
});

test('a path requirement follows the version', async () => {
  const root = withMarkers();
  await bump(root, { kind: 'minor' });
  expect(readAll(root)['Cargo.toml']).toContain(
    'path = "a", version = "0.3.0"',
  );
});

test('an outdated version keeps a suffix that is not a prerelease', async () => {
  const root = withMarkers();
  await bump(root, { kind: 'minor' });
  expect(readAll(root).Dockerfile).toBe(
    'FROM a:0.3.0-alpine # semverist:version\nFROM a:0.3.0 # semverist:version',
  );
});

test("an npm workspace's entry in the lock file above it moves too", async () => {
  const files = {
    'package-lock.json':
      '{"version": "1.2.3", "packages": {"libs/a": {"version": "§"}, "libs/b": {"version": "1.2.3"}}}',
    'libs/a/package.json': '{"version": "§"}',
  };
  const root = repository(saying(files, '1.2.3'));
  expect(semverist(join(root, 'libs/a'), 'bump', 'V2.0.0').status).toBe(0);
  expect(readAll(root)).toMatchObject(saying(files, '2.0.0'));
});

test.each(['RC', 'trial'])(
  'free text reads back its own prerelease %s',
  async (preid) => {
    const root = folder({
      'README.md': 'Version 1.0.0 <!-- semverist:version -->',
    });
    await bump(root, { kind: 'preminor', preid, from: 'README.md' });
    await bump(root, { kind: 'prerelease', from: 'README.md' });
    expect(readAll(root)['README.md']).toBe(
      `Version 1.1.0-${preid}.1 <!-- semverist:version -->`,
    );
  },
);

test('free text refuses a prerelease that it could not read back', async () => {
  const root = folder({
    'README.md': 'Version 1.0.0 <!-- semverist:version -->',
  });
  await expect(
    bump(root, { kind: 'preminor', preid: 'my-id', from: 'README.md' }),
  ).rejects.toThrow(/read back/);
});
