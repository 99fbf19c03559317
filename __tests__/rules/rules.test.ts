import { describe, expect, test } from '@jest/globals';
import { loadTree } from '../../src/index.js';
import { renderMarkdown } from '../../src/render/markdown.js';
import { isQuiet } from '../../src/render/summary.js';
import { write } from '../support/files.js';
import { project, reportOn } from '../support/trees.js';

const $schema = 'https://json-schema.org/draft/2020-12/schema';
const found = (report, rule) =>
  report.findings.filter((finding) => finding.rule === rule);

describe('frozen-changed', () => {
  const tree = {
    '1/user.json': { rate: 1 },
    '1/1/.gitkeep': '',
    '1/2/.gitkeep': '',
  };
  const edit = { '1/user.json': { rate: 2 } };
  const frozen = { frozen: '<=1.1.0' };

  test('points at the edit, and says where it belongs', () => {
    expect(reportOn(tree, edit, frozen).findings).toMatchObject([
      {
        rule: 'frozen-changed',
        file: 'versions/1/user.json',
        line: 2,
        versions: ['1.0.0', '1.1.0'],
        message: expect.stringMatching(/`versions\/1\/2\/0\/`.*\$local/),
      },
    ]);
    expect(
      reportOn(tree, { '1/2/0/user.json': { rate: 2 } }, frozen).findings,
    ).toEqual([]);
  });

  test('a refactoring passes', () => {
    expect(
      reportOn(
        tree,
        { '1/user.json': {}, '1/default.json': { rate: 1 } },
        frozen,
      ).findings,
    ).toEqual([]);
  });

  test('a version that is gone fails', () => {
    expect(
      reportOn(tree, { '1/1/.gitkeep': null }, frozen).findings,
    ).toMatchObject([{ versions: ['1.1.0'], file: 'versions/1/1' }]);
  });

  test('a change cannot unfreeze itself', () => {
    const later = {
      rules: { 'frozen-changed': 'off', 'dangling-ref': 'warning' },
    };
    expect(
      found(reportOn(tree, edit, frozen, later), 'frozen-changed'),
    ).toMatchObject([{ severity: 'error' }]);
  });

  test('what a change loosens is pointed out', () => {
    const later = {
      rules: { 'frozen-changed': 'off', 'dangling-ref': 'warning' },
    };
    const report = reportOn(tree, {}, frozen, later);
    expect([isQuiet(report), report.loosened.length]).toEqual([false, 3]);
    expect(renderMarkdown(report)).toContain(
      '`dangling-ref` goes from error to warning',
    );
  });

  test('the comment says how to accept a finding', () => {
    const [{ id }] = reportOn(tree, edit, frozen).findings;
    expect(renderMarkdown(reportOn(tree, edit, frozen))).toContain(
      `accept: [{ id: ${id}, reason:`,
    );
  });

  test('an accepted finding stays visible', () => {
    const [{ id }] = reportOn(tree, edit, frozen).findings;
    const accepting = { ...frozen, accept: [{ id, reason: 'never shipped' }] };
    const report = reportOn(
      tree,
      { '1/user.json': '\n\n{"rate": 2}' },
      frozen,
      accepting,
    );
    expect(report.findings).toMatchObject([
      { id, severity: 'notice', accepted: 'never shipped' },
    ]);
    expect(renderMarkdown(report)).toContain('1 accepted finding');
  });

  test('another change to an accepted place is a new finding', () => {
    const [{ id }] = reportOn(tree, edit, frozen).findings;
    const accepting = { ...frozen, accept: [{ id, reason: 'never shipped' }] };
    expect(
      reportOn(tree, { '1/user.json': { rate: 3 } }, accepting).findings,
    ).toMatchObject([{ severity: 'error' }]);
  });
});

describe('dangling-ref', () => {
  const dangling = (files) =>
    loadTree({ cwd: project(files) })
      .check()
      .filter(({ rule }) => rule === 'dangling-ref');
  const others = {
    '1/sub/b c.yaml':
      '$defs: {x: {$anchor: here}, "a/b": {}, loop: {$ref: "../a.json"}}',
    '1/id.json': {
      $id: 'https://api.example/v1/named',
      $defs: { inner: { $id: 'inner' } },
    },
  };

  test.each([
    ['#', 0],
    ['#/$defs/own', 0],
    ['#/$defs/none', 1],
    ['#none', 1],
    ['sub/b%20c.yaml#/$defs/a~1b', 0],
    ['sub/b c.yaml#here', 0],
    ['./sub/b c.yaml#/$defs/loop', 0],
    ['sub/b c.json', 1],
    ['../2/a.json', 1],
    ['https://api.example/v1/named#/$defs/inner', 0],
    ['https://api.example/v1/inner', 0],
    ['https://api.example/v1/named#/none', 1],
    ['https://remote.example/any#/thing', 0],
    ['urn:example:x', 0],
  ])('%s', ($ref, count) => {
    expect(
      dangling({
        ...others,
        '1/a.json': { $schema, $ref, $defs: { own: {} } },
      }),
    ).toHaveLength(count);
  });

  test('what is no reference', () => {
    const bad = { $ref: '#/none' };
    const media = {
      example: bad,
      examples: { a: { value: bad } },
      schema: { properties: { $ref: {} }, default: bad },
    };
    const api = {
      openapi: '3.0.0',
      'x-a': bad,
      paths: {
        '/a': {
          get: { responses: { default: { content: { 'a/b': media } } } },
        },
      },
    };
    expect(
      dangling({
        '1/data.json': { link: bad },
        '1/a.json': { $schema, const: bad, examples: [bad] },
        '1/api.json': api,
      }),
    ).toEqual([]);
    expect(
      dangling({ '1/a.json': { $schema, properties: { default: bad } } }),
    ).toMatchObject([{ line: 5 }]);
  });

  test('is reported once for its versions, at the edit that took the target away', () => {
    const files = {
      '1/a.json': { $schema, $ref: 'b.json' },
      '1/b.json': {},
      '1/1/.gitkeep': '',
      '1/2/.gitkeep': '',
    };
    expect(
      found(reportOn(files, { '1/1/b.json': '"$delete"' }), 'dangling-ref'),
    ).toMatchObject([
      { file: 'versions/1/1/b.json', versions: ['1.1.0', '1.2.0'] },
    ]);
  });
});

