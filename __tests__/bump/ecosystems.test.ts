import { expect, test } from '@jest/globals';
import {
  folder,
  git,
  readAll,
  repository,
  semverist,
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
const pom = (name, rest) =>
  `<project><groupId>g</groupId><artifactId>${name}</artifactId>${rest}</project>`;
const needs = (tag, name, version) =>
  `<${tag}><groupId>g</groupId><artifactId>${name}</artifactId><version>${version}</version></${tag}>`;

test.each([
  [
    'setup.py beside other calls',
    {
      'setup.py':
        'get(name="z", version="1.2.3")\nsetup(name="a", x=f(version="1.2.3"), version="§")\n',
    },
  ],
  [
    'setup.py with a dict',
    {
      'setup.py':
        'lib = dict(version="1.2.3")\nmeta = dict(version="§")\nsetup(**meta)\n',
    },
  ],
  [
    'Gradle beside a tool',
    {
      'build.gradle':
        "node {\nversion = '1.2.3'\n}\nallprojects {\n  version = '§'\n}\n",
    },
  ],
  [
    'sbt settings',
    { 'build.sbt': 'lazy val a = project.settings(\n  version := "§"\n)\n' },
  ],
  [
    'CMake with brackets in a text',
    { 'CMakeLists.txt': 'project(a DESCRIPTION "b (c)" VERSION §)\n' },
  ],
  [
    'the pins of a Python project',
    {
      'pyproject.toml':
        '[project]\nname = "my-app"\nversion = "§"\ndependencies = ["other==1.2.3"]\noptional-dependencies.all = ["my_app[x]==§"]\n[tool.uv.workspace]\nmembers = ["p/*"]\n',
      'p/a/pyproject.toml':
        '[project]\nname = "a"\nversion = "0.1.0"\ndependencies = ["my-app==§"]\n',
    },
  ],
  [
    'a pnpm workspace',
    {
      'package.json': '{"private": true, "version": "§"}',
      'pnpm-workspace.yaml': 'packages: ["p/*", "!p/old"]\n',
      'p/a/package.json': '{"name": "a", "version": "§"}',
      'p/b/package.json':
        '{"name": "b", "version": "0.1.0", "dependencies": {"a": "workspace:^§", "x": "1.2.3"}, "peerDependencies": {"a": "workspace:*"}}',
      'p/old/package.json': '{"name": "old", "version": "1.2.3"}',
      'pnpm-lock.yaml':
        'importers:\n  p/b:\n    dependencies:\n      a:\n        specifier: workspace:^§\n      x:\n        specifier: 1.2.3\n',
    },
  ],
  [
    'Maven modules within modules, and their dependencies',
    {
      'pom.xml': pom(
        'top',
        '<version>§</version><properties><lib>§</lib></properties><profiles><profile><modules><module>a</module></modules></profile></profiles>',
      ),
      'a/pom.xml': pom(
        'a',
        `${needs('parent', 'top', '§')}<version>§</version><modules><module>b</module></modules>`,
      ),
      'a/b/pom.xml': pom(
        'b',
        `${needs('parent', 'a', '§')}<dependencies>${needs('dependency', 'a', '${lib}')}${needs('dependency', 'other', '1.2.3')}</dependencies>`,
      ),
    },
  ],
  [
    'a crate that a member requires exactly',
    {
      'Cargo.toml':
        '[package]\nname = "a"\nversion = "§"\n[workspace]\nmembers = ["b"]\n',
      'b/Cargo.toml':
        '[package]\nname = "b"\nversion = "1.2.3"\n[dev-dependencies.x]\npackage = "a"\npath = ".."\nversion = "=§"\n',
    },
  ],
  [
    'an attribute that setuptools reads',
    {
      'pyproject.toml':
        '[tool.setuptools.dynamic]\nversion = { attr = "w.VERSION" }\n',
      'src/w/__init__.py': 'VERSION = "§"\n',
    },
  ],
  [
    'setup.py',
    {
      'setup.py':
        'setup(\n  name="w",\n  version="§",\n  python_requires=">=1.2.3",\n)\n',
    },
  ],
  [
    'a gemspec',
    {
      'w.gemspec': 's.name = "w"\ns.version = "§"\n',
      'Gemfile.lock':
        'PATH\n  specs:\n    w (§)\n\nGEM\n  specs:\n    x (1.2.3)\n\nCHECKSUMS\n  w (§)\n',
    },
  ],
  [
    'Gradle for all projects',
    {
      'build.gradle':
        "plugins {\n  id 'x' version '1.2.3'\n}\nallprojects {\n  version = '§'\n}\n",
    },
  ],
  [
    'CMake',
    {
      'CMakeLists.txt':
        'cmake_minimum_required(VERSION 1.2.3)\nproject(w\n  VERSION §)\n',
    },
  ],
  ['sbt', { 'version.sbt': 'ThisBuild / version := "§"\n' }],
])('%s', (_, files) => {
  const root = folder(saying(files, '1.2.3'));
  expect(semverist(root, 'bump', 'major')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readAll(root)).toEqual(saying(files, '2.0.0'));
});

test('each file spells a prerelease in its own way, and reads it back', () => {
  const files = (npm, python, ruby) => ({
    'package.json': `{"version": "${npm}"}`,
    'w.py': `__version__ = "${python}"`,
    'v.rb': `VERSION = "${ruby}"`,
    'semverist.yml': 'bump: {files: [w.py, v.rb]}',
  });
  const root = folder(files('1.2.3', '1.2.3', '1.2.3'));
  semverist(root, 'bump', 'preminor', '--preid', 'beta');
  expect(semverist(root, 'bump', 'prerelease').stderr).toBe('');
  expect(readAll(root)).toEqual(
    files('1.3.0-beta.1', '1.3.0b1', '1.3.0.beta.1'),
  );
});

test.each([
  [
    'a prerelease without a name in Python',
    { 'pyproject.toml': '[project]\nversion = "1.2.3"' },
    'preminor',
    /PEP 440/,
  ],
  [
    'a prerelease without a name in Maven',
    { 'pom.xml': pom('a', '<version>1.2.3</version>') },
    'preminor',
    /need a name/,
  ],
  [
    'a prerelease of a browser extension',
    {
      VERSION: '1.2.3',
      'manifest.json': '{"manifest_version": 3, "version": "1.2.3"}',
      'semverist.yml': 'bump: {files: [manifest.json]}',
    },
    '1.3.0-rc.1',
    /only numbers/,
  ],
  [
    'a pattern with two other versions',
    {
      VERSION: '1.2.3',
      'a.md': 'w@0.1.0 w@0.2.0',
      'semverist.yml': "bump: {files: [{file: a.md, pattern: 'w@{version}'}]}",
    },
    'minor',
    /unclear which/,
  ],
  [
    'a block with two other versions',
    {
      VERSION: '1.2.3',
      'a.sh':
        '# semverist:version-start\na=0.1.0\nb=0.2.0\n# semverist:version-end',
      'semverist.yml': 'bump: {files: [a.sh]}',
    },
    'minor',
    /unclear which/,
  ],
  [
    'a range that cannot be rewritten',
    {
      'package.json': '{"name": "a", "version": "1.2.3", "workspaces": ["b"]}',
      'b/package.json': '{"dependencies": {"a": ">=1 <2"}}',
    },
    'major',
    /Widen it/,
  ],
])('%s is refused, and nothing is written', (_, files, kind, message) => {
  const root = folder(files);
  expect(semverist(root, 'bump', kind)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readAll(root)).toEqual(files);
});

test('a version whose tag is on another branch is not chosen', () => {
  const root = repository({ VERSION: '1.2.3' });
  git(
    root,
    'tag',
    'v1.3.0',
    git(root, 'commit-tree', '-m', 'elsewhere', 'HEAD^{tree}'),
  );
  expect(semverist(root, 'bump', 'minor')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has a tag already'),
  });
});

test('another manifest with the same version is named', () => {
  const root = folder({
    'package.json': { version: '1.2.3' },
    'Cargo.toml': '[package]\nversion = "1.2.3"',
  });
  expect(semverist(root, 'bump', 'minor').stderr).toContain(
    '`1.2.3` is also the version in `Cargo.toml`',
  );
});

test('a workspace that requires `*` takes a prerelease', () => {
  const root = folder({
    'package.json': '{"name": "a", "version": "1.2.3", "workspaces": ["b"]}',
    'b/package.json': '{"dependencies": {"a": "*"}}',
  });
  expect(semverist(root, 'bump', 'prerelease').status).toBe(0);
});

test('a parent chart that is left behind is named', () => {
  const root = repository({
    'Chart.yaml':
      'name: p\nversion: 2.0.0\ndependencies: [{name: s, version: 0.1.0}]\n',
    'charts/s/Chart.yaml': 'name: s\nversion: 0.1.0\n',
  });
  expect(semverist(`${root}/charts/s`, 'bump', 'minor').stderr).toContain(
    'still depends on `s 0.1.0`',
  );
});
