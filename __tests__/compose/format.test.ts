import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { checkInheritance } from '../../src/review/rules/check.js';
import { printJson } from '../../src/model/value/print.js';
import { folder, write } from '../support/files.js';
import {
  composed,
  findingsOf,
  load,
  project,
  valuesOf,
} from '../support/trees.js';

const rulesOf = (files, config = undefined) =>
  findingsOf(files, config).map(({ rule }) => rule);

describe('levels', () => {
  test.each([
    ['1/2/3', '1.2.3'],
    ['V1/1.2.x/1.2.3', '1.2.3'],
    ['2/0/0-rc/1', '2.0.0-rc.1'],
    ['2.0.0-rc/2.0.0-rc.1', '2.0.0-rc.1'],
    ['1.2.3+linux', '1.2.3+linux'],
    ['1.x', '1.0.0'],
    ['0/1', '0.1.0'],
  ])('%s is %s', (path, version) => {
    expect(composed({ [`${path}/a.json`]: {} })).toEqual({
      [version]: { a: {} },
    });
  });

  test.each([
    '01',
    '1.2.3.4',
    '1/2.0.0',
    '2.0-beta',
    'version-29.7',
    '1/v2',
    '1/0-rc',
    '1.0.0-01',
    '1/1.x',
  ])('%s is a bad version', (path) =>
    expect(rulesOf({ '3/a.json': {}, [`${path}/a.json`]: {} })).toEqual([
      'bad-version',
    ]),
  );

  test.each([
    ['1/2fa/a.json', '2fa/a'],
    ['1/errors/01/a.json', 'errors/01/a'],
    ['1.0.0-rc.1/2/a.json', '2/a'],
  ])('%s is the attribute %s', (path, name) => {
    expect(Object.values(composed({ [path]: {} }))).toEqual([{ [name]: {} }]);
  });

  test('two builds of one version are duplicates', () => {
    expect(rulesOf({ '1.0.0+a/a.json': {}, '1.0.0+b/b.json': {} })).toEqual([
      'duplicate',
    ]);
  });

  test('names that differ by case are duplicates where they meet', () => {
    expect(
      findingsOf({ '1/user.json': {}, '1.1/User.json': {} }),
    ).toMatchObject([{ rule: 'duplicate', versions: ['1.1.0'] }]);
    expect(rulesOf({ '1/user.json': {}, '2/User.json': {} })).toEqual([]);
  });

  test('a missing source and one without versions are bad', () => {
    expect(checkInheritance(load(folder()))).toMatchObject([
      { rule: 'bad-version', file: 'versions' },
    ]);
    expect(rulesOf({ 'a.json': {} })).toEqual(['bad-version']);
  });
});

describe('files', () => {
  test('ignore, text, literal and dotfiles decide how files are read', () => {
    const files = {
      '1/a.json': {},
      '1/t.yaml': '{{ x }}',
      '1/e.txt': '',
      '1/.rc': 'x',
      '1/tmp/b.json': {},
      '2/c.bak': '',
    };
    const config = {
      ignore: ['**/tmp', '**/*.bak'],
      text: '**/t.yaml',
      literal: ['1/e.txt'],
      dotfiles: true,
    };
    expect(composed(files, config)).toEqual({
      '1.0.0': { '.rc': 'x', a: {}, 'e.txt': '', 't.yaml': '{{ x }}' },
      '2.0.0': {},
    });
    expect(rulesOf(files, config)).toEqual([]);
  });

  test('include leaves out all other files', () => {
    const files = { '1/a.json': {}, '1/t.yaml': '{{ x }}', '1/tmp/b.json': {} };
    expect(composed(files, { include: ['*/*.json'] })['1.0.0']).toEqual({
      a: {},
    });
  });

  test('keys keep their order and numbers their digits', () => {
    const { a } = composed({
      '1/a.json': '{"b": 1, "404": 9223372036854775807, "__proto__": {"x": 1}}',
      '1.0/a.yaml':
        '200: 0.1000000000000000000001\n1.10: 0x10\nconstructor: 1e400\n__proto__: {y: 2}\n',
    })['1.0.0'];
    expect(printJson(a, '')).toBe(
      '{"b":1,"404":9223372036854775807,"__proto__":{"x":1,"y":2},"200":0.1000000000000000000001,"1.10":16,"constructor":1e400}',
    );
  });

  test('YAML anchors, merge keys and several documents', () => {
    const files = {
      '1/a.yaml': 'x: &x {p: 1}\ny: {<<: *x, q: 2}\n---\n',
      '1/d.yaml': 'a: 1\n---\nb: 2\n',
      '1.1/d.yaml': 'c: 1\n---\nd: $delete\n',
    };
    expect(composed(files, { arrays: 'append' })['1.1.0']).toEqual({
      a: { x: { p: 1 }, y: { p: 1, q: 2 } },
      d: [{ c: 1 }, { d: '$delete' }],
    });
  });

  test('an object source in YAML tells 1.10 from 1.1, and reports lines', () => {
    const tree = '1.1:\n  a: {x: 1}\n1.10:\n  a:\n    y: $delete\n2:\n';
    const result = load(
      folder({ 'semverist.yml': 'source: tree.yml\n', 'tree.yml': tree }),
    );
    expect(result.names).toEqual(['1.1.0', '1.10.0', '2.0.0']);
    expect(checkInheritance(result)[0]).toMatchObject({
      rule: 'dangling-delete',
      file: 'tree.yml',
      line: 5,
    });
  });

  test('links are followed inside the repository and nowhere else', () => {
    const root = write(project({ '1/a.json': {} }), {
      'common/b.json': { x: 1 },
      '.git/config': 'secret',
    });
    const link = (target, name) =>
      symlinkSync(target, join(root, 'versions/1', name));
    link('../../common/b.json', 'b.json');
    link(join(folder({ 'secret.txt': 'secret' }), 'secret.txt'), 'out.txt');
    link('../../.git/config', 'git.txt');
    link('..', 'loop');
    link('nothing', 'dead.txt');
    const result = load(root);
    expect(
      checkInheritance(result).map(({ rule, file }) => `${rule} ${file}`),
    ).toEqual(
      ['dead.txt', 'git.txt', 'loop', 'out.txt'].map(
        (name) => `unreadable versions/1/${name}`,
      ),
    );
    expect(valuesOf(result)['1.0.0'].b).toEqual({ x: 1 });
    expect(JSON.stringify(valuesOf(result))).not.toContain('secret');
  });
});

