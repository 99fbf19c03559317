import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { planTidy } from '../../src/edit/index.js';
import { inheritanceErrors } from '../../src/review/rules/check.js';
import { writeFiles } from '../../src/edit/write-files.js';
import { folderStore } from '../../src/store/folder-store.js';
import { printYaml } from '../../src/model/value/print.js';
import {
  declarations,
  filesOf,
  SEED,
  settings,
} from '../support/arbitraries.js';
import { folder, readAll, semverist } from '../support/files.js';
import { load, project, valuesOf } from '../support/trees.js';

function tidy(root) {
  const { draft, steps } = planTidy(folderStore(root), { directory: '' });
  writeFiles(
    root,
    [...draft].map(([file, bytes]) => ({ file, bytes })),
  );
  return steps;
}

test.each([
  [
    'a redundant file goes, and its level stays',
    { '1/a.json': '{"x": 1}', '1.1/a.json': '{"x": 1}' },
    { '1/a.json': '{"x": 1}', '1.1/.gitkeep': '' },
  ],
  [
    'a hidden file keeps no level',
    { '1/a.json': '{"x": 1}', '1.1/a.json': '{"x": 1}', '1.1/.DS_Store': '' },
    { '1/a.json': '{"x": 1}', '1.1/.gitkeep': '', '1.1/.DS_Store': '' },
  ],
  [
    'another spelling stays',
    { '1/a.yml': 'python: 3.1\nx: 1', '1.1/a.yml': 'python: 3.10' },
    { '1/a.yml': 'python: 3.1\nx: 1', '1.1/a.yml': 'python: 3.10' },
  ],
  [
    'one that has comments stays for them',
    { '1/a.yml': 'x: 1', '1.1/a.yml': '# why\nx: 1' },
    { '1/a.yml': 'x: 1', '1.1/a.yml': '# why\n{}' },
  ],
  [
    'repeated keys go from JSON',
    {
      '1.0.0/a.json': '{"x": 1, "o": {"p": 1}, "z": 1}',
      '1.0.0/b.md': 'b',
      '1.0.1/.gitkeep': '',
      '1.0.2/a.json':
        '{\r\n\t// about x\r\n\t"x": 1,\r\n\t"o": {"p": 1, "q": 2}, // about o\r\n\t"z": 1\r\n}',
    },
    { '1.0.2/a.json': '{\r\n\t// about x\r\n\t"o": {"q": 2} // about o\r\n}' },
  ],
  [
    'and from YAML',
    {
      '1/a.yaml': 'x: 1\no: {p: 1}\nl: [1]\n',
      '1.1/a.yaml':
        '# top\nx: 1 # about x\no:\n    p: 1\n    q:   2   # about q\nl:\n- 1\n',
    },
    { '1.1/a.yaml': '# top\n# x: 1 # about x\no:\n    q:   2   # about q\n' },
  ],
  [
    'majors share a file through the root',
    { '1/a.md': 'same', '2/a.md': 'same', '2/b.md': 'b' },
    { 'a.md': 'same', '1/.gitkeep': '' },
  ],
  [
    "what minors repeat joins their major's file",
    {
      '1/default.yaml': 'o: # kept\n  p: 1\n',
      '1/a.json': '{}',
      '1/0/default.json': '{"o": {"q": 2}, "v": 0}',
      '1/1/default.json': '{"o": {"q": 2}, "v": 1}',
    },
    {
      '1/default.yaml': 'o: # kept\n  p: 1\n  q: 2\n',
      '1/1/default.json': '{"v": 1}',
    },
  ],
])('%s', (_, files, expected) => {
  const root = project(files);
  tidy(root);
  expect(readAll(join(root, 'versions'))).toMatchObject(expected);
  expect(tidy(root)).toEqual([]);
});

test('a key is lifted past one that has a spelling of its own', () => {
  const own = (x) => `k: same\nday: 2020-01-01\nx: ${x}\n`;
  const root = project(
    { '1/0/a.yaml': own(0), '1/1/a.yaml': own(1) },
    { inheritance: 'implied' },
  );
  tidy(root);
  expect(readAll(join(root, 'versions'))).toMatchObject({
    '1/a.yaml': 'k: same\n',
    '1/1/a.yaml': 'day: 2020-01-01\nx: 1\n',
  });
});

test('an object source is tidied in place, and only with --write', () => {
  const text =
    '1:\n  a: {x: 1} # kept\n  1.1.0:\n    a: {x: 1}\n  1.2.0:\n    a: {x: 1, y: 2}\n';
  const root = folder({
    'tree.yml': text,
    'semverist.yml': 'source: tree.yml',
  });
  expect(semverist(root, 'tidy').stdout).toMatch(
    /Remove `tree.yml#\/1\/1.1.0\/a`[^]*Add --write/,
  );
  expect(readAll(root)['tree.yml']).toBe(text);
  semverist(root, 'tidy', '--write');
  expect(readAll(root)['tree.yml']).toBe(
    '1:\n  a: {x: 1} # kept\n  1.1.0: {}\n  1.2.0:\n    a: {y: 2}\n',
  );
});

test('no composition changes', () => {
  let steps = 0;
  const lenient = {
    rules: { 'dangling-delete': 'off', 'type-conflict': 'off' },
  };
  fc.assert(
    fc.property(
      declarations,
      settings,
      fc.boolean(),
      (written, config, asYaml) => {
        const files = Object.entries<string>(filesOf(written)).map(
          ([name, text]) =>
            asYaml && text
              ? [name.replace('.json', '.yaml'), printYaml([JSON.parse(text)])]
              : [name, text],
        );
        const root = project(Object.fromEntries(files), {
          ...config,
          ...lenient,
        });
        const before = load(root);
        fc.pre(inheritanceErrors(before).length === 0);
        steps += tidy(root).length;
        expect(valuesOf(load(root))).toEqual(valuesOf(before));
      },
    ),
    SEED,
  );
  expect(steps).toBeGreaterThan(SEED.numRuns / 2);
});
