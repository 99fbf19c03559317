import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { renamingToNew } from '../../src/model/version/own-name.js';
import { watched } from '../support/copies.js';
import { readAll, semverist } from '../support/files.js';

test.each([
  ['2', '2.0.0', '2.1', '2.1.0'],
  ['2', '2.0.0', '2.0.1', '2.0.1'],
  ['2.21', '2.21.0', '2.21.1', '2.21.1'],
  ['1.2', '1.2.3', '2', '2.0.0'],
  ['1.1', '1.1.3', '1.2', '1.2.0'],
])('%s says %s, and a new %s says %s', (from, said, to, wanted) => {
  const root = watched('api/v{version}.yaml', {
    [`api/v${from}.yaml`]: `version: ${said}\nurl: /v${from}/a\n`,
  });
  semverist(root, 'new', to);
  expect(readAll(join(root, 'api'))[`v${to}.yaml`]).toBe(
    `version: ${wanted}\nurl: /v${to}/a\n`,
  );
});

test.each([
  ['2', 'v2.0.0', '2.1-rc.1', 'v2.1.0-rc.1'],
  ['2', 'v2.0', '2.0.1', 'v2.0.1'],
  ['2.0-rc', '2.0-rc.1', '2.0', '2.0'],
  ['2.21', 'v2.21.0 and 2.21.0', 'next', 'next and next'],
  ['2.21', '2.21.x', '3', '3.0.x'],
  ['2.21', '2.21.x', '2.21.1', '2.21.x'],
  ['1.1', 'a-1.1.xml, 1.1.', '1.2', 'a-1.2.xml, 1.2.'],
  ['1.1', 'V1_1_3 1-1-3', '2', 'V2_0_0 2-0-0'],
  ['1.1', '1.10.3 11.1.3 0.1.1', '1.2', '1.10.3 11.1.3 0.1.1'],
  ['1.2.3', '1.2.3 of 1.2', '1.3.0', '1.3.0 of 1.3'],
  ['2025-06-18', '2025-06-18.json', '2025-11-25', '2025-11-25.json'],
])('in %s, `%s` becomes for %s `%s`', (from, text, to, wanted) => {
  expect(renamingToNew(from, to)(text)).toBe(wanted);
});

test('a line follows the version whatever its further numbers were', () => {
  const root = watched('d/{version}/', {
    'd/1.0/a.md': 'npm i widget@1.0.5\n',
    'd/1.1/a.md': 'npm i widget@1.1.3\n',
  });
  expect(semverist(root, 'new', '1.2').stdout).not.toContain('Check');
  expect(readAll(join(root, 'd/1.2'))).toEqual({
    'a.md': 'npm i widget@1.2.0\n',
  });
});

test('files are renamed like the links to them, unless their names would clash', () => {
  const root = watched('d/{version}/', {
    'd/1.1/a.md': '[Get](get-1.1.3.md)',
    'd/1.1/get-1.1.3.md': 'get',
    'd/1.1/notes/1.1.0.md': 'first',
    'd/1.1/notes/1.1.1.md': 'second',
  });
  semverist(root, 'new', '2');
  expect(readAll(join(root, 'd/2'))).toEqual({
    'a.md': '[Get](get-2.0.0.md)',
    'get-2.0.0.md': 'get',
    'notes/1.1.0.md': 'first',
    'notes/1.1.1.md': 'second',
  });
});

test('guessed lines are shown, cut and safe for a terminal', () => {
  const root = watched('d/{version}/', {
    'd/1.1/a.md': `  Get 1.1 \u001b[2J\r\nAdded in 1.1: ${'x'.repeat(200)}\r\n`,
  });
  const { stdout } = semverist(root, 'new', '1.2');
  expect(stdout).toContain('  d/1.2/a.md:1: Get 1.2 \\u001b[2J\n');
  expect(stdout).toMatch(/ {2}d\/1.2\/a.md:2: Added in 1.1: x{85}…\n/);
});