describe('schema-invalid', () => {
  const check = (schema, files, more = {}) =>
    loadTree({
      cwd: write(project(files, { schemas: { 'plans/*': 'plan.json' } }), {
        'plan.json': schema,
        ...more,
      }),
    }).check();

  test.each([
    'http://json-schema.org/draft-04/schema#',
    'http://json-schema.org/draft-06/schema#',
    'https://json-schema.org/draft-07/schema',
    'https://json-schema.org/draft/2019-09/schema',
    $schema,
    undefined,
  ])('an inherited value fails %s', (draft) => {
    const files = {
      '1/default.json': { seats: 0 },
      '1/plans/a.json': {},
      '1/1/plans/a.json': { x: 1 },
      '1/other.json': {},
    };
    expect(
      check({ $schema: draft, properties: { seats: { minimum: 1 } } }, files),
    ).toMatchObject([
      {
        rule: 'schema-invalid',
        file: 'versions/1/default.json',
        line: 2,
        versions: ['1.0.0', '1.1.0'],
      },
    ]);
  });

  test('a schema may refer to the files beside it, and to nothing remote or outside', () => {
    const files = {
      '1/plans/a.json': { id: 1 },
      '1/1/plans/a.json': { z: 1, id: '$delete' },
    };
    expect(
      check({ $ref: 'lib/base.yaml' }, files, {
        'lib/base.yaml': 'required: [id]',
      }),
    ).toMatchObject([{ file: 'versions/1/1/plans/a.json', line: 3 }]);
    expect(() => check({ $ref: 'https://remote.example/x' }, files)).toThrow(
      /plan.json:1: The schema cannot be used/,
    );
    expect(() => check({ $ref: '../outside.json' }, files)).toThrow(
      /leads out of the repository/,
    );
    expect(() => check({ $async: true }, files)).toThrow(/\$async/);
  });

  test('prices and everyday patterns pass, and a glob that matches nothing is named', () => {
    const schema = {
      properties: {
        price: { multipleOf: 0.01 },
        id: { pattern: '^[a-z\\_]+$' },
      },
    };
    expect(
      check(schema, { '1/plans/a.json': { price: 19.99, id: 'a_b' } }),
    ).toEqual([]);
    expect(check(schema, { '1/a.json': {} })).toMatchObject([
      { severity: 'warning', file: 'semverist.json' },
    ]);
  });
});

describe('semver-violation', () => {
  test.each([
    ['1', '1.1.0', 1],
    ['1', '1.0.1', 1],
    ['1', '2.0.0', 0],
    ['1', '1.1.0-rc.1', 0],
    ['0.1', '0.2.0', 0],
  ])('a key of %s that %s removes', (first, next, count) => {
    const report = reportOn(
      { [`${first}/a.json`]: { x: 1 } },
      { [`${next}/a.json`]: { $replace: {} } },
    );
    expect(found(report, 'semver-violation')).toHaveLength(count);
  });

  test("a break that the base has is not the change's", () => {
    const files = {
      '1/a.json': { x: 1, y: 1 },
      '1.1/a.json': { x: '$delete' },
    };
    expect(
      reportOn(files, { '1.1/a.json': { x: '$delete', y: 2 } }).findings,
    ).toEqual([]);
    expect(
      reportOn(files, { '1.1/a.json': { x: '$delete', y: 'two' } }).findings,
    ).toMatchObject([{ severity: 'warning', line: 3, versions: ['1.1.0'] }]);
  });
});

describe('impact in a tree', () => {
  const user = (more) => ({
    $schema,
    type: 'object',
    properties: { name: { type: 'string' } },
    ...more,
  });

  test('each edit of a schema gets its own meaning', () => {
    const after = user({
      description: 'x',
      required: ['name'],
      properties: { name: { type: 'string' }, age: {} },
    });
    expect(
      reportOn(
        { '1/user.json': user({ title: 'gone' }) },
        { '1/user.json': after },
      ).changes,
    ).toMatchObject([
      { path: '/properties/age', impact: 'minor' },
      { path: '/description', impact: 'patch' },
      {
        path: '/required',
        impact: 'major',
        verdict: 'the document now requires `name`',
      },
      { path: '/title', impact: 'patch' },
    ]);
  });

  test('a schema that a description refers to is judged by what it does there', () => {
    const api = {
      openapi: '3.1.0',
      paths: {
        '/me': {
          get: {
            responses: {
              200: { content: { 'a/b': { schema: { $ref: 'user.json' } } } },
            },
          },
        },
      },
    };
    const [loose, tight] = [
      { '1/user.json': user({}) },
      { '1/user.json': user({ required: ['name'] }) },
    ];
    expect(reportOn({ '1/api.json': api, ...loose }, tight).impact).toBe(
      'minor',
    );
    expect(
      reportOn({ '1/api.json': api, ...tight }, loose).changes,
    ).toMatchObject([
      { impact: 'major', verdict: expect.stringContaining('`GET /me`') },
    ]);
  });
});
