import { expect, test } from '@jest/globals';
import { cellAt } from '../../src/source/compose/composition.js';
import { fileBytes } from '../../src/edit/compose/file-bytes.js';
import { folder } from '../support/files.js';
import { load, project } from '../support/trees.js';

const written = (root) => fileBytes(cellAt(load(root), 'a', 1)).toString();

test('a merge respells no number, and quotes no word that had no quotes', () => {
  const kept =
    "mode: 0644\nother: 644\npython: 3.10\ntiny: 0.0000001\nmask: 0xFF\nlive: yes\nsaid: 'yes'\nday: 2024-01-15\n";
  const root = project({
    '1/a.yaml': `${kept}replicas: 1\n`,
    '1.1/a.yaml': 'replicas: 2.0',
  });
  expect(written(root)).toBe(`${kept}replicas: 2.0\n`);
});

test('a spelling follows its item, its alias and its `$replace`, and a tagged string stays one', () => {
  const files = {
    '1/a.yaml': 'list: [&n 1.0, 2]\ncopy: *n\nid: !!str 0644\no: {a: 1}',
    '1.1/a.yaml': 'list: [1.00]\no: {$replace: [007]}',
  };
  expect(written(project(files, { arrays: 'append' }))).toBe(
    "list:\n  - 1.0\n  - 2\n  - 1.00\ncopy: 1.0\nid: '0644'\no:\n  - 007\n",
  );
});

test('JSON keeps the spellings that it allows', () => {
  const root = project({
    '1/a.yaml': 'mode: 0644\nlive: yes\nrate: 1.50',
    '1.1/a.json': '{"__proto__": 1.0}',
  });
  expect(written(root).replace(/\s/g, '')).toBe(
    '{"mode":644,"live":"yes","rate":1.50,"__proto__":1.0}',
  );
});

test('an object source keeps them too', () => {
  const root = folder({
    'semverist.yml': 'source: all.yaml',
    'all.yaml': '1:\n  a: {x: 1.0}\n  1:\n    a: {z: 3.10}',
  });
  expect(written(root)).toBe('{x: 1.0, z: 3.10}\n');
});

test('an earlier file is not copied for a version that spells its value otherwise', () => {
  const root = project({
    '1/a.yaml': 'python: 3.1\nx: 1',
    '1.1/a.yaml': 'python: 3.10',
  });
  expect(written(root)).toBe('python: 3.10\nx: 1');
});

test('a tag stays, and an exponent of JSON is written out for YAML', () => {
  const root = project({
    '1/a.json': '{"rate": 1.5e3}',
    '1.1/a.yaml': 'live: !!str yes\nday: ! 2020-01-01',
  });
  expect(written(root)).toBe('rate: 1500\nlive: !!str yes\nday: ! 2020-01-01');
});

test('items meet by their values, whatever their spelling', () => {
  const files = {
    '1/a.yaml': 'l: [{id: 1.0, w: 0.50}]',
    '1.1/a.yaml': 'l: [{id: 1, x: on}]',
  };
  expect(written(project(files, { arrays: 'keyed' }))).toBe(
    'l: [{id: 1, w: 0.50, x: on}]',
  );
});
