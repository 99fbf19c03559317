// What each rule says, where, and of which versions. A message is the remedy
// that a user follows, so the snapshots hold every word of it.
import { expect, test } from '@jest/globals';
import { loadTree } from '../../src/index.js';
import { folder, write } from '../support/files.js';
import { project, reportOn } from '../support/trees.js';

const asText = (findings) =>
  findings
    .map(
      ({ severity, rule, file, line, versions, message }) =>
        `${severity} ${rule} ${file}:${line} [${versions}]\n  ${message}`,
    )
    .join('\n');

const checked = (cwd) => asText(loadTree({ cwd }).check());
const KEEP = '';
const $schema = 'https://json-schema.org/draft/2020-12/schema';

test.each([
  ['one name in two formats', { '1/a.json': {}, '1/a.yaml': 'x: 1' }],
  [
    'two builds of one version',
    { '1.0.0+a/a.json': {}, '1.0.0+b/b.json': {}, '1.1.0/c.json': {} },
  ],
  [
    'names that differ by case',
    { '1/user.json': {}, '1.0/.gitkeep': KEEP, '1.1/User.json': {} },
  ],
  [
    'a number in place of an object',
    { '1/a.json': { x: { y: 1 } }, '1.1/a.json': { x: 2 } },
  ],
  [
    'an object in place of a list, at the top',
    { '1/a.json': [1], '1.1/a.json': { x: 2 } },
  ],
  [
    'a mistyped `$delete`',
    { '1/a.json': { colour: 1 }, '1.1/a.json': { color: '$delete' } },
  ],
  [
    'a `$delete` of nothing like any key',
    { '1/a.json': { colour: 1 }, '1.1/a.json': { size: '$delete' } },
  ],
  [
    'a `$delete` of an unknown item',
    { '1/a.json': [{ id: 1 }], '1.1/a.json': [{ id: 2, $delete: true }] },
    { arrays: 'keyed' },
  ],
  [
    'a mistyped member',
    {
      '1/user.json': {},
      '1/g.json': { $members: ['user', 'usr', 'nothing'], x: 1 },
    },
  ],
  [
    'a group without members',
    { '1/a.json': {}, '1/g.json': { x: 1 } },
    { groups: { g: [] } },
  ],
  [
    'a default without attributes',
    { '1/a.md': 'text', '1/default.json': { x: 1 } },
  ],
  [
    'an attribute that is not inherited',
    { '1.0/a.json': {}, '1.1/b.json': {} },
    { inheritance: 'implied' },
  ],
  [
    'a redundant file that holds its version',
    { '1.0.0/a.json': { x: 1 }, '1.1.0/a.json': { x: 1 } },
  ],
  [
    'two redundant files of one name',
    {
      '1.0.0/a.md': 'x',
      '1.1.0/a.md': 'x',
      '1.1.0/b.json': {},
      '1.2.0/a.md': 'x',
    },
  ],
  [
    'a `null` in place of an object',
    { '1/a.yaml': 'env: {A: 1}', '1.1/a.yaml': 'env:' },
  ],
  [
    'a marker in a list of a parent',
    { '1/a.json': { l: ['$delete'] }, '1.0/a.json': { x: 1 } },
  ],
  [
    'a reference to a missing part',
    { '1/a.json': { $schema, $ref: '#/$defs/none' } },
  ],
  [
    'a reference to a missing file',
    { '1/a.json': { $schema, $ref: 'none.json' } },
  ],
  [
    'several findings, errors first and then by place',
    {
      '1.0.0/a.md': 'x',
      '1.1.0/a.md': 'x',
      '1.1.0/z.json': { b: '$delete', a: '$delete' },
      '1.1.0/y.json': { a: '$delete' },
    },
  ],
])('%s', (_, files, config = {}) => {
  expect(checked(project(files, config))).toMatchSnapshot();
});

test.each([
  ['a missing tree', {}],
  ['a tree without versions', { 'versions/a.json': {} }],
])('%s', (_, files) => {
  expect(checked(folder(files))).toMatchSnapshot();
});

test.each([
  ['a wrong type', { properties: { n: { type: 'string' } } }],
  ['a missing property', { required: ['id'] }],
  ['a property too many', { additionalProperties: false }],
  [
    'no fitting alternative',
    { properties: { n: { anyOf: [{ type: 'string' }, { type: 'null' }] } } },
  ],
  [
    'a failed condition',
    { if: { required: ['n'] }, then: { required: ['m'] } },
  ],
])('a value with %s', (_, schema) => {
  const root = project({ '1/a.json': { n: 1 } }, { schemas: { a: 's.json' } });
  expect(
    checked(write(root, { 's.json': { $schema, ...schema } })),
  ).toMatchSnapshot();
});

const FROZEN = {
  '1/a.json': { x: 1, y: 1 },
  '1/default.json': { d: 1 },
  '1/notes.md': 'old\n',
  '1/0/.gitkeep': KEEP,
  '1/1/.gitkeep': KEEP,
};
const EDIT = { '1/a.json': { x: 2, y: 1 } };

test.each([
  ['a value, with an open version after it', EDIT, '1.0.0'],
  ['a value, with no open version', EDIT, '<=1.1.0'],
  ['a value, with an open version before it', EDIT, '1.1.0'],
  ['a default', { '1/default.json': { d: 2 } }, '1.0.0'],
  ['a text', { '1/notes.md': 'new\n' }, '1.0.0'],
  ['a whole version', { '1/1/.gitkeep': null }, '1.1.0'],
])('a frozen change of %s', (_, edits, frozen) => {
  expect(
    asText(reportOn(FROZEN, edits, { frozen }).findings),
  ).toMatchSnapshot();
});

test.each([
  ['a removed key', { y: '$delete' }],
  ['another type', { y: 'one' }],
  ['a removed attribute', '"$delete"'],
])('a minor version with %s', (_, later) => {
  const { findings } = reportOn(
    { '1.0.0/a.json': { x: 1, y: 1 } },
    { '1.1.0/a.json': later },
  );
  expect(asText(findings)).toMatchSnapshot();
});

test('a reference whose target a change removes', () => {
  const files = {
    '1/a.json': { $schema, $ref: 'b.json#/$defs/x' },
    '1/b.json': { $schema, $defs: { x: {} } },
  };
  const { findings } = reportOn(files, { '1/b.json': { $schema, $defs: {} } });
  expect(asText(findings)).toMatchSnapshot();
});

test("a finding's id never changes, because configurations accept by it", () => {
  const [{ id }] = reportOn(FROZEN, EDIT, { frozen: '1.0.0' }).findings;
  expect(id).toBe('b91aaa2c');
});
