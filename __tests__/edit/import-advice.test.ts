import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { reportOf, schema } from '../support/copies.js';
import {
  commit,
  folder,
  readAll,
  repository,
  semverist,
  write,
} from '../support/files.js';

const FILES = { 'api/v1.yaml': 'a: 1\n', 'api/v2.yaml': 'a: 2\n' };

test('for versions that are files, the pattern is suggested', () => {
  const { stderr } = semverist(folder(FILES), 'import', 'api', '--out', '.');
  expect(stderr).toContain("give `--copies 'api/v{version}.yaml'`");
});

test('it says under which name a file comes back', () => {
  const root = folder(FILES);
  const pattern = 'api/v{version}.yaml';
  expect(
    semverist(root, 'import', '--copies', pattern, '--out', '.').stderr,
  ).toContain('`api/v1.yaml` comes back as `1.0.0/api.yaml`');
  semverist(root, 'compose', '--out', 'back');
  expect(readAll(root)['back/1.0.0/api.yaml']).toBe('a: 1\n');
});

test('folders that come back under their names get no warning', () => {
  const root = folder({ 'd/v1.0/a.md': '1', 'd/v1.1/a.md': '2' });
  expect(
    reportOf(root, 'import', '--copies', 'd/v{version}/', '--out', '.'),
  ).toMatchObject({ warnings: [] });
});

test('it warns of a reference that leads out of the tree', () => {
  const root = folder({
    's/1.0.0/o.json': schema({ a: { $ref: '../common/addr.json' } }),
    's/common/addr.json': schema({}),
  });
  expect(reportOf(root, 'import', 's', '--out', '.').warnings).toEqual([
    expect.stringMatching(/`dangling-ref`.*`versions\/1.0.0\/o.json:6`/),
  ]);

  write(root, {
    'versions/1.0.0/o.json': schema({ a: { $ref: 'common/addr.json' } }),
    'versions/common/addr.json': schema({}),
  });
  expect(reportOf(root, 'check').findings).toEqual([]);
});

test('the steps from watched copies to a tree keep a version frozen', () => {
  const frozen = "frozen: '<=1.0'\n";
  const root = repository({
    'docs/1.0/a.json': { x: 1, y: 1 },
    'docs/1.1/a.json': { x: 2, y: 1 },
    'semverist.yml': `copies: docs/{version}/\n${frozen}`,
  });
  expect(semverist(root, 'import', 'docs', '--out', '.')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('run this again with `--out tree`'),
  });
  expect(semverist(root, 'import', '--out', 'tree').stderr).toContain(
    'does not take over `frozen` from `semverist.yml`',
  );

  const config = readAll(join(root, 'tree'))['semverist.yml'] + frozen;
  renameSync(join(root, 'tree/versions'), join(root, 'versions'));
  write(root, { 'semverist.yml': config, tree: null, docs: null });
  expect(reportOf(root, 'check', '--base', 'HEAD')).toMatchObject({
    status: 0,
    changes: [],
    findings: [],
  });

  commit(root);
  write(root, { 'versions/1.0.0/a.json': { x: 3, y: 1 } });
  expect(reportOf(root, 'check', '--base', 'HEAD').findings).toMatchObject([
    { rule: 'frozen-changed' },
  ]);
});