describe('groups', () => {
  test('configured groups go in their order, then the others by name', () => {
    const files = {
      '1/a.json': {},
      '1/z.json': { l: ['z'] },
      '1/y.json': { l: ['y'] },
      '1/n.json': { $members: ['a'], l: ['n'] },
      '1/m.json': { $members: ['*'], l: ['m'] },
    };
    expect(
      composed(files, { arrays: 'append', groups: { z: ['a'], y: ['a'] } })[
        '1.0.0'
      ],
    ).toEqual({
      a: { l: ['z', 'y', 'm', 'n'] },
    });
  });

  test('a $members list counts where it reaches, and leaves another major alone', () => {
    const files = {
      '1/g.json': { x: 1 },
      '2/g.json': { x: 2 },
      '2/a.json': {},
      '2.1/g.json': { $members: ['a'] },
    };
    expect(composed(files)).toEqual({
      '1.0.0': { g: { x: 1 } },
      '2.0.0': { a: {} },
      '2.1.0': { a: { x: 2 } },
    });
  });

  test('a group serves text by its ending', () => {
    const files = {
      '1/legal/default.md': 'terms',
      '1/legal/eu.md': '',
      '1/legal/eu.txt': 'own',
    };
    expect(composed(files, { groups: { legal: [] } })['1.0.0']).toEqual({
      'eu.md': 'terms',
      'eu.txt': 'own',
    });
  });
});

describe('findings', () => {
  test('each is reported once, with all its versions', () => {
    const files = {
      '1/a.json': { o: {} },
      '1.1/a.yaml': '\no: 1\n',
      '1.2/.gitkeep': '',
      '1.3/a.json': { x: 1 },
    };
    expect(findingsOf(files)).toMatchObject([
      {
        rule: 'type-conflict',
        line: 2,
        versions: ['1.1.0', '1.2.0', '1.3.0'],
        message: expect.stringContaining('versions/1/a.json:2'),
      },
    ]);
  });

  test('an unreadable parent raises no alarm in its children', () => {
    expect(
      rulesOf({
        '1/a.json': '{',
        '1.1/a.json': { x: '$delete' },
        '1.2/a.json': '',
      }),
    ).toEqual(['unreadable']);
  });

  test('a dangling delete suggests the new name', () => {
    const [finding] = findingsOf({
      '1/a.json': { fullName: 1 },
      '1.1/a.json': { name: '$delete', z: 1 },
    });
    expect(finding.message).toContain('`fullName`');
  });

  test.each([
    ['dangling-delete', { '1/a.json': {}, '1/b.txt': '$delete\n' }, {}],
    [
      'dangling-delete',
      { '1/a.json': { l: [{ id: 1, $delete: true }] } },
      { arrays: 'keyed' },
    ],
    ['dangling-delete', { '1/a.json': { x: '$delete' } }, { merge: 'lastIn' }],
    ['unknown-member', { '1/a.json': {} }, { groups: { g: ['b*'] } }],
    ['unused', { '1/a.json': {}, '1/default.txt': 'x' }, {}],
    ['redundant', { '1/a.json': { x: 1 }, '1.1/a.json': { x: 1 } }, {}],
    ['redundant', { '1/a.txt': 'x', '1.1/a.txt': 'x' }, {}],
    [
      'vanishes',
      { '1.0/a.json': {}, '1.1/b.json': {} },
      { inheritance: 'implied' },
    ],
  ])('%s', (rule, files, config) => {
    expect(rulesOf(files, config)).toEqual([rule]);
    expect(rulesOf(files, { ...config, rules: { [rule]: 'off' } })).toEqual([]);
  });

  test('`$replace` beside another key is refused, not passed on', () => {
    expect(
      findingsOf({ '1/a.json': { o: { $replace: 1, x: 2 } } }),
    ).toMatchObject([{ rule: 'unreadable', line: 3 }]);
  });

  test('an empty text stub is a warning unless the rule is set', () => {
    expect(findingsOf({ '1/a.txt': '' })).toMatchObject([
      { rule: 'empty-stub', severity: 'warning' },
    ]);
    expect(
      findingsOf({ '1/a.txt': '' }, { rules: { 'empty-stub': 'error' } }),
    ).toMatchObject([{ severity: 'error' }]);
  });
});
